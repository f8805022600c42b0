import type { KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import { LRUCache } from 'lru-cache';
import { PublicUrl } from '../platform/config/public-url.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { hashKey } from '../platform/crypto/secrets.js';
import { hasPassed, inSeconds, SECOND } from '../platform/time.js';
import type { Carrier, Session } from './session.entity.js';
import { algorithms } from './signing-key.entity.js';
import { type KeyPair, SigningKeys } from './signing-keys.js';

/** RFC 9068's type, so that no other JWT of ours passes for an access token. */
const TYPE = 'at+jwt';

const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout';
const LOGOUT_TOKEN_SECONDS = 120;

export interface Claims {
  sid: Id;
  jti: Id;
  exp: number;
}

/** Whom an ID token was about, for which app, and in which of the app's sessions. */
export interface IdTokenClaims {
  sub: Id;
  /** An app's id, or the id of a client that registered itself. */
  aud: string;
  sid?: Id;
  iat: number;
  /** When the browser's login was opened. */
  auth_time?: number;
}

type Signer = (session: Session, expiresAt: number, further?: object) => string;

@Injectable()
export class AccessTokens {
  private readonly verified = new LRUCache<string, Claims & { keyId?: string }>(
    { max: 20_000 },
  );

  constructor(
    private readonly keys: SigningKeys,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** Signs for sessions of this carrier, with the key that is in force now. */
  async signerFor(carrier: Carrier): Promise<Signer> {
    const [key] = await this.keys.inForce(
      carrier === 'lasting' ? 'ES256' : 'RS256',
    );
    return (session, expiresAt, further) =>
      this.sign(key, session, expiresAt, further);
  }

  /** The token by which an app learns that the session of one of its ID tokens has ended. */
  async signLogoutToken(about: { sub: Id; aud: Id; sid: Id }): Promise<string> {
    const [{ id, algorithm, privateKey }] = await this.keys.inForce('RS256');
    return jwt.sign({ ...about, events: { [LOGOUT_EVENT]: {} } }, privateKey, {
      algorithm,
      header: { alg: algorithm, kid: id, typ: 'logout+jwt' },
      issuer: this.publicUrl.absolute(),
      expiresIn: LOGOUT_TOKEN_SECONDS,
      jwtid: newId(),
    });
  }

  /**
   * Caches the claims of a token whose signature is good. Whether its session is
   * live is never cached.
   */
  remember(token: string, { sid, jti, exp }: Claims): void {
    this.verified.set(hashKey(token), {
      sid,
      jti,
      exp,
      keyId: headerOf(token)?.kid,
    });
  }

  /** The cached claims of a token, unless the token has expired or its signing key is gone. */
  recall(token: string): Claims | undefined {
    const known = this.verified.get(hashKey(token));
    return known &&
      !hasPassed(known.exp * SECOND) &&
      this.keys.known(known.keyId)
      ? known
      : undefined;
  }

  private sign(
    { id, algorithm, privateKey }: KeyPair,
    session: Session,
    expiresAt: number,
    further: object = {},
  ): string {
    const isLasting = session.carrier === 'lasting';
    const issuer = this.publicUrl.absolute();
    const claims = {
      ...further,
      iss: issuer,
      sub: session.userId,
      aud: session.appId ?? issuer,
      sid: session.id,
      jti: session.tokenId,
      iat: inSeconds(isLasting ? session.createdAt : Date.now()),
      exp: inSeconds(expiresAt),
    };
    const header = { alg: algorithm, kid: id, typ: TYPE };
    // Synchronous: in the thread pool, a transaction would wait behind bcrypt.
    return jwt.sign(claims, privateKey, { algorithm, header });
  }

  /**
   * Verifies a token that a request asks about. A token that authenticates a
   * request goes through Passport.
   */
  verify(
    token: string,
    { ignoreExpiration = false } = {},
  ): Promise<Claims | null> {
    return this.claimsIn(token, TYPE, ignoreExpiration);
  }

  /** The claims of an ID token of ours. It may have expired. */
  readIdToken(token: string): Promise<IdTokenClaims | null> {
    return this.claimsIn(token, 'JWT', true);
  }

  /** The key to verify a token with, if it claims to be one of ours. */
  async keyFor(token: string, type = TYPE): Promise<KeyObject | undefined> {
    const header = headerOf(token);
    return header && (header.typ ?? 'JWT') === type
      ? this.keys.publicKey(header.kid)
      : undefined;
  }

  private async claimsIn<Claimed>(
    token: string,
    type: string,
    ignoreExpiration: boolean,
  ): Promise<Claimed | null> {
    const key = await this.keyFor(token, type);
    const options = { algorithms: [...algorithms], ignoreExpiration };
    try {
      return key ? (jwt.verify(token, key, options) as Claimed) : null;
    } catch {
      return null;
    }
  }
}

function headerOf(token: string): jwt.JwtHeader | undefined {
  try {
    return jwt.decode(token, { complete: true })?.header;
  } catch {
    return undefined;
  }
}
