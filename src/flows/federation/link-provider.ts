import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { AppFinder } from '../../app/app-finder.js';
import { AppReference } from '../../app/app-reference.js';
import { Identity } from '../../identity/identity.entity.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import type { IssuedSession } from '../../session/session.service.js';
import { User } from '../../user/user.entity.js';
import { Accounts } from '../caller/accounts.js';
import { Identify } from '../caller/identify.js';
import { checkRecentLogin } from '../caller/recent-login.js';
import { CompleteLogin } from '../login/complete-login.js';
import { SecondFactorRequired } from '../login/require-second-factor.js';
import { defaultAppOf, mayHaveProviders } from './read-provider-links.js';
import { SocialAccounts } from './social-accounts.js';
import {
  checkCode,
  checkOneCredential,
  SocialCredentials,
  SocialLogin,
} from './social-login.js';
import { UpgradeByProvider } from './upgrade-by-provider.js';

const ACTION = 'user.mint';

export class NewLink extends SocialCredentials {
  /** Left out, the app that the caller is in, or that the user came through. */
  @AppReference({ optional: true, unlisted: true })
  app?: string;
}

export interface Linked {
  identity: Identity;
  /** For a caller who was anonymous until now, and whose old session has ended. */
  issued?: IssuedSession;
}

/** Links a social provider to an existing user. `ManageIdentities` removes a link. */
@Injectable()
export class LinkProvider {
  constructor(
    private readonly accounts: Accounts,
    private readonly identify: Identify,
    private readonly apps: AppFinder,
    private readonly login: SocialLogin,
    private readonly social: SocialAccounts,
    private readonly steps: SocialStepRepository,
    private readonly anonymous: UpgradeByProvider,
    private readonly completeLogin: CompleteLogin,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async link(caller: Caller, userId: Id, input: NewLink): Promise<Linked> {
    const { user } = await this.accounts.require(caller, ACTION, userId);
    checkOneCredential(input);
    checkRecentLogin(caller, user);
    this.rateLimiter.consume(caller.client);
    const appContext = await this.chooseApp(caller, user, input.app);
    const asked = input.facebookToken
      ? await this.login.askFacebook(appContext, input)
      : undefined;
    return this.accounts.change(caller, ACTION, userId, async ({ user }) => {
      // Otherwise an intruder could add a link just after the password reset that ends their session.
      await this.identify.reconfirm(caller);
      const { proof } =
        asked ??
        checkCode(
          await this.steps.spend('link', input.code ?? ''),
          appContext.app,
          input,
        );
      if (user.kind !== 'anonymous')
        return {
          identity: await this.social.attach(caller, appContext, user, proof),
        };
      const identity = await this.anonymous.upgrade(
        caller,
        appContext,
        user,
        proof,
      );
      if (caller.userId !== userId) return { identity };
      const issued = await this.completeLogin.asLastStep(caller, {
        method: proof.provider,
        user,
        appId: appContext.app.id,
        carrier: input.carrier,
      });
      // Where a second factor is required, they log in anew to add one.
      if (issued instanceof SecondFactorRequired) return { identity };
      if (issued instanceof Problem) throw issued;
      return { identity, issued };
    });
  }

  private async chooseApp(
    caller: Caller,
    user: User,
    named?: string,
  ): Promise<AppContext> {
    const reference = named ?? defaultAppOf(caller, user);
    if (!reference || !mayHaveProviders(user)) {
      throw new Problem(
        'conflict',
        "Only an app's people and anonymous users log in through a provider.",
      );
    }
    const appContext = await this.apps.named(reference);
    if (appContext.app.poolId === user.poolId) return appContext;
    throw notFound('app', 'app');
  }
}
