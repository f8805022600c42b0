import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  FastifyAdapter,
  type NestFastifyApplication,
} from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiDescription } from '../api/hal/description/api-description.js';
import { HalModule } from '../api/hal/hal.module.js';
import {
  refuseUnreadable,
  sendProblem,
} from '../api/hal/http/problem.filter.js';
import { requireAdmissions } from '../auth/admission.js';
import { CrossOrigin } from '../auth/cross-origin.js';
import { PagesModule } from '../pages/pages.module.js';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Settings } from '../platform/config/settings.js';
import { Problem } from '../platform/errors/problem.js';
import { dropForwardedPorts } from '../platform/http/addresses.js';
import { addBodyParsers, MAX_BODY_BYTES } from '../platform/http/parse-body.js';
import { routeRequest } from '../platform/http/route-request.js';
import {
  allowPopups,
  securityHeaders,
} from '../platform/http/security-headers.js';
import {
  REQUEST_ID,
  requestIdOf,
  traceRequests,
} from '../platform/http/trace-requests.js';
import {
  leaveFilesUnread,
  isTimeoutDuringUpload,
} from '../platform/http/uploads.js';
import { Log } from '../platform/log.js';
import { Metrics } from '../platform/metrics/metrics.js';
import { type Platform, PlatformModule } from '../platform/platform.module.js';
import { SECOND } from '../platform/time.js';
import { dialects, DialectsModule } from './dialects.module.js';
import { patchNest } from './nest-patch.js';

/** The routes that an app's login or logout takes a browser through. */
const POPUP_ROUTES =
  /^\/(authorize|interaction|hosted|logout|social-login|api\/v1\/users\/auth)([/?]|$)/;

@Module({ imports: [PagesModule, HalModule, DialectsModule] })
class ServerModule {}

/** The whole server, not yet initialised or listening. */
export async function createServer(
  platform: Platform,
): Promise<NestFastifyApplication> {
  patchNest();
  const adapter = adapterFor(platform.settings);
  requireAdmissions(adapter.getInstance());
  if (platform.settings.trustProxy.length > 0)
    dropForwardedPorts(adapter.getInstance());
  addBodyParsers(adapter.getInstance());
  leaveFilesUnread(adapter.getInstance());
  const server = await NestFactory.create<NestFastifyApplication>(
    { module: ServerModule, imports: [PlatformModule.on(platform)] },
    adapter,
    { logger: false, abortOnError: false, bodyParser: false },
  );
  server.useSecurityHeaders(securityHeaders(platform.settings));
  allowPopups(adapter.getInstance(), POPUP_ROUTES);
  traceRequests(adapter.getInstance(), server.get(Log));
  await server.get(Metrics).install(adapter.getInstance());
  server.get(CrossOrigin).install(adapter.getInstance());
  server.get(ApiDescription).install(server, [HalModule, PagesModule]);
  return server;
}

function adapterFor(settings: Settings): FastifyAdapter {
  const { prefix } = new PublicUrl(settings);
  return new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    skipMiddie: true,
    genReqId: requestIdOf,
    requestIdHeader: false,
    requestTimeout: 60 * SECOND,
    trustProxy: settings.trustProxy.length > 0 && settings.trustProxy,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    rewriteUrl: (request: IncomingMessage): string =>
      routeRequest(request, prefix),
    clientErrorHandler: (error: Error, socket: Socket): void => {
      if (!isTimeoutDuringUpload(error, socket))
        refuseUnreadable(error, socket);
    },
    frameworkErrors: (
      _error: Error,
      request: FastifyRequest,
      reply: FastifyReply,
    ): void => {
      const problem = new Problem(
        'malformed-request',
        'The URL cannot be read.',
      );
      // No hook runs for a request that has no route.
      reply.headers({
        [REQUEST_ID]: request.id,
        'x-content-type-options': 'nosniff',
      });
      if (!dialects.refuse(request, reply, problem))
        sendProblem(reply, problem);
    },
  });
}
