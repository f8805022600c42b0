import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { map, type Observable } from 'rxjs';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { PageQuery, sliceOf } from './queries.js';

/** A newly created resource, and the path at which it can be read. */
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

/** Sends the location of a `Created`, and the count and next link of a `Listed`, as headers. */
@Injectable()
export class ResponseInterceptor implements NestInterceptor {
  constructor(private readonly publicUrl: PublicUrl) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    return next
      .handle()
      .pipe(map((response: unknown) => this.bodyOf(response, reply)));
  }

  private bodyOf(response: unknown, reply: FastifyReply): unknown {
    const { url } = reply.request;
    if (response instanceof Created) {
      const version = url.startsWith('/v2/') ? '/v2' : '';
      reply.header(
        'location',
        this.publicUrl.absolute(version + response.path),
      );
      return response.document;
    }
    if (!(response instanceof Listed)) return response;
    const { offset, limit } = sliceOf(response.query);
    reply.header('x-result-count', response.total);
    if (offset + limit < response.total)
      reply.header('link', this.nextLink(url, response.query));
    return response.documents;
  }

  /** The URL is encoded once more, because the SDKs decode all of it before they follow it. */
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
