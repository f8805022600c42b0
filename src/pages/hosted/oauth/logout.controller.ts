import { Get, Post, Query, Req, Res } from '@nestjs/common';
import { FastifyReply, FastifyRequest } from 'fastify';
import {
  LogoutQuery,
  type LogoutRequest,
  LogoutRequests,
} from '../../../api/oidc/logout-requests.js';
import { asQuery } from '../../../api/oidc/forms.js';
import { Public } from '../../../auth/admission.js';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import type { BrowserLogin } from '../../../flows/oauth/browser-logins.js';
import { isFromThirdParty } from '../../../flows/oauth/log-out-browser.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import {
  HostedResponse,
  FromAnySite,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import { loggedOutPage, logoutPage } from './logout.page.js';
import type { Page } from '../page/page.js';
import { HostedRequests } from '../page/hosted-request.js';

/**
 * Ends the browser's login to a pool, and with it the app sessions that were opened through
 * that login. A request that names no app ends the browser's logins to all pools.
 */
@HostedController('logout')
export class LogoutController {
  constructor(
    private readonly requests: LogoutRequests,
    private readonly hostedRequests: HostedRequests,
    private readonly accounts: Accounts,
    private readonly cookie: PoolCookie,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Public()
  async ask(
    @Query() query: LogoutQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    const logout = await this.requests.read(query);
    const logins = await this.loginsToConfirm(reply.request, logout);
    if (logins.length === 0) return this.end(reply, logout);
    const { id_token_hint, client_id, post_logout_redirect_uri, state } = query;
    const action = withQuery('/logout/confirm', {
      id_token_hint,
      client_id: client_id ?? logout.hint?.aud,
      post_logout_redirect_uri,
      state,
    });
    const accounts = await Promise.all(
      logins.map(({ caller, session }) =>
        this.accounts.read(caller, session.userId),
      ),
    );
    const hosted = await this.hostedFor(reply, logout);
    return logoutPage(hosted, accounts, this.publicUrl.path(action));
  }

  @Post()
  @FromAnySite(true)
  @Public()
  askByForm(@Req() request: FastifyRequest): HostedResponse {
    return new Redirect(this.publicUrl.path(`/logout?${asQuery(request)}`));
  }

  @Post('confirm')
  @Public()
  async confirm(
    @Query() query: LogoutQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    return this.end(reply, await this.requests.read(query));
  }

  private async loginsToConfirm(
    request: FastifyRequest,
    { appContext, hint }: LogoutRequest,
  ): Promise<BrowserLogin[]> {
    if (!appContext) return this.cookie.readAll(request);
    const { app } = appContext;
    const login = await this.cookie.readAny(request, app);
    if (!login) return [];
    // A logout ends every app's session, which is not a third party's to decide.
    const isDecided =
      hint?.sub === login.session.userId && !isFromThirdParty(hint, app);
    return isDecided ? [] : [login];
  }

  private async end(
    reply: FastifyReply,
    logout: LogoutRequest,
  ): Promise<HostedResponse> {
    const { appContext, hint, url } = logout;
    if (appContext) await this.cookie.logOut(reply, appContext, hint);
    else await this.cookie.logOutOfAll(reply);
    return url
      ? new Redirect(url)
      : loggedOutPage(await this.hostedFor(reply, logout));
  }

  private async hostedFor(
    reply: FastifyReply,
    { appContext }: LogoutRequest,
  ): Promise<Page['hosted']> {
    return appContext
      ? this.hostedRequests.forContext(appContext, reply)
      : { publicUrl: this.publicUrl };
  }
}
