import type { FastifyRequest } from 'fastify';
import { Problem, ProblemCode } from '../../platform/errors/problem.js';
import { Dialect, Refusal } from '../dialect.js';

/**
 * OAuth errors for failures that occur before `oidc-provider` gets the request, or after
 * it has answered.
 */
const errors: Partial<Record<ProblemCode, [status: number, error: string]>> = {
  unauthenticated: [401, 'invalid_client'],
  forbidden: [403, 'access_denied'],
  'rate-limited': [429, 'temporarily_unavailable'],
  conflict: [400, 'invalid_grant'],
  internal: [500, 'server_error'],
  unavailable: [503, 'temporarily_unavailable'],
  busy: [503, 'temporarily_unavailable'],
};

function badInputError({ status, particulars }: Problem, url: string): string {
  if (url.startsWith('/register') && status === 400)
    return 'invalid_client_metadata';
  return particulars.fields?.[0]?.field === 'scope'
    ? 'invalid_scope'
    : 'invalid_request';
}

/** The endpoints that an app's own code calls. */
export const oidc: Dialect = {
  name: 'oidc',
  paths:
    /^\/(token|userinfo|introspect|revoke|par|device-authorization|register|\.well-known\/(openid-configuration|oauth-authorization-server))(\/|$)/,
  refuse(problem: Problem, { url }: FastifyRequest): Refusal {
    const [status, error] = errors[problem.code] ?? [
      problem.status,
      badInputError(problem, url),
    ];
    return { status, body: { error, error_description: problem.message } };
  },
};

/** The endpoints that an app sends a browser to. */
export const oidcInBrowser: Dialect = {
  name: 'oidc',
  paths: /^\/authorize(\/|$)/,
};
