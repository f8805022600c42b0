import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { LOOPBACK } from '../app/url-checks.js';
import { PublicUrl } from '../platform/config/public-url.js';

/**
 * To a browser, `localhost` and `127.0.0.1` are two sites, and passkeys and social
 * logins work only at the one in `PUBLIC_URL`. So it is sent there from the other.
 * No other name is redirected: behind a proxy, `Host` does not say where the browser is.
 */
@Injectable()
export class LoopbackAlias implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly publicUrl: PublicUrl,
  ) {}

  onModuleInit(): void {
    const fastify = this.host.httpAdapter.getInstance<FastifyInstance>();
    fastify.addHook('onRequest', (request, reply, done) => {
      if (
        opensPage(request) &&
        aliasesOf(this.publicUrl.origin).includes(request.headers.host ?? '')
      ) {
        void reply
          .header('cache-control', 'no-store')
          .redirect(this.publicUrl.absolute(request.url), 303);
      } else {
        done();
      }
    });
  }
}

/**
 * The other loopback hosts for this origin. There are none if it names no port, since it may
 * then be a proxy on this machine.
 */
function aliasesOf(origin: string): string[] {
  const url = URL.parse(origin);
  if (url?.protocol !== 'http:' || !url.port) return [];
  if (!LOOPBACK.includes(url.hostname)) return [];
  return LOOPBACK.filter((name) => name !== url.hostname).map(
    (name) => `${name}:${url.port}`,
  );
}

function opensPage({ method, url, headers }: FastifyRequest): boolean {
  return (
    method === 'GET' &&
    url.startsWith('/') &&
    headers['sec-fetch-dest'] === 'document' &&
    !headers['x-forwarded-for']
  );
}
