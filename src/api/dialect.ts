import { type FastifyReply, type FastifyRequest } from 'fastify';
import { unescape } from 'node:querystring';
import { Problem } from '../platform/errors/problem.js';

/** A refusal in an API's own format. */
export interface Refusal {
  status: number;
  /** The body is sent as JSON. Without one, the response is empty. */
  body?: object;
  /** The body's media type. The default is `application/json`. */
  type?: string;
}

/** One of the APIs that Hallpass speaks besides its own. */
export interface Dialect {
  name: string;
  /** Matches the API's paths, including those for which it has no route. */
  paths: RegExp;
  /**
   * Words an error in the API's format. Without this method, errors are problem documents
   * or pages, as in Hallpass's own API.
   */
  refuse?(problem: Problem, request: FastifyRequest): Refusal;
}

/** Says which API a request is meant for, even one that reached no controller. */
export class Dialects {
  constructor(private readonly dialects: Dialect[]) {}

  /** The first dialect whose paths match the URL, or undefined for Hallpass's own API. */
  at(url: string): Dialect | undefined {
    const [path = ''] = url.split('?', 1);
    return this.dialects.find(({ paths }) => paths.test(unescape(path)));
  }

  /**
   * Sends the problem in the format of the request's dialect. Returns false, and sends
   * nothing, if no dialect words this request's errors.
   */
  refuse(
    request: FastifyRequest,
    reply: FastifyReply,
    problem: Problem,
  ): boolean {
    const refusal = this.at(request.url)?.refuse?.(problem, request);
    if (!refusal) return false;
    const { status, body, type = 'application/json' } = refusal;
    markRefusal(reply, status, problem);
    // The body is sent as bytes, or Fastify would add a charset to the media type.
    void (body
      ? reply.type(type).send(Buffer.from(JSON.stringify(body)))
      : reply.send());
    return true;
  }
}

/** The status and headers that every API's refusals have. */
export function markRefusal(
  reply: FastifyReply,
  status: number,
  { particulars }: Problem,
): void {
  reply.status(status).header('cache-control', 'no-store');
  if (status === 401)
    reply.header('www-authenticate', particulars.challenge ?? 'Bearer');
  if (particulars.retryAfterSeconds) {
    reply.header('retry-after', particulars.retryAfterSeconds);
  }
}
