import { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { Content, Html, html } from '../../html.js';

/** Shows who is logged in, on a page that asks them to decide something. */
export function loggedInAs(
  { user, identities }: Account,
  beside?: Content,
): Html {
  const known =
    primaryOf(identities, 'email') ?? primaryOf(identities, 'username');
  return html`<div class="account-note row">
    <p>
      <small>Logged in as</small>
      <strong><bdi>${known?.value ?? user.nickname}</bdi></strong>
    </p>
    ${beside}
  </div>`;
}
