import { createPublicKey } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isJsonObject, type JsonObject } from '../platform/input/json.js';
import type { App } from './app.entity.js';

const MAX_KEYS = 10;
const MIN_RSA_BITS = 2048;
const PRIVATE_PARTS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k'];

/** What is wrong with the key set that an app signs its `private_key_jwt` assertions with. */
export function checkKeySet({ keys }: JsonObject): string | null {
  if (!Array.isArray(keys) || keys.length < 1 || keys.length > MAX_KEYS)
    return `must be a JSON Web Key Set of 1 to ${MAX_KEYS} keys, such as {"keys": [{"kty": "EC", …}]}`;
  if (
    keys.some(
      (key) => isJsonObject(key) && PRIVATE_PARTS.some((part) => part in key),
    )
  )
    return 'must hold only public keys. Treat the key that you sent as leaked';
  return keys.every((key) => isJsonObject(key) && isUsable(key))
    ? null
    : `must hold only RSA keys of ${MIN_RSA_BITS} bits or more, P-256 keys and Ed25519 keys`;
}

type ClientKeys = Pick<App, 'jwks' | 'jwksUri'>;

export function keysIn(jwks: JsonObject | null): JsonObject[] {
  return [jwks?.keys].flat().filter(isJsonObject);
}

/** Whether a key that the app could sign with may no longer count after the change. */
export function removesClientKey(
  app: ClientKeys,
  { jwks = app.jwks, jwksUri = app.jwksUri }: Partial<ClientKeys>,
): boolean {
  if (app.jwksUri) return jwksUri !== app.jwksUri;
  return keysIn(app.jwks).some(
    (key) => !keysIn(jwks).some((kept) => isDeepStrictEqual(kept, key)),
  );
}

function isUsable(key: JsonObject): boolean {
  try {
    const { asymmetricKeyDetails } = createPublicKey({ key, format: 'jwk' });
    return (
      ['alg', 'kid', 'use'].every(
        (name) =>
          !(name in key) || (typeof key[name] === 'string' && key[name]),
      ) &&
      (key.kty === 'RSA'
        ? (asymmetricKeyDetails?.modulusLength ?? 0) >= MIN_RSA_BITS
        : key.crv === 'P-256' || key.crv === 'Ed25519')
    );
  } catch {
    return false;
  }
}
