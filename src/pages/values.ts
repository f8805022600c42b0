import { type Content, type Html, html } from './html.js';

const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const CODE = /^([0-9a-f]{24}|[\w.-]{80,})$/;

const labels = new Map([
  ['id', 'ID'],
  ['clientId', 'Client ID'],
  ['email', 'E-mail'],
  ['emailVerified', 'E-mail verified'],
  ['isPrimary', 'Primary'],
  ['q', 'Starts with'],
  ['redirectUris', 'Redirect URIs'],
  ['postLogoutRedirectUris', 'Post-logout redirect URIs'],
  ['logoUrl', 'Logo URL'],
  ['ttl', 'Seconds left'],
  ['username', 'User name'],
  ['zoneinfo', 'Time zone'],
]);

/** The name of one of our own fields, in words: `lastUsedAt` is "Last used". */
export function labelOf(name: string): string {
  if (!/^[a-z][a-zA-Z]*$/.test(name)) return name;
  const words = name
    .replace(/At$/, '')
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return labels.get(name) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** Renders any JSON value for people to read. */
export function renderValue(value: unknown): Content {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'number') return String(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const entries = Object.entries(value ?? {});
  if (entries.length === 0) return html`<span class="none">none</span>`;
  return Array.isArray(value)
    ? html`<ul class="values">
        ${value.map((item) => html`<li>${renderValue(item)}</li>`)}
      </ul>`
    : definitions(entries.map(([name, one]) => [name, renderValue(one)]));
}

export function definitions(entries: [string, Content][]): Html {
  return html`<dl>
    ${entries.map(
      ([name, value]) =>
        html`<dt>${name}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

/** A session's title ends in the time at which it began, which this makes readable. */
export function titleText(title = ''): string {
  return title.replace(/\S+$/, (last) =>
    TIME.test(last) ? readable(last) : last,
  );
}

function text(value: string): Content {
  if (CODE.test(value)) return html`<code>${value}</code>`;
  if (!TIME.test(value)) return value;
  return html`<time datetime="${value}">${readable(value)}</time>`;
}

function readable(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 19)} UTC`;
}
