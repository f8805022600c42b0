import {
  HAL_MEMBERS,
  type HalDocument,
} from '../api/hal/hypermedia/document.js';
import { type Content, html } from './html.js';
import { linksOf } from './links.js';
import { definitions, labelOf, renderValue } from './values.js';

export function isList({ _links }: HalDocument): boolean {
  return Array.isArray(_links.item);
}

/** These repeat a new session's fields, for clients that expect OAuth 2. */
const ALIASES = ['access_token', 'refresh_token', 'token_type', 'expires_in'];

/** A document's own fields. A list's total is in its pager. */
export function dataOf(document: HalDocument): [string, unknown][] {
  const elsewhere = [
    ...HAL_MEMBERS,
    ...(isList(document) ? ['total', 'totalIsMinimum'] : []),
    ...(typeof document.accessToken === 'string' ? ALIASES : []),
  ];
  return Object.entries(document).filter(
    ([name, value]) => value !== undefined && !elsewhere.includes(name),
  );
}

export function dataList(document: HalDocument): Content {
  const data = dataOf(document);
  if (data.length === 0) {
    return (
      !isList(document) &&
      html`<section><p class="empty">There is nothing here.</p></section>`
    );
  }
  // In a map of grants the names are resources, which must be shown as they are.
  const isMap = data.every(([, value]) => Array.isArray(value));
  const rows = data
    .filter(([, value]) => value !== null)
    .map(([name, value]): [string, Content] => [
      isMap ? name : labelOf(name),
      linked(document, name, value),
    ]);
  const unset = data
    .filter(([, value]) => value === null)
    .map(([name]) => labelOf(name));
  return html`<section aria-label="Data">
    ${definitions(rows)}
    ${unset.length > 0 && html`<p class="unset">Not set: ${unset.join(', ')}</p>`}
  </section>`;
}

/** An id leads to its resource, if the document offers a link to that. */
function linked(document: HalDocument, name: string, value: unknown): Content {
  const rel = name === 'parent' ? 'up' : name;
  const link = linksOf(document).find(
    (one) => one.rel === rel && one.href.split('/').at(-1) === value,
  );
  return link
    ? html`<a href="${link.href}">${renderValue(value)}</a>`
    : renderValue(value);
}
