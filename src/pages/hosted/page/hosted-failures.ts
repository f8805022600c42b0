import { Injectable } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { queryOf } from '../../../platform/http/media-type.js';
import { ProblemDocument } from '../../../api/hal/hypermedia/document.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { Problem } from '../../../platform/errors/problem.js';
import { sendPage } from './page.js';
import { problemPage, unbrandedProblemPage } from './problem.page.js';
import { HostedRequests } from './hosted-request.js';

const IN_PATH = /^\/hosted\/([^/?]+)/;
const IN_QUERY = /^\/(authorize|interaction|logout|device)([/?]|$)/;
const SOCIAL_START = /^\/social-login\/\w+\?/;

/**
 * Shows errors to an app's users in that app's branding, including errors raised before any
 * controller runs.
 */
@Injectable()
export class HostedFailures {
  constructor(
    private readonly hostedRequests: HostedRequests,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** Returns null if the page is left to the API browser. */
  async page(
    reply: FastifyReply,
    { code, detail, errors: fields }: ProblemDocument,
  ): Promise<string | null> {
    // The database has just failed to answer, so the app is not looked up.
    const app = code === 'unavailable' ? null : appIn(reply);
    const hosted = await this.hostedRequests.forErrorPage(reply, app);
    const problem = new Problem(code, detail, { fields });
    if (hosted) return sendPage(reply, problemPage(hosted, problem));
    // The API browser's page would lead an app's users to the staff's login.
    return IN_QUERY.test(reply.request.url)
      ? sendPage(reply, unbrandedProblemPage(this.publicUrl, problem))
      : null;
  }
}

function appIn({ request }: FastifyReply): string | null {
  if (SOCIAL_START.test(request.url)) return queryOf(request).get('app');
  return IN_QUERY.test(request.url)
    ? queryOf(request).get('client_id')
    : (IN_PATH.exec(request.url)?.[1] ?? null);
}
