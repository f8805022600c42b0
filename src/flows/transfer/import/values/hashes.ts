import {
  bytesOf,
  type ForeignHash,
} from '../../../../platform/crypto/foreign/foreign-hash.js';
import { option, quoted, RowRefusal } from '../refusals.js';

type Reader = (parts: string[], whole: string) => ForeignHash | undefined;

/** By the name that a hash starts with. The parts are those between its `$`s, after the name. */
const readers: [RegExp, Reader][] = [
  [/^\$2[aby]\$/, (_, hash): ForeignHash => ({ scheme: 'bcrypt', hash })],
  [
    /^(argon2)?\$argon2/,
    (_, whole): ForeignHash | undefined =>
      argon2In(whole.replace(/^argon2/, '')),
  ],
  [
    /^\$pbkdf2(-\w+)?\$/,
    (parts, whole): ForeignHash =>
      phcPbkdf2(parts, /^\$pbkdf2-(\w+)/.exec(whole)?.[1]),
  ],
  [/^\$scrypt\$/, phcScrypt],

  // Django's. Its salts are used as text.
  [
    /^bcrypt\$/,
    (_, whole): ForeignHash => ({ scheme: 'bcrypt', hash: afterName(whole) }),
  ],
  [
    /^bcrypt_sha256\$/,
    (_, whole): ForeignHash => ({
      scheme: 'bcrypt',
      digest: 'sha256',
      hash: afterName(whole),
    }),
  ],
  [
    /^pbkdf2_\w+\$/,
    ([iterations, salt = '', hash = ''], whole): ForeignHash => ({
      scheme: 'pbkdf2',
      digest: whole.slice('pbkdf2_'.length, whole.indexOf('$')),
      iterations: Number(iterations),
      salt: base64Of(salt),
      hash,
    }),
  ],
  [
    /^scrypt\$/,
    ([cost, salt = '', blockSize, parallelism, hash = '']): ForeignHash => ({
      scheme: 'scrypt',
      cost: Number(cost),
      blockSize: Number(blockSize),
      parallelism: Number(parallelism),
      salt: base64Of(salt),
      hash,
    }),
  ],
  [
    /^(md5|sha1)\$/,
    ([salt = '', hex = ''], whole): ForeignHash => ({
      scheme: 'digest',
      digest: whole.slice(0, whole.indexOf('$')),
      salt: base64Of(salt),
      hash: base64Of(hex, 'hex'),
    }),
  ],
];

/** bcrypt ignores its input beyond this length. */
const PEPPER_BYTES = 72;

/** Null for Django's mark of a user who has no password. */
export function hashIn(
  column: string,
  text: string,
  pepper?: string,
): ForeignHash | null {
  if (/^!(\w{40})?$/.test(text)) return null;
  const [, read] = readers.find(([name]) => name.test(text)) ?? [];
  const known = read?.(text.replace(/^\$/, '').split('$').slice(1), text);
  if (!known) {
    throw new RowRefusal(
      `${quoted(column)} is not a password hash in a known form. If it is the password itself, use ${option('map', 'COLUMN=plainPassword')}. To import without it, map it to ignore.`,
    );
  }
  if (pepper && text.startsWith('$2')) {
    known.pepper = Buffer.from(pepper)
      .subarray(0, PEPPER_BYTES)
      .toString('base64');
  }
  return known;
}

export function base64Of(
  text: string,
  encoding: BufferEncoding = 'utf8',
): string {
  return Buffer.from(text, encoding).toString('base64');
}

/**
 * Writes an Argon2 hash in the one form that is stored. A hash that names no
 * version is of version 16, the first.
 */
export function argon2Of(
  variant: string,
  terms: Map<string, number>,
  salt: string,
  hash: string,
): ForeignHash {
  const costs = ['m', 't', 'p']
    .map((name) => `${name}=${terms.get(name) ?? 0}`)
    .join(',');
  const [bareSalt, bareHash] = [salt, hash].map((text) =>
    bytesOf(text).toString('base64').replaceAll('=', ''),
  );
  return {
    scheme: 'argon2',
    hash: [
      '',
      variant,
      `v=${terms.get('v') ?? 16}`,
      costs,
      bareSalt,
      bareHash,
    ].join('$'),
  };
}

function argon2In(text: string): ForeignHash | undefined {
  const [, variant = '', terms = '', salt = '', hash] =
    /^\$(\w+)\$((?:v=\d+\$)?[mtp=\d,]+)\$([^$]+)\$([^$]+)$/.exec(text) ?? [];
  return hash ? argon2Of(variant, termsIn(terms), salt, hash) : undefined;
}

/** Auth0 lets the terms be left out, and passlib writes a bare count. */
function phcPbkdf2(parts: string[], digest = 'sha1'): ForeignHash {
  const [terms = '', salt = '', hash = ''] =
    parts.length === 2 ? ['', ...parts] : parts;
  const iterations = /^\d+$/.test(terms)
    ? Number(terms)
    : (termsIn(terms).get('i') ?? 100_000);
  return {
    scheme: 'pbkdf2',
    digest: digest.toLowerCase(),
    iterations,
    salt: undotted(salt),
    hash: undotted(hash),
  };
}

function phcScrypt([
  written = '',
  salt = '',
  hash = '',
]: string[]): ForeignHash {
  const terms = termsIn(written);
  const steps = terms.get('ln') ?? 0;
  return {
    scheme: 'scrypt',
    // Ory writes the cost itself there, and not its logarithm.
    cost: steps < 64 ? 2 ** steps : steps,
    blockSize: terms.get('r'),
    parallelism: terms.get('p'),
    salt: undotted(salt),
    hash: undotted(hash),
  };
}

function termsIn(text: string): Map<string, number> {
  return new Map(
    [...text.slice(0, 200).matchAll(/([a-z]+)=(\d+)/g)].map(
      ([, name = '', value]) => [name, Number(value)],
    ),
  );
}

/** passlib's base64 has `.` for `+`. */
function undotted(text: string): string {
  return text.replaceAll('.', '+');
}

function afterName(text: string): string {
  return text.slice(text.indexOf('$') + 1);
}
