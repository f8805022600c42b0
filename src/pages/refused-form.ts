import type { FastifyRequest } from 'fastify';
import { queryOf } from '../platform/http/media-type.js';
import type {
  HalDocument,
  ProblemDocument,
} from '../api/hal/hypermedia/document.js';
import { ownRoute } from '../api/hal/session/session-delivery.js';
import { isFromOwnPage } from '../auth/login-cookie.js';
import type { PublicUrl } from '../platform/config/public-url.js';
import { isForm } from '../platform/http/parse-body.js';
import type { Submission } from './form.js';

interface Fetched {
  document: HalDocument;
  etag: unknown;
}

type RefusedForm = Fetched & { submission: Submission };

/**
 * Fetches again the document whose form was refused, and returns it with the error and what
 * was typed.
 */
export async function reloadRefusedForm(
  request: FastifyRequest,
  problem: ProblemDocument,
  publicUrl: PublicUrl,
): Promise<RefusedForm | null> {
  if (request.method === 'GET')
    return reloadRefusedSearch(request, problem, publicUrl);
  const route = ownRoute(queryOf(request).get('_from'));
  // A form from another site must not get its text into one of ours.
  if (!route || !isFromOwnPage(request, publicUrl)) return null;
  const fetched = await fetchOwn(request, publicUrl.path(route));
  const sent = submissionIn(request);
  // After a conflict the form shows the other edit, which must not be undone blindly.
  const submission =
    problem.code === 'stale-version'
      ? { formName: sent.formName, typed: {}, problem }
      : { ...sent, problem };
  return fetched && { ...fetched, submission };
}

export function submissionIn(request: FastifyRequest): Submission {
  const query = queryOf(request);
  return {
    formName: query.get('_form') ?? '',
    typed: isForm(request.body) ? request.body : {},
    version: query.get('_version') ?? undefined,
  };
}

async function reloadRefusedSearch(
  request: FastifyRequest,
  problem: ProblemDocument,
  publicUrl: PublicUrl,
): Promise<RefusedForm | null> {
  if (!problem.errors || !request.caller) return null;
  const query = queryOf(request);
  const typed = Object.fromEntries(
    [...query.keys()].map((name) => [name, query.getAll(name).join('\n')]),
  );
  // The other filters stay, since the form has no field for some of them.
  for (const { field } of problem.errors) query.delete(field);
  const route = ownRoute(
    `${request.url.replace(/\?.*/, '')}?${query.toString()}`,
  );
  const fetched = route && (await fetchOwn(request, publicUrl.path(route)));
  if (!fetched || !fetched.document._templates?.search) return null;
  return { ...fetched, submission: { formName: 'search', typed, problem } };
}

/**
 * Makes a full request with the browser's cookie, so that the result holds only what the
 * browser may see.
 */
async function fetchOwn(
  request: FastifyRequest,
  url: string,
): Promise<Fetched | null> {
  const answer = await request.server.inject({
    url,
    remoteAddress: request.ip,
    headers: {
      accept: 'application/hal+json',
      prefer: 'transclude=item',
      cookie: request.headers.cookie ?? '',
    },
  });
  return answer.headers['content-type'] === 'application/hal+json'
    ? { document: answer.json(), etag: answer.headers.etag }
    : null;
}
