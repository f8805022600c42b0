import { AsyncLocalStorage } from 'node:async_hooks';
import { BrowserLogin } from '../../flows/oauth/browser-logins.js';
import { OAuthClient } from '../../flows/oauth/oauth-clients.js';
import { TokenRequester } from '../../flows/oauth/oauth-tokens.js';
import { AuditEvent } from '../../platform/audit/audit-event.js';
import { Caller } from '../../platform/policy/caller.js';

/**
 * One request's way through `oidc-provider`. Its writes wait here until it has
 * answered, and are then one transaction. So a code is never spent without its
 * tokens being stored, and no transaction is open while an ID token is signed.
 */
export class Exchange {
  readonly changes: (() => Promise<void>)[] = [];
  /** The app that the request names, once it has been looked up. */
  client?: OAuthClient;
  /** At the authorization endpoint: who is logged in to that app's pool. */
  browser?: BrowserLogin | null;
  /** The authorization that the URL goes on with. No cookie may name another. */
  resumes?: string;
  /** Why a session is being ended, if it is. */
  ending: AuditEvent = 'session-ended';
  /** What to answer with, in place of the provider's own error. */
  failure?: Error;

  /** `caller` becomes the app once it has shown its secret key. */
  constructor(public caller: Caller) {}

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    return running.run(this, work);
  }

  get asker(): TokenRequester {
    const { caller, client } = this;
    if (!client) throw new Error('No client has been looked up.');
    return { caller, client };
  }
}

const running = new AsyncLocalStorage<Exchange>();

export function exchange(): Exchange {
  const current = running.getStore();
  if (!current)
    throw new Error('The provider is being used outside an exchange.');
  return current;
}
