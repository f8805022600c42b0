import { argon2Scheme } from './argon2.js';
import { bcryptScheme } from './bcrypt.js';
import type { ForeignHash, Scheme } from './foreign-hash.js';
import { pbkdf2Scheme } from './pbkdf2.js';
import { digestScheme } from './salted-digest.js';
import { firebaseScheme, scryptScheme } from './scrypt.js';

/** Stored hashes name these. Add, never rename. */
const schemes = new Map<string, Scheme>([
  ['bcrypt', bcryptScheme],
  ['argon2', argon2Scheme],
  ['pbkdf2', pbkdf2Scheme],
  ['scrypt', scryptScheme],
  ['firebase-scrypt', firebaseScheme],
  ['digest', digestScheme],
]);

/** The most that fits the column once it is sealed. */
const MAX_JSON_BYTES = 700;

export function foreignFault(known: ForeignHash): string | null {
  const scheme = schemes.get(known.scheme);
  if (!scheme) return 'is of a kind that Hallpass cannot check';
  return Buffer.byteLength(JSON.stringify(known)) > MAX_JSON_BYTES
    ? 'is too long, with its salt and pepper'
    : scheme.faultIn(known);
}

/**
 * Tries each Unicode normal form, since other systems hash a password as it was
 * typed, and the user's present device may send another form.
 */
export async function matchesForeign(
  password: string,
  known: ForeignHash,
): Promise<boolean> {
  const forms = ['NFC', 'NFD', 'NFKC'].map((form) => password.normalize(form));
  for (const form of new Set([password, ...forms])) {
    const bytes = Buffer.from(form, known.encoding);
    // Latin-1 would drop the high bits of a character that it lacks.
    if (bytes.toString(known.encoding) !== form) continue;
    if (await schemes.get(known.scheme)?.matches(bytes, known)) return true;
  }
  return false;
}
