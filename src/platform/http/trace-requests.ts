import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { newId } from '../crypto/id.js';
import type { Log } from '../log.js';

export const REQUEST_ID = 'x-request-id';

interface RequestFacts {
  requestId: string;
  method: string;
  route: string;
}

/** The id that a proxy or client chose, if it is safe to repeat, or a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const sent = headers[REQUEST_ID];
  return typeof sent === 'string' && /^[\w.:=-]{1,128}$/.test(sent)
    ? sent
    : newId();
}

/** What the log may say of a request: its route, and not its URL, which may hold a token. */
export function factsOf({
  id,
  method,
  routeOptions,
}: FastifyRequest): RequestFacts {
  return { requestId: id, method, route: routeOptions.url ?? 'none' };
}

/** Gives each response a request id, so that a client's complaint can be found in the log. */
export function traceRequests(fastify: FastifyInstance, log: Log): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    // On Node's own response, which the OpenID provider writes to directly.
    reply.raw.setHeader(REQUEST_ID, request.id);
    done();
  });
  if (!log.showsDebug) return;
  onAnswered(fastify, (request, reply) => {
    log.debug('Answered', {
      ...factsOf(request),
      status: reply.statusCode,
      milliseconds: Math.round(reply.elapsedTime * 10) / 10,
      address: request.ip,
    });
  });
}

export function onAnswered(
  fastify: FastifyInstance,
  note: (request: FastifyRequest, reply: FastifyReply) => void,
): void {
  fastify.addHook('onResponse', (request, reply, done) => {
    note(request, reply);
    done();
  });
}
