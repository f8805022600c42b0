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
  timeFormatterFor,
  linkButton,
  rows,
} from './parts.js';

const kinds = { totp: 'Authenticator app', passkey: 'Passkey' };

export function factorsCard(owner: AccountOwner, all: Factors): Content {
  const { factors, isRequired, takesPasskeys } = all;
  return card('Second factors', [
    html`<p>
      With one of these, your password alone lets nobody in.
      ${takesPasskeys && 'A passkey also logs you in by itself.'}
      ${isRequired && 'You need at least one here.'}
    </p>`,
    factors.length > 0 &&
      rows([...factorRows(owner, all), codesRow(owner, all)]),
    html`<div class="buttons">
      ${linkButton(owner.href('security/totp'), 'Add an authenticator app')}
      ${takesPasskeys && linkButton(owner.href('security/passkey'), 'Add a passkey')}
    </div>`,
  ]);
}

function factorRows(owner: AccountOwner, all: Factors): Row[] {
  const formatTime = timeFormatterFor(all.user);
  return all.factors.map(({ id, type, name, createdAt, lastUsedAt }) => ({
    name,
    badges: name !== kinds[type] && badge(kinds[type]),
    details: [
      `Added ${formatTime(createdAt)}`,
      lastUsedAt !== null && `Last used ${formatTime(lastUsedAt)}`,
    ],
    buttons:
      !mustKeepFactor(owner.caller, all) &&
      button(owner.action(`security/factors/${id}/remove`), 'Remove', name),
  }));
}

function codesRow(owner: AccountOwner, { recoveryCodesLeft }: Factors): Row {
  const name = 'Recovery codes';
  return {
    name,
    badges: badge(`${recoveryCodesLeft} left`),
    details: ['For when you lose your device. New ones replace the old.'],
    buttons: button(owner.action('security/codes'), 'Replace', name),
  };
}
