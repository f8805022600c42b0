import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppProviders } from '../../app/app-providers.js';
import { AppReference } from '../../app/app-reference.js';
import type { AppContext } from '../../app/app-context.js';
import { Identity } from '../../identity/identity.entity.js';
import { ProviderLinkRepository } from '../../identity/provider-link.repository.js';
import type { ProviderProof } from '../../identity/provider-proof.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { type IssuedSession } from '../../session/session.service.js';
import { profileIn } from '../../user/profile.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { type Account, Accounts } from '../caller/accounts.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import { LoginGate } from '../login/require-second-factor.js';
import { Identify } from '../caller/identify.js';
import { LeaveAnonymity } from '../users/leave-anonymity.js';
import { ANONYMOUS } from '../login/log-in-anonymously.js';
import { checkRecentLogin } from '../caller/recent-login.js';
import { checkOpenForSignUp } from '../sign-up/sign-up.js';
import { profileOf, SocialAccounts } from './social-accounts.js';
import {
  checkEvidence,
  redeemed,
  SocialEvidence,
  SocialLogin,
} from './social-login.js';

const ACTION = 'user.mint';

export class NewLink extends SocialEvidence {
  /** Left out, the app that the caller is in, or that the user came through. */
  @AppReference({ optional: true, unlisted: true })
  app?: string;
}

export interface LinkView {
  identity: Identity;
  /** Its tokens are left out for a caller who may not read them. */
  proof: ProviderProof;
}

export interface Links extends Account {
  links: LinkView[];
  /** Whether their app has any provider to link. */
  canLink: boolean;
}

export interface Linked {
  identity: Identity;
  /** For a caller who was anonymous until now, and whose old session has ended. */
  issued?: IssuedSession;
}

/** The providers of a user who is already there. `ManageIdentities` removes one. */
@Injectable()
export class LinkProvider {
  constructor(
    private readonly accounts: Accounts,
    private readonly identify: Identify,
    private readonly apps: AppFinder,
    private readonly providers: AppProviders,
    private readonly login: SocialLogin,
    private readonly social: SocialAccounts,
    private readonly steps: SocialStepRepository,
    private readonly links: ProviderLinkRepository,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly anonymity: LeaveAnonymity,
    private readonly gate: LoginGate,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async list(caller: Caller, userId: Id): Promise<Links> {
    const account = await this.accounts.read(
      caller,
      userId,
      'user.manage-credentials',
    );
    const appId = appOf(caller, account.user);
    const usable = appId
      ? await this.providers.all(await this.apps.named(appId))
      : {};
    return {
      ...account,
      links: (await this.viewer(caller, [account]))(account),
      canLink: mayHaveProviders(account.user) && Object.keys(usable).length > 0,
    };
  }

  /** A look-up for the links of users whom the caller has read, in one query. */
  async viewer(
    caller: Caller,
    accounts: Account[],
  ): Promise<(account: Account) => LinkView[]> {
    const linked = accounts
      .flatMap(({ identities }) => identities)
      .filter(({ type }) => isProviderName(type));
    const proofs = await this.links.of(linked.map(({ id }) => id));
    return ({ identities, target }) => {
      const showsTokens = can(caller, 'user.read-provider-tokens', target);
      return identities.flatMap((identity) => {
        const proof = proofs.get(identity.id);
        return proof
          ? { identity, proof: showsTokens ? proof : { ...proof, tokens: {} } }
          : [];
      });
    };
  }

  async link(caller: Caller, userId: Id, input: NewLink): Promise<Linked> {
    const { user } = await this.accounts.require(caller, ACTION, userId);
    checkEvidence(input);
    checkRecentLogin(caller, user);
    this.rateLimiter.consume(caller.client);
    const appContext = await this.doorFor(caller, user, input.app);
    const asked = input.facebookToken
      ? await this.login.askFacebook(appContext, input)
      : undefined;
    return this.accounts.change(caller, ACTION, userId, async ({ user }) => {
      // Or a stranger's link could land just after the reset that evicts them.
      await this.identify.reconfirm(caller);
      const { proof } =
        asked ??
        redeemed(
          await this.steps.spend('link', input.code ?? ''),
          appContext.app,
          input,
        );
      if (user.kind !== 'anonymous')
        return {
          identity: await this.social.attach(caller, appContext, user, proof),
        };
      const identity = await this.name(caller, appContext, user, proof);
      if (caller.userId !== userId) return { identity };
      const opening = {
        method: proof.provider,
        appId: appContext.app.id,
        carrier: input.carrier,
      };
      const issued = await this.gate.open(caller, user, opening);
      // Where a second factor is required, they log in anew to add one.
      return issued instanceof Problem ? { identity } : { identity, issued };
    });
  }

  /** An anonymous user keeps their id, and whatever of a profile they have filled in. */
  private async name(
    caller: Caller,
    appContext: AppContext,
    user: User,
    proof: ProviderProof,
  ): Promise<Identity> {
    checkOpenForSignUp(appContext.app);
    await this.identifiers.withdrawUpgrade(user);
    const identity = await this.social.attach(caller, appContext, user, proof);
    await this.social.adoptAddress(user, proof);
    const own = Object.entries(profileIn(user)).filter(
      ([, value]) => value !== null && value !== ANONYMOUS,
    );
    await this.users.change(
      caller,
      user,
      { kind: 'person' },
      { ...profileOf(proof), ...Object.fromEntries(own) },
    );
    await this.anonymity.endAccess(caller, user);
    return identity;
  }

  private async doorFor(
    caller: Caller,
    user: User,
    named?: string,
  ): Promise<AppContext> {
    const reference = named ?? appOf(caller, user);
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

function appOf(caller: Caller, user: User): Id | null {
  return (caller.poolId === user.poolId ? caller.appId : null) ?? user.appId;
}

function mayHaveProviders({ kind }: User): boolean {
  return kind === 'person' || kind === 'anonymous';
}
