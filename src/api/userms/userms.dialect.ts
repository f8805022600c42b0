import { STATUS_CODES } from 'node:http';
import type { FieldError, Problem } from '../../platform/errors/problem.js';
import type { Dialect, Refusal } from '../dialect.js';
import { type FieldNames, renamed } from '../renamed.js';
import { providerFieldNames } from './enterprise/providers.js';
import { FailedLogin } from './login/failed-login.js';

const fieldNames: FieldNames = {
  attributes: 'uattr',
  callbackUrl: 'callback',
  currentPassword: 'current_password',
  tenant: 'enterprise_id',
  ...providerFieldNames,
};

export const userms: Dialect = {
  name: 'userms',
  paths: /^\/(api\/v1|clients)(\/|$)/,
  refuse,
};

function refuse(problem: Problem): Refusal {
  if (problem instanceof FailedLogin) return problem.refusal;
  const { status, code, message, particulars } = renamed(problem, fieldNames);
  // These two get a message, since an empty 401 would suggest a wrong password or token.
  if (code === 'second-factor-required' || code === 'login-too-old')
    return { status: 401, body: { error: message } };
  if (status === 401 || status === 403) return { status: 401 };
  if (particulars.fields) {
    return unprocessable(
      particulars.fields.map(({ field, detail }) => ({
        field,
        detail: code === 'taken' ? 'is in use' : detail,
      })),
    );
  }
  if (status === 409) {
    return unprocessable([
      { field: 'base', detail: message.replace(/\.$/, '') },
    ]);
  }
  const standardBody = { status: String(status), error: STATUS_CODES[status] };
  return {
    status,
    body: status === 404 ? standardBody : { ...standardBody, message },
  };
}

/** One entry for each field, with all that is wrong with it. */
function unprocessable(faults: FieldError[]): Refusal {
  const errors = [...new Set(faults.map(({ field }) => field))].map(
    (attribute) => ({
      attribute,
      message: faults
        .filter(({ field }) => field === attribute)
        .map(({ detail }) => `${detail}.`)
        .join(' '),
    }),
  );
  return { status: 422, body: { errors } };
}
