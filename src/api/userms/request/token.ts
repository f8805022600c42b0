import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Presented } from '../../../auth/admission.js';
import {
  presentedAs,
  presentedInHeaders,
  presentedText,
} from '../../../auth/presented-in-headers.js';
import { isJsonObject } from '../../../platform/input/json.js';

// A request may carry both a client's JWT and an app's token. Each route uses one of
// these two functions to say which takes precedence.

export function clientFirst(request: FastifyRequest): Presented | null {
  return presentedInHeaders(request) ?? tokenParameter(request);
}

export function tokenFirst(request: FastifyRequest): Presented | null {
  return tokenParameter(request) ?? presentedInHeaders(request);
}

/** The key or token that authenticated the caller. */
export const PresentedToken = createParamDecorator(
  (_data: unknown, context: ExecutionContext): string | undefined =>
    presentedText(context.switchToHttp().getRequest<FastifyRequest>()),
);

export function tokenIn(part: unknown): string | undefined {
  const token = isJsonObject(part) ? part.token : undefined;
  return typeof token === 'string' && token !== '' ? token : undefined;
}

function tokenParameter({
  query,
  body,
  headers,
}: FastifyRequest): Presented | null {
  const token = tokenIn(query) ?? tokenIn(body) ?? tokenIn(headers);
  return token ? presentedAs(token) : null;
}
