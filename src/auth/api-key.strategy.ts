import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { Strategy } from 'passport-custom';
import { Identify } from '../flows/caller/identify.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller } from '../platform/policy/caller.js';

/** Every opaque key: a session's, a user's or an app's. */
@Injectable()
export class ApiKeyStrategy extends PassportStrategy(Strategy, 'api-key') {
  constructor(private readonly identify: Identify) {
    super();
  }

  async validate(request: FastifyRequest): Promise<Caller | null> {
    const { presented } = request;
    if (presented?.strategy !== 'api-key') return null;
    return this.identify.byKey(clientOf(request), presented.key);
  }
}
