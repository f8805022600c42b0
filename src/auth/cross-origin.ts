import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { AppFinder } from '../app/app-finder.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { isJsonObject } from '../platform/input/json.js';

const EXPOSED =
  'Location, ETag, Link, Retry-After, WWW-Authenticate, X-Request-Id, X-Result-Count';

/** RFC 9700: a browser is sent to the authorization endpoint, and no script reads it. */
const NAVIGATED = /^\/authorize([/?]|$)/;

/**
 * A client that registers itself has no allowed origins, so any page may send these
 * requests. The answer itself says whether that page may read it.
 */
const OPEN_TO_ANY = /^\/(register|token|revoke|par|\.well-known\/[\w.-]+)$/;

/**
 * CORS, by each app's allowed origins. It never allows credentials, so another
 * site's page can use a token that it holds, but not the login cookie.
 */
@Injectable()
export class CrossOrigin {
  constructor(
    private readonly apps: AppFinder,
    private readonly publicUrl: PublicUrl,
  ) {}

  install(fastify: FastifyInstance): void {
    fastify.addHook('onRequest', (request, reply, done) => {
      if (isPreflight(request)) void reply.status(204).send();
      else done();
    });
    // On the way out, so that errors get the headers too.
    fastify.addHook('onSend', (request, reply, _payload, done) => {
      const { origin } = request.headers;
      if (!reply.hasHeader('vary')) reply.header('vary', 'Accept, Origin');
      if (
        !origin ||
        origin === this.publicUrl.origin ||
        NAVIGATED.test(request.url)
      ) {
        done();
        return;
      }
      // If the database cannot say, the answer goes out without CORS headers.
      const finish = (): void => {
        done();
      };
      this.permit(request, reply, origin).then(finish, finish);
    });
  }

  private async permit(
    request: FastifyRequest,
    reply: FastifyReply,
    origin: string,
  ): Promise<void> {
    const isOpen = isPreflight(request) && OPEN_TO_ANY.test(request.url);
    if (!isOpen && !(await this.apps.allowsOrigin(origin, appOf(request))))
      return;
    reply.header('access-control-allow-origin', origin);
    reply.headers(
      isPreflight(request)
        ? {
            'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
            'access-control-allow-headers':
              request.headers['access-control-request-headers'] ?? '',
            'access-control-max-age': 600,
          }
        : { 'access-control-expose-headers': EXPOSED },
    );
  }
}

function isPreflight({ method, headers }: FastifyRequest): boolean {
  return method === 'OPTIONS' && 'access-control-request-method' in headers;
}

/** A preflight or a dead token names no app. Then any app's origin will do. */
function appOf({ caller, body }: FastifyRequest): string | undefined {
  if (caller) return caller.appId ?? undefined;
  return isJsonObject(body) && typeof body.app === 'string'
    ? body.app
    : undefined;
}
