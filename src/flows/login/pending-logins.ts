import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { Factor } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { Ticket, Tickets } from '../../identity/tickets.js';
import { Id } from '../../platform/crypto/id.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { FactorOffer, FactorOffers } from '../factors/factor-offers.js';
import { StepRequest } from '../factors/factor.inputs.js';
import { acceptedFactors, Challenge } from './require-second-factor.js';

export interface PendingLogin {
  ticket: Ticket<'challenge'>;
  user: User;
  factors: Factor[];
}

/** The logins that wait for a second factor. Each is known by its challenge. */
@Injectable()
export class PendingLogins {
  constructor(
    private readonly users: UserRepository,
    private readonly apps: AppFinder,
    private readonly passwords: PasswordService,
    private readonly userStatus: CheckUserStatus,
    private readonly factors: FactorRepository,
    private readonly offers: FactorOffers,
    private readonly tickets: Tickets,
  ) {}

  /** What a page needs to ask for the second factor again. */
  async read(challenge: string): Promise<Challenge & { appId: Id | null }> {
    const { ticket, factors } = await this.require(challenge);
    const { appId } = ticket;
    return { challenge, factors: acceptedFactors(factors), appId };
  }

  /** An offer to use a passkey or, for a user who has no factor, to add one. */
  async offer(request: StepRequest, earlier?: string): Promise<FactorOffer> {
    const { ticket, user, factors } = await this.require(request.challenge);
    if (factors.length === 0)
      return this.offers.toAdd(user, ticket.appId, request, earlier);
    if (
      request.type === 'passkey' &&
      acceptedFactors(factors).includes('passkey')
    )
      return this.offers.toUse(ticket.appId, request.origin, factors);
    throw invalidField(
      'type',
      'must be passkey, for a user who has one. A code needs no offer',
    );
  }

  /** Throws if the login can no longer succeed, so that the user spends no code on it. */
  async require(challenge: string): Promise<PendingLogin> {
    const ticket = this.tickets.read('challenge', challenge);
    const user = ticket && (await this.users.find(EVERYWHERE, ticket.userId));
    if (
      !ticket ||
      user?.version !== ticket.version ||
      !(await this.isStillValid(ticket))
    )
      throw staleChallenge();
    const refusal = await this.userStatus.refusalOf(user);
    if (refusal) throw refusal;
    if (ticket.appId) await this.apps.find(EVERYWHERE, ticket.appId);
    return { ticket, user, factors: await this.factors.of(user.id) };
  }

  /** The user's version does not tell all: a password can expire without changing it. */
  private async isStillValid(ticket: Ticket<'challenge'>): Promise<boolean> {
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
