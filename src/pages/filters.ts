import type {
  HalProperty,
  HalTemplate,
} from '../api/hal/hypermedia/document.js';
import { type Content, html } from './html.js';
import { labelOf } from './values.js';

// The filters in force on a list, which its `self` link carries.

/** The filters that name the items' owner. Their values prefill the form that creates an item. */
const OWNER_FILTERS = ['tenant', 'app', 'parent'];

/** A form's fields, with the values of the current list's filters added. */
export function withFilters(
  { method, properties }: HalTemplate,
  self: string,
): HalProperty[] {
  const filters = filtersIn(self);
  if (method !== 'GET') {
    const ownerFilters = new Map(
      filters.filter(([name]) => OWNER_FILTERS.includes(name)),
    );
    return properties.map((one) => ({
      ...one,
      value: one.value ?? ownerFilters.get(one.name),
    }));
  }
  const unlisted = filters
    .filter(([name]) => !properties.some((one) => one.name === name))
    .map(([name, value]) => ({ name, value, prompt: name, type: 'hidden' }));
  return [...properties, ...unlisted];
}

export function filterList(self: string): Content {
  const filters = filtersIn(self).filter(([name]) => name !== 'limit');
  return (
    filters.length > 0 &&
    html`<ul class="values filters" aria-label="Filters">
      ${filters.map(([name, value]) => html`<li>${labelOf(name)}: ${value}</li>`)}
      <li><a href="${self.replace(/\?.*/, '')}">Show all</a></li>
    </ul>`
  );
}

function filtersIn(self: string): [string, string][] {
  const [, query] = self.split('?');
  return [...new URLSearchParams(query)].filter(
    ([name, value]) => value !== '' && name !== 'cursor',
  );
}
