import { Injectable } from '@nestjs/common';
import { KnownBrowserCookie } from '../../../auth/known-browser-cookie.js';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { html } from '../../html.js';
import { HostedResponse, Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { AccountOwner } from './account-owner.js';

const messages = {
  here: ['You are logged out', 'Your session in this browser has ended.'],
  everywhere: [
    'You are logged out everywhere',
    'All of your sessions have ended.',
  ],
  deleted: ['Your account has been deleted', 'You can close this page.'],
} as const;

/** Confirms a logout or the deletion of the account, after which no account page can be shown. */
@Injectable()
export class LoggedOutPages {
  constructor(
    private readonly cookie: PoolCookie,
    private readonly knownBrowser: KnownBrowserCookie,
  ) {}

  /** For a browser whose cookie opens no account page. It may still hold a login that is too weak for them. */
  async logOutAnyway(hosted: HostedRequest): Promise<HostedResponse> {
    await this.cookie.logOut(hosted.reply, hosted.appContext);
    return this.page(hosted);
  }

  clearCookieAndRedirect(
    owner: AccountOwner,
    done: keyof typeof messages,
  ): Redirect {
    this.cookie.clear(owner.hosted.reply, owner.hosted.app);
    if (done === 'deleted') this.knownBrowser.clear(owner.hosted.reply);
    return new Redirect(owner.href('goodbye', { done }));
  }

  /** The page says "logged out" only if the session has ended. */
  async page(hosted: HostedRequest): Promise<HostedResponse> {
    if (await this.cookie.readAny(hosted.reply.request, hosted.app))
      return new Redirect(hosted.href('account', { next: null }));
    const done = hosted.query('done');
    const [title, text] =
      Object.entries(messages).find(([name]) => name === done)?.[1] ??
      messages.here;
    const content = html`<p>${text}</p>
      <a class="button plain" href="${hosted.href('login')}"
        >Go to the login</a
      >`;
    return { hosted, title, content };
  }
}
