import type { FastifyRequest } from 'fastify';
import { negotiate } from './negotiate.js';

/** The types in which a resource can be sent. The first is the default. */
export const offered = [
  'application/hal+json',
  'application/prs.hal-forms+json',
  'application/json',
  'text/html',
] as const;

/** The request's query, as it was sent. */
export function queryOf({ url }: FastifyRequest): URLSearchParams {
  const start = url.indexOf('?');
  return new URLSearchParams(start < 0 ? '' : url.slice(start));
}

/** `?_format=json` shows a browser what a program would get. */
export function mediaTypeFor(
  request: FastifyRequest,
): (typeof offered)[number] {
  return queryOf(request).get('_format') === 'json'
    ? 'application/json'
    : negotiate(request, offered);
}

export function wantsHtml(request: FastifyRequest): boolean {
  return mediaTypeFor(request) === 'text/html';
}
