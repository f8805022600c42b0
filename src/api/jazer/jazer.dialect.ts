import type { FastifyRequest } from 'fastify';
import { Problem } from '../../platform/errors/problem.js';
import type { Dialect } from '../dialect.js';
import { renamed } from '../renamed.js';
import { errorObjects } from './json-api/error-objects.js';
import { JsonApiProblem } from './json-api/problems.js';
import { JSON_API, WRONG_CONTENT_TYPE } from './json-api/media-type.js';

export const jazer: Dialect = {
  name: 'jazer',
  paths: /^\/users\/core\./,
  refuse(cause, request) {
    const problem = inJazersTerms(cause, request);
    return {
      status: problem.status,
      type: JSON_API,
      body: { errors: errorObjects(problem, request) },
    };
  },
};

/** Restates problems whose message names the headers and fields of Hallpass's own API. */
function inJazersTerms(problem: Problem, { headers }: FastifyRequest): Problem {
  if (problem instanceof JsonApiProblem) return problem;
  const { code, particulars } = problem;
  if (code === 'unauthenticated') {
    return new JsonApiProblem(code, 'Send a key in the api-key header.', {
      header: 'api-key',
    });
  }
  // curl labels every body as a form unless it is told otherwise.
  const isBadForm =
    code === 'malformed-request' &&
    headers['content-type']?.includes('urlencoded');
  if (code === 'unsupported-media-type' || isBadForm) {
    return new JsonApiProblem('unsupported-media-type', WRONG_CONTENT_TYPE, {
      header: 'Content-Type',
    });
  }
  if (code === 'not-found' && particulars.fields?.[0]?.field === 'app') {
    return new JsonApiProblem(code, 'There is no such app.', {
      header: 'application-id',
    });
  }
  return renamed(problem, { attributes: 'data.attributes' });
}
