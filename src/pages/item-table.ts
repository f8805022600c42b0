import type { HalDocument } from '../api/hal/hypermedia/document.js';
import { type Content, type Html, html } from './html.js';
import { labelOf, renderValue, titleText } from './values.js';

interface Layout {
  /** A field that only this kind of item has. */
  distinctiveField: string;
  /** The heading of the first column, which holds the items' titles. */
  heading: string;
  columns: string[];
}

const layout = (
  distinctiveField: string,
  heading: string,
  columns: string[],
): Layout => ({
  distinctiveField,
  heading,
  columns,
});

const layouts = [
  layout('event', 'Event', [
    'createdAt',
    'user',
    'actor',
    'address',
    'details',
  ]),
  layout('nickname', 'Name', ['email', 'kind', 'status', 'createdAt', 'id']),
  layout('carrier', 'Session', ['address', 'userAgent', 'expiresAt']),
  layout('isPrimary', 'Identity', ['type', 'label', 'isPrimary', 'verifiedAt']),
  layout('grantorName', 'Share', ['email', 'actor', 'createdAt']),
  layout('appName', 'App', ['scope', 'lastUsedAt', 'createdAt']),
  layout('scopes', 'Name', ['identifier', 'createdAt', 'id']),
  layout('expiresAt', 'Key', ['kind', 'lastUsedAt', 'expiresAt', 'createdAt']),
  layout('lastUsedAt', 'Factor', ['type', 'lastUsedAt', 'createdAt']),
];

const defaultLayout = layout('', 'Name', ['description', 'createdAt', 'id']);

export function itemTable(document: HalDocument, sessionId?: string): Html {
  const items = document._embedded?.item ?? [];
  if (items.length === 0)
    return html`<p class="empty">There is nothing here.</p>`;
  const { heading, columns } =
    layouts.find(({ distinctiveField }) =>
      items.some((item) => distinctiveField in item),
    ) ?? defaultLayout;
  const filled = columns.filter((name) =>
    items.some((item) => hasValue(item[name])),
  );
  return html`<div class="scroll">
      <table>
        <thead>
          <tr>
            <th scope="col">${heading}</th>
            ${filled.map((name) => html`<th scope="col">${labelOf(name)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${items.map((item) => row(item, filled, sessionId))}
        </tbody>
      </table>
    </div>
    ${pager(document, items.length)}`;
}

function row(item: HalDocument, columns: string[], sessionId?: string): Html {
  const { href, title } = item._links.self;
  const isOwn = sessionId !== undefined && item.id === sessionId;
  return html`<tr>
    <th scope="row">
      <a href="${href}">${titleText(title)}</a>
      ${isOwn && html`<small>This browser</small>`}
    </th>
    ${columns.map((name) => cell(name, item[name]))}
  </tr>`;
}

function cell(name: string, value: unknown): Html {
  return hasValue(value)
    ? html`<td data-label="${labelOf(name)}">${renderValue(value)}</td>`
    : html`<td></td>`;
}

function hasValue(value: unknown): boolean {
  if (value === undefined || value === null) return false;
  return typeof value !== 'object' || Object.keys(value).length > 0;
}

function pager(
  { _links, total, totalIsMinimum }: HalDocument,
  count: number,
): Html {
  const step = (rel: string, title: string): Content =>
    [_links[rel] ?? []]
      .flat()
      .map(({ href }) => html`<a rel="${rel}" href="${href}">${title}</a>`);
  return html`<p class="pager">
    <span
      >${count} of
      ${totalIsMinimum === true && 'over '}${renderValue(total)}</span
    >
    ${step('first', 'First page')} ${step('next', 'Next page')}
  </p>`;
}
