import {
  getCountries,
  getCountryCallingCode,
  isValidPhoneNumber,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max';
import { withoutInvisible } from './invisible.js';

const WELL_FORMED = /^\+[1-9]\d{6,14}$/;

const callingCodes = new Set(
  getCountries().map((country) => `+${getCountryCallingCode(country)}`),
);

/**
 * A trunk prefix is dialled before a number only within its country. Where there is
 * one, it is 0, except under these calling codes. People also write a 0 out of habit
 * where there is none, so that is always tried.
 */
const trunkPrefixes = new Map([
  ['+1', ['1']],
  ['+7', ['8']],
  ['+36', ['06']],
  ['+370', ['8']],
  ['+375', ['8', '80']],
  ['+692', ['1']],
  ['+993', ['8']],
]);

/** Where ordinary numbers start with 0, one that the library does not know keeps it. */
const zeroIsUsual = new Set(['+39', '+225', '+229', '+241', '+242', '+378']);

/** Drops spaces and punctuation, and keeps every digit. */
export function tidyPhone(text: string): string {
  return withoutInvisible(text).replace(/[\s().\p{Pd}\u2212]/gu, '');
}

export function checkPhone(tidied: string): string | null {
  if (WELL_FORMED.test(withoutTrunkPrefix(tidied))) return null;
  return /^\+\d+[,;]?(x|ext|#)/i.test(tidied)
    ? 'must be a number without an extension'
    : 'must be a number with its country code, such as +351 210 000 000';
}

/**
 * Turns `+4402079460958` into `+442079460958`. The library knows when such a digit
 * belongs to the number, as in Italy. It would also add area codes, drop carrier codes
 * and move digits, so its reading is taken only if a trunk prefix is all that has gone.
 */
export function withoutTrunkPrefix(tidied: string): string {
  const { code, rest, prefixes } = partsOf(tidied);
  for (const prefix of prefixes.filter((one) => rest.startsWith(one))) {
    const shorter = code + rest.slice(prefix.length);
    if (!WELL_FORMED.test(shorter) || shorter.startsWith(`${code}0`)) continue;
    const read = parsePhoneNumberFromString(tidied);
    // Any prefix but 0 could also be the first digit of a range that the library does not know.
    if (read?.number === shorter && (prefix === '0' || read.isValid()))
      return shorter;
    const isStrayZero =
      prefix === '0' && !zeroIsUsual.has(code) && !read?.isValid();
    if (isStrayZero && isValidPhoneNumber(shorter)) return shorter;
  }
  return tidied;
}

/**
 * Every spelling in which a number may be stored, starting with the given one.
 * Release 0.1.0 stored trunk prefixes.
 */
export function spellingsOf(tidied: string): string[] {
  const number = withoutTrunkPrefix(tidied);
  const { code, rest, prefixes } = partsOf(number);
  const longer = prefixes
    .map((prefix) => code + prefix + rest)
    .filter((one) => withoutTrunkPrefix(one) === number);
  return [...new Set([tidied, number, ...longer])];
}

/** What stored numbers may start with, if `text` is a number or the start of one. */
export function phoneStartsFor(text: string): string[] {
  if (!/^\+\d+$/.test(tidyPhone(text))) return [];
  // The library cannot tell a trunk prefix in half a number, but the brackets do.
  return [...spellingsOf(tidyPhone(text)), tidyPhone(text.replace('(0)', ''))];
}

function partsOf(tidied: string): {
  code: string;
  rest: string;
  prefixes: string[];
} {
  const code = [2, 3, 4]
    .map((length) => tidied.slice(0, length))
    .find((start) => callingCodes.has(start));
  if (!code) return { code: '', rest: tidied, prefixes: [] };
  const prefixes = [...(trunkPrefixes.get(code) ?? []), '0'];
  return { code, rest: tidied.slice(code.length), prefixes };
}
