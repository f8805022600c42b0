import { AsyncLocalStorage } from 'node:async_hooks';
import { BrowserLogin } from '../../flows/oauth/browser-logins.js';
import { OAuthClient } from '../../flows/oauth/oauth-clients.js';
import { TokenRequester } from '../../flows/oauth/oauth-tokens.js';
import { AuditEvent } from '../../platform/audit/audit-event.js';
import { Caller } from '../../platform/policy/caller.js';

/**
 * The state of one request while `oidc-provider` handles it. The provider's writes are
 * queued here until it has answered, and then committed in one transaction. So a code is
 * never spent without its tokens being stored, and no transaction is open while an ID
 * token is signed.
 */
export class ProviderRequest {
  readonly changes: (() => Promise<void>)[] = [];
  /** The app that the request names, once it has been looked up. */
  client?: OAuthClient;
  /** At the authorization endpoint: who is logged in to that app's pool. */
  browserLogin?: BrowserLogin | null;
  /** The interaction that the URL resumes. A cookie that names another one is not accepted. */
  resumedInteractionUid?: string;
  /** The audit event to record if this request ends a session. */
  sessionEndEvent: AuditEvent = 'session-ended';
  /** The error to answer with, instead of the provider's own. */
  failure?: Error;

  /** `caller` becomes the app once it has shown its secret key. */
  constructor(public caller: Caller) {}

  run<Result>(work: () => Promise<Result>): Promise<Result> {
    return running.run(this, work);
  }

  get requester(): TokenRequester {
    const { caller, client } = this;
    if (!client) throw new Error('No client has been looked up.');
    return { caller, client };
  }
}

const running = new AsyncLocalStorage<ProviderRequest>();

export function providerRequest(): ProviderRequest {
  const current = running.getStore();
  if (!current)
    throw new Error('The provider is being used outside a request.');
  return current;
}
