import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { Factor } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { Ticket, Tickets } from '../../identity/tickets.js';
import { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import {
  IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { userTarget } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { AddFactor, checkOneProof } from '../factors/add-factor.js';
import { CheckFactor, SecondFactor } from '../factors/check-factor.js';
import { FactorOffer, FactorOffers } from '../factors/factor-offers.js';
import {
  FactorProof,
  SecondStep,
  StepRequest,
} from '../factors/factor.inputs.js';
import { answersFrom, Challenge } from './require-second-factor.js';

export interface FinishedLogin extends IssuedSession {
  /** If the user has just added their first factor. */
  recoveryCodes?: string[];
}

interface Pending {
  ticket: Ticket<'challenge'>;
  user: User;
  factors: Factor[];
}

/** The second step of a login that `LoginGate` has challenged. */
@Injectable()
export class FinishLogin {
  constructor(
    private readonly users: UserRepository,
    private readonly apps: AppFinder,
    private readonly passwords: PasswordService,
    private readonly standing: CheckUserStatus,
    private readonly factors: FactorRepository,
    private readonly offers: FactorOffers,
    private readonly adder: AddFactor,
    private readonly check: CheckFactor,
    private readonly tickets: Tickets,
    private readonly sessions: SessionService,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  /** For a page that is to be shown again. */
  async read(challenge: string): Promise<Challenge & { appId: Id | null }> {
    const { ticket, factors } = await this.pending(challenge);
    return { challenge, factors: answersFrom(factors), appId: ticket.appId };
  }

  /** An offer to use a passkey or, for a user who has no factor, to add one. */
  async offer(request: StepRequest, earlier?: string): Promise<FactorOffer> {
    const { ticket, user, factors } = await this.pending(request.challenge);
    if (factors.length === 0)
      return this.offers.toAdd(user, ticket.appId, request, earlier);
    if (request.type === 'passkey' && answersFrom(factors).includes('passkey'))
      return this.offers.toUse(ticket.appId, request.origin, factors);
    throw invalidField(
      'type',
      'must be passkey, for a user who has one. A code needs no offer',
    );
  }

  async finish(caller: Caller, step: SecondStep): Promise<FinishedLogin> {
    this.rateLimiter.consume(caller.client);
    checkOneProof(step);
    const { id } = (await this.pending(step.challenge)).user;
    return this.database.commitThenRefuse(async () => {
      await this.database.lock(User, id);
      const pending = await this.pending(step.challenge);
      const outcome = await this.prove(caller, pending, step);
      if (outcome instanceof Problem) return outcome;
      const { ticket, user } = pending;
      if (!(await this.tickets.spend(ticket))) throw staleChallenge();
      const { secondFactor, recoveryCodes } = outcome;
      const opening = {
        method: ticket.method,
        secondFactor,
        appId: ticket.appId,
        carrier: step.carrier,
      };
      return {
        ...(await this.sessions.open(caller, user, opening)),
        recoveryCodes,
      };
    });
  }

  private async prove(
    caller: Caller,
    { ticket, user, factors }: Pending,
    proof: FactorProof,
  ): Promise<
    { secondFactor: SecondFactor; recoveryCodes?: string[] } | Problem
  > {
    const target = {
      ...userTarget(user, await this.tree.pathOf(user.tenantId)),
      appId: ticket.appId,
    };
    if (factors.length === 0) {
      const { factor, recoveryCodes } = await this.adder.add(
        caller,
        user,
        target,
        proof,
      );
      return { secondFactor: factor.type, recoveryCodes };
    }
    const secondFactor = await (proof.authenticationCode
      ? this.check.code(caller, user, target, proof.authenticationCode)
      : this.check.passkey(caller, user, target, proof));
    return secondFactor instanceof Problem ? secondFactor : { secondFactor };
  }

  private async pending(challenge: string): Promise<Pending> {
    const ticket = this.tickets.read('challenge', challenge);
    const user = ticket && (await this.users.find(EVERYWHERE, ticket.userId));
    if (
      !ticket ||
      user?.version !== ticket.version ||
      !(await this.stillHolds(ticket))
    )
      throw staleChallenge();
    const refusal = await this.standing.refusalOf(user);
    if (refusal) throw refusal;
    if (ticket.appId) await this.apps.find(EVERYWHERE, ticket.appId);
    return { ticket, user, factors: await this.factors.of(user.id) };
  }

  /** A password can expire with no change to its user. */
  private async stillHolds(ticket: Ticket<'challenge'>): Promise<boolean> {
    const { method, userId } = ticket;
    if (await this.tickets.isSpent(ticket)) return false;
    if (method !== 'password') return true;
    return (await this.passwords.owners([userId])).get(userId) ?? false;
  }
}

export function staleChallenge(): Problem {
  return invalidField(
    'challenge',
    'is wrong, used or expired. Log in again',
    'invalid-code',
  );
}
