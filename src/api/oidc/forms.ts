import { FastifyRequest } from 'fastify';
import { Problem, invalidField } from '../../platform/errors/problem.js';
import { isForm } from '../../platform/http/parse-body.js';
import { scopesIn } from '../../platform/policy/oauth-scope.js';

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

/**
 * Drops unknown scopes from a form. Otherwise the provider would refuse a refresh that
 * repeats one. It would also treat a misspelt scope as no scope, which gives a
 * client-credentials token all of the app's privileges, so that request is refused.
 */
export function withKnownScopes(form: URLSearchParams): URLSearchParams {
  const [asked, repeated] = form.getAll('scope');
  if (!asked || repeated !== undefined) return form;
  const known = scopesIn(asked);
  if (known.length === 0 && form.get('grant_type') === 'client_credentials')
    throw invalidField('scope', 'must name a known scope, or be left out');
  form.set('scope', known.join(' '));
  return form;
}
