import type {
  Links,
  LinkView,
} from '../../../flows/federation/read-provider-links.js';
import { whyNotRemovable } from '../../../flows/identities/identity-rules.js';
import {
  ProviderName,
  providers,
} from '../../../platform/social/providers/index.js';
import { Content, html } from '../../html.js';
import { AccountOwner } from './account-owner.js';
import { badge, button, card, Row, rows } from './parts.js';

export function providersCard(
  owner: AccountOwner,
  all: Links,
  usable: ProviderName[],
): Content {
  const unlinked = usable.filter((name) =>
    all.links.every(({ proof }) => proof.provider !== name),
  );
  const listed = [
    ...all.links.map((link) => linkedRow(owner, all, link)),
    ...unlinked.map((name) => offerRow(owner, name)),
  ];
  return (
    listed.length > 0 &&
    card('Linked accounts', [
      html`<p>Log in with an account that you have elsewhere.</p>`,
      rows(listed),
    ])
  );
}

function linkedRow(
  owner: AccountOwner,
  all: Links,
  { identity, proof }: LinkView,
): Row {
  const { title } = providers[proof.provider];
  const reason = whyNotRemovable(all, identity);
  const action = owner.action(`security/links/${identity.id}/remove`);
  return {
    name: title,
    badges: badge('Linked', 'good'),
    details: [proof.email ?? proof.profile.nickname, reason],
    buttons: !reason && button(action, 'Unlink', title),
  };
}

function offerRow(owner: AccountOwner, name: ProviderName): Row {
  const { title } = providers[name];
  const action = owner.action(`security/providers/${name}`);
  return { name: title, buttons: button(action, 'Link', title) };
}
