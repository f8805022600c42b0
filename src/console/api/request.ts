import type { Doc, Template, Templates } from './hal.js';

/**
 * The path of the API's home document, which may be a sub-path. It is the only URL that the
 * console is given.
 */
export const ROOT = document.getElementById('console')?.dataset.api ?? '/';

export interface ProblemDocument {
  code: string;
  detail: string;
  errors?: { field: string; detail: string }[];
  _templates?: Templates;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: ProblemDocument,
  ) {
    super(problem.detail);
  }
}

/** Dispatches `needed` when a request has failed because it needs a login, or a more recent one. */
export const loginEvents = new EventTarget();

const NEEDS_LOGIN = ['unauthenticated', 'invalid-token', 'login-too-old'];

export function read<Result extends Doc>(
  href: string,
  options: RequestInit = {},
): Promise<Result> {
  return request(href, options);
}

/**
 * Sends a form with its hidden fields. If the response has no body, the result has only a
 * `self` link.
 */
export function submit<Result extends Doc>(
  { method, target, properties }: Template,
  values: object = {},
  etag?: string,
): Promise<Result> {
  const hidden = properties
    .filter(({ type }) => type === 'hidden')
    .map(({ name, value }): [string, unknown] => [name, value]);
  return request(target, {
    method,
    headers: {
      'content-type': 'application/json',
      ...(etag && { 'if-match': etag }),
    },
    body:
      method === 'DELETE'
        ? undefined
        : JSON.stringify({ ...Object.fromEntries(hidden), ...values }),
  });
}

async function request<Result extends Doc>(
  href: string,
  options: RequestInit,
): Promise<Result> {
  const response = await send(href, options, 'application/hal+json');
  const fallback = {
    _links: { self: { href: response.headers.get('location') ?? href } },
  };
  return {
    ...fallback,
    ...((await jsonIn(response)) as Result),
    etag: response.headers.get('etag') ?? undefined,
  };
}

/** Sends a request, and returns the response with its body unread. Throws unless it succeeded. */
export async function send(
  href: string,
  options: RequestInit,
  accept: string,
): Promise<Response> {
  const headers = new Headers(options.headers);
  headers.set('accept', accept);
  headers.set('prefer', 'session=cookie');
  const response = await fetch(href, { ...options, headers }).catch(() => {
    throw unreachable(0);
  });
  if (response.ok) return response;
  const body = await jsonIn(response);
  if (!body) throw unreachable(response.status);
  throw apiErrorOf(response.status, body as ProblemDocument);
}

async function jsonIn(response: Response): Promise<unknown> {
  const isJson = response.headers.get('content-type')?.includes('json');
  return isJson ? response.json() : undefined;
}

export function apiErrorOf(status: number, problem: ProblemDocument): ApiError {
  if (!NEEDS_LOGIN.includes(problem.code)) return new ApiError(status, problem);
  loginEvents.dispatchEvent(new Event('needed'));
  // The user sees this message after they have logged in again.
  const detail = 'That needed a new login, so it was not done. Try it again.';
  return new ApiError(status, { ...problem, detail });
}

function unreachable(status: number): ApiError {
  return new ApiError(status, {
    code: 'unavailable',
    detail: 'The server did not answer. Check your connection, and try again.',
  });
}
