import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Identify } from '../flows/caller/identify.js';
import { clientOf } from '../platform/http/client-of.js';
import type { Caller, Client } from '../platform/policy/caller.js';
import { can } from '../platform/policy/can.js';
import { presentedInHeaders } from './presented-in-headers.js';

/** Recognises an app's own server by its key, so that the rate limit counts it by app. */
@Injectable()
export class AppServers {
  constructor(private readonly identify: Identify) {}

  /** For a route that needs no key. A wrong key is not refused, and a right one gives no rights. */
  async recogniseByHeader(request: FastifyRequest): Promise<void> {
    const presented = presentedInHeaders(request);
    if (presented?.strategy !== 'api-key') return;
    const caller = await this.identify.byKey(clientOf(request), presented.key);
    if (caller) request.appServer = appServerOf(caller);
  }
}

export function appServerOf(caller: Caller): Client['appServer'] {
  const { appId, poolId } = caller;
  return appId && poolId && can(caller, 'caller.act-as-app-server')
    ? { appId, poolId }
    : undefined;
}
