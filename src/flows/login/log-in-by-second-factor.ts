import { Injectable } from '@nestjs/common';
import { Tickets } from '../../identity/tickets.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { userTarget } from '../../user/user.service.js';
import { AddFactor, checkOneProof } from '../factors/add-factor.js';
import { CheckFactor, SecondFactor } from '../factors/check-factor.js';
import { FactorProof, SecondStep } from '../factors/factor.inputs.js';
import { type CompletedLogin, CompleteLogin } from './complete-login.js';
import {
  type PendingLogin,
  PendingLogins,
  staleChallenge,
} from './pending-logins.js';

interface CheckedFactor {
  secondFactor: SecondFactor;
  recoveryCodes?: string[];
}

/** The second step of a login, in which the user answers the challenge. */
@Injectable()
export class LogInBySecondFactor {
  constructor(
    private readonly pendingLogins: PendingLogins,
    private readonly addFactor: AddFactor,
    private readonly checkFactor: CheckFactor,
    private readonly tickets: Tickets,
    private readonly completeLogin: CompleteLogin,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async open(caller: Caller, step: SecondStep): Promise<CompletedLogin> {
    this.rateLimiter.consume(caller.client);
    checkOneProof(step);
    const { id } = (await this.pendingLogins.require(step.challenge)).user;
    return this.completeLogin.run(caller, id, async () => {
      // The challenge is checked again, since the user was not locked before.
      const pending = await this.pendingLogins.require(step.challenge);
      const checked = await this.checkOrAdd(caller, pending, step);
      if (checked instanceof Problem) return checked;
      const { ticket, user } = pending;
      if (!(await this.tickets.spend(ticket))) throw staleChallenge();
      return {
        ...checked,
        method: 'second-factor',
        firstMethod: ticket.method,
        user,
        appId: ticket.appId,
        carrier: step.carrier,
      };
    });
  }

  /** A user who has no factor yet answers by adding one. */
  private async checkOrAdd(
    caller: Caller,
    { ticket, user, factors }: PendingLogin,
    answer: FactorProof,
  ): Promise<CheckedFactor | Problem> {
    const target = {
      ...userTarget(user, await this.tree.pathOf(user.tenantId)),
      appId: ticket.appId,
    };
    if (factors.length === 0) {
      const added = await this.addFactor.add(caller, user, target, answer);
      const { factor, recoveryCodes } = added;
      return { secondFactor: factor.type, recoveryCodes };
    }
    const secondFactor = await (answer.authenticationCode
      ? this.checkFactor.code(caller, user, target, answer.authenticationCode)
      : this.checkFactor.passkey(caller, user, target, answer));
    return secondFactor instanceof Problem ? secondFactor : { secondFactor };
  }
}
