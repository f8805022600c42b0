import { AsyncLocalStorage } from 'node:async_hooks';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import type { Authorization } from '../../flows/oauth/authorization.js';
import { BrowserLogin } from '../../flows/oauth/browser-logins.js';
import { OAuthClient } from '../../flows/oauth/oauth-clients.js';
import { TokenRequester } from '../../flows/oauth/oauth-tokens.js';
import type { ClaimSources } from '../../flows/oauth/read-user-claims.js';
import { AuditEvent } from '../../platform/audit/audit-event.js';
import type { JsonObject } from '../../platform/input/json.js';
import { Caller } from '../../platform/policy/caller.js';

interface Change {
  write: () => Promise<void>;
  /** It is stored even if the request is refused, as when a replay ends a session. */
  despiteRefusal: boolean;
}

/**
 * The state of one request while `oidc-provider` handles it. The provider's writes are
 * queued here until it has answered, and then committed in one transaction. So a code is
 * never spent without its tokens being stored, and no transaction is open while an ID
 * token is signed.
 */
export class ProviderRequest {
  readonly changes: Change[] = [];
  /** The client that the request names, once it has been looked up. */
  client?: OAuthClient;
  /** The request carries a `private_key_jwt` assertion. */
  hasAssertion = false;
  /** The resource servers that the provider has asked about, by identifier. */
  readonly servers = new Map<string, ResourceServer>();
  /** The user whom the provider has looked up, and the claims that their app declares. */
  account?: ClaimSources;
  declaredClaims?: JsonObject;
  /** At the authorization endpoint: what is asked of the user, and whether they have agreed. */
  authorization?: Authorization;
  hasConsent = false;
  /** At the revocation endpoint: the JWT that the provider knows only by a placeholder. */
  revokedJwt?: string;
  /** At the authorization endpoint: who is logged in to that app's pool. */
  browserLogin?: BrowserLogin | null;
  /** The interaction that the URL resumes. A cookie that names another one is not accepted. */
  resumedInteractionUid?: string;
  /** The audit event to record if this request ends a session. */
  sessionEndEvent: AuditEvent = 'session-ended';
  /** The error to answer with, instead of the provider's own. */
  failure?: Error;

  /** `caller` becomes the app once it has authenticated. */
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

export function deferWrite(
  write: (current: ProviderRequest) => Promise<void>,
  { despiteRefusal = false } = {},
): Promise<void> {
  const current = providerRequest();
  current.changes.push({ write: () => write(current), despiteRefusal });
  return Promise.resolve();
}
