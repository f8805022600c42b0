import { Content, Html, attributes, html } from '../../html.js';
import { FormState } from './form-state.js';
import { alert } from '../page/page.js';
import { sentenceFor } from '../page/wording.js';

export interface FormField {
  /** As the flow names it, so that its faults find it. */
  name: string;
  label: string;
  /** An `<input>`'s type, or `textarea`. `text`, if left out. */
  type?: string;
  /** Makes it a `<select>`: each value, and its text. */
  options?: [string, string][];
  autocomplete?: string;
  optional?: boolean;
  hint?: Content;
  /** Beside the label, such as a link. */
  aside?: Content;
  /** It is not shown again after a refusal. Nor is a password. */
  isSecret?: boolean;
  /** Further attributes of the control. */
  more?: Record<string, string | number | boolean>;
}

export interface Form {
  action: string;
  submit: string;
  /** Tells the controls from those of the page's other forms. */
  id?: string;
  fields?: FormField[];
  hidden?: Record<string, string | null | undefined>;
  /** The look of the button. */
  tone?: 'plain' | 'danger';
  /** Whether the first empty field has the focus. A wrong one always has. */
  focus?: boolean;
  /** Between the fields and the button. */
  note?: Content;
}

/** For text that a phone must leave as it is typed. */
export const VERBATIM = { autocapitalize: 'none', spellcheck: 'false' };

/** Give the entry of a refusal only to the form that was sent. */
export function form(spec: Form, formState = new FormState()): Html {
  const { action, id = 'field', fields = [], hidden = {}, tone } = spec;
  const focused = formState.problem
    ? fields.find(({ name }) => formState.faultIn(name))
    : spec.focus && fields.find(({ name }) => !formState.text(name));
  return html`<form method="post" action="${action}">
    ${errorSummary(formState, fields)} ${hiddenFields(hidden)}
    ${fields.map((one) => field(one, formState, `${id}-${one.name}`, one === focused))}
    ${spec.note}
    <button${attributes({ class: tone })}>${spec.submit}</button>
  </form>`;
}

/** Says what is wrong, unless the fields say all of it. */
export function errorSummary(
  { problem }: FormState,
  fields: FormField[] = [],
): Content {
  if (!problem) return null;
  const isBesideFields = problem.particulars.fields?.every(({ field }) =>
    fields.some(({ name }) => name === field),
  );
  return !isBesideFields && alert(sentenceFor(problem));
}

export function hiddenFields(values: NonNullable<Form['hidden']>): Content {
  return Object.entries(values).map(
    ([name, value]) =>
      value && html`<input type="hidden" name="${name}" value="${value}" />`,
  );
}

export function field(
  spec: FormField,
  formState: FormState,
  key: string,
  autofocus: boolean,
): Html {
  const { name, label, type, optional, hint } = spec;
  const id = encodeURIComponent(key);
  const fault = formState.faultIn(name);
  const notes = [fault && `${id}-fault`, hint && `${id}-hint`].filter(Boolean);
  const shared = attributes({
    id,
    name,
    autofocus,
    autocomplete: spec.autocomplete,
    required: !optional,
    'aria-invalid': fault && 'true',
    'aria-describedby': notes.join(' ') || null,
    ...spec.more,
  });
  const value =
    type === 'password' || spec.isSecret ? '' : formState.text(name);
  const isMarked = optional && type !== 'checkbox';
  return html`<div class="${type === 'checkbox' ? 'field check' : 'field'}">
    <label for="${id}"
      >${label}${isMarked && html` <small>(optional)</small>`}</label
    >
    ${control(spec, shared, value)}
    ${spec.aside && html`<span class="aside">${spec.aside}</span>`}
    ${fault && html`<p class="fault" id="${id}-fault">${label} ${fault}.</p>`}
    ${hint && html`<p class="hint" id="${id}-hint">${hint}</p>`}
  </div>`;
}

function control(
  { type = 'text', options }: FormField,
  shared: Content,
  value: string,
): Html {
  if (options) {
    const choices = options.map(
      ([one, text]) =>
        html`<option${attributes({ value: one, selected: one === value })}>${text}</option>`,
    );
    return html`<select${shared}>${choices}</select>`;
  }
  if (type === 'textarea') return html`<textarea${shared}>${value}</textarea>`;
  const state =
    type === 'checkbox'
      ? { value: 'true', checked: value === 'true' }
      : { value: value || null };
  return html`<input${attributes({ type, ...state })}${shared} />`;
}
