/** Every error code and its status. Clients depend on these: add, never rename. */
const statuses = {
  'malformed-request': 400,
  'invalid-input': 400,
  'invalid-code': 400,
  'unreadable-file': 400,
  unauthenticated: 401,
  'invalid-token': 401,
  'invalid-credentials': 401,
  'refresh-token-spent': 401,
  forbidden: 403,
  'foreign-form': 403,
  'not-activated': 403,
  'user-inactive': 403,
  'sign-up-closed': 403,
  'consent-denied': 403,
  'second-factor-required': 403,
  'login-too-old': 403,
  'not-found': 404,
  'method-not-allowed': 405,
  'request-timeout': 408,
  taken: 409,
  'not-empty': 409,
  'last-admin': 409,
  'limit-reached': 409,
  conflict: 409,
  'no-mail-server': 409,
  'provider-not-set-up': 409,
  'log-in-first': 409,
  'stale-version': 412,
  'body-too-large': 413,
  'unsupported-media-type': 415,
  'search-too-slow': 422,
  'login-blocked': 429,
  'rate-limited': 429,
  'headers-too-large': 431,
  internal: 500,
  'provider-failed': 502,
  unavailable: 503,
  busy: 503,
} as const;

export type ProblemCode = keyof typeof statuses;

export interface FieldError {
  /** A dotted path into the request, such as `address.country`. */
  field: string;
  /** Continues a sentence that starts with the field's name: "must be a string". */
  detail: string;
}

interface Particulars {
  fields?: FieldError[];
  retryAfterSeconds?: number;
  /** The `WWW-Authenticate` header of a 401, if that is not `Bearer`. */
  challenge?: string;
  /** Further members of the problem document, which say how to go on. */
  members?: object;
}

/** A refusal that the caller may see. Each API renders it in its own format. */
export class Problem extends Error {
  readonly status: number;

  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly particulars: Particulars = {},
  ) {
    super(detail);
    this.status = statuses[code];
  }
}

export function invalidFields(
  fields: FieldError[],
  code: ProblemCode = 'invalid-input',
): Problem {
  const sentences = fields.map(({ field, detail }) => `${field} ${detail}.`);
  return new Problem(code, sentences.join(' '), { fields });
}

export function invalidField(
  field: string,
  detail: string,
  code?: ProblemCode,
): Problem {
  return invalidFields([{ field, detail }], code);
}

/** Also the answer for something that exists outside the caller's scope. */
export function notFound(noun: string, field?: string): Problem {
  return field
    ? invalidField(field, `names no known ${noun}`, 'not-found')
    : new Problem('not-found', `There is no such ${noun}.`);
}
