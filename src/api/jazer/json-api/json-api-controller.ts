import {
  applyDecorators,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { map, type Observable } from 'rxjs';
import { DialectController } from '../../dialect-controller.js';
import { type OneDocument, type PageDocument } from './documents.js';
import { checkMediaTypes, JSON_API } from './media-type.js';

type Answer = OneDocument | PageDocument | undefined;

@Injectable()
class JsonApiInterceptor implements NestInterceptor<Answer> {
  intercept(
    context: ExecutionContext,
    next: CallHandler<Answer>,
  ): Observable<unknown> {
    const http = context.switchToHttp();
    checkMediaTypes(http.getRequest());
    return next
      .handle()
      .pipe(map((answer) => answer && serialise(http.getResponse(), answer)));
  }
}

function serialise(
  reply: FastifyReply,
  document: OneDocument | PageDocument,
): Buffer {
  if (reply.statusCode === 201 && !Array.isArray(document.data)) {
    reply.header('location', document.data.links.self);
  }
  reply.type(JSON_API);
  // The body is sent as bytes, or Fastify would add a charset, which JSON:API forbids.
  return Buffer.from(JSON.stringify(document));
}

/** A controller that takes and gives JSON:API documents. */
export function JsonApiController(path: string): ClassDecorator {
  return applyDecorators(
    DialectController(path),
    UseInterceptors(JsonApiInterceptor),
  );
}
