import { ExecutionContext, Injectable, PipeTransform } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { asMailed } from '../../../api/hal/http/link-query.js';
import { queryOf } from '../../../platform/http/media-type.js';
import { ownRoute } from '../../../api/hal/session/session-delivery.js';
import { WholeContext } from '../../../api/whole-request.js';
import { AppFinder } from '../../../app/app-finder.js';
import { AppContext } from '../../../app/app-context.js';
import { App } from '../../../app/app.entity.js';
import { callerOf } from '../../../auth/current-caller.js';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { BrowserLogin } from '../../../flows/oauth/browser-logins.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { objectIn } from '../../../platform/input/json.js';
import { Caller } from '../../../platform/policy/caller.js';

/** One request for a hosted page. */
export class HostedRequest {
  constructor(
    readonly appContext: AppContext,
    /** Who is logged in to the app's pool, in this browser. */
    readonly login: BrowserLogin | null,
    /** The route on this server to go to after the login. */
    readonly next: string | undefined,
    readonly reply: FastifyReply,
    readonly publicUrl: PublicUrl,
  ) {}

  get app(): App {
    return this.appContext.app;
  }

  /** The caller to pass to a flow that needs no login. */
  get publicCaller(): Caller {
    return callerOf(this.reply.request);
  }

  /** A parameter of the request's URL. Empty if there is none. */
  query(name: string): string {
    return asMailed(name, queryOf(this.reply.request).get(name) ?? '');
  }

  /** The path that the browser goes to once it is logged in. */
  get pathAfterLogin(): string {
    return this.next ? this.publicUrl.path(this.next) : this.href('account');
  }

  /** The path of one of the app's pages. It keeps `next`, unless the query sets that. */
  href(
    page: string,
    query: Record<string, string | null | undefined> = {},
  ): string {
    return this.publicUrl.path(
      withQuery(`/hosted/${this.app.id}/${page}`, {
        next: this.next,
        ...query,
      }),
    );
  }
}

@Injectable()
export class HostedRequests {
  private readonly latest = new WeakMap<FastifyReply, HostedRequest>();

  constructor(
    private readonly apps: AppFinder,
    private readonly cookie: PoolCookie,
    private readonly publicUrl: PublicUrl,
  ) {}

  async forContext(
    appContext: AppContext,
    reply: FastifyReply,
    next?: string,
  ): Promise<HostedRequest> {
    const hosted = new HostedRequest(
      appContext,
      await this.cookie.read(reply.request, appContext.app),
      next,
      reply,
      this.publicUrl,
    );
    this.latest.set(reply, hosted);
    return hosted;
  }

  /** `app` is the app's id or public key. */
  async named(reply: FastifyReply, app: string): Promise<HostedRequest> {
    const next = ownRoute(queryOf(reply.request).get('next'));
    return this.forContext(await this.apps.named(app), reply, next);
  }

  /**
   * Finds the hosted request for an error page. Returns null if the request names no app that
   * can be found.
   */
  async forErrorPage(
    reply: FastifyReply,
    app: string | null,
  ): Promise<HostedRequest | null> {
    return (
      this.latest.get(reply) ??
      (app ? this.named(reply, app).catch(() => null) : null)
    );
  }
}

@Injectable()
class HostedRequestPipe implements PipeTransform<
  ExecutionContext,
  Promise<HostedRequest>
> {
  constructor(private readonly hostedRequests: HostedRequests) {}

  transform(context: ExecutionContext): Promise<HostedRequest> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const { app } = objectIn(reply.request.params);
    return this.hostedRequests.named(reply, typeof app === 'string' ? app : '');
  }
}

export const CurrentHostedRequest = (): ParameterDecorator =>
  WholeContext(HostedRequestPipe);
