import { unescape } from 'node:querystring';
import { domainToUnicode } from 'node:url';
import { isEmail } from 'class-validator';
import { invalidField } from '../platform/errors/problem.js';
import { type Basics, lengthOf, Text, tidy } from '../platform/input/fields.js';
import { foldCase } from '../platform/input/fold-case.js';
import { withoutInvisible } from '../platform/input/invisible.js';
import {
  checkPhone,
  spellingsOf,
  tidyPhone,
  withoutTrunkPrefix,
} from '../platform/input/phone-number.js';
import {
  isProviderName,
  type ProviderName,
} from '../platform/social/providers/index.js';
import type { UserIds } from '../user/user.entity.js';

/** The types that people type in. */
type WrittenType = 'email' | 'phone' | 'username' | 'clientId';

/**
 * A social identity has the provider's name as its type, and the provider's subject
 * as its value.
 */
export type IdentifierType = WrittenType | ProviderName;

export interface Identifier {
  type: IdentifierType;
  value: string;
}

/**
 * A realm is the set of users among whom an identifier is unique. A staff login
 * names no tenant, so all staff share one realm.
 */
export const STAFF_REALM = 'staff';

export function realmOf(user: Pick<UserIds, 'tenantId' | 'poolId'>): string {
  return user.poolId === user.tenantId ? STAFF_REALM : user.poolId;
}

/** Nobody logs in by a client id, so each tenant's devices have a realm of their own. */
export function realmFor(user: UserIds, { type }: Identifier): string {
  return type === 'clientId' ? user.poolId : realmOf(user);
}

/** The identifiers among an input's fields, which are named after their types. */
export function identifiersIn(
  input: Partial<Record<WrittenType, string>>,
): Identifier[] {
  return (['email', 'phone', 'username', 'clientId'] as const).flatMap(
    (type) => {
      const value = input[type];
      return value ? [{ type, value }] : [];
    },
  );
}

/** An e-mail address or a user name, without what pasting has added to it. */
export function tidyIdentifier(text: string): string {
  return tidy(withoutInvisible(text));
}

/** What someone typed into a login form. A phone number keeps its trunk prefix. */
export function spelledIn(text: string): Identifier {
  const value = tidyIdentifier(text);
  if (value.includes('@')) return { type: 'email', value };
  return value.startsWith('+')
    ? { type: 'phone', value: tidyPhone(value) }
    : { type: 'username', value };
}

/** What someone typed into a login form, as it would be stored. */
export function identifierIn(text: string): Identifier {
  return standardOf(spelledIn(text));
}

/** The spelling in which a new identifier is stored. */
export function standardOf({ type, value }: Identifier): Identifier {
  return { type, value: type === 'phone' ? withoutTrunkPrefix(value) : value };
}

/**
 * The form in which identifiers are compared: case is dropped and accents are
 * kept. It is made here, since no two databases agree on either.
 */
export function lookupOf({ type, value }: Identifier): string {
  if (type === 'clientId' || isProviderName(type)) return value;
  const text = foldCase(withoutInvisible(value));
  if (type !== 'email') return text;
  const at = text.lastIndexOf('@') + 1;
  const domain = text.slice(at);
  const isPunycode = /(^|\.)xn--/.test(domain);
  return isPunycode
    ? text.slice(0, at) + (foldCase(domainToUnicode(domain)) || domain)
    : text;
}

/** Every lookup under which an identifier may be stored, starting with that of its own spelling. */
export function lookupsOf(identifier: Identifier): string[] {
  const { type, value } = identifier;
  return type === 'phone' ? spellingsOf(value) : [lookupOf(identifier)];
}

export function isSameIdentifier(known: Identifier, text: string): boolean {
  return lookupsOf(known).includes(lookupOf({ type: known.type, value: text }));
}

// Invisible characters would let two identifiers look alike.
const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

/**
 * A fast path for the usual form of address. `isEmail()` accepts everything that it
 * matches.
 */
const PLAIN_EMAIL =
  /^(?=[^@]{1,64}@)[\w+-]+(\.[\w+-]+)*@([a-z\d]([a-z\d-]{0,40}[a-z\d])?\.){1,3}[a-z]{2,20}$/i;

export function checkEmail(text: string): string | null {
  if (PLAIN_EMAIL.test(text)) return null;
  if (/\p{Default_Ignorable_Code_Point}/u.test(text))
    return 'must have no invisible character. Type it instead of pasting it';
  return !INVISIBLE.test(text) &&
    !text.includes('"') &&
    isEmail(text, { require_tld: false })
    ? null
    : 'must be an e-mail address';
}

export function checkUsername(text: string): string | null {
  return !INVISIBLE.test(text) &&
    /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}._-]*$/u.test(text)
    ? null
    : 'must have only letters, digits, dots, hyphens and underscores';
}

/**
 * Only an e-mail address or a phone number can be verified. Any other identifier
 * belongs to whoever takes it first.
 */
export function isAddress({ type }: Identifier): boolean {
  return type === 'email' || type === 'phone';
}

/** An address as a `mailto:` or `tel:` URI. Other identifiers have none. */
export function uriOf({ type, value }: Identifier): string[] {
  if (type === 'phone') return [`tel:${value}`];
  if (type !== 'email') return [];
  const isPlain = /^[\w.@+-]*$/.test(value);
  return [
    `mailto:${isPlain ? value : encodeURIComponent(value).replace(/%40|%2B/g, decodeURIComponent)}`,
  ];
}

/** The identifier in a URI, which came in the request's `field`. */
export function identifierAt(
  uri: string,
  field: string,
): Identifier & { type: WrittenType } {
  const [, scheme = '', encoded = ''] =
    /^(mailto|tel):([^?]{1,800})$/i.exec(withoutInvisible(uri).trim()) ?? [];
  const text = tidyIdentifier(unescape(encoded));
  const isPhone = scheme.toLowerCase() === 'tel';
  if (isPhone && !checkPhone(tidyPhone(text)))
    return { type: 'phone', value: tidyPhone(text) };
  if (!isPhone && lengthOf(text) <= 254 && !checkEmail(text))
    return { type: 'email', value: text };
  throw invalidField(
    field,
    'must be mailto: and one e-mail address, or tel: and a number with its country code',
  );
}

export const Email = (basics: Basics): PropertyDecorator =>
  Text({
    ...basics,
    max: 254,
    control: 'email',
    normalise: tidyIdentifier,
    check: checkEmail,
  });

export const Phone = (basics: Basics): PropertyDecorator =>
  Text({ ...basics, max: 30, normalise: tidyPhone, check: checkPhone });

export const Username = (basics: Basics): PropertyDecorator =>
  Text({
    ...basics,
    max: 100,
    normalise: tidyIdentifier,
    check: checkUsername,
  });
