import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { map, type Observable } from 'rxjs';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { PageQuery, windowOf } from './queries.js';

/** A new thing, and the path at which it can be read. */
export class Created<Document extends object> {
  constructor(
    readonly path: string,
    readonly document: Document,
  ) {}
}

/** One page of a list. Its body is the bare array. */
export class Listed<Document extends object> {
  constructor(
    readonly documents: Document[],
    readonly total: number,
    readonly query: PageQuery,
  ) {}
}

/** Moves what an answer says about itself into headers. */
@Injectable()
export class AnswerInterceptor implements NestInterceptor {
  constructor(private readonly publicUrl: PublicUrl) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    return next
      .handle()
      .pipe(map((answer: unknown) => this.bodyOf(answer, reply)));
  }

  private bodyOf(answer: unknown, reply: FastifyReply): unknown {
    const { url } = reply.request;
    if (answer instanceof Created) {
      const version = url.startsWith('/v2/') ? '/v2' : '';
      reply.header('location', this.publicUrl.absolute(version + answer.path));
      return answer.document;
    }
    if (!(answer instanceof Listed)) return answer;
    const { offset, limit } = windowOf(answer.query);
    reply.header('x-result-count', answer.total);
    if (offset + limit < answer.total)
      reply.header('link', this.nextLink(url, answer.query));
    return answer.documents;
  }

  /** The SDKs decode the whole URL once before they follow it. */
  private nextLink(url: string, { page = 1 }: PageQuery): string {
    const { pathname, searchParams } = new URL(url, this.publicUrl.origin);
    searchParams.delete('access_token');
    searchParams.set('page', String(page + 1));
    const next = this.publicUrl.absolute(
      `${pathname}?${searchParams.toString()}`,
    );
    return `<${encodeURIComponent(next)}>; rel="next"`;
  }
}
