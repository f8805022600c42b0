import type { FastifyReply, FastifyRequest } from 'fastify';
import { queryOf } from '../api/hal/http/media-type.js';
import type { HalDocument } from '../api/hal/hypermedia/document.js';
import { withQuery } from '../platform/http/with-query.js';

import { ownRoute } from '../api/hal/session/session-delivery.js';
import type { PublicUrl } from '../platform/config/public-url.js';
import { holdsFreshSecret, type Outcome } from './messages.js';

// Where a browser goes after a request that is not answered with a page.

const outcomes: Record<string, Outcome> = {
  PUT: 'saved',
  PATCH: 'saved',
  DELETE: 'removed',
};

/** False for a change whose result can be fetched: a reload must not repeat it. */
export function showsItself(
  { method }: FastifyRequest,
  { statusCode }: FastifyReply,
  document: HalDocument,
): boolean {
  if (holdsFreshSecret(document) || document.recoveryCodes) return true;
  if (statusCode === 201) return !document._links.collection;
  return !(method in outcomes);
}

/** The route to go on to after a change, marked so that its page confirms it. */
export function landing(
  request: FastifyRequest,
  reply: FastifyReply,
  publicUrl: PublicUrl,
): string {
  const created = publicUrl.routeOf(String(reply.getHeader('location')));
  if (created) return marked(created, 'created');
  const query = queryOf(request);
  const next = ownRoute(query.get('_next') ?? query.get('_from')) ?? '/';
  return marked(next, outcomes[request.method] ?? 'done');
}

/** The login page, which leads back to where the visitor wanted to be. */
export function loginRoute(request: FastifyRequest): string {
  const query = queryOf(request);
  // The change that led here has ended the browser's own session.
  if (query.has('_done')) return marked('/login', 'logged-out');
  const from = request.method === 'GET' ? request.url : query.get('_from');
  return withQuery('/login', { next: ownRoute(from) });
}

function marked(route: string, outcome: Outcome): string {
  return withQuery(route, { _done: outcome });
}
