import { hash } from 'node:crypto';
import { MARK_RUN } from '../platform/input/fields.js';
import { foldCase } from '../platform/input/fold-case.js';
import { type Scalar, valuesIn } from '../platform/input/json.js';
import type { UserTerm } from './user-term.entity.js';
import type { User } from './user.entity.js';

// A term is one value that a user can be searched by. The rows of `user_term` were
// made by this file, so a change to it needs a migration.

type Term = Pick<UserTerm, 'field' | 'text' | 'number'>;

/**
 * A longer text is cut to this many characters. An attribute also gets a digest,
 * which keeps equality exact.
 */
const KEPT = 150;

/** Every string attribute's term starts with this, and no other value's does. */
const STRING_MARK = '"';

/** Sorts after the term of every string, and before those of other values. */
export const PAST_STRINGS = '#';

export function termsOf(user: User): Term[] {
  const { nickname, name, givenName, middleName, familyName } = user;
  const names = [nickname, name, givenName, middleName, familyName].flatMap(
    (text) => (text ? [text, ...text.split(/\s+/, 8)] : []),
  );
  const terms = (field: string, texts: string[]): Term[] =>
    [...new Set(texts)].map((text) => ({ field, text, number: null }));
  return [
    ...terms('name', longest([...new Set(names)].map(nameKey))),
    ...terms('tag', user.tags),
    ...valuesIn(user.attributes).map(([path, value]) =>
      attributeTerm(path, value),
    ),
  ];
}

/**
 * Drops each name that is the start of another, since a search by prefix finds the
 * user without it.
 */
function longest(keys: string[]): string[] {
  return keys.filter(
    (key) => !keys.some((other) => other !== key && other.startsWith(key)),
  );
}

/** A name as it is searched and sorted. */
export function nameKey(text: string): string {
  const folded = foldCase(text);
  return folded.length > KEPT
    ? Array.from(folded).slice(0, KEPT).join('')
    : folded;
}

export function attributeTerm(path: string, value: Scalar): Term {
  const field = digest(composed(path));
  if (typeof value === 'number') return { field, text: null, number: value };
  const text =
    typeof value === 'string'
      ? STRING_MARK + shortened(composed(value))
      : String(value);
  return { field, text, number: null };
}

/** NFC, as a search's own text is. A long run of accents would take quadratic time. */
function composed(text: string): string {
  return MARK_RUN.test(text) ? text : text.normalize('NFC');
}

function shortened(text: string): string {
  const characters = Array.from(text);
  return characters.length > KEPT
    ? characters.slice(0, KEPT).join('') + digest(text)
    : text;
}

function digest(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 32);
}
