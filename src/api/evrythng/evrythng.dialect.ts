import { Problem, type ProblemCode } from '../../platform/errors/problem.js';
import type { Dialect, Refusal } from '../dialect.js';
import { type FieldNames, renamed } from '../renamed.js';

const names: FieldNames = {
  givenName: 'firstName',
  familyName: 'lastName',
  birthdate: 'birthday',
  zoneinfo: 'timezone',
  picture: 'photo',
  attributes: 'customFields',
  currentPassword: 'oldPassword',
  code: 'activationCode',
  emails: 'email',
  id: 'ids',
  tenant: 'project',
  within: 'project',
  metadata: 'customFields with tags and identifiers',
  rules: 'permissions',
};

/** Replacement messages for problems whose usual advice does not fit this API. */
const texts: Partial<Record<ProblemCode, string>> = {
  'not-empty':
    'This is not empty, and only an admin deletes its contents with it.',
  'provider-not-set-up':
    'This application has no Facebook app. Set appId and appSecret in its socialNetworks.facebook.',
  'log-in-first':
    'A user already has this e-mail address. Log in as that user, and link Facebook with POST /user/:id/provider.',
};

export const evrythng: Dialect = {
  name: 'evrythng',
  paths:
    /^\/(v2|auth|access|accesses|accounts\/[^/]+\/accesses|applications|operators|projects|roles|users)(\/|$)/,
  refuse(problem: Problem): Refusal {
    const status = isWrongPassword(problem) ? 401 : problem.status;
    // The body has no `message`, or the JavaScript SDK would drop every other member.
    return {
      status,
      body: { status, errors: [textOf(problem)], moreInfo: problem.code },
    };
  },
};

function isWrongPassword({ particulars }: Problem): boolean {
  const [first] = particulars.fields ?? [];
  return first?.field === 'currentPassword' && first.detail === 'is wrong';
}

function textOf(problem: Problem): string {
  const { message } = renamed(problem, names);
  return problem.code === 'not-found'
    ? message.replace(/\btenant\.$/, 'project.')
    : (texts[problem.code] ?? message);
}
