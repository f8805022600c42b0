import { FastifyRequest } from 'fastify';
import { Problem } from '../../platform/errors/problem.js';
import { isForm } from '../../platform/http/parse-body.js';

/** The longest query string. Node accepts 16 kB of headers, and the cookies need room too. */
export const MAX_QUERY = 12_000;

/** Reads the request's body, which OAuth requires to be a form. */
export function formIn({ body }: FastifyRequest): URLSearchParams {
  if (body !== undefined && !isForm(body))
    throw new Problem(
      'malformed-request',
      'Send the parameters as application/x-www-form-urlencoded.',
    );
  return new URLSearchParams(
    Object.entries(body ?? {}).flatMap(([name, values]) =>
      [values].flat().map((value): [string, string] => [name, String(value)]),
    ),
  );
}

/**
 * Turns a posted form into a query string to redirect to. A browser sends no login cookie
 * with a POST from another site, but does with the GET that follows.
 */
export function asQuery(request: FastifyRequest): string {
  const query = formIn(request).toString();
  if (query.length <= MAX_QUERY) return query;
  throw new Problem(
    'malformed-request',
    `The parameters must come to at most ${MAX_QUERY} characters.`,
  );
}
