import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { FastifyRequest } from 'fastify';
import { Strategy } from 'passport-custom';
import { Identify } from '../flows/caller/identify.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller } from '../platform/policy/caller.js';

/** A JWT whose signature `JwtStrategy` has verified before. Its session must still be alive. */
@Injectable()
export class KnownJwtStrategy extends PassportStrategy(Strategy, 'known-jwt') {
  constructor(private readonly identify: Identify) {
    super();
  }

  async validate(request: FastifyRequest): Promise<Caller | null> {
    const { claims } = request;
    return claims
      ? this.identify.byToken(clientOf(request), claims.sid, claims.jti)
      : null;
  }
}
