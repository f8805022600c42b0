import { createPrivateKey } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Sealer } from '../../dist/platform/crypto/sealer.js';
import { PASSWORD } from '../support/make.js';
import { ADMIN } from '../support/server.js';
import { currentRows } from '../support/snapshot.js';

/** What a stack trace, a failed query or a slip in JavaScript leaves in a text. */
const INTERNALS =
  /\.[jt]s:\d+|node_modules|node:internal|SQLITE_|\bER_[A-Z]+|QueryFailed|(Type|Range|Reference|URI)Error|Cannot (read|convert)|is not (a function|iterable)/;

/**
 * What no caller is to see: passwords, the master key, all that is stored hashed
 * or sealed, and in the clear the signing keys and authenticators' seeds.
 */
export async function secretsOf({ storage }) {
  const tables = await currentRows(storage);
  const file = await readFile(join(storage.dir, 'master.key'), 'utf8');
  const masterKey = file.trim();
  const sealer = new Sealer(Buffer.from(masterKey, 'base64'));
  return [
    PASSWORD,
    ADMIN.password,
    masterKey,
    ...Object.values(tables).flat().flatMap(hiddenIn),
    ...tables.signing_key.flatMap(({ id, sealedKey }) =>
      privatePartsOf(sealer.open(sealedKey, id)),
    ),
    ...tables.auth_factor
      .filter(({ type }) => type === 'totp')
      .map(({ id, sealedSecret }) => sealer.open(sealedSecret, id)),
  ];
}

function hiddenIn(row) {
  return Object.entries(row).flatMap(([name, value]) => {
    if (!value) return [];
    if (name === 'providers')
      return Object.values(JSON.parse(value)).flatMap(hiddenIn);
    return /hash$|^sealed/i.test(name) ? [String(value)] : [];
  });
}

const privateParts = {};

/** As a JWK would show the key, and as a PEM would. */
function privatePartsOf(pem) {
  return (privateParts[pem] ??= [
    createPrivateKey(pem).export({ format: 'jwk' }).d,
    pem.split('\n')[1],
  ]);
}

/** The parts of an answer that should not be in it. */
export function leaksIn({ headers, text }, secrets) {
  const isScript = headers['content-type']?.includes('javascript');
  const whole = JSON.stringify(headers) + (isScript ? '' : text);
  return [
    ...(INTERNALS.exec(whole)?.slice(0, 1) ?? []),
    ...secrets.filter((secret) => whole.includes(secret)),
  ];
}
