import type { IncomingMessage } from 'node:http';

const METADATA = '/.well-known/oauth-authorization-server';

/**
 * The URL to route a request by. A proxy may keep `PUBLIC_URL`'s sub-path or
 * strip it. An HTML form can only POST, so `?_method=` names the method it means.
 */
export function routeRequest(request: IncomingMessage, prefix: string): string {
  const { url = '/', method } = request;
  const [, meant] = /[?&]_method=(PUT|PATCH|DELETE)(?:&|$)/.exec(url) ?? [];
  if (meant && method === 'POST') request.method = meant;
  // RFC 8414 puts the metadata of an issuer that has a path at the root of its host.
  if (url === METADATA + prefix) return METADATA;
  if (!prefix || !url.startsWith(prefix)) return url;
  const rest = url.slice(prefix.length);
  if (rest.startsWith('/')) return rest;
  return rest === '' || rest.startsWith('?') ? `/${rest}` : url;
}
