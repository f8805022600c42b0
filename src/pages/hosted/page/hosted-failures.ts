import { Injectable } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { queryOf } from '../../../api/hal/http/media-type.js';
import { ProblemDocument } from '../../../api/hal/hypermedia/document.js';
import { Problem } from '../../../platform/errors/problem.js';
import { sendPage } from './page.js';
import { problemPage } from './problem.page.js';
import { HostedRequests } from './hosted-request.js';

const IN_PATH = /^\/hosted\/([^/?]+)/;
const IN_QUERY = /^\/(authorize|interaction|logout)([/?]|$)/;

/** Shows an app's users whatever has failed in that app's look, even before any controller. */
@Injectable()
export class HostedFailures {
  constructor(private readonly hostedRequests: HostedRequests) {}

  /** Null if the request is about no app that can be found. */
  async page(
    reply: FastifyReply,
    { code, detail, errors: fields }: ProblemDocument,
  ): Promise<string | null> {
    // The database has just been waited for in vain.
    const app = code === 'unavailable' ? null : appIn(reply);
    const hosted = await this.hostedRequests.known(reply, app);
    return (
      hosted &&
      sendPage(
        reply,
        problemPage(hosted, new Problem(code, detail, { fields })),
      )
    );
  }
}

function appIn({ request }: FastifyReply): string | null {
  return IN_QUERY.test(request.url)
    ? queryOf(request).get('client_id')
    : (IN_PATH.exec(request.url)?.[1] ?? null);
}
