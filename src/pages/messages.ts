import type { HalDocument } from '../api/hal/hypermedia/document.js';
import { type Content, type Html, html } from './html.js';

const confirmations = {
  created: 'Created.',
  saved: 'Saved.',
  removed: 'Removed.',
  done: 'Done.',
  'logged-out': 'You are logged out.',
};

export type Outcome = keyof typeof confirmations;

/** The focus scrolls it into view, which needs no script. */
export function alert(text: string): Html {
  return html`<p class="alert" role="alert" tabindex="-1" autofocus>
    ${text}
  </p>`;
}

/** A link can only choose among our own sentences. */
export function confirmation(outcome: string | null): Content {
  return Object.entries(confirmations).map(
    ([name, text]) => name === outcome && status(text),
  );
}

export function copyNow(document: HalDocument): Content {
  const noun = 'key' in document ? 'key' : 'token';
  return (
    holdsFreshSecret(document) &&
    status(`Copy the ${noun} now. It will not be shown again.`)
  );
}

/** An app's keys, which have a `kind`, can be read again. These cannot. */
export function holdsFreshSecret(document: HalDocument): boolean {
  const { key, token, accessToken, kind } = document;
  return typeof (key ?? token ?? accessToken) === 'string' && !kind;
}

function status(text: string): Html {
  return html`<p class="status" role="status">${text}</p>`;
}
