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
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import {
  HostedResponse,
  FromAnySite,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import { loggedOutPage, logoutPage } from './logout.page.js';
import { HostedRequests } from '../page/hosted-request.js';

/**
 * Ends the browser's login to a pool, and with it the app sessions that were opened through
 * that login.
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
    const { appContext, hint } = logout;
    const { app } = appContext;
    const login = await this.cookie.readAny(reply.request, app);
    // A logout ends every app's session, which is not a third party's to decide.
    const isDecided = !app.thirdParty && hint?.sub === login?.session.userId;
    if (!login || isDecided) return this.end(reply, logout);
    const { id_token_hint, post_logout_redirect_uri, state } = query;
    const action = withQuery('/logout/confirm', {
      id_token_hint,
      client_id: app.id,
      post_logout_redirect_uri,
      state,
    });
    const { caller, session } = login;
    const hosted = await this.hostedRequests.forContext(appContext, reply);
    const account = await this.accounts.read(caller, session.userId);
    return logoutPage(hosted, account, this.publicUrl.path(action));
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

  private async end(
    reply: FastifyReply,
    { appContext, hint, url }: LogoutRequest,
  ): Promise<HostedResponse> {
    await this.cookie.logOut(reply, appContext, hint);
    return url
      ? new Redirect(url)
      : loggedOutPage(await this.hostedRequests.forContext(appContext, reply));
  }
}
