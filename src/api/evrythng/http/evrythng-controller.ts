import { applyDecorators, UseInterceptors } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticated, type Presented } from '../../../auth/admission.js';
import {
  presentedAs,
  presentedInHeaders,
} from '../../../auth/presented-in-headers.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { DialectController } from '../../dialect-controller.js';
import { ResponseInterceptor } from './responses.js';

/**
 * Serves each route with and without `/v2`. A client that changes only its host name
 * keeps that prefix, and the SDK never adds it.
 */
export function EvrythngController(...paths: string[]): ClassDecorator {
  return applyDecorators(
    DialectController(paths.flatMap((path) => [path, `v2/${path}`])),
    UseInterceptors(ResponseInterceptor),
  );
}

/** Needs a key, in `Authorization` or else in `?access_token=`. */
export const RequiresKey = (): MethodDecorator => Authenticated(presentedKey);

function presentedKey(request: FastifyRequest): Presented | null {
  const key = isJsonObject(request.query) && request.query.access_token;
  return (
    presentedInHeaders(request) ??
    (key && typeof key === 'string' ? presentedAs(key) : null)
  );
}
