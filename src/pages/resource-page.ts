import type {
  HalDocument,
  HalTemplate,
} from '../api/hal/hypermedia/document.js';
import { dataList, dataOf, isList } from './data-list.js';
import { recoveryCodeList, totpSetUp } from './factor-secrets.js';
import { filterList } from './filters.js';
import { collapsedForm, form, type FormPage } from './form.js';
import { type Content, type Html, html } from './html.js';
import { itemTable } from './item-table.js';
import { type Frame, narrowPage, widePage } from './layout.js';
import { anchor, linkList, linksOf, parentOf, rawLink } from './links.js';
import { alert } from './messages.js';
import { titleText } from './values.js';

interface PageContext extends FormPage {
  message?: Content;
}

/** Any HAL document as a page. Its shape decides the layout. */
export function resourcePage(
  frame: Frame,
  document: HalDocument,
  context: PageContext,
): Html {
  const title = titleText(document._links.self.title);
  const messages = [context.message, errorOfMissingForm(document, context)];
  const codes = context.isFormResponse && recoveryCodeList(document);
  if (codes) {
    const links = html`<p class="aside">${linksOf(document).map(anchor)}</p>`;
    return narrowPage(frame, 'Recovery codes', [codes, links]);
  }
  const lead = totpSetUp(document) ?? soleDescription(document);
  if (lead) {
    const rest = card(frame, document, context);
    return narrowPage(frame, title, [lead, messages, rest]);
  }
  const parent = parentOf(document);
  return widePage(frame, title, [
    parent && html`<p class="parent">${anchor(parent)}</p>`,
    html`<div class="heading">
      <h1>${title}</h1>
      ${isList(document) && linkList(document, 'row')}
      ${!context.isFormResponse && rawLink(document)}
    </div>`,
    messages,
    body(frame, document, context),
  ]);
}

function soleDescription(document: HalDocument): Content {
  const { description } = document;
  return (
    typeof description === 'string' &&
    dataOf(document).length === 1 &&
    html`<p class="description">${description}</p>`
  );
}

/** A passkey needs a script, and these pages run none. */
function templatesOf({
  _templates = {},
}: HalDocument): [string, HalTemplate][] {
  return Object.entries(_templates).filter(
    ([name]) => name !== 'offer-passkey',
  );
}

function body(
  frame: Frame,
  document: HalDocument,
  context: PageContext,
): Content {
  if (isList(document)) return list(frame, document, context);
  if (context.route === '/') {
    return [
      // Logging out is in the header.
      forms(document, context, (name) => name !== 'logout'),
      linkList(document, 'tiles'),
      dataList(document),
    ];
  }
  return html`<div class="columns">
    ${dataList(document)} ${linkList(document, 'links')}
    <div>${forms(document, context)}</div>
  </div>`;
}

function list(
  frame: Frame,
  document: HalDocument,
  context: PageContext,
): Content {
  // After a refused search, the items would not be those that were asked for.
  const hasItems = context.submission?.formName !== 'search';
  return [
    dataList(document),
    forms(document, context, (name) => name !== 'end-all'),
    hasItems &&
      html`<section aria-label="Items">
        ${filterList(context.self)} ${itemTable(document, frame.sessionId)}
      </section>`,
    forms(document, context, (name) => name === 'end-all'),
  ];
}

/** Renders the document's forms, with those that delete something last. */
function forms(
  document: HalDocument,
  formPage: FormPage,
  wanted: (name: string) => boolean = () => true,
): Content {
  return templatesOf(document)
    .filter(([name]) => wanted(name))
    .sort(
      ([, one], [, other]) =>
        Number(one.method === 'DELETE') - Number(other.method === 'DELETE'),
    )
    .map(([name, template]) => collapsedForm(name, template, formPage));
}

/** The forms and links of a narrow page, whose document holds only a message or a TOTP set-up. */
function card(
  frame: Frame,
  document: HalDocument,
  context: PageContext,
): Content {
  const backLink = frame.home
    ? html`<a href="${context.self}">Go back</a>`
    : html`<a href="${frame.publicUrl.path('/')}">Go to the start</a>`;
  return [
    templatesOf(document).map(([name, template]) =>
      form(name, template, context),
    ),
    html`<p class="aside">
      ${linksOf(document).map(anchor)}
      ${context.isFormResponse ? backLink : rawLink(document)}
    </p>`,
  ];
}

/** Shows the error of a form that the document has stopped offering. */
function errorOfMissingForm(
  { _templates = {} }: HalDocument,
  { submission }: FormPage,
): Content {
  return (
    submission?.problem &&
    !Object.hasOwn(_templates, submission.formName) &&
    alert(submission.problem.detail)
  );
}
