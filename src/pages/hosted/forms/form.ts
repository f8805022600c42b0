import { Content, Html, attributes, html } from '../../html.js';
import { FormState } from './form-state.js';
import { alert } from '../page/page.js';
import { messageFor } from '../page/wording.js';

export interface FormField {
  /** Must be the name that the flow uses, so that the flow's errors are shown beside this field. */
  name: string;
  label: string;
  /** An `<input>`'s type, or `textarea`. Defaults to `text`. */
  type?: string;
  /** Makes the field a `<select>`. Each option is a value and its text. */
  options?: [string, string][];
  autocomplete?: string;
  optional?: boolean;
  hint?: Content;
  /** Shown beside the label, such as a link. */
  aside?: Content;
  /** A secret value is not filled in again after an error. Passwords never are. */
  isSecret?: boolean;
  /** Further attributes of the control. */
  more?: Record<string, string | number | boolean>;
}

export interface Form {
  action: string;
  submit: string;
  /** A prefix for the controls' ids, to keep them apart from those of the page's other forms. */
  id?: string;
  fields?: FormField[];
  hidden?: Record<string, string | null | undefined>;
  /** The style of the submit button. */
  tone?: 'plain' | 'danger';
  /**
   * Whether the first empty field gets the focus. After an error, the first invalid field
   * always does.
   */
  focus?: boolean;
  /** Shown between the fields and the button. */
  note?: Content;
}

/** Attributes that keep a phone from capitalizing or correcting what is typed. */
export const VERBATIM = { autocapitalize: 'none', spellcheck: 'false' };

/**
 * On a page with several forms, pass a `formState` that holds an error only to the form that
 * was sent.
 */
export function form(spec: Form, formState = new FormState()): Html {
  const { action, id = 'field', fields = [], hidden = {}, tone } = spec;
  const focused = formState.problem
    ? fields.find(({ name }) => formState.errorFor(name))
    : spec.focus && fields.find(({ name }) => !formState.text(name));
  return html`<form method="post" action="${action}">
    ${errorSummary(formState, fields)} ${hiddenFields(hidden)}
    ${fields.map((one) => field(one, formState, `${id}-${one.name}`, one === focused))}
    ${spec.note}
    <button${attributes({ class: tone })}>${spec.submit}</button>
  </form>`;
}

/** Shows the error above the form, unless all of it is shown beside the fields. */
export function errorSummary(
  { problem }: FormState,
  fields: FormField[] = [],
): Content {
  if (!problem) return null;
  const isBesideFields = problem.particulars.fields?.every(({ field }) =>
    fields.some(({ name }) => name === field),
  );
  return !isBesideFields && alert(messageFor(problem));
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
  const fieldError = formState.errorFor(name);
  const notes = [fieldError && `${id}-fault`, hint && `${id}-hint`].filter(
    Boolean,
  );
  const shared = attributes({
    id,
    name,
    autofocus,
    autocomplete: spec.autocomplete,
    required: !optional,
    'aria-invalid': fieldError && 'true',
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
    ${fieldError && html`<p class="fault" id="${id}-fault">${label} ${fieldError}.</p>`}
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
