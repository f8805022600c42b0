import type { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { User } from '../../../user/user.entity.js';
import { type IdAndTimestamps, idAndTimestampsOf } from '../fields.js';
import { ItemQuery } from '../http/queries.js';
import { Scopes, scopesIn } from '../scopes.js';
import { Birthday } from './user.inputs.js';

export interface PersonDocument extends IdAndTimestamps {
  email: string;
  firstName: string;
  lastName: string;
  birthday?: Birthday;
  gender?: string;
  timezone?: string;
  locale?: string;
  photo?: string;
  customFields?: JsonObject;
  tags?: string[];
}

export interface UserDocument extends PersonDocument {
  project: Id;
  app?: Id;
  scopes?: Scopes;
}

export interface StatusDocument {
  activated: boolean;
  activationDate?: number;
  activationCode?: string;
}

/** EVRYTHNG requires the address and both names, so missing ones are shown as empty strings. */
export function personDocument({ user, identities }: Account): PersonDocument {
  const { attributes, tags, birthdate } = user;
  const placeholderEmail =
    user.kind === 'anonymous' ? anonymousEmail(user.id) : '';
  return {
    ...idAndTimestampsOf(user),
    email: primaryOf(identities, 'email')?.value ?? placeholderEmail,
    firstName: user.givenName ?? '',
    lastName: user.familyName ?? '',
    birthday: birthdate ? birthdayOn(new Date(birthdate)) : undefined,
    gender: ['male', 'female'].find((gender) => gender === user.gender),
    timezone: user.zoneinfo ?? undefined,
    locale: user.locale ?? undefined,
    photo: user.picture ?? undefined,
    customFields: Object.keys(attributes).length > 0 ? attributes : undefined,
    tags: tags.length > 0 ? tags : undefined,
  };
}

export function userDocument(
  account: Account,
  query: ItemQuery = {},
): UserDocument {
  const { tenantId, appId } = account.user;
  return {
    ...personDocument(account),
    project: tenantId,
    app: appId ?? undefined,
    scopes: scopesIn(tenantId, query),
  };
}

export function statusDocument(
  { status, activatedAt }: User,
  code: string | null,
): StatusDocument {
  const activated = status === 'active';
  return {
    activated,
    activationDate: activated && activatedAt ? activatedAt : undefined,
    activationCode: code ?? undefined,
  };
}

/** A placeholder address. No mail can be delivered to the `.invalid` domain. */
export function anonymousEmail(id: Id): string {
  return `anon-${id}@anonymous.invalid`;
}

function birthdayOn(date: Date): Birthday {
  return {
    day: date.getUTCDate(),
    month: date.getUTCMonth() + 1,
    year: date.getUTCFullYear(),
  };
}
