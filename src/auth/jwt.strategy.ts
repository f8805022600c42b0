import type { KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { Strategy } from 'passport-jwt';
import { Identify } from '../flows/caller/identify.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller } from '../platform/policy/caller.js';
import { AccessTokens, type Claims } from '../session/access-tokens.js';
import { algorithms } from '../session/signing-key.entity.js';
import { presentedText } from './presented-in-headers.js';

/** A good signature is not enough: the token's session must still be alive. */
@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy, 'jwt') {
  constructor(
    private readonly identify: Identify,
    private readonly tokens: AccessTokens,
  ) {
    super({
      algorithms: [...algorithms],
      passReqToCallback: true,
      jwtFromRequest: ({ presented }: FastifyRequest): string | null =>
        presented?.strategy === 'jwt' ? presented.token : null,
      secretOrKeyProvider: (request: FastifyRequest, _token, done): void => {
        // passport-jwt takes a key object, though its types do not say so.
        const provide = done as (error: unknown, key?: KeyObject) => void;
        provide(
          request.signingKey ? null : new Error('Unknown signing key'),
          request.signingKey,
        );
      },
    });
  }

  validate(request: FastifyRequest, claims: Claims): Promise<Caller | null> {
    this.tokens.remember(presentedText(request) ?? '', claims);
    return this.identify.byToken(clientOf(request), claims.sid, claims.jti);
  }
}
