import { BrowserLogin } from '../../../flows/oauth/browser-logins.js';
import { Id } from '../../../platform/crypto/id.js';
import { PageStart } from '../../../platform/database/paging.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Caller } from '../../../platform/policy/caller.js';
import { Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { Outcome } from './outcomes.js';

/** The logged-in user whose account a page shows. Its methods take paths relative to `account/`. */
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
    return this.hosted.href(accountPath(path), { next: null, ...query });
  }

  /**
   * The URL that a form posts to. It names the user, because another tab may log someone else
   * in before the form is sent.
   */
  action(path: string): string {
    return this.href(path, { user: this.id });
  }

  /** Every change ends in a redirect, so that a reload repeats none. */
  done(path: string, done: Outcome): Redirect {
    return new Redirect(this.href(path, { done }));
  }

  /** Reads a list's paging cursor from the query parameter `name`. */
  pageStart(name = 'cursor'): PageStart {
    return parseInput(PageStart, { cursor: this.hosted.query(name) }, true);
  }
}

export function accountPath(path: string): string {
  return path ? `account/${path}` : 'account';
}
