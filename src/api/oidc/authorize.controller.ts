import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { Public } from '../../auth/admission.js';
import { callerOf } from '../../auth/current-caller.js';
import { PoolCookie } from '../../auth/pool-cookie.js';
import { OAuthClients } from '../../flows/oauth/oauth-clients.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { notFound } from '../../platform/errors/problem.js';
import { clientOf } from '../../platform/http/client-of.js';
import { checkStorable, objectIn } from '../../platform/input/json.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { ProviderRequest } from './provider-request.js';
import { asQuery } from './forms.js';
import { ProviderRelay } from './provider-relay.js';

@Controller('authorize')
export class AuthorizeController {
  constructor(
    private readonly relay: ProviderRelay,
    private readonly clients: OAuthClients,
    private readonly tokens: OAuthTokens,
    private readonly cookie: PoolCookie,
    private readonly rateLimiter: RateLimiter,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Public()
  async begin(
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const { request } = reply;
    checkStorable(request.query);
    // The rate is limited because each request is stored before anyone has logged in.
    this.rateLimiter.consume(clientOf(request));
    const { client_id: appId } = objectIn(request.query);
    return this.relay.forward(
      reply,
      await this.providerRequestFor(reply, appId),
    );
  }

  @Post()
  @HttpCode(303)
  @Public()
  beginByForm(@Res({ passthrough: true }) reply: FastifyReply): void {
    reply.header(
      'location',
      this.publicUrl.path(`/authorize?${asQuery(reply.request)}`),
    );
  }

  /** Where the hosted pages send the browser back to. */
  @Get(':uid')
  @Public()
  async resume(
    @Param('uid') uid: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    // The relay resolves dot segments, which would lead to another of the provider's routes.
    if (!/^[\w-]+$/.test(uid)) throw notFound('login request');
    const waiting = await this.tokens.find('interaction', uid);
    const { params, result } = objectIn(waiting?.payload);
    const current = await this.providerRequestFor(
      reply,
      objectIn(params).client_id,
    );
    current.resumedInteractionUid = uid;
    // Another tab may have logged someone else in since our page answered.
    const { accountId } = objectIn(objectIn(result).login);
    if (accountId && accountId !== current.browserLogin?.session.userId)
      current.browserLogin = null;
    return this.relay.forward(reply, current);
  }

  private async providerRequestFor(
    { request }: FastifyReply,
    appId: unknown,
  ): Promise<ProviderRequest> {
    const current = new ProviderRequest(callerOf(request));
    const client =
      typeof appId === 'string' && (await this.clients.find(appId));
    if (client) {
      current.client = client;
      current.browserLogin = await this.cookie.read(request, client.app);
    }
    return current;
  }
}
