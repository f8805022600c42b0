import { unescape } from 'node:querystring';
import { domainToUnicode } from 'node:url';
import { isEmail } from 'class-validator';
import { invalidField } from '../platform/errors/problem.js';
import { type Basics, lengthOf, Text, tidy } from '../platform/input/fields.js';
import { foldCase } from '../platform/input/fold-case.js';
import type { Member } from '../user/user.entity.js';

export type IdentifierType = 'email' | 'username';

export interface Identifier {
  type: IdentifierType;
  value: string;
}

/** A staff login names no tenant, so staff identifiers share one realm. */
export const STAFF_REALM = 'staff';

export function realmOf(user: Pick<Member, 'tenantId' | 'poolId'>): string {
  return user.poolId === user.tenantId ? STAFF_REALM : user.poolId;
}

/** What someone typed into a login form. */
export function identifierIn(text: string): Identifier {
  return { type: text.includes('@') ? 'email' : 'username', value: tidy(text) };
}

/**
 * The form in which identifiers are compared: case is dropped and accents are
 * kept. It is made here, since no two databases agree on either.
 */
export function lookupOf({ type, value }: Identifier): string {
  const text = foldCase(value);
  if (type !== 'email') return text;
  const at = text.lastIndexOf('@') + 1;
  const domain = text.slice(at);
  const isPunycode = /(^|\.)xn--/.test(domain);
  return isPunycode
    ? text.slice(0, at) + (foldCase(domainToUnicode(domain)) || domain)
    : text;
}

export function isSameIdentifier(known: Identifier, text: string): boolean {
  return lookupOf(known) === lookupOf({ type: known.type, value: text });
}

// Invisible characters would let two identifiers look alike.
const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;

export function checkEmail(text: string): string | null {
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

/** An address as a `mailto:` URI. A user name has none. */
export function uriOf({ type, value }: Identifier): string[] {
  if (type !== 'email') return [];
  return [
    `mailto:${encodeURIComponent(value).replace(/%40|%2B/g, decodeURIComponent)}`,
  ];
}

/** The identifier in a URI, which came in the request's `field`. */
export function identifierAt(uri: string, field: string): Identifier {
  const [, encoded] = /^mailto:([^?]{1,800})$/i.exec(uri.trim()) ?? [];
  const value = tidy(unescape(encoded ?? ''));
  if (lengthOf(value) <= 254 && !checkEmail(value))
    return { type: 'email', value };
  throw invalidField(field, 'must be a mailto: URI with one e-mail address');
}

export const Email = (basics: Basics): PropertyDecorator =>
  Text({ ...basics, max: 254, control: 'email', check: checkEmail });

export const Username = (basics: Basics): PropertyDecorator =>
  Text({ ...basics, max: 100, check: checkUsername });
