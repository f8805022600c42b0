import type { HalDocument, HalLink } from '../api/hal/hypermedia/document.js';
import { withQuery } from '../platform/http/with-query.js';
import { attributes, type Content, html, type Html } from './html.js';

type Related = HalLink & { rel: string };

/** Links that the page shows in some other way. */
const SHOWN_ELSEWHERE = ['self', 'item', 'next', 'first'];

export function linksOf({ _links }: HalDocument): Related[] {
  return Object.entries(_links)
    .filter(([rel]) => !SHOWN_ELSEWHERE.includes(rel))
    .flatMap(([rel, links]) =>
      [links ?? []].flat().map((one) => ({ ...one, rel })),
    );
}

/** The list that a document is in, or else what it is a part of. */
export function parentOf(document: HalDocument): Related | undefined {
  const links = linksOf(document);
  return (
    links.find(({ rel }) => rel === 'collection') ??
    links.find(({ rel }) => rel === 'up')
  );
}

/** Every link but the one to the parent, which stands above the heading. */
export function linkList(
  document: HalDocument,
  className: 'links' | 'tiles' | 'row',
): Content {
  const parent = parentOf(document);
  const links = linksOf(document).filter(({ href }) => href !== parent?.href);
  return (
    links.length > 0 &&
    html`<nav aria-label="Links" class="${className}">
      <ul>
        ${links.map((one) => html`<li>${anchor(one)}</li>`)}
      </ul>
    </nav>`
  );
}

export function anchor({ rel, href, title, type, templated }: Related): Html {
  if (templated) return html`<code>${href}</code>`;
  const text = href.startsWith('/') ? (title ?? href) : href;
  const download = rel === 'alternate' && type === 'text/csv';
  return html`<a${attributes({ href, title: rel, download })}>${text}</a>`;
}

export function rawLink({ _links: { self } }: HalDocument): Html {
  const href = withQuery(self.href, { _format: 'json' });
  return html`<a class="raw" href="${href}">Raw JSON</a>`;
}
