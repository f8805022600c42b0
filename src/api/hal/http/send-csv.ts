import type { FastifyReply } from 'fastify';
import { safeCsv } from '../../../platform/safe-csv.js';
import type { HalDocument } from '../hypermedia/document.js';
import type { Table } from '../hypermedia/resource.js';

/** Sets the reply's headers, and returns its body. The links go in `Link`. */
export function sendCsv(
  reply: FastifyReply,
  { rows }: Table,
  { _links }: HalDocument,
): string {
  const linksTo = (rel: string, suffix = ''): string[] =>
    [_links[rel] ?? []]
      .flat()
      .map(({ href }) => `<${href}${suffix}>; rel="${rel}"`);
  // The next page is CSV too, however this page was asked for.
  const links = [...linksTo('up'), ...linksTo('next', '&_format=csv')];
  if (links.length > 0) reply.header('link', links.join(', '));
  reply.type('text/csv; charset=utf-8');
  return safeCsv(rows);
}
