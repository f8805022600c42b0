import type {
  HalDocument,
  HalLink,
  HalTemplate,
} from '../api/hal/hypermedia/document.js';
import { alert, form, type Origin } from './form.js';
import { type Content, type Html, html } from './html.js';
import { itemTable } from './item-table.js';
import { cardPage, type Frame, widePage } from './layout.js';
import { definitions } from './values.js';

/** Links that the page shows in some other way. */
const SHOWN_ELSEWHERE = ['self', 'item', 'next', 'first'];

/** Any HAL document as a page. It knows of no particular resource. */
export function resourcePage(
  frame: Frame,
  document: HalDocument,
  origin: Origin,
): Html {
  const { _links, _templates = {} } = document;
  const title = _links.self.title ?? '';
  const isList = Array.isArray(_links.item);
  const data = Object.entries(document).filter(
    ([name]) => !name.startsWith('_') && !(isList && name === 'total'),
  );
  const { refusal } = origin;
  const stray =
    refusal && !_templates[refusal.formName] && alert(refusal.problem.detail);
  if (
    data.length === 1 &&
    typeof document.description === 'string' &&
    !isList
  ) {
    return cardPage(frame, title, [
      stray,
      card(document, document.description, origin),
    ]);
  }
  return widePage(frame, title, [
    heading(title, _links.self.href),
    stray,
    html`<div class="columns">
      <div>
        ${data.length > 0 && html`<section aria-label="Data">${definitions(data)}</section>`}
        ${isList && html`<section aria-label="Items">${itemTable(document)}</section>`}
        ${Object.entries(_templates).map(([name, one]) => foldedForm(name, one, origin))}
      </div>
      ${linkList(document)}
    </div>`,
  ]);
}

/** A document that only says something, perhaps above one form. */
function card(
  { _links, _templates = {} }: HalDocument,
  description: string,
  origin: Origin,
): Content {
  const links = Object.entries(_links).filter(([rel]) => rel !== 'self');
  return [
    html`<p class="description">${description}</p>`,
    Object.entries(_templates).map(([name, one]) => form(name, one, origin)),
    links
      .flatMap(([, one]) => one ?? [])
      .map(
        ({ href, title }) =>
          html`<p class="aside"><a href="${href}">${title}</a></p>`,
      ),
  ];
}

function heading(title: string, href: string): Html {
  const raw = `${href}${href.includes('?') ? '&' : '?'}_format=json`;
  return html`<div class="heading">
    <h1>${title}</h1>
    <a href="${raw}">Raw JSON</a>
  </div>`;
}

function foldedForm(name: string, template: HalTemplate, origin: Origin): Html {
  const isOpen = origin.refusal?.formName === name;
  return html`<details id="${name}" ${isOpen && 'open'}>
    <summary>${template.title}</summary>
    ${form(name, template, origin)}
  </details>`;
}

function linkList({ _links }: HalDocument): Content {
  const entries = Object.entries(_links)
    .filter(([rel]) => !SHOWN_ELSEWHERE.includes(rel))
    .flatMap(([rel, links]) =>
      [links ?? []].flat().map((one) => linkEntry(rel, one)),
    );
  return (
    entries.length > 0 &&
    html`<nav aria-label="Links" class="links">
      <h2>Links</h2>
      <ul>
        ${entries}
      </ul>
    </nav>`
  );
}

function linkEntry(rel: string, { href, title, templated }: HalLink): Html {
  const text = href.startsWith('/') ? (title ?? href) : href;
  return html`<li>
    ${templated ? html`<code>${href}</code>` : html`<a href="${href}">${text}</a>`}
    <small>${rel}</small>
  </li>`;
}
