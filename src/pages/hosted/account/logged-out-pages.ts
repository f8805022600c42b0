import { Injectable } from '@nestjs/common';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { html } from '../../html.js';
import { Answer, Redirect } from '../page/hosted-controller.js';
import { Visit } from '../page/hosted-request.js';
import { Holder } from './account-owner.js';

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
export class Farewells {
  constructor(private readonly cookie: PoolCookie) {}

  bid(me: Holder, done: keyof typeof farewells): Redirect {
    this.cookie.clear(me.visit.reply, me.visit.app);
    return new Redirect(me.href('goodbye', { done }));
  }

  /** It tells nobody who is still logged in that they are not. */
  page(visit: Visit): Answer {
    if (visit.login) return new Redirect(visit.href('account', { next: null }));
    const done = visit.query('done');
    const [title, text] =
      Object.entries(farewells).find(([name]) => name === done)?.[1] ??
      farewells.here;
    const content = html`<p>${text}</p>
      <a class="button plain" href="${visit.href('login')}"
        >Go to the login</a
      >`;
    return { visit, title, content };
  }
}
