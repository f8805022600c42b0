import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { clientOf } from '../platform/http/client-of.js';
import { type Caller, nobody } from '../platform/policy/caller.js';

export function callerOf(request: FastifyRequest): Caller {
  return request.caller ?? nobody(clientOf(request));
}

export const CurrentCaller = createParamDecorator(
  (_data: unknown, context: ExecutionContext): Caller =>
    callerOf(context.switchToHttp().getRequest()),
);
