import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../../access/holdings.service.js';
import type { AppContext } from '../../app/app-context.js';
import { AppFinder } from '../../app/app-finder.js';
import type { App } from '../../app/app.entity.js';
import { isSameOnLoopback, needsPkce } from '../../app/url-checks.js';
import { proofIn } from '../../identity/provider-proof.js';
import type { SocialLoginRequest } from '../../identity/social-login-request.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { newKey } from '../../platform/crypto/secrets.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import type { ProviderAnswer } from '../../platform/social/provider.js';
import type { ProviderName } from '../../platform/social/providers/index.js';
import { MINUTE } from '../../platform/time.js';
import { User } from '../../user/user.entity.js';
import { RequireSecondFactor } from '../login/require-second-factor.js';
import { SocialAccounts } from './social-accounts.js';

const STATE_LIFE = 10 * MINUTE;
const CODE_LIFE = 2 * MINUTE;

/** An OAuth authorization request that Hallpass makes to a social provider, on an app's behalf. */
export interface SocialAuthorization extends SocialLoginRequest {
  appContext: AppContext;
  provider: ProviderName;
  /** For PKCE with the provider. */
  verifier: string;
}

/** What the browser brings back to the app. */
export interface CallbackResult {
  code: string;
  /** Whom the code logs in, unless it is for linking. */
  userId?: Id;
}

/**
 * The redirect flow of a social login, apart from the requests to the provider.
 * Its state is in the database, so any node can take the callback.
 */
@Injectable()
export class SocialAuthorizations {
  constructor(
    private readonly apps: AppFinder,
    private readonly steps: SocialStepRepository,
    private readonly accounts: SocialAccounts,
    private readonly holdings: HoldingsService,
    private readonly secondFactor: RequireSecondFactor,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  /** Checks the URL that the browser is to return to. Before this check, no error may be sent there. */
  plan(
    caller: Caller,
    appContext: AppContext,
    provider: ProviderName,
    loginRequest: SocialLoginRequest,
  ): SocialAuthorization {
    this.rateLimiter.consume(caller.client);
    this.rateLimiter.consumeOutsidePool(caller.client, appContext.app.poolId);
    const authorization = {
      ...loginRequest,
      appContext,
      provider,
      verifier: newKey(),
    };
    returnUrlOf(authorization);
    return authorization;
  }

  /** Returns the `state`, which ends with `suffix`. It works once, in the browser that holds `browserKey`. */
  async begin(
    { appContext, provider, ...terms }: SocialAuthorization,
    browserKey: string,
    suffix: string,
  ): Promise<string> {
    const state = newKey() + suffix;
    const bounds = {
      appId: appContext.app.id,
      expiresAt: Date.now() + STATE_LIFE,
    };
    await this.database.transaction(() =>
      this.steps.add(
        'state',
        `${provider} ${browserKey} ${state}`,
        bounds,
        terms,
      ),
    );
    return state;
  }

  async resume(
    provider: ProviderName,
    browserKey: string,
    state: string,
  ): Promise<SocialAuthorization> {
    const terms = await this.database.transaction(() =>
      this.steps.spend('state', `${provider} ${browserKey} ${state}`),
    );
    if (!terms) {
      throw invalidField(
        'state',
        'is used, expired or from another browser. Go back to the app and start again',
        'invalid-code',
      );
    }
    const authorization = {
      ...terms,
      provider,
      appContext: await this.apps.named(terms.appId),
    };
    returnUrlOf(authorization);
    return authorization;
  }

  /** Turns the provider's answer, which `ask` fetches, into a one-time code for the app. */
  complete(
    caller: Caller,
    authorization: SocialAuthorization,
    ask: () => Promise<ProviderAnswer>,
  ): Promise<CallbackResult> {
    const { appContext, provider, codeChallenge } = authorization;
    return this.accounts.loggingFailure(
      caller,
      appContext,
      provider,
      async () => {
        const proof = proofIn(provider, await ask());
        const code = newKey();
        const bounds = {
          appId: appContext.app.id,
          expiresAt: Date.now() + CODE_LIFE,
        };
        if (authorization.intent === 'link') {
          // Nothing is linked until the app sends the code with its user's token. So a
          // stranger's URL cannot link the victim's provider to the stranger's account.
          await this.database.transaction(() =>
            this.steps.add('link', code, bounds, { codeChallenge, proof }),
          );
          return { code };
        }
        return this.accounts.withUser(
          caller,
          appContext,
          proof,
          async (user, { id: identityId }) => {
            const userId = user.id;
            if (!authorization.ownUrl)
              await this.checkMayGoToApp(caller, appContext, user);
            if (!authorization.redirectUri && !authorization.ownUrl) {
              // Apps with a callback URL may take the user's id for a finished login.
              await this.secondFactor.checkNotNeeded(user);
            }
            await this.steps.add(
              'login',
              code,
              { ...bounds, identityId },
              { codeChallenge, provider, userId },
            );
            return { code, userId };
          },
        );
      },
    );
  }

  private async checkMayGoToApp(
    caller: Caller,
    { target }: AppContext,
    user: User,
  ): Promise<void> {
    const powers = (await this.holdings.ofOne(user)).rank;
    if (can(caller, 'session.send-to-app', { ...target, powers })) return;
    throw new Problem(
      'forbidden',
      'A user with a built-in privilege uses a provider on the hosted pages only.',
    );
  }
}

/** Where the browser returns to. It must be registered now, not just when the login began. */
export function returnUrlOf({
  appContext: { app },
  redirectUri,
  ownUrl,
  codeChallenge,
}: SocialAuthorization): string {
  if (ownUrl) return ownUrl;
  // The code opens a full session, and the user has not consented to giving a third party that.
  if (app.thirdParty)
    throw new Problem(
      'forbidden',
      'A third party logs users in through OpenID Connect.',
    );
  if (redirectUri === undefined) {
    if (app.callbackUrl) return app.callbackUrl;
    throw invalidField('callbackUrl', 'must be set on the app first');
  }
  checkRedirect(app, redirectUri, codeChallenge !== undefined);
  return redirectUri;
}

/**
 * Another program on the device may hold a scheme such as `vscode`, or a loopback port
 * that the app has not registered. With PKCE, it cannot use a code that it gets.
 */
function checkRedirect(app: App, uri: string, hasPkce: boolean): void {
  const isExact = app.redirectUris.includes(uri);
  const isOtherPort =
    app.publicClient &&
    app.redirectUris.some((one) => isSameOnLoopback(one, uri));
  if (!isExact && !isOtherPort)
    throw invalidField(
      'redirect_uri',
      "must be exactly one of the app's redirect URIs",
    );
  if (!hasPkce && (!isExact || needsPkce(uri)))
    throw invalidField('code_challenge', 'is required for this redirect URI');
}

export function challengeOf(verifier: string): string {
  return hash('sha256', verifier, 'base64url');
}
