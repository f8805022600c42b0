import { Get, Post, Query, Req, Res } from '@nestjs/common';
import { FastifyReply, FastifyRequest } from 'fastify';
import { LogoutQuery, LogoutRequests } from '../../../api/oidc/logout-requests.js';
import { asQuery } from '../../../api/oidc/forms.js';
import { Public } from '../../../auth/admission.js';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import {
  Answer,
  FromAnySite,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import { loggedOutPage, logoutPage } from './logout.page.js';
import { Visit, Visits } from '../page/hosted-request.js';

/** Ends the browser's login to a pool, and with it the sessions that it gave to apps. */
@HostedController('logout')
export class LogoutController {
  constructor(
    private readonly requests: LogoutRequests,
    private readonly visits: Visits,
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
  ): Promise<Answer> {
    const { door, userId, url } = await this.requests.read(query);
    const visit = await this.visits.to(door, reply);
    if (!visit.login || visit.login.session.userId === userId)
      return this.end(visit, url);
    const { post_logout_redirect_uri, state } = query;
    const action = withQuery('/logout/confirm', {
      client_id: door.app.id,
      post_logout_redirect_uri,
      state,
    });
    const { caller, session } = visit.login;
    const account = await this.accounts.read(caller, session.userId);
    return logoutPage(visit, account, this.publicUrl.path(action));
  }

  @Post()
  @FromAnySite(true)
  @Public()
  askByForm(@Req() request: FastifyRequest): Answer {
    return new Redirect(this.publicUrl.path(`/logout?${asQuery(request)}`));
  }

  @Post('confirm')
  @Public()
  async confirm(
    @Query() query: LogoutQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    const { door, url } = await this.requests.read(query);
    return this.end(await this.visits.to(door, reply), url);
  }

  private async end(visit: Visit, url?: string): Promise<Answer> {
    if (visit.login) await this.sessions.logOut(visit.login.caller);
    this.cookie.clear(visit.reply, visit.app);
    return url ? new Redirect(url) : loggedOutPage(visit);
  }
}
