import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { Identity, isEstablished } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { ProviderLinkRepository } from '../../identity/provider-link.repository.js';
import type { ProviderProof } from '../../identity/provider-proof.js';
import { ProviderUnlinkRepository } from '../../identity/provider-unlink.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import {
  type ProviderName,
  providers,
} from '../../platform/social/providers/index.js';
import { Profile } from '../../user/profile.js';
import { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import { checkIdentityCount } from '../identities/identity-rules.js';
import { failureDetails } from '../login/complete-login.js';
import { checkOpenForSignUp } from '../sign-up/sign-up.js';
import { renewedPicture } from './renewed-picture.js';

/** Decides whose account a provider's proof leads to. */
@Injectable()
export class SocialAccounts {
  constructor(
    private readonly users: UserService,
    private readonly identities: IdentityRepository,
    private readonly identifiers: ClaimIdentifier,
    private readonly links: ProviderLinkRepository,
    private readonly unlinks: ProviderUnlinkRepository,
    private readonly userStatus: CheckUserStatus,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Finds or creates the user, links the provider, and runs `then` in the same transaction.
   * Nothing is linked to a user who may not log in. Of two first logins at once, the unique
   * index stops one, whose second try finds the user.
   */
  async withUser<Result>(
    caller: Caller,
    appContext: AppContext,
    proof: ProviderProof,
    then: (user: User, identity: Identity) => Promise<Result>,
  ): Promise<Result> {
    const attempt = (): Promise<Result> =>
      this.database.transaction(async () => {
        const user =
          (await this.find(appContext.app.poolId, proof)) ??
          (await this.create(caller, appContext, proof));
        const refusal = await this.userStatus.refusalOf(user);
        if (refusal) throw new RefusedUser(refusal, user.id);
        return then(user, await this.attach(caller, appContext, user, proof));
      });
    return attempt().catch((error: unknown) => {
      if (
        error instanceof Problem &&
        ['taken', 'log-in-first'].includes(error.code)
      )
        return attempt();
      throw error;
    });
  }

  /** Runs a login. If it fails, its transaction rolls back, so the failure is logged in another. */
  async loggingFailure<Result>(
    caller: Caller,
    appContext: AppContext,
    provider: ProviderName,
    login: () => Promise<Result>,
  ): Promise<Result> {
    try {
      return await login();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const userId = error instanceof RefusedUser ? error.userId : undefined;
      const target = { ...appContext.target, userId };
      const details = failureDetails(provider, error);
      await this.database.transaction(() =>
        this.audit.record(caller, 'login-failed', target, details),
      );
      throw error;
    }
  }

  /** Links the provider to a new or locked user, or updates the stored profile and tokens. */
  async attach(
    caller: Caller,
    { app, target }: AppContext,
    user: User,
    proof: ProviderProof,
  ): Promise<Identity> {
    const { provider: type, subject: value } = proof;
    const present = await this.identities.of([user.id]);
    let identity = present.find(
      (one) => one.type === type && one.value === value,
    );
    const inApp = { ...userTarget(user, target.path), appId: app.id };
    if (identity) {
      await this.renewPicture(caller, inApp, user, identity, proof);
    } else {
      checkIdentityCount(present);
      identity = await this.identities.add(
        user,
        { type, value },
        { verifiedAt: Date.now() },
      );
      await this.unlinks.delete(user.id, proof);
      await this.users.change(caller, user);
      await this.audit.record(caller, 'provider-linked', inApp, {
        id: identity.id,
        type,
      });
    }
    await this.links.store(identity.id, proof);
    return identity;
  }

  /** The identity in this pool that has the provider's address, unless that claim has lapsed. */
  async identityWithAddress(
    poolId: Id,
    { email, emailVerified }: ProviderProof,
  ): Promise<Identity | null> {
    const held =
      email &&
      (await this.identities.find(poolId, { type: 'email', value: email }));
    return held && !(await this.identifiers.isClaimable(held, emailVerified))
      ? held
      : null;
  }

  /** Gives the provider's address to a user who has none, if it is free. */
  async adoptAddress(user: User, proof: ProviderProof): Promise<void> {
    const { email, emailVerified } = proof;
    if (!email || (await this.identityWithAddress(user.poolId, proof))) return;
    await this.identifiers.claim(
      user,
      { type: 'email', value: email },
      { verifiedAt: emailVerified ? Date.now() : null },
    );
  }

  private async renewPicture(
    caller: Caller,
    target: Target,
    user: User,
    { id }: Identity,
    proof: ProviderProof,
  ): Promise<void> {
    const last = (await this.links.of([id])).get(id);
    const picture = renewedPicture(user, proof, last);
    if (!picture) return;
    await this.users.change(caller, user, {}, { picture });
    await this.audit.record(caller, 'user-updated', target, {
      fields: ['picture'],
    });
  }

  private async find(poolId: Id, proof: ProviderProof): Promise<User | null> {
    const linked = await this.identities.find(poolId, {
      type: proof.provider,
      value: proof.subject,
    });
    if (!linked && (await this.unlinks.existsInPool(poolId, proof)))
      throw wasUnlinked(proof);
    const known = linked ?? (await this.identityWithAddress(poolId, proof));
    if (!known || !isEstablished(known)) return null;
    if (!linked && !(proof.emailProven && known.verifiedAt))
      throw logInFirst(proof);
    const user = await this.users.lock(known.userId);
    // The identity is read again under the lock, since it may have just been removed.
    const stillExists =
      (await this.identities.find(poolId, known))?.id === known.id;
    // `withUser()` tries once more after this refusal, and then sees what has changed.
    if (!user || !stillExists) throw logInFirst(proof);
    // External users and devices get in only as their manager lets them.
    if (user.kind !== 'person') throw logInFirst(proof);
    // An unlinked account may have been deleted, and its address given to a new one.
    if (!linked && (await this.unlinks.existsForUser(user.id, proof.provider)))
      throw logInFirst(proof);
    return user;
  }

  private async create(
    caller: Caller,
    { app, target }: AppContext,
    proof: ProviderProof,
  ): Promise<User> {
    checkOpenForSignUp(app);
    const state = { kind: 'person', status: 'active' } as const;
    // A provider knows nothing of the attributes that an app may require.
    const user = await this.users.add(caller, target, state, profileOf(proof), {
      sparesSchema: true,
    });
    await this.adoptAddress(user, proof);
    await this.audit.record(
      caller,
      'user-signed-up',
      { ...userTarget(user, target.path), appId: app.id },
      { method: proof.provider },
    );
    return user;
  }
}

export function profileOf({
  provider,
  profile,
}: ProviderProof): Profile & { nickname: string } {
  const { nickname, givenName, name } = profile;
  return {
    ...profile,
    nickname:
      nickname ?? givenName ?? name ?? `${providers[provider].title} user`,
  };
}

/** A refusal that carries the user's id, for the audit log. */
class RefusedUser extends Problem {
  constructor(
    { code, message }: Problem,
    readonly userId: Id,
  ) {
    super(code, message);
  }
}

function logInFirst({ provider }: ProviderProof): Problem {
  return new Problem(
    'log-in-first',
    `An account already has this e-mail address. Log in to it first, or reset its password, and link ${providers[provider].title} from there.`,
  );
}

function wasUnlinked({ provider }: ProviderProof): Problem {
  const { title } = providers[provider];
  return new Problem(
    'log-in-first',
    `This ${title} account has been unlinked from an account here. Log in to that one another way, and link ${title} again from there.`,
  );
}
