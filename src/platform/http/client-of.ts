import { isIP } from 'node:net';
import type { FastifyRequest } from 'fastify';
import type { Client } from '../policy/caller.js';

/** `X-Forwarded-For` counts only when it comes from a proxy in `TRUST_PROXY`. */
export function clientOf(request: FastifyRequest): Client {
  const { ip, socket, headers } = request;
  const address = isIP(ip) ? ip : socket.remoteAddress;
  return {
    address: address?.replace(/^::ffff:(?=\d+\.)|%.*$/g, '') ?? null,
    userAgent: headers['user-agent']?.slice(0, 255) ?? null,
  };
}
