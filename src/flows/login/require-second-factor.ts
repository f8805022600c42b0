import { Injectable } from '@nestjs/common';
import { Factor, factorTypes } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { Tickets } from '../../identity/tickets.js';
import { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import {
  IssuedSession,
  SessionOptions,
  SessionService,
} from '../../session/session.service.js';
import { PoolService } from '../../tenant/pool.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { CheckFactor, SecondFactor } from '../factors/check-factor.js';

/** What a login still needs. With no `factors`, the user must add one. */
export interface Challenge {
  challenge: string;
  factors: SecondFactor[];
}

export class SecondFactorRequired extends Problem {
  constructor(readonly pending: Challenge) {
    super('second-factor-required', advice(pending.factors.length > 0), {
      members: pending,
    });
  }
}

function advice(hasFactor: boolean): string {
  return hasFactor
    ? 'This account has a second factor. Log in with it, through the hosted pages or the HAL API.'
    : 'This account needs a second factor. Add one by logging in through the hosted pages or the HAL API.';
}

/** Every login on one proof passes here: a password, a provider or an activation code. */
@Injectable()
export class LoginGate {
  constructor(
    private readonly sessions: SessionService,
    private readonly users: UserService,
    private readonly pools: PoolService,
    private readonly factors: FactorRepository,
    private readonly check: CheckFactor,
    private readonly tickets: Tickets,
    private readonly tree: TenantTree,
  ) {}

  /** For a locked user. A problem is returned, to be thrown once the transaction has committed. */
  async open(
    caller: Caller,
    user: User,
    opening: SessionOptions,
    code?: string,
  ): Promise<IssuedSession | Problem> {
    const factors = await this.factors.of(user.id);
    if (!(await this.isNeeded(user, factors)))
      return this.sessions.open(caller, user, opening);
    if (!code || factors.length === 0)
      return this.ask(user.id, opening, factors);
    const target = {
      ...userTarget(user, await this.tree.pathOf(user.tenantId)),
      appId: opening.appId,
    };
    const secondFactor = await this.check.code(caller, user, target, code);
    return secondFactor instanceof Problem
      ? secondFactor
      : this.sessions.open(caller, user, { ...opening, secondFactor });
  }

  /** For a door that gives a user's id away before any second step could be taken. */
  async checkNotNeeded(user: User): Promise<void> {
    const factors = await this.factors.of(user.id);
    if (await this.isNeeded(user, factors))
      throw new Problem('second-factor-required', advice(factors.length > 0));
  }

  private async isNeeded(
    { poolId }: User,
    factors: Factor[],
  ): Promise<boolean> {
    return factors.length > 0 || this.pools.requiresSecondFactor(poolId);
  }

  private async ask(
    userId: Id,
    { method, appId }: SessionOptions,
    factors: Factor[],
  ): Promise<Problem> {
    // Read again, since the login may have changed the user.
    const version = (await this.users.lock(userId))?.version ?? 0;
    return new SecondFactorRequired({
      challenge: this.tickets.issue('challenge', {
        userId,
        version,
        appId,
        method,
      }),
      factors: answersFrom(factors),
    });
  }
}

export function answersFrom(factors: Factor[]): SecondFactor[] {
  const types = factorTypes.filter((type) =>
    factors.some((one) => one.type === type),
  );
  return types.length > 0 ? [...types, 'recovery-code'] : [];
}
