import type { FastifyRequest } from 'fastify';
import { negotiate } from '../../../platform/http/negotiate.js';
import type { Table } from '../hypermedia/resource.js';

const HAL = 'application/hal+json';
const CSV = 'text/csv';

const offered = [
  HAL,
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

/** Whether to send CSV, for a resource that is also a table. */
export function wantsCsv(
  request: FastifyRequest,
  { isDefault }: Table,
): boolean {
  const format = queryOf(request).get('_format');
  if (format) return format === 'csv';
  return (
    negotiate(request, isDefault ? [CSV, ...offered] : [...offered, CSV]) ===
    CSV
  );
}

export function wantsHtml(request: FastifyRequest): boolean {
  return mediaTypeFor(request) === 'text/html';
}

export function wantsItems(request: FastifyRequest): boolean {
  const [, rels = ''] =
    /\btransclude ?= ?("[^"]*"|[^\s,;]+)/i.exec(
      String(request.headers.prefer),
    ) ?? [];
  return [
    ...queryOf(request).getAll('embed'),
    ...rels.split(/[\s,;"]/),
  ].includes('item');
}
