import { Injectable } from '@nestjs/common';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { html } from '../../html.js';
import { HostedResponse, Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { AccountOwner } from './account-owner.js';

const farewells = {
  here: ['You are logged out', 'Your session in this browser has ended.'],
  everywhere: [
    'You are logged out everywhere',
    'All of your sessions have ended.',
  ],
  deleted: ['Your account has been deleted', 'You can close this page.'],
} as const;

/** Confirms the changes after which there is no login to show an account to. */
@Injectable()
export class LoggedOutPages {
  constructor(private readonly cookie: PoolCookie) {}

  bid(me: AccountOwner, done: keyof typeof farewells): Redirect {
    this.cookie.clear(me.hosted.reply, me.hosted.app);
    return new Redirect(me.href('goodbye', { done }));
  }

  /** It tells nobody who is still logged in that they are not. */
  page(hosted: HostedRequest): HostedResponse {
    if (hosted.login)
      return new Redirect(hosted.href('account', { next: null }));
    const done = hosted.query('done');
    const [title, text] =
      Object.entries(farewells).find(([name]) => name === done)?.[1] ??
      farewells.here;
    const content = html`<p>${text}</p>
      <a class="button plain" href="${hosted.href('login')}"
        >Go to the login</a
      >`;
    return { hosted, title, content };
  }
}
