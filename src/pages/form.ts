import type {
  HalProperty,
  HalTemplate,
  ProblemDocument,
} from '../api/hal/hypermedia/document.js';
import { FILE_TYPE } from '../api/hal/hypermedia/document.js';
import { withQuery } from '../platform/http/with-query.js';

import { field } from './field.js';
import { withFilters } from './filters.js';
import { type Content, type Html, html } from './html.js';
import { alert } from './messages.js';

/** A form that was sent, and is shown again. */
export interface Submission {
  formName: string;
  typed: Record<string, unknown>;
  /** The version of the resource that the typing started from. */
  version?: string;
  problem?: ProblemDocument;
}

/** The page that contains a form. */
export interface FormPage {
  self: string;
  route: string;
  version?: string;
  /** Where to go once the page's own resource is deleted. */
  parentRoute: string;
  /**
   * Whether the page is the response to a form, so that a GET of its `self` would give a
   * different page.
   */
  isFormResponse?: boolean;
  submission?: Submission;
}

export function form(
  name: string,
  template: HalTemplate,
  formPage: FormPage,
): Html {
  if (template.contentType === FILE_TYPE) {
    return html`<p>
      A page without scripts cannot send a file as it is. Use the console, or
      <code>curl --data-binary @FILE</code>.
    </p>`;
  }
  const sent = submissionOf(name, formPage);
  const properties = withFilters(template, formPage.self);
  const isLogin = properties.some((one) => one.name === 'identifier');
  const fields = properties.sort(byShape).map((property) =>
    field(property, {
      formName: name,
      typed: sent?.typed[property.name],
      error: sent?.problem?.errors?.find((one) => one.field === property.name)
        ?.detail,
      isLogin,
    }),
  );
  const isSearch = template.method === 'GET';
  const isDeletion = template.method === 'DELETE';
  return html`<form
    method="${isSearch ? 'get' : 'post'}"
    action="${isSearch ? template.target : actionOf(name, template, formPage)}"
  >
    ${sent?.problem && summary(template, sent.problem)}
    ${isDeletion && html`<p class="warning">This cannot be undone.</p>`}
    <div class="fields">${fields}</div>
    <button class="${isDeletion && 'danger'}">${buttonText(template)}</button>
  </form>`;
}

/**
 * A form that is collapsed to its title. It starts open if it was just sent, or is the likely
 * next step.
 */
export function collapsedForm(
  name: string,
  template: HalTemplate,
  formPage: FormPage,
): Html {
  // Activation is the next step after a sign-up, and the login is the next step on the start page.
  const isOpen = formPage.isFormResponse
    ? name === 'activate'
    : name === 'login' && formPage.route === '/';
  return html`<details
    id="${name}"
    class="${template.method === 'DELETE' && 'danger'}"
    ${(isOpen || submissionOf(name, formPage)) && 'open'}
  >
    <summary>${template.title}</summary>
    ${form(name, template, formPage)}
  </details>`;
}

function submissionOf(
  name: string,
  { submission }: FormPage,
): Submission | undefined {
  return submission?.formName === name ? submission : undefined;
}

/** One-line fields fill the grid, and the wide ones follow. */
function byShape(one: HalProperty, other: HalProperty): number {
  const wide = ['textarea', 'checkbox'];
  return wide.indexOf(one.type) - wide.indexOf(other.type);
}

function buttonText({ title }: HalTemplate): string {
  if (/^Edit\b/.test(title)) return 'Save';
  return title.startsWith('New ') ? 'Create' : title;
}

/**
 * HTML forms have no PUT, DELETE or `If-Match`, so the query carries them. It
 * also says which form on which page this is, to show it again after an error.
 */
function actionOf(
  name: string,
  template: HalTemplate,
  formPage: FormPage,
): string {
  const { method, target } = template;
  const removesPage = ['delete', 'purge', 'logout'].includes(name);
  return withQuery(target, {
    _form: name,
    _from: formPage.route,
    _method: method === 'POST' ? null : method,
    // What was typed over an older version must still conflict with a newer one.
    _version: submissionOf(name, formPage)?.version ?? formPage.version,
    _next: removesPage ? formPage.parentRoute : null,
  });
}

/** Shows the error's detail, or only points to the fields if each error is shown beside its own. */
function summary(
  { properties }: HalTemplate,
  { errors, detail }: ProblemDocument,
): Content {
  const isBeside = errors?.every((error) =>
    properties.some(
      ({ name, type }) => name === error.field && type !== 'hidden',
    ),
  );
  return alert(isBeside ? 'That did not work. See the marked fields.' : detail);
}
