import type { KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Id } from '../platform/crypto/id.js';
import { SECOND } from '../platform/time.js';
import type { Session } from './session.entity.js';
import { SigningKeys } from './signing-keys.js';

/** RFC 9068's type, so that no other JWT of ours passes for an access token. */
const TYPE = 'at+jwt';

export interface Claims {
  sid: Id;
  jti: Id;
}

@Injectable()
export class AccessTokens {
  constructor(
    private readonly keys: SigningKeys,
    private readonly publicUrl: PublicUrl,
  ) {}

  // Synchronous: in the thread pool, a transaction would wait behind bcrypt.
  sign(session: Session, expiresAt: number): string {
    const { id, algorithm, privateKey } = this.keys.newest;
    const issuer = this.publicUrl.absolute();
    const claims = {
      iss: issuer,
      sub: session.userId,
      aud: session.appId ?? issuer,
      sid: session.id,
      jti: session.tokenId,
      iat: Math.floor(Date.now() / SECOND),
      exp: Math.floor(expiresAt / SECOND),
    };
    const header = { alg: algorithm, kid: id, typ: TYPE };
    return jwt.sign(claims, privateKey, { algorithm, header });
  }

  /** For a token that is asked about. One that is presented goes through Passport. */
  verify(token: string): Claims | null {
    const key = this.keyFor(token);
    try {
      return key
        ? (jwt.verify(token, key, { algorithms: ['RS256'] }) as Claims)
        : null;
    } catch {
      return null;
    }
  }

  /** The key to verify a token with, if it claims to be one of ours. */
  keyFor(token: string): KeyObject | undefined {
    try {
      const header = jwt.decode(token, { complete: true })?.header;
      return header?.typ === TYPE ? this.keys.publicKey(header.kid) : undefined;
    } catch {
      return undefined;
    }
  }
}
