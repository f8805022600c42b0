import type { HalDocument } from '../api/hal/hypermedia/document.js';
import { type Html, html } from './html.js';
import { shown } from './values.js';

/** The fields that tell the items of a list apart, in the order shown. */
const COLUMNS = [
  'email',
  'kind',
  'status',
  'isPrimary',
  'verifiedAt',
  'description',
  'user',
  'actor',
  'address',
  'lastUsedAt',
  'expiresAt',
  'createdAt',
];

export function itemTable({ _embedded, _links, total }: HalDocument): Html {
  const items = _embedded?.item ?? [];
  if (items.length === 0)
    return html`<p class="empty">There is nothing here.</p>`;
  const columns = COLUMNS.filter((name) =>
    items.some(
      (item) => item[name] !== undefined && typeof item[name] !== 'object',
    ),
  );
  const pager = (rel: string, title: string): Html[] =>
    [_links[rel] ?? []]
      .flat()
      .map(({ href }) => html`<a rel="${rel}" href="${href}">${title}</a>`);
  return html`<div class="scroll">
      <table>
        <thead>
          <tr>
            <th scope="col">item</th>
            ${columns.map((name) => html`<th scope="col">${name}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${items.map((item) => row(item, columns))}
        </tbody>
      </table>
    </div>
    <p class="pager">
      <span>${items.length} of ${shown(total)}</span>
      ${pager('first', 'First page')} ${pager('next', 'Next page')}
    </p>`;
}

function row(item: HalDocument, columns: string[]): Html {
  const { href, title } = item._links.self;
  return html`<tr>
    <th scope="row"><a href="${href}">${title}</a></th>
    ${columns.map((name) => html`<td>${shown(item[name])}</td>`)}
  </tr>`;
}
