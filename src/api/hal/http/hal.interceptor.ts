import type { Readable } from 'node:stream';
import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { map, type Observable } from 'rxjs';
import { callerOf } from '../../../auth/current-caller.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { MailOutbox } from '../../../platform/mail/mail-outbox.js';
import {
  type RenderContext,
  render,
  renderJson,
} from '../hypermedia/render.js';
import type { Resource } from '../hypermedia/resource.js';
import { HtmlView } from './html-view.js';
import { mediaTypeFor, queryOf } from '../../../platform/http/media-type.js';
import { wantsCsv, wantsItems } from './media-type.js';
import { sendCsv } from './send-csv.js';

/** A response that redirects the client to another route. */
export class SeeOther {
  constructor(readonly route: string) {}
}

/** A response that redirects a browser to another site. */
export class ExternalRedirect {
  constructor(readonly url: string) {}
}

/** A response that is not a HAL document. */
export class RawResponse {
  constructor(
    readonly type: string,
    readonly body: string | Buffer | Readable,
    readonly headers: Record<string, string> = {},
  ) {}
}

type HandlerResult =
  Resource | SeeOther | ExternalRedirect | RawResponse | undefined;

/** Renders what a controller returns, for its caller and in the format they asked for. */
@Injectable()
export class HalInterceptor implements NestInterceptor<HandlerResult> {
  constructor(
    private readonly publicUrl: PublicUrl,
    private readonly view: HtmlView,
    private readonly outbox: MailOutbox,
  ) {}

  intercept(
    context: ExecutionContext,
    next: CallHandler<HandlerResult>,
  ): Observable<unknown> {
    const http = context.switchToHttp();
    return next
      .handle()
      .pipe(
        map((one) => this.respond(http.getRequest(), http.getResponse(), one)),
      );
  }

  private respond(
    request: FastifyRequest,
    reply: FastifyReply,
    result: HandlerResult,
  ): unknown {
    reply.header('cache-control', 'no-store');
    if (result instanceof SeeOther || result instanceof ExternalRedirect) {
      reply
        .status(303)
        .header(
          'location',
          'url' in result ? result.url : this.publicUrl.path(result.route),
        );
      return undefined;
    }
    if (result instanceof RawResponse) {
      reply.type(result.type).headers(result.headers);
      return result.body;
    }
    if (result?.table && wantsCsv(request, result.table)) {
      return sendCsv(
        reply,
        result.table,
        render(result, this.renderContextOf(request, false)),
      );
    }
    const type = mediaTypeFor(request);
    const isHtml = type === 'text/html';
    const resource = result && this.setHeaders(reply, result);
    const renderContext = this.renderContextOf(
      request,
      isHtml || (result?.page !== undefined && wantsItems(request)),
    );
    if (isHtml)
      return this.view.success(
        request,
        reply,
        resource ? render(resource, renderContext) : null,
      );
    if (!resource) return undefined;
    // With its own serializer, Fastify would add a charset that JSON types do not have.
    reply.type(type).serializer(String);
    return renderJson(resource, renderContext);
  }

  /** Sets the headers, and returns the resource if it has a body. */
  private setHeaders(
    reply: FastifyReply,
    resource: Resource,
  ): Resource | undefined {
    const { publicUrl } = this;
    if (reply.statusCode === 201) {
      reply.header('location', publicUrl.path(resource.href));
    }
    if (resource.isBodiless) return undefined;
    if (resource.version) reply.header('etag', `"${resource.version}"`);
    return resource;
  }

  private renderContextOf(
    request: FastifyRequest,
    embeds: boolean,
  ): RenderContext {
    const { publicUrl, outbox } = this;
    const query = queryOf(request);
    for (const name of [...query.keys()]) {
      if (name.startsWith('_')) query.delete(name);
    }
    return {
      caller: callerOf(request),
      publicUrl,
      query,
      embeds,
      sendsMail: outbox.isOpen,
    };
  }
}
