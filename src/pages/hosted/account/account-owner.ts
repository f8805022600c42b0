import { BrowserLogin } from '../../../flows/oauth/browser-logins.js';
import { Id } from '../../../platform/crypto/id.js';
import { PageStart } from '../../../platform/database/paging.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Caller } from '../../../platform/policy/caller.js';
import { Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { Outcome } from './outcomes.js';

/** The logged-in user whose account a page shows. Paths are below the account page's. */
export class AccountOwner {
  readonly caller: Caller;
  readonly id: Id;
  readonly sessionId: Id;

  constructor(
    readonly hosted: HostedRequest,
    { caller, session }: BrowserLogin,
  ) {
    this.caller = caller;
    this.id = session.userId;
    this.sessionId = session.id;
  }

  href(path: string, query: Record<string, string> = {}): string {
    return this.hosted.href(pageAt(path), { next: null, ...query });
  }

  /** It names the user, since another tab may log someone else in before it is sent. */
  action(path: string): string {
    return this.href(path, { user: this.id });
  }

  /** Every change ends in a redirect, so that a reload repeats none. */
  done(path: string, done: Outcome): Redirect {
    return new Redirect(this.href(path, { done }));
  }

  /** Where the list that the query parameter `name` pages starts. */
  start(name = 'cursor'): PageStart {
    return parseInput(PageStart, { cursor: this.hosted.query(name) }, true);
  }
}

export function pageAt(path: string): string {
  return path ? `account/${path}` : 'account';
}
