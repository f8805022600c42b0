import type { Identifier } from '../../identity/identifier.js';
import {
  type Identity,
  isEstablished,
  primaryOf,
} from '../../identity/identity.entity.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import type { User } from '../../user/user.entity.js';
import type { Account } from '../caller/accounts.js';

// Which identities a user may gain or lose, whoever asks for the change.

const MAX_IDENTITIES = 20;

export function checkMayAdd(
  user: User,
  present: Identity[],
  identifier: Identifier,
): void {
  if (user.kind === 'anonymous')
    throw new Problem(
      'conflict',
      'An anonymous user gets an address by an upgrade.',
    );
  if (identifier.type === 'username' && primaryOf(present, 'username')) {
    throw invalidField(
      'username',
      'is one too many. Remove the present one first',
      'conflict',
    );
  }
  checkIdentityCount(present);
}

export function checkIdentityCount(present: Identity[]): void {
  if (present.length >= MAX_IDENTITIES) {
    throw new Problem(
      'limit-reached',
      `A user has at most ${MAX_IDENTITIES} identities. Remove one.`,
    );
  }
}

/** Why an identity cannot be removed, if it cannot. */
export function whyNotRemovable(
  { user, identities: all, passwordWorks }: Account,
  identity: Identity,
): string | null {
  if (identity.type === 'clientId') return 'A device keeps its client id.';
  if (
    user.kind === 'anonymous' ||
    (user.status === 'pending' && identity.isPrimary)
  )
    return 'This address is waiting for its activation.';
  const others = all.filter((one) => one !== identity && isEstablished(one));
  if (isProviderName(identity.type)) {
    // A password is of no use without an address or a user name to log in with.
    return others.some(({ type }) => isProviderName(type) || passwordWorks)
      ? null
      : 'This is the only way in. Link another provider first, or set a password and an address.';
  }
  if (identity.isPrimary && others.some(({ type }) => type === identity.type)) {
    return 'This is the primary one. Make another primary first.';
  }
  return user.kind === 'person' && others.length === 0
    ? 'This is the only thing that the user can log in by. Add and verify another first.'
    : null;
}
