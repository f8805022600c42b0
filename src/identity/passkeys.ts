import { isIP } from 'node:net';
import { Injectable } from '@nestjs/common';
import type {
  AuthenticationResponseJSON,
  AuthenticatorTransportFuture,
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
  RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { Id } from '../platform/crypto/id.js';
import type { JsonObject } from '../platform/input/json.js';
import { MINUTE } from '../platform/time.js';
import { Factor } from './factor.entity.js';
import { FactorDraft, FactorRepository } from './factor.repository.js';
import { Ceremony } from './tickets.js';
import { AccountLabel } from './totp.js';

export type CreationOptions = PublicKeyCredentialCreationOptionsJSON;
export type RequestOptions = PublicKeyCredentialRequestOptionsJSON;

/** A ceremony, with the Android apps that may answer it in place of its page. */
export interface ExpectedAnswer extends Ceremony {
  androidOrigins: string[];
}

interface StoredPasskey {
  id: string;
  publicKey: string;
  transports: AuthenticatorTransportFuture[];
  /** The host name that it was made for. */
  rpId: string;
}

const TRANSPORTS: AuthenticatorTransportFuture[] = [
  'ble',
  'hybrid',
  'internal',
  'nfc',
  'usb',
];
const TIMEOUT = 5 * MINUTE;

// Loaded at first use, since it is large and many servers never need it.
const webAuthn = (): Promise<typeof import('@simplewebauthn/server')> =>
  import('@simplewebauthn/server');

/**
 * The WebAuthn ceremonies. Each demands that the authenticator has verified its
 * user, which is why a passkey needs no second factor beside it.
 */
@Injectable()
export class Passkeys {
  constructor(private readonly factors: FactorRepository) {}

  async creationOptions(
    userId: Id,
    { site, user }: AccountLabel,
    origin: string,
    present: Factor[],
  ): Promise<CreationOptions> {
    return (await webAuthn()).generateRegistrationOptions({
      rpID: rpIdOf(origin),
      rpName: site,
      userID: new TextEncoder().encode(userId),
      // All pools share our host name, so a browser lists their passkeys together.
      userName: `${user} (${site})`,
      userDisplayName: user,
      timeout: TIMEOUT,
      excludeCredentials: this.descriptors(present, origin),
      authenticatorSelection: {
        residentKey: 'preferred',
        userVerification: 'required',
      },
    });
  }

  /** If `allowed` is empty, the browser offers every passkey that it has for the site. */
  async requestOptions(
    origin: string,
    allowed: Factor[] = [],
  ): Promise<RequestOptions> {
    return (await webAuthn()).generateAuthenticationOptions({
      rpID: rpIdOf(origin),
      timeout: TIMEOUT,
      allowCredentials: this.descriptors(allowed, origin),
      userVerification: 'required',
    });
  }

  /** Null unless `answer` is a new passkey, made in this ceremony. */
  async created(
    ceremony: ExpectedAnswer,
    answer: object,
  ): Promise<FactorDraft | null> {
    const { verifyRegistrationResponse } = await webAuthn();
    const response = answer as RegistrationResponseJSON;
    try {
      if (await namesCertificates(response)) return null;
      const { registrationInfo } = await verifyRegistrationResponse({
        response,
        ...expecting(ceremony),
      });
      if (!registrationInfo) return null;
      const {
        id,
        publicKey,
        counter,
        transports = [],
      } = registrationInfo.credential;
      const stored: StoredPasskey = {
        id,
        publicKey: Buffer.from(publicKey).toString('base64url'),
        transports: TRANSPORTS.filter((one) => transports.includes(one)),
        rpId: rpIdOf(ceremony.origin),
      };
      return {
        type: 'passkey',
        secret: JSON.stringify(stored),
        credentialId: id,
        counter,
      };
    } catch {
      // The library throws at every answer that it does not accept.
      return null;
    }
  }

  /** The passkey's new count, if it has signed this ceremony. */
  async signed(
    factor: Factor,
    ceremony: ExpectedAnswer,
    answer: object,
  ): Promise<number | null> {
    const { verifyAuthenticationResponse } = await webAuthn();
    const { id, publicKey, rpId } = this.stored(factor);
    if (rpId !== rpIdOf(ceremony.origin)) return null;
    try {
      const { verified, authenticationInfo } =
        await verifyAuthenticationResponse({
          response: answer as AuthenticationResponseJSON,
          credential: {
            id,
            publicKey: Buffer.from(publicKey, 'base64url'),
            counter: factor.counter,
          },
          ...expecting(ceremony),
        });
      return verified ? authenticationInfo.newCounter : null;
    } catch {
      return null;
    }
  }

  private descriptors(
    factors: Factor[],
    origin: string,
  ): Pick<StoredPasskey, 'id' | 'transports'>[] {
    return factors
      .filter(({ type }) => type === 'passkey')
      .map((factor) => this.stored(factor))
      .filter(({ rpId }) => rpId === rpIdOf(origin))
      .map(({ id, transports }) => ({ id, transports }));
  }

  private stored(factor: Factor): StoredPasskey {
    return JSON.parse(this.factors.reveal(factor)) as StoredPasskey;
  }
}

/** Reads a passkey from an exported file. Returns null if it is malformed. */
export function passkeyIn(
  { id, publicKey, transports, rpId }: JsonObject,
  counter: number,
): FactorDraft | null {
  const isCoded = (text: unknown): text is string =>
    typeof text === 'string' && /^[\w-]{1,2000}$/.test(text);
  if (
    !isCoded(id) ||
    !isCoded(publicKey) ||
    typeof rpId !== 'string' ||
    rpId.length > 253
  )
    return null;
  const stored: StoredPasskey = {
    id,
    publicKey,
    transports: TRANSPORTS.filter(
      (one) => Array.isArray(transports) && transports.includes(one),
    ),
    rpId,
  };
  return {
    type: 'passkey',
    secret: JSON.stringify(stored),
    credentialId: id,
    counter,
  };
}

/** Browsers make passkeys only for a host name, and only over HTTPS or on localhost. */
export function suitsPasskeys(origin: string): boolean {
  const { protocol, hostname } = new URL(origin);
  const isName = isIP(hostname.replace(/^\[|\]$/g, '')) === 0;
  return isName && (protocol === 'https:' || /(^|\.)localhost$/.test(hostname));
}

function rpIdOf(origin: string): string {
  return new URL(origin).hostname;
}

function expecting({ challenge, origin, androidOrigins }: ExpectedAnswer): {
  expectedChallenge: string;
  expectedOrigin: string[];
  expectedRPID: string;
} {
  return {
    expectedChallenge: challenge,
    expectedOrigin: [origin, ...androidOrigins],
    expectedRPID: rpIdOf(origin),
  };
}

/**
 * Hallpass asks for no attestation and refuses one with certificates, since the
 * library would fetch the URLs in them.
 */
async function namesCertificates({
  response,
}: RegistrationResponseJSON): Promise<boolean> {
  const { decodeAttestationObject } =
    await import('@simplewebauthn/server/helpers');
  const attestation = decodeAttestationObject(
    new Uint8Array(Buffer.from(response.attestationObject, 'base64url')),
  );
  return (
    !['none', 'packed'].includes(attestation.get('fmt')) ||
    attestation.get('attStmt').get('x5c') !== undefined
  );
}
