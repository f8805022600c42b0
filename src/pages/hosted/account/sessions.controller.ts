import { Get, Param, Post } from '@nestjs/common';
import { AppFinder } from '../../../app/app-finder.js';
import { Public } from '../../../auth/admission.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { Id } from '../../../platform/crypto/id.js';
import { Session } from '../../../session/session.entity.js';
import { Content, html } from '../../html.js';
import { form } from '../forms/form.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages, Showing, View } from './account-pages.js';
import { deviceIn } from './device.js';
import { LoggedOutPages } from './logged-out-pages.js';
import { Row, badge, button, card, clockOf, moreLink, rows } from './parts.js';

@HostedController('hosted/:app/account/sessions')
export class SessionsController {
  private readonly view: View = {
    path: 'sessions',
    content: (showing) => this.content(showing),
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly sessions: ManageSessions,
    private readonly apps: AppFinder,
    private readonly farewells: LoggedOutPages,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view);
  }

  @Post(':id/end')
  @Public()
  end(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (me) => {
      await this.sessions.end(me.caller, id);
      return me.done('sessions', 'ended');
    });
  }

  @Post('end-all')
  @Public()
  endAll(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (me) => {
      await this.sessions.endAll(me.caller, me.id);
      return this.farewells.bid(me, 'everywhere');
    });
  }

  private async content(showing: Showing): Promise<Content> {
    const { me } = showing;
    const page = await this.sessions.list(me.caller, me.id, me.start());
    const all = page.items.map(({ session }) => session);
    const names = await this.apps.names(
      all.flatMap(({ appId }) => appId ?? []),
    );
    const action = me.action('sessions/end-all');
    return [
      card('Where you are logged in', [
        html`<p>
          If you do not recognise one, end it and change your password.
        </p>`,
        rows(sessionRows(showing, all, names)),
        moreLink(me, 'sessions', page),
      ]),
      card('Log out everywhere', [
        html`<p>This ends every session, in every app, including this one.</p>`,
        form({ action, submit: 'End all sessions', tone: 'danger' }),
      ]),
    ];
  }
}

function sessionRows(
  { me, account }: Showing,
  all: Session[],
  appNames: Map<Id, string>,
): Row[] {
  const when = clockOf(account.user);
  return all.map(({ id, appId, carrier, userAgent, address, createdAt }) => {
    const name = deviceIn(userAgent);
    const isThis = id === me.sessionId;
    const app = appId
      ? appNames.get(appId)
      : carrier === 'cookie' && 'Login pages';
    const since = `Since ${when(createdAt)}`;
    return {
      name,
      badges: isThis && badge('This session', 'good'),
      details: [[app, address].filter(Boolean).join(' · '), since],
      buttons:
        !isThis &&
        button(me.action(`sessions/${id}/end`), 'End', `${name}. ${since}`),
    };
  });
}
