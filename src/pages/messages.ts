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

/** The alert takes the focus, which scrolls it into view without a script. */
export function alert(text: string): Html {
  return html`<p class="alert" role="alert" tabindex="-1" autofocus>
    ${text}
  </p>`;
}

/** `outcome` comes from the URL, so it only selects one of our own messages. */
export function confirmation(outcome: string | null): Content {
  return Object.entries(confirmations).map(
    ([name, text]) => name === outcome && status(text),
  );
}

export function copySecretNotice(document: HalDocument): Content {
  const noun = 'key' in document ? 'key' : 'token';
  return (
    holdsFreshSecret(document) &&
    status(`Copy the ${noun} now. It will not be shown again.`)
  );
}

/**
 * Whether the document holds a key or token that is shown only once. An app's keys, which have
 * a `kind`, can be read again.
 */
export function holdsFreshSecret(document: HalDocument): boolean {
  const { key, token, accessToken, kind } = document;
  return typeof (key ?? token ?? accessToken) === 'string' && !kind;
}

function status(text: string): Html {
  return html`<p class="status" role="status">${text}</p>`;
}
