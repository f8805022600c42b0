import {
  Factors,
  mustKeepFactor,
} from '../../../flows/factors/manage-factors.js';
import { Content, html } from '../../html.js';
import { AccountOwner } from './account-owner.js';
import {
  Row,
  badge,
  button,
  card,
  clockOf,
  linkButton,
  rows,
} from './parts.js';

const kinds = { totp: 'Authenticator app', passkey: 'Passkey' };

export function factorsCard(me: AccountOwner, all: Factors): Content {
  const { factors, isRequired, takesPasskeys } = all;
  return card('Second factors', [
    html`<p>
      With one of these, your password alone lets nobody in.
      ${takesPasskeys && 'A passkey also logs you in by itself.'}
      ${isRequired && 'You need at least one here.'}
    </p>`,
    factors.length > 0 && rows([...factorRows(me, all), codesRow(me, all)]),
    html`<div class="buttons">
      ${linkButton(me.href('security/totp'), 'Add an authenticator app')}
      ${takesPasskeys && linkButton(me.href('security/passkey'), 'Add a passkey')}
    </div>`,
  ]);
}

function factorRows(me: AccountOwner, all: Factors): Row[] {
  const when = clockOf(all.user);
  return all.factors.map(({ id, type, name, createdAt, lastUsedAt }) => ({
    name,
    badges: name !== kinds[type] && badge(kinds[type]),
    details: [
      `Added ${when(createdAt)}`,
      lastUsedAt !== null && `Last used ${when(lastUsedAt)}`,
    ],
    buttons:
      !mustKeepFactor(me.caller, all) &&
      button(me.action(`security/factors/${id}/remove`), 'Remove', name),
  }));
}

function codesRow(me: AccountOwner, { recoveryCodesLeft }: Factors): Row {
  const name = 'Recovery codes';
  return {
    name,
    badges: badge(`${recoveryCodesLeft} left`),
    details: ['For when you lose your device. New ones replace the old.'],
    buttons: button(me.action('security/codes'), 'Replace', name),
  };
}
