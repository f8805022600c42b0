import { isIP } from 'node:net';
import { parse } from 'cookie';
import type { FastifyRequest } from 'fastify';
import type { Client } from '../policy/caller.js';

/** Holds a random id by which a browser is recognised at its next login. It logs nobody in. */
export const KNOWN_BROWSER_COOKIE = 'hallpass_known_browser';

declare module 'fastify' {
  interface FastifyRequest {
    appServer?: Client['appServer'];
  }
}

/** `X-Forwarded-For` counts only when it comes from a proxy in `TRUST_PROXY`. */
export function clientOf(request: FastifyRequest): Client {
  const { ip, socket, headers, appServer } = request;
  const address = isIP(ip) ? ip : socket.remoteAddress;
  return {
    address: address?.replace(/^::ffff:(?=\d+\.)|%.*$/g, '') ?? null,
    userAgent: headers['user-agent']?.slice(0, 255) ?? null,
    browserId: headers.cookie && parse(headers.cookie)[KNOWN_BROWSER_COOKIE],
    appServer,
  };
}
