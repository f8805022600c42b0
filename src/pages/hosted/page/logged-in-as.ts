import { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { Content, Html, html } from '../../html.js';

/** Says who is logged in, before they decide something. */
export function who({ user, identities }: Account, beside?: Content): Html {
  const known =
    primaryOf(identities, 'email') ?? primaryOf(identities, 'username');
  return html`<div class="who row">
    <p>
      <small>Logged in as</small>
      <strong><bdi>${known?.value ?? user.nickname}</bdi></strong>
    </p>
    ${beside}
  </div>`;
}
