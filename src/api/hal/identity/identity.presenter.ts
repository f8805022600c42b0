import {
  Confirmation,
  type Identities,
  IdentityChange,
  NewIdentity,
  promoteAction,
} from '../../../flows/identities/manage-identities.js';
import { whyNotRemovable } from '../../../flows/identities/identity-rules.js';
import { isAddress, uriOf } from '../../../identity/identifier.js';
import {
  type Identity,
  identityAmong,
} from '../../../identity/identity.entity.js';
import type { Id } from '../../../platform/crypto/id.js';
import { iso } from '../../../platform/time.js';
import type {
  Form,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import { deleteForm, editForm, link } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

// Whoever may see a user's identities may also label and remove them.

export function presentIdentities(account: Identities): Resource {
  const { user, target, identities } = account;
  const href = paths.user(user.id, 'identity');
  const items = identities.map(({ id }) => presentIdentity(account, id));
  return {
    href,
    title: 'Identities',
    target,
    page: { items, total: items.length, next: null },
    links: [userLink(user), userLink(user, 'principal')],
    forms: [
      user.kind !== 'anonymous' && {
        name: 'create',
        title: 'Add an identity',
        method: 'POST',
        href,
        input: NewIdentity,
        needs: 'user.set-way-in',
      },
    ],
  };
}

export function presentIdentity(account: Identities, id: Id): Resource {
  const { user, target, identities } = account;
  const identity = identityAmong(identities, id);
  const { type, value, label, isPrimary, verifiedAt, createdAt } = identity;
  return {
    href: paths.user(user.id, 'identity', id),
    title: value,
    target,
    version: user.version,
    data: {
      id,
      type,
      value,
      label,
      isPrimary,
      verifiedAt: iso(verifiedAt),
      createdAt: iso(createdAt),
    },
    links: [
      ...uriOf(identity).map((uri) => link('about', uri, value)),
      link('collection', paths.user(user.id, 'identity'), 'Identities'),
      userLink(user, 'principal'),
    ],
    forms: identityForms(account, identity),
  };
}

function identityForms(
  account: Identities,
  identity: Identity,
): ConditionalList<Form> {
  const { user, hasPassword, hasFactor } = account;
  const asksPasswordAlone = hasPassword && !hasFactor;
  const href = paths.user(user.id, 'identity', identity.id);
  const step = (name: string, title: string): Form => ({
    name,
    title,
    method: 'POST',
    href: `${href}/${name}`,
  });
  const isUnproven = isAddress(identity) && !identity.verifiedAt;
  return [
    editForm(href, IdentityChange, identity),
    isUnproven &&
      identity.type === 'email' && {
        ...step('verify', 'Send a link to verify it'),
        needsMail: true,
      },
    isUnproven && {
      ...step('mark-verified', 'Mark as verified'),
      needs: 'user.vouch',
    },
    !identity.isPrimary && {
      ...step('make-primary', 'Make primary'),
      input: Confirmation,
      needs: promoteAction(account, identity),
      needsRecentLoginOf: asksPasswordAlone ? undefined : user,
    },
    !whyNotRemovable(account, identity) && {
      ...deleteForm('Remove', href),
      needsRecentLoginOf:
        identity.isPrimary && isAddress(identity) ? user : undefined,
    },
  ];
}
