import {
  createHash,
  generateKeyPairSync,
  randomBytes,
  sign,
} from 'node:crypto';
import { isoCBOR } from '@simplewebauthn/server/helpers';
import { TOTP } from 'otpauth';

const PERIOD = 30_000;
const USER_PRESENT = 0x01;
const USER_VERIFIED = 0x04;
const HAS_CREDENTIAL = 0x40;

export function currentStep(now = Date.now()) {
  return Math.floor(now / PERIOD);
}

/** A server takes each step once, in order. After this step's code, the next one's works. */
export function totpCode(secret, step = currentStep()) {
  return new TOTP({ secret }).generate({ timestamp: step * PERIOD });
}

/** Six digits that are right for no step near this one. */
export function wrongCode(secret) {
  const near = [-2, -1, 0, 1, 2].map((offset) =>
    totpCode(secret, currentStep() + offset),
  );
  return [...'012345']
    .map((digit) => digit.repeat(6))
    .find((code) => !near.includes(code));
}

/**
 * A passkey in software, on a page at `origin`. `create` and `get` take an offer's
 * `publicKey` and return what a browser would. Their second argument alters the answer.
 */
export class Passkey {
  id = randomBytes(32).toString('base64url');
  count = 0;
  #keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  #userHandle;

  constructor(origin) {
    this.origin = origin;
  }

  create(options, { format = 'none', statement = {}, ...bent } = {}) {
    this.#userHandle = options.user.id;
    const id = Buffer.from(this.id, 'base64url');
    const authData = Buffer.concat([
      this.#authData(options.rp.id, HAS_CREDENTIAL, bent),
      Buffer.alloc(16),
      bigEndian(id.length, 2),
      id,
      this.#coseKey(),
    ]);
    return this.#answer({
      clientDataJSON: this.#clientData('create', options, bent),
      attestationObject: cbor({ fmt: format, attStmt: statement, authData }),
    });
  }

  get(options, bent = {}) {
    this.count += 1;
    const authenticatorData = this.#authData(options.rpId, 0, bent);
    const clientDataJSON = this.#clientData('get', options, bent);
    const signed = Buffer.concat([authenticatorData, sha256(clientDataJSON)]);
    return this.#answer({
      clientDataJSON,
      authenticatorData,
      signature: sign('sha256', signed, this.#keys.privateKey),
      userHandle: Buffer.from(this.#userHandle ?? '', 'base64url'),
    });
  }

  #authData(rpId, flags, { verified = true, count = this.count }) {
    return Buffer.concat([
      sha256(rpId),
      bigEndian(flags | USER_PRESENT | (verified ? USER_VERIFIED : 0), 1),
      bigEndian(count, 4),
    ]);
  }

  #clientData(ceremony, { challenge }, { origin = this.origin }) {
    return Buffer.from(
      JSON.stringify({ type: `webauthn.${ceremony}`, challenge, origin }),
    );
  }

  /** An ES256 key, with the labels of RFC 9053. */
  #coseKey() {
    const { x, y } = this.#keys.publicKey.export({ format: 'jwk' });
    return cbor(
      new Map([
        [1, 2],
        [3, -7],
        [-1, 1],
        [-2, Buffer.from(x, 'base64url')],
        [-3, Buffer.from(y, 'base64url')],
      ]),
    );
  }

  #answer(parts) {
    const encoded = Object.entries(parts).map(([name, bytes]) => [
      name,
      bytes.toString('base64url'),
    ]);
    return {
      id: this.id,
      rawId: this.id,
      type: 'public-key',
      clientExtensionResults: {},
      response: Object.fromEntries(encoded),
    };
  }
}

function cbor(value) {
  return Buffer.from(isoCBOR.encode(withMaps(value)));
}

function withMaps(value) {
  if (value.constructor !== Object) return value;
  return new Map(
    Object.entries(value).map(([name, member]) => [name, withMaps(member)]),
  );
}

function bigEndian(number, length) {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntBE(number, 0, length);
  return bytes;
}

function sha256(data) {
  return createHash('sha256').update(data).digest();
}
