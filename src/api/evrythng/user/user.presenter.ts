import type { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { User } from '../../../user/user.entity.js';
import { type Stamp, stampOf } from '../fields.js';
import { ItemQuery } from '../http/queries.js';
import { Scopes, scopesIn } from '../scopes.js';
import { Birthday } from './user.inputs.js';

export interface PersonDocument extends Stamp {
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

/** The address and the names are required, so a user who has none shows empty ones. */
export function personDocument({ user, identities }: Account): PersonDocument {
  const { attributes, tags, birthdate } = user;
  const standIn = user.kind === 'anonymous' ? anonymousEmail(user.id) : '';
  return {
    ...stampOf(user),
    email: primaryOf(identities, 'email')?.value ?? standIn,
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

/** No mail reaches `.invalid`. */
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
