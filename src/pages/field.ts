import type { HalOption, HalProperty } from '../api/hal/hypermedia/document.js';
import { attributes, type Content, type Html, html } from './html.js';

/** What password managers and browsers need to know about a field. */
const autocompleteTokens: Record<string, string> = {
  identifier: 'username',
  currentPassword: 'current-password',
  newPassword: 'new-password',
  code: 'one-time-code',
  authenticationCode: 'one-time-code',
};

const TIME = '2031-05-17T09:30:00Z, or 2031-05-17 for 00:00 UTC on that day';
const GRANTS = '{"*": ["read-users"], "https://docs.example/7": ["edit"]}';

/** Examples for the fields whose format nobody could guess. */
const examples: Record<string, string> = {
  privileges: GRANTS,
  policyBody: GRANTS,
  rules: '[{"path": "/things/[^/]+", "access": "crud"}]',
  expiresAt: TIME,
  since: TIME,
  before: TIME,
  createdSince: TIME,
  createdBefore: TIME,
};

interface FieldState {
  formName: string;
  /** What was typed before an error. */
  typed?: unknown;
  error?: string;
  isLogin: boolean;
}

export function field(property: HalProperty, state: FieldState): Html {
  const { name, prompt, type } = property;
  const text = textFor(property, state);
  if (type === 'hidden') {
    return html`<input type="hidden" name="${name}" value="${text}" />`;
  }
  const id = `${state.formName}-${name}`;
  const shared = {
    id,
    name,
    'aria-invalid': state.error && 'true',
    'aria-describedby': state.error && `${id}-error`,
  };
  const label = html`<label for="${id}">${prompt}</label>`;
  const autocomplete = autocompleteOf(property, state);
  // A flag that may be left unset has options, and is shown as a choice.
  const shownAs = type === 'checkbox' && property.options ? 'text' : type;
  return html`<div class="field ${shownAs}">
    ${
      shownAs === 'checkbox'
        ? [checkbox(name, text, shared), label]
        : [label, control(property, text, { ...shared, autocomplete })]
    }
    ${state.error && html`<p class="error" id="${id}-error">This ${state.error}.</p>`}
    ${!state.error && hint(property)}
  </div>`;
}

/** A box that is not ticked sends nothing, so a hidden field says "false" first. */
function checkbox(
  name: string,
  text: string,
  shared: Record<string, unknown>,
): Html {
  const own = { type: 'checkbox', value: 'true', checked: text === 'true' };
  return html`<input type="hidden" name="${name}" value="false" />
    <input${attributes({ ...shared, ...own })} />`;
}

function hint({ name, prompt, format, unit }: HalProperty): Content {
  const example = unit ? '90, 5m, 1.5h or 30d' : examples[name];
  if (example) return html`<small>Such as ${example}</small>`;
  if (format === 'json') return html`<small>As JSON</small>`;
  const needsHint = format === 'lines' && !prompt.includes('a line');
  return needsHint && html`<small>One a line</small>`;
}

function control(
  property: HalProperty,
  text: string,
  shared: Record<string, unknown>,
): Html {
  const { type, required, options, placeholder } = property;
  const common = { ...shared, required, placeholder };
  if (options) {
    const choices = required ? options.inline : ['', ...options.inline];
    return html`<select${attributes(common)}>${choices.map((one) =>
      option(one, text),
    )}</select>`;
  }
  if (type === 'textarea') {
    const rows = Math.min(Math.max(text.split('\n').length, 2), 16);
    return html`<textarea${attributes({ ...common, rows, spellcheck: 'false' })}>${text}</textarea>`;
  }
  return html`<input${attributes({ ...common, ...kindOf(property), value: text })} />`;
}

function kindOf({ type, unit }: HalProperty): Record<string, unknown> {
  // A browser's own check of type="email" refuses addresses such as zoë@….
  if (type === 'email')
    return { type: 'text', inputmode: 'email', autocapitalize: 'off' };
  // With type="number", Chromium leaves out the keys that it does not expect, so 5m becomes 5.
  if (type === 'number') return { type: 'text', inputmode: !unit && 'numeric' };
  return { type };
}

function option(one: HalOption, chosen: string): Html {
  const { value, prompt } =
    typeof one === 'string' ? { value: one, prompt: one } : one;
  return html`<option${attributes({ value, selected: value === chosen })}>${prompt}</option>`;
}

function autocompleteOf(
  { name, type }: HalProperty,
  { isLogin }: FieldState,
): string {
  if (name === 'password') return isLogin ? 'current-password' : 'new-password';
  return autocompleteTokens[name] ?? (type === 'email' ? 'email' : 'off');
}

function textFor(
  { type, format, value }: HalProperty,
  { typed }: FieldState,
): string {
  if (type === 'password') return '';
  const last: unknown = Array.isArray(typed) ? typed.at(-1) : typed;
  if (typeof last === 'string') return last;
  if (value === undefined) return '';
  if (format === 'lines' && Array.isArray(value)) return value.join('\n');
  return typeof value === 'string' && format !== 'json'
    ? value
    : JSON.stringify(value, null, 2);
}
