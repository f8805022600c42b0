import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { callerOf } from '../../../auth/current-caller.js';
import { SecondFactorRequired } from '../../../flows/login/require-second-factor.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { Problem } from '../../../platform/errors/problem.js';
import { fromParser, toProblem } from '../../../platform/http/to-problem.js';
import { factsOf } from '../../../platform/http/trace-requests.js';
import { Log } from '../../../platform/log.js';
import { SECOND } from '../../../platform/time.js';
import { Dialects, markRefusal } from '../../dialect.js';
import { presentChallenge } from '../factor/second-step.presenter.js';
import type { ProblemDocument } from '../hypermedia/document.js';
import { render } from '../hypermedia/render.js';
import { HtmlView } from './html-view.js';
import { wantsHtml } from '../../../platform/http/media-type.js';

type Forms = ProblemDocument['_templates'];

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

/** Answers a failure in the format of the API that was called, or with an RFC 9457 problem, or in a browser with a page. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  private outageLoggedAt = -Infinity;
  constructor(
    private readonly dialects: Dialects,
    private readonly view: HtmlView,
    private readonly publicUrl: PublicUrl,
    private readonly log: Log,
  ) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const http = host.switchToHttp();
    const request = http.getRequest<FastifyRequest>();
    const reply = http.getResponse<FastifyReply>();
    const problem = wrongMethod(request, reply) ?? toProblem(error);
    this.logFailure(request, problem, error);
    if (this.dialects.refuse(request, reply, problem)) return;
    if (!wantsHtml(request)) {
      sendProblem(reply, problem, this.formsFor(request, problem));
      return;
    }
    const document = prepareReply(reply, problem);
    void reply.send(await this.view.failure(request, reply, document));
  }

  private logFailure(
    request: FastifyRequest,
    { code, status, message }: Problem,
    error: unknown,
  ): void {
    if (status < 500 || code === 'busy') return;
    if (code === 'unavailable') {
      // In an outage every request fails alike, and their stack traces would fill the disk.
      if (performance.now() < this.outageLoggedAt + SECOND) return;
      this.outageLoggedAt = performance.now();
    }
    if (code === 'provider-failed') this.log.warn(message, factsOf(request));
    else this.log.error('A request failed', error, factsOf(request));
  }

  private formsFor(request: FastifyRequest, problem: Problem): Forms {
    if (!(problem instanceof SecondFactorRequired)) return undefined;
    const renderContext = {
      caller: callerOf(request),
      publicUrl: this.publicUrl,
    };
    return render(presentChallenge(problem.pending), renderContext)._templates;
  }
}

export function sendProblem(
  reply: FastifyReply,
  problem: Problem,
  _templates?: Forms,
): void {
  const document = { ...prepareReply(reply, problem), _templates };
  const body = Buffer.from(JSON.stringify(document));
  void reply.type('application/problem+json').send(body);
}

/** Answers a request that Node could not read, and so has no reply object. */
export function refuseUnreadable(error: Error, socket: Socket): void {
  const document = documentOf(fromParser(error));
  const body = JSON.stringify(document);
  const head = [
    `HTTP/1.1 ${document.status} ${document.title}`,
    'Content-Type: application/problem+json',
    `Content-Length: ${Buffer.byteLength(body)}`,
    'Connection: close',
  ];
  if (socket.writable) socket.write([...head, '', body].join('\r\n'));
  socket.destroy();
}

function prepareReply(reply: FastifyReply, problem: Problem): ProblemDocument {
  markRefusal(reply, problem.status, problem);
  return documentOf(problem);
}

function documentOf(problem: Problem): ProblemDocument {
  const { status, code, message, particulars } = problem;
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail: message,
    errors: particulars.fields,
    ...particulars.members,
  };
}

function wrongMethod(
  { is404, server, url }: FastifyRequest,
  reply: FastifyReply,
): Problem | null {
  if (!is404) return null;
  // Fastify's types leave out that findRoute() may find nothing.
  const routeFor = (method: string): unknown =>
    server.findRoute({ method, url });
  const allow = METHODS.filter(routeFor);
  if (allow.length === 0) return null;
  reply.header('allow', allow.join(', '));
  return new Problem(
    'method-not-allowed',
    `This path takes ${allow.join(', ')}.`,
  );
}
