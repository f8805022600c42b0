import { Injectable } from '@nestjs/common';
import { Factor, factorTypes } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { Tickets } from '../../identity/tickets.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { PoolService } from '../../tenant/pool.service.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { CheckFactor, SecondFactor } from '../factors/check-factor.js';
import type { LoginProof } from './login-proof.js';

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

/** Stops a login with one factor if the user has a second one, or their pool requires it. */
@Injectable()
export class RequireSecondFactor {
  constructor(
    private readonly users: UserService,
    private readonly pools: PoolService,
    private readonly factors: FactorRepository,
    private readonly checkFactor: CheckFactor,
    private readonly tickets: Tickets,
  ) {}

  /**
   * Returns the factor that came with the proof, or undefined if none is needed.
   * Otherwise it returns a problem: the challenge, or the refusal of a wrong code.
   */
  async check(
    caller: Caller,
    target: Target,
    proof: LoginProof,
  ): Promise<SecondFactor | Problem | undefined> {
    const { user } = proof;
    const factors = await this.factors.of(user.id);
    if (!(await this.isNeeded(user, factors))) return undefined;
    return proof.method === 'password' && proof.code && factors.length > 0
      ? this.checkFactor.code(caller, user, target, proof.code)
      : this.challenge(proof, factors);
  }

  /** For a flow that gives the user's id to an app, and has no second step in which to ask. */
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

  private async challenge(
    { user, method, appId }: LoginProof,
    factors: Factor[],
  ): Promise<Problem> {
    const userId = user.id;
    // The user is read again, since the login may have changed their version.
    const version = (await this.users.lock(userId))?.version ?? 0;
    return new SecondFactorRequired({
      challenge: this.tickets.issue('challenge', {
        userId,
        version,
        appId,
        method,
      }),
      factors: acceptedFactors(factors),
    });
  }
}

/** The kinds of answer that a user with these factors can give to a challenge. */
export function acceptedFactors(factors: Factor[]): SecondFactor[] {
  const types = factorTypes.filter((type) =>
    factors.some((one) => one.type === type),
  );
  return types.length > 0 ? [...types, 'recovery-code'] : [];
}
