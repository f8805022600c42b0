import { isIP } from 'node:net';
import type { FastifyInstance } from 'fastify';
import ipaddr from 'ipaddr.js';

/**
 * What counts as one client: an IPv4 address, or the /64 that an IPv6 client commonly has.
 * A client that has already disconnected has no address, and all such clients count as one.
 */
export function networkOf(address: string | null): string {
  if (address === null) return '';
  const ip = ipaddr.process(address);
  return ip instanceof ipaddr.IPv6
    ? new ipaddr.IPv6([...ip.parts.slice(0, 4), 0, 0, 0, 0]).toString()
    : ip.toString();
}

/**
 * Some proxies, such as Azure's Application Gateway, add a port to each address in
 * `X-Forwarded-For`. Fastify would neither report such an address nor trust it as a proxy's.
 */
export function dropForwardedPorts(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const forwarded = headers['x-forwarded-for'];
    if (typeof forwarded === 'string' && forwarded.includes(':'))
      headers['x-forwarded-for'] = forwarded.split(',').map(withoutPort).join();
    done();
  });
}

function withoutPort(entry: string): string {
  const text = entry.trim();
  if (isIP(text)) return text;
  return text.replace(/:\d{1,5}$/, '').replace(/^\[(.*)\]$/, '$1');
}
