import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { Problem } from '../errors/problem.js';
import { codeOf } from '../errors/operator-error.js';
import { HOUR, MINUTE } from '../time.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route reads its body itself, once it knows that the caller may send one. */
    takesFile?: boolean;
  }
}

const UNREAD = 'application/x.hallpass-unread';
const MAX_UPLOAD_TIME = HOUR;

const uploading = new WeakSet<Duplex>();

/** A file may come under any type: `curl --data-binary` calls it a form. */
export function leaveFilesUnread(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(UNREAD, (request, _body, done) => {
    done(
      request.routeOptions.config.takesFile
        ? null
        : new Problem('unsupported-media-type', 'This route takes no file.'),
    );
  });
  fastify.addHook('onRoute', (route) => {
    if (!route.config?.takesFile) return;
    route.preParsing = (request, _reply, body, done): void => {
      const isMultipart = /^multipart\//i.test(
        request.headers['content-type'] ?? '',
      );
      request.raw.headers['content-type'] = UNREAD;
      done(
        isMultipart
          ? new Problem(
              'unsupported-media-type',
              "Send the file's own bytes as the body, as curl --data-binary @FILE does.",
            )
          : null,
        body,
      );
    };
  });
}

/** The body of a route that takes a file. It gets longer to arrive than other requests do. */
export async function* uploaded(
  request: IncomingMessage,
): AsyncGenerator<Buffer> {
  const { socket } = request;
  const limit = setTimeout(() => socket.destroy(), MAX_UPLOAD_TIME);
  const stall = setTimeout(() => socket.destroy(), MINUTE);
  uploading.add(socket);
  try {
    // The request is not destroyed on an early return, so that a refusal can still
    // be sent.
    for await (const chunk of request.iterator({ destroyOnReturn: false })) {
      stall.refresh();
      if (Buffer.isBuffer(chunk)) yield chunk;
    }
  } catch (error) {
    if (!socket.destroyed) throw error;
    throw new Problem('malformed-request', 'The file did not arrive whole.');
  } finally {
    uploading.delete(socket);
    clearTimeout(limit);
    clearTimeout(stall);
    request.resume();
  }
}

/**
 * Node has one time limit for all requests, and reports it once. An upload has its
 * own limits, so it may go on.
 */
export function isTimeoutDuringUpload(error: Error, socket: Duplex): boolean {
  return uploading.has(socket) && codeOf(error) === 'ERR_HTTP_REQUEST_TIMEOUT';
}
