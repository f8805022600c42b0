import type { FastifyRequest } from 'fastify';
import { Problem } from '../../platform/errors/problem.js';
import { type Dialect, type Refusal } from '../dialect.js';
import { type FieldNames, renamed } from '../renamed.js';
import {
  exception,
  exceptionFor,
  type ExceptionInfo,
} from './exception-info.js';

/** Everyware's names for the core's fields, where the two differ. */
const fieldNames: FieldNames = {
  username: 'name',
  phone: 'phoneNumber',
  password: 'credentialKey',
  expiresAt: 'expirationDate',
  tags: 'tagIds',
};

export const everyware: Dialect = {
  name: 'everyware',
  paths:
    /^\/(v1|authentication|accounts?|user\/(profile|credentials)|_|[0-9a-f]{24})(\/|$)/,
  refuse(problem: Problem, request: FastifyRequest): Refusal {
    const { url = '', config } = request.routeOptions;
    if (config.admission?.who === 'login') {
      // Whatever was wrong with the credentials, the answer is the same.
      return isFailedLogin(problem)
        ? { status: 401 }
        : refusalOf(exceptionFor(problem, request));
    }
    if (url.endsWith('/authentication/refresh') && problem.status === 401) {
      return refusalOf(exception(401, 'REFRESH_ERROR', problem.message));
    }
    return refusalOf(exceptionFor(inOwnTerms(problem, url), request));
  },
};

/**
 * Restates a problem for an Everyware client. Only the password-change route takes
 * `currentPassword`, so on other routes a demand for it becomes a refusal with advice.
 */
function inOwnTerms(problem: Problem, url: string): Problem {
  const [fault] = problem.particulars.fields ?? [];
  const needsPassword =
    fault?.field === 'currentPassword' && fault.detail === 'is required';
  return needsPassword && !url.endsWith('/user/credentials/password')
    ? new Problem(
        'forbidden',
        "This takes write-users. Without it, change your password at /user/credentials/password, and your addresses through Hallpass's own API.",
      )
    : renamed(problem, fieldNames);
}

function isFailedLogin({ status, code }: Problem): boolean {
  if (code === 'second-factor-required') return false;
  return status === 401 || status === 403 || code === 'login-blocked';
}

function refusalOf(body: ExceptionInfo): Refusal {
  return { status: body.httpErrorCode, body };
}
