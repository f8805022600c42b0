import { Injectable } from '@nestjs/common';
import { Factor } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { RecoveryCodes } from '../../identity/recovery-codes.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Id } from '../../platform/crypto/id.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { PoolService } from '../../tenant/pool.service.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import type { Account, Subject } from '../caller/accounts.js';
import { Accounts } from '../caller/accounts.js';
import { checkRecentLogin } from '../caller/recent-login.js';
import { AddedFactor, AddFactor } from './add-factor.js';
import { FactorOffer, FactorOffers } from './factor-offers.js';
import { FactorProof, FactorRequest } from './factor.inputs.js';

const ACTION = 'user.manage-credentials';

export interface Factors extends Account {
  factors: Factor[];
  recoveryCodesLeft: number;
  /** Whether the user's pool requires a second factor. */
  isRequired: boolean;
  takesPasskeys: boolean;
}

/** Users add their own factors. A manager can only remove one, for a user who has lost it. */
@Injectable()
export class ManageFactors {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly pools: PoolService,
    private readonly factors: FactorRepository,
    private readonly recoveryCodes: RecoveryCodes,
    private readonly offers: FactorOffers,
    private readonly adder: AddFactor,
    private readonly audit: AuditLog,
  ) {}

  async list(caller: Caller, userId: Id): Promise<Factors> {
    const account = await this.accounts.read(caller, userId, ACTION);
    return {
      ...account,
      factors: await this.factors.of(userId),
      recoveryCodesLeft: await this.recoveryCodes.count(userId),
      isRequired: await this.pools.requiresSecondFactor(account.user.poolId),
      takesPasskeys: this.offers.takesPasskeys,
    };
  }

  async offer(
    caller: Caller,
    userId: Id,
    request: FactorRequest,
    earlier?: string,
  ): Promise<FactorOffer> {
    const { user } = await this.accounts.require(caller, 'factor.add', userId);
    checkMayAdd(caller, user);
    return this.offers.toAdd(user, caller.appId, request, earlier);
  }

  add(caller: Caller, userId: Id, proof: FactorProof): Promise<AddedFactor> {
    return this.accounts.change(
      caller,
      'factor.add',
      userId,
      ({ user, target }) => {
        checkMayAdd(caller, user);
        return this.adder.add(caller, user, target, proof);
      },
    );
  }

  remove(caller: Caller, userId: Id, id: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async (subject) => {
      const all = await this.list(caller, userId);
      const factor = factorAmong(all, id);
      checkRecentLogin(caller, subject.user);
      if (mustKeepFactor(caller, all))
        throw new Problem(
          'conflict',
          'A second factor is required here. Add another first.',
        );
      await this.drop(caller, subject, factor);
    });
  }

  removeAll(caller: Caller, userId: Id): Promise<void> {
    return this.accounts.change(
      caller,
      'user.reset-password',
      userId,
      async (subject) => {
        for (const factor of await this.factors.of(userId))
          await this.drop(caller, subject, factor);
      },
    );
  }

  renewRecoveryCodes(caller: Caller, userId: Id): Promise<string[]> {
    return this.accounts.change(
      caller,
      'factor.add',
      userId,
      async ({ user, target }) => {
        checkRecentLogin(caller, user);
        if (!(await this.factors.existFor(userId)))
          throw new Problem(
            'conflict',
            'Recovery codes stand in for a second factor. Add one first.',
          );
        await this.audit.record(caller, 'recovery-codes-renewed', target);
        return this.recoveryCodes.renew(userId);
      },
    );
  }

  private async drop(
    caller: Caller,
    { user, target }: Subject,
    { id, type }: Factor,
  ): Promise<void> {
    await this.factors.delete({ id });
    if (!(await this.factors.existFor(user.id)))
      await this.recoveryCodes.withdraw(user.id);
    await this.users.change(caller, user);
    await this.audit.record(caller, 'factor-removed', target, { id, type });
  }
}

export function factorAmong({ factors }: Factors, id: Id): Factor {
  const factor = factors.find((one) => one.id === id);
  if (!factor) throw notFound('factor');
  return factor;
}

/**
 * Where a second factor is required, users cannot remove their last one. A
 * manager can, and the user then adds a new one at their next login.
 */
export function mustKeepFactor(
  caller: Caller,
  { user, factors, isRequired }: Factors,
): boolean {
  return isRequired && factors.length === 1 && caller.userId === user.id;
}

function checkMayAdd(caller: Caller, user: User): void {
  if (user.kind !== 'person')
    throw new Problem(
      'conflict',
      `A user of kind ${user.kind} has no second factor.`,
    );
  checkRecentLogin(caller, user);
}
