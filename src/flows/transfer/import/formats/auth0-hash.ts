import type { ForeignHash } from '../../../../platform/crypto/foreign/foreign-hash.js';
import { type JsonObject, objectIn } from '../../../../platform/input/json.js';
import { option, quoted, RowRefusal } from '../refusals.js';
import { numberIn, textIn } from '../values/cells.js';
import { base64Of, hashIn } from '../values/hashes.js';

/** Auth0's `custom_password_hash`, which describes a hash in fields. */
export function customHashIn(custom: JsonObject): ForeignHash | null {
  const algorithm = textIn(custom.algorithm);
  const encoding = encodingIn(textIn(objectIn(custom.password).encoding));
  const [hash, salt] = [objectIn(custom.hash), objectIn(custom.salt)];
  const around = {
    [salt.position === 'suffix' ? 'pepper' : 'salt']: decoded(salt),
  };
  if (['argon2', 'pbkdf2', 'bcrypt'].includes(algorithm)) {
    const known = hashIn('custom_password_hash', textIn(hash.value));
    return (
      known && { ...known, ...(algorithm === 'bcrypt' && around), encoding }
    );
  }
  if (/^(md5|sha\d+)$/.test(algorithm)) {
    return {
      scheme: 'digest',
      digest: algorithm,
      hash: decoded(hash),
      ...around,
      encoding,
    };
  }
  if (algorithm !== 'scrypt') {
    throw new RowRefusal(
      `Hallpass cannot check a password hashed with ${quoted(algorithm)}. To import without it, use ${option('map', 'custom_password_hash=ignore')}.`,
    );
  }
  return {
    scheme: 'scrypt',
    hash: decoded(hash),
    salt: decoded(salt),
    cost: numberIn(custom.cost ?? 16_384),
    blockSize: numberIn(custom.blockSize ?? 8),
    parallelism: numberIn(custom.parallelization ?? 1),
    encoding,
  };
}

function decoded({ value, encoding }: JsonObject): string {
  return base64Of(
    typeof value === 'string' ? value : '',
    encoding === 'hex' || encoding === 'base64' ? encoding : 'utf8',
  );
}

function encodingIn(name: string): ForeignHash['encoding'] {
  if (['utf16le', 'ucs2'].includes(name)) return 'utf16le';
  return ['latin1', 'binary', 'ascii'].includes(name) ? 'latin1' : undefined;
}
