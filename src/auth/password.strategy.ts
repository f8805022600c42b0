import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { Strategy } from 'passport-custom';
import { CheckPassword } from '../flows/caller/check-password.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller } from '../platform/policy/caller.js';

@Injectable()
export class PasswordStrategy extends PassportStrategy(Strategy, 'password') {
  constructor(private readonly passwords: CheckPassword) {
    super();
  }

  async validate(request: FastifyRequest): Promise<Caller | null> {
    const { presented } = request;
    if (presented?.strategy !== 'password') return null;
    return this.passwords.identify(clientOf(request), presented.attempt);
  }
}
