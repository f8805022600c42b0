import { type Content, type Html, html } from './html.js';

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const CODE = /^([0-9a-f]{24}|[\w.-]{80,})$/;

/** Any JSON value, for reading. */
export function shown(value: unknown): Content {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'number' || typeof value === 'boolean')
    return String(value);
  const entries = Object.entries(value ?? {});
  if (entries.length === 0) return html`<span class="none">none</span>`;
  return Array.isArray(value)
    ? html`<ul class="values">
        ${value.map((item) => html`<li>${shown(item)}</li>`)}
      </ul>`
    : definitions(entries);
}

export function definitions(entries: [string, unknown][]): Html {
  return html`<dl>
    ${entries.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${shown(value)}</dd>`,
    )}
  </dl>`;
}

function text(value: string): Content {
  if (CODE.test(value)) return html`<code>${value}</code>`;
  if (!TIME.test(value)) return value;
  const readable = `${value.slice(0, 10)} ${value.slice(11, 19)} UTC`;
  return html`<time datetime="${value}">${readable}</time>`;
}
