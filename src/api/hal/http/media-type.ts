import type { FastifyRequest } from 'fastify';
import { offered, queryOf } from '../../../platform/http/media-type.js';
import { negotiate } from '../../../platform/http/negotiate.js';
import type { Table } from '../hypermedia/resource.js';

const CSV = 'text/csv';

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
