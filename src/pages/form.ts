import type {
  HalTemplate,
  ProblemDocument,
} from '../api/hal/hypermedia/document.js';
import { field } from './field.js';
import { type Content, type Html, html } from './html.js';

/** A form that was sent and refused. */
export interface Refusal {
  formName: string;
  typed: Record<string, unknown>;
  problem: ProblemDocument;
}

/** The page that a form stands on. */
export interface Origin {
  route: string;
  version?: string;
  /** Where to go once the page's own resource is deleted. */
  above?: string;
  refusal?: Refusal;
}

export function form(
  name: string,
  template: HalTemplate,
  origin: Origin,
): Html {
  const { method, properties, title } = template;
  const refusal =
    origin.refusal?.formName === name ? origin.refusal : undefined;
  const isLogin = properties.some((one) => one.name === 'identifier');
  const fields = properties.map((property) =>
    field(property, {
      formName: name,
      typed: refusal?.typed[property.name],
      error: errorOf(property.name, refusal),
      isLogin,
    }),
  );
  const isSearch = method === 'GET';
  return html`<form
    method="${isSearch ? 'get' : 'post'}"
    action="${isSearch ? template.target : actionOf(name, template, origin)}"
  >
    ${refusal && summary(template, refusal)}
    <div class="fields">${fields}</div>
    <button class="${method === 'DELETE' && 'danger'}">${title}</button>
  </form>`;
}

/**
 * HTML forms have no PUT, DELETE or `If-Match`, so the query carries them. It
 * also says which form on which page this is, to show it again after an error.
 */
function actionOf(name: string, template: HalTemplate, origin: Origin): string {
  const { method, target } = template;
  const query = new URLSearchParams({ _form: name, _from: origin.route });
  if (method !== 'POST') query.set('_method', method);
  if (origin.version) query.set('_version', origin.version);
  if (
    method === 'DELETE' &&
    origin.above &&
    ['delete', 'purge'].includes(name)
  ) {
    query.set('_next', origin.above);
  }
  return `${target}${target.includes('?') ? '&' : '?'}${query.toString()}`;
}

function errorOf(name: string, refusal?: Refusal): string | undefined {
  return refusal?.problem.errors?.find((error) => error.field === name)?.detail;
}

/** Says what was wrong, unless each fault stands beside its own field. */
function summary({ properties }: HalTemplate, { problem }: Refusal): Content {
  const isBeside = problem.errors?.every((error) =>
    properties.some(
      ({ name, type }) => name === error.field && type !== 'hidden',
    ),
  );
  return alert(
    isBeside ? 'Nothing was saved. See the marked fields.' : problem.detail,
  );
}

export function alert(text: string): Html {
  return html`<p class="alert" role="alert">${text}</p>`;
}
