import { Controller, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { decodeJwt } from 'jose';
import { Public } from '../../auth/admission.js';
import { callerOf } from '../../auth/current-caller.js';
import { PoolCookie } from '../../auth/pool-cookie.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import {
  identifiersIn,
  RequestedApis,
} from '../../flows/oauth/requested-apis.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { notFound } from '../../platform/errors/problem.js';
import { clientOf } from '../../platform/http/client-of.js';
import { queryOf } from '../../platform/http/media-type.js';
import {
  checkStorable,
  type JsonObject,
  objectIn,
} from '../../platform/input/json.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { ProviderRequest } from './provider-request.js';
import { asQuery } from './forms.js';
import { ProviderParameters } from './provider-parameters.js';
import { ProviderRelay } from './provider-relay.js';

const PUSHED = 'urn:ietf:params:oauth:request_uri:';

@Controller('authorize')
export class AuthorizeController {
  constructor(
    private readonly relay: ProviderRelay,
    private readonly parameters: ProviderParameters,
    private readonly apis: RequestedApis,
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
    const query = queryOf(request);
    const clientId = query.get('client_id') ?? '';
    const current = new ProviderRequest(callerOf(request));
    await this.parameters.prepare(current, clientId, query);
    const pushed = await this.pushedParameters(query.get('request_uri'));
    const resource = pushed ? pushed.resource : query.getAll('resource');
    await this.findLogin(reply, current, clientId, resource);
    return this.relay.forward(reply, current, { query });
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
    const { client_id: clientId, resource } = objectIn(params);
    const current = new ProviderRequest(callerOf(reply.request));
    await this.findLogin(reply, current, clientId, resource);
    current.resumedInteractionUid = uid;
    // Another tab may have logged someone else in since our page answered.
    const { accountId } = objectIn(objectIn(result).login);
    if (accountId && accountId !== current.browserLogin?.session.userId)
      current.browserLogin = null;
    return this.relay.forward(reply, current);
  }

  /** The provider stores a pushed request's parameters as an unsigned JWT. */
  private async pushedParameters(
    requestUri: string | null,
  ): Promise<JsonObject | null> {
    if (!requestUri?.startsWith(PUSHED)) return null;
    const pushed = await this.tokens.find(
      'pushed-request',
      requestUri.slice(PUSHED.length),
    );
    const { request } = pushed?.payload ?? {};
    return objectIn(typeof request === 'string' && decodeJwt(request));
  }

  /** Finds the request's pool, and who is logged in to it in this browser. */
  private async findLogin(
    { request }: FastifyReply,
    current: ProviderRequest,
    clientId: unknown,
    resource: unknown,
  ): Promise<void> {
    if (typeof clientId !== 'string') return;
    current.client ??=
      (await this.apis.clientFor(clientId, identifiersIn(resource))) ??
      undefined;
    if (current.client)
      current.browserLogin = await this.cookie.read(
        request,
        current.client.app,
      );
  }
}
