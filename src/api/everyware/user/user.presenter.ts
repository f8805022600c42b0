import type { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { iso } from '../../../platform/time.js';
import { User } from '../../../user/user.entity.js';
import { textLinesIn } from '../changes.js';
import {
  type MemberDocument,
  presentMember,
} from '../member/member.presenter.js';
import { userAttributes, type UserType } from './user.inputs.js';

interface Contact {
  name: string;
  displayName?: string;
  email?: string;
  phoneNumber?: string;
}

export interface ProfileDocument extends Contact {
  type: 'userProfile';
  optlock: number;
}

export interface UserDocument extends MemberDocument, Contact {
  userType: UserType;
  expirationDate?: string;
}

export function presentUser(account: Account): UserDocument {
  const { user } = account;
  return {
    ...presentMember('user', user),
    ...contactOf(account),
    userType: userTypeOf(user),
    expirationDate: iso(user.expiresAt) ?? undefined,
    ...textLinesIn(user.attributes, userAttributes),
  };
}

export function presentProfile(account: Account): ProfileDocument {
  return {
    type: 'userProfile',
    ...contactOf(account),
    optlock: account.user.version,
  };
}

function contactOf({ user, identities }: Account): Contact {
  const email = primaryOf(identities, 'email')?.value;
  return {
    // The user can log in with the name that is shown, whichever of these three it is.
    name: primaryOf(identities, 'username')?.value ?? email ?? user.id,
    displayName: user.name ?? undefined,
    email,
    phoneNumber: primaryOf(identities, 'phone')?.value,
  };
}

/** A `DEVICE` user is a gateway's login, with a password. It is not in the device registry. */
function userTypeOf({ kind, attributes }: User): UserType {
  if (kind === 'external') return 'EXTERNAL';
  return attributes.userType === 'DEVICE' ? 'DEVICE' : 'INTERNAL';
}
