import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { calculateJwkThumbprint, EmbeddedJWK, jwtVerify } from 'jose';
import { Strategy } from 'passport-custom';
import { Identify } from '../flows/caller/identify.js';
import { OAuthTokens } from '../flows/oauth/oauth-tokens.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { Problem } from '../platform/errors/problem.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller } from '../platform/policy/caller.js';
import { SECOND } from '../platform/time.js';

/** What a client may sign a DPoP proof or an assertion with. */
export const CLIENT_ALGORITHMS = [
  'RS256',
  'PS256',
  'ES256',
  'Ed25519',
  'EdDSA',
] as const;

/** How far a proof's time may be from ours. `oidc-provider` allows the same at its endpoints. */
const WINDOW_SECONDS = 300;

interface Proof {
  keyThumbprint: string;
  jti: string;
}

/** An OAuth token that is bound to a key, with RFC 9449's proof that the request has that key. */
@Injectable()
export class DpopStrategy extends PassportStrategy(Strategy, 'dpop') {
  constructor(
    private readonly identify: Identify,
    private readonly tokens: OAuthTokens,
    private readonly publicUrl: PublicUrl,
  ) {
    super();
  }

  async validate(request: FastifyRequest): Promise<Caller> {
    const { presented } = request;
    const token = presented?.strategy === 'dpop' ? presented.token : '';
    const proof = await this.proofIn(request, token).catch(() => null);
    if (!proof)
      throw refusal(
        'invalid_dpop_proof',
        'The DPoP header must hold a new proof for this method, URL and token.',
      );
    const { keyThumbprint, jti } = proof;
    const caller = await this.identify.byOAuthToken(
      clientOf(request),
      token,
      keyThumbprint,
    );
    if (!caller)
      throw refusal(
        'invalid_token',
        "The token is unknown, expired or revoked, or is not bound to the proof's key.",
      );
    const expiresAt = Date.now() + (2 * WINDOW_SECONDS + 1) * SECOND;
    if (await this.tokens.useProof(`${keyThumbprint} ${jti}`, expiresAt))
      return caller;
    throw refusal('invalid_dpop_proof', 'This DPoP proof has been used.');
  }

  private async proofIn(
    { headers, method, url }: FastifyRequest,
    token: string,
  ): Promise<Proof | null> {
    const { payload, protectedHeader } = await jwtVerify(
      String(headers.dpop),
      EmbeddedJWK,
      {
        typ: 'dpop+jwt',
        algorithms: [...CLIENT_ALGORITHMS],
        maxTokenAge: 0,
        clockTolerance: WINDOW_SECONDS,
      },
    );
    const { jti, htm, htu, ath } = payload;
    const isForThis =
      htm === method &&
      withoutQuery(String(htu)) ===
        withoutQuery(this.publicUrl.absolute(url)) &&
      ath === hash('sha256', token, 'base64url');
    if (!isForThis || typeof jti !== 'string' || !jti || !protectedHeader.jwk)
      return null;
    return {
      jti,
      keyThumbprint: await calculateJwkThumbprint(protectedHeader.jwk),
    };
  }
}

function withoutQuery(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/\/$/, '');
}

function refusal(error: string, detail: string): Problem {
  return new Problem('invalid-token', detail, {
    challenge: `DPoP error="${error}", algs="${CLIENT_ALGORITHMS.join(' ')}"`,
  });
}
