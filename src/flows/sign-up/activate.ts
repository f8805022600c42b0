import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppReference } from '../../app/app-reference.js';
import {
  ActivationService,
  hasLapsed,
} from '../../identity/activation.service.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import {
  invalidField,
  notFound,
  type Problem,
} from '../../platform/errors/problem.js';
import { Ref, Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { CarrierChoice } from '../../session/session.inputs.js';
import { type IssuedSession } from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { CheckAccountOwner } from '../mail/check-account-owner.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { LoginGate } from '../login/require-second-factor.js';
import { LeaveAnonymity } from '../users/leave-anonymity.js';

export class ActivationAttempt extends CarrierChoice {
  @Ref({ prompt: 'User', control: 'hidden' })
  user!: Id;

  @Text({ prompt: 'Activation code', max: 80 })
  code!: string;

  /** If it is named, the user must be of its pool. */
  @AppReference({ optional: true, unlisted: true })
  app?: string;
}

export class PageActivation extends ActivationAttempt {
  /** A page that the mail's link leads to asks for it. */
  @Secret({ prompt: 'The password that you chose', optional: true })
  password?: string;
}

export interface ActivationView extends Subject {
  /** Null if none is open, or it has lapsed. */
  code: string | null;
}

/** Completes a sign-up or an upgrade. */
@Injectable()
export class Activate {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly users: UserService,
    private readonly standing: CheckUserStatus,
    private readonly activations: ActivationService,
    private readonly identities: IdentityRepository,
    private readonly anonymity: LeaveAnonymity,
    private readonly gate: LoginGate,
    private readonly holder: CheckAccountOwner,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async read(caller: Caller, id: Id): Promise<ActivationView> {
    const subject = await this.accounts.require(
      caller,
      'user.read-activation',
      id,
    );
    const activation = await this.activations.find(id);
    const isOpen = activation && !hasLapsed(activation);
    return {
      ...subject,
      code: isOpen ? this.activations.reveal(activation) : null,
    };
  }

  andLogIn(caller: Caller, attempt: ActivationAttempt): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const { carrier } = attempt;
    return this.activate<IssuedSession>(caller, attempt, (user, appId) =>
      this.gate.open(caller, user, {
        method: 'activation',
        appId,
        carrier,
      }),
    );
  }

  /** For a page that anyone who gets the mail can reach. It logs nobody in. */
  async withoutLogin(caller: Caller, attempt: PageActivation): Promise<void> {
    this.rateLimiter.consume(caller.client);
    const activation = await this.activations.find(attempt.user);
    if (activation?.mode === 'mailed' && !hasLapsed(activation))
      await this.holder.check(caller, attempt.user, attempt.password);
    return this.activate(caller, attempt, () => Promise.resolve());
  }

  private activate<Result>(
    caller: Caller,
    attempt: ActivationAttempt,
    then: (user: User, appId: Id | null) => Promise<Result | Problem>,
  ): Promise<Result> {
    return this.database.commitThenRefuse(async () => {
      const user = await this.users.lock(attempt.user);
      await this.checkDoor(attempt, user);
      const activation = await this.activations.find(attempt.user);
      if (!user || !activation || user.status === 'inactive')
        return wrongCode();
      if (await this.standing.hasExpired(user)) return wrongCode();
      const { appId, mode, identityId } = activation;
      const path = await this.tree.pathOf(user.tenantId);
      const target = { ...userTarget(user, path), appId };
      if (!(await this.activations.attempt(activation, attempt.code))) {
        await this.audit.record(caller, 'activation-failed', target);
        return wrongCode();
      }
      if (mode === 'mailed') await this.identities.markVerified(identityId);
      await this.users.change(caller, user, {
        kind: 'person',
        status: 'active',
      });
      if (user.kind === 'anonymous')
        await this.anonymity.endAccess(caller, user);
      await this.audit.record(caller, 'user-activated', target);
      return then(user, appId);
    });
  }

  private async checkDoor(
    { app }: ActivationAttempt,
    user: User | null,
  ): Promise<void> {
    if (!app || (await this.apps.named(app)).app.poolId === user?.poolId)
      return;
    throw notFound('user', 'user');
  }
}

function wrongCode(): Problem {
  return invalidField('code', 'is wrong, used or expired', 'invalid-code');
}
