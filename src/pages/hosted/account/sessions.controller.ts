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
import { AccountPages, ViewContext, View } from './account-pages.js';
import { describeDevice } from './device.js';
import { LoggedOutPages } from './logged-out-pages.js';
import {
  Row,
  badge,
  button,
  card,
  timeFormatterFor,
  moreLink,
  rows,
} from './parts.js';

@HostedController('hosted/:app/account/sessions')
export class SessionsController {
  private readonly view: View = {
    path: 'sessions',
    content: (context) => this.content(context),
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly sessions: ManageSessions,
    private readonly apps: AppFinder,
    private readonly loggedOutPages: LoggedOutPages,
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
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.sessions.end(owner.caller, id);
      return owner.done('sessions', 'ended');
    });
  }

  @Post('end-all')
  @Public()
  endAll(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.sessions.endAll(owner.caller, owner.id);
      return this.loggedOutPages.clearCookieAndRedirect(owner, 'everywhere');
    });
  }

  private async content(context: ViewContext): Promise<Content> {
    const { owner } = context;
    const page = await this.sessions.list(
      owner.caller,
      owner.id,
      owner.pageStart(),
    );
    const all = page.items.map(({ session }) => session);
    const names = await this.apps.names(
      all.flatMap(({ appId }) => appId ?? []),
    );
    const action = owner.action('sessions/end-all');
    return [
      card('Where you are logged in', [
        html`<p>
          If you do not recognise one, end it and change your password.
        </p>`,
        rows(sessionRows(context, all, names)),
        moreLink(owner, 'sessions', page),
      ]),
      card('Log out everywhere', [
        html`<p>This ends every session, in every app, including this one.</p>`,
        form({ action, submit: 'End all sessions', tone: 'danger' }),
      ]),
    ];
  }
}

function sessionRows(
  { owner, account }: ViewContext,
  all: Session[],
  appNames: Map<Id, string>,
): Row[] {
  const formatTime = timeFormatterFor(account.user);
  return all.map((session) => {
    const { id, appId, carrier, userAgent, address, createdAt } = session;
    const name = describeDevice(userAgent);
    const isThis = id === owner.sessionId;
    const app = appId
      ? (session.clientName ?? appNames.get(appId))
      : carrier === 'cookie' && 'Login pages';
    const since = `Since ${formatTime(createdAt)}`;
    return {
      name,
      badges: isThis && badge('This session', 'good'),
      details: [[app, address].filter(Boolean).join(' · '), since],
      buttons:
        !isThis &&
        button(owner.action(`sessions/${id}/end`), 'End', `${name}. ${since}`),
    };
  });
}
