import { Get, Post, Query, Req, Res } from '@nestjs/common';
import { FastifyReply, FastifyRequest } from 'fastify';
import {
  LogoutQuery,
  LogoutRequests,
} from '../../../api/oidc/logout-requests.js';
import { asQuery } from '../../../api/oidc/forms.js';
import { Public } from '../../../auth/admission.js';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import {
  HostedResponse,
  FromAnySite,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import { loggedOutPage, logoutPage } from './logout.page.js';
import { HostedRequest, HostedRequests } from '../page/hosted-request.js';

/**
 * Ends the browser's login to a pool, and with it the app sessions that were opened through
 * that login.
 */
@HostedController('logout')
export class LogoutController {
  constructor(
    private readonly requests: LogoutRequests,
    private readonly hostedRequests: HostedRequests,
    private readonly sessions: ManageSessions,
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
    const { appContext, userId, url } = await this.requests.read(query);
    const hosted = await this.hostedRequests.forContext(appContext, reply);
    if (!hosted.login || hosted.login.session.userId === userId)
      return this.end(hosted, url);
    const { post_logout_redirect_uri, state } = query;
    const action = withQuery('/logout/confirm', {
      client_id: appContext.app.id,
      post_logout_redirect_uri,
      state,
    });
    const { caller, session } = hosted.login;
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
    const { appContext, url } = await this.requests.read(query);
    return this.end(
      await this.hostedRequests.forContext(appContext, reply),
      url,
    );
  }

  private async end(
    hosted: HostedRequest,
    url?: string,
  ): Promise<HostedResponse> {
    if (hosted.login) await this.sessions.logOut(hosted.login.caller);
    this.cookie.clear(hosted.reply, hosted.app);
    return url ? new Redirect(url) : loggedOutPage(hosted);
  }
}
