import type { FastifyReply, FastifyRequest } from 'fastify';
import { queryOf } from '../platform/http/media-type.js';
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

/**
 * Whether to answer with the document's page. A change whose result can be fetched gets a
 * redirect instead, so that a reload does not repeat it.
 */
export function isShownDirectly(
  { method }: FastifyRequest,
  { statusCode }: FastifyReply,
  document: HalDocument,
): boolean {
  if (holdsFreshSecret(document) || document.recoveryCodes) return true;
  if (statusCode === 201) return !document._links.collection;
  return !(method in outcomes);
}

/** The route to redirect to after a change, with a parameter that makes its page confirm the change. */
export function routeAfterChange(
  request: FastifyRequest,
  reply: FastifyReply,
  publicUrl: PublicUrl,
): string {
  const created = publicUrl.routeOf(String(reply.getHeader('location')));
  if (created) return withConfirmation(created, 'created');
  const query = queryOf(request);
  const next = ownRoute(query.get('_next') ?? query.get('_from')) ?? '/';
  return withConfirmation(next, outcomes[request.method] ?? 'done');
}

/** The route of the login page, which afterwards leads back to the page that was asked for. */
export function loginRoute(request: FastifyRequest): string {
  const query = queryOf(request);
  // The change that led here has ended the browser's own session.
  if (query.has('_done')) return withConfirmation('/login', 'logged-out');
  const from = request.method === 'GET' ? request.url : query.get('_from');
  return withQuery('/login', { next: ownRoute(from) });
}

function withConfirmation(route: string, outcome: Outcome): string {
  return withQuery(route, { _done: outcome });
}
