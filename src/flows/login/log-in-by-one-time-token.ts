import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { invalidField } from '../../platform/errors/problem.js';
import { type Caller, system } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import type { CarrierChoice } from '../../session/session.inputs.js';
import type { IssuedSession } from '../../session/session.service.js';
import { type Account, Accounts } from '../caller/accounts.js';
import { staleToken } from '../mail/mailed-tokens.js';
import { UpdateUser } from '../users/update-user.js';
import { CompleteLogin } from './complete-login.js';

export interface OneTimeLogin extends CarrierChoice {
  token: string;

  /** An app's id or public key. Left out, it is the app that the user came through. */
  app?: string;

  /** Lets the token also activate a pending user. */
  activateUser?: boolean;
}

/** Exchanges a one-time token for a session. A refusal leaves the token unspent. */
@Injectable()
export class LogInByOneTimeToken {
  constructor(
    private readonly accounts: Accounts,
    private readonly updateUser: UpdateUser,
    private readonly apps: AppFinder,
    private readonly tokens: OneTimeTokenRepository,
    private readonly factors: FactorRepository,
    private readonly completeLogin: CompleteLogin,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async open(caller: Caller, login: OneTimeLogin): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const { token, carrier } = login;
    const named = login.app && (await this.apps.named(login.app, 'client_id'));
    const known = await this.tokens.peek('login', token);
    if (!known?.userId) throw staleToken();
    return this.completeLogin.run(caller, known.userId, async (user) => {
      if (!user || !(await this.tokens.peek('login', token)))
        throw staleToken();
      if (named && named.app.poolId !== user.poolId)
        throw invalidField('client_id', "must be an app of the user's pool");
      const account = await this.accounts.read(system, user.id);
      const activatesUser = login.activateUser && user.status === 'pending';
      return {
        method: 'one-time-token',
        user,
        appId: named ? named.app.id : user.appId,
        carrier,
        isIndirect: known.isSelfIssued || (await this.hasOwnLogin(account)),
        activatesUser,
        onAccepted: async (): Promise<void> => {
          if (!(await this.tokens.spend('login', token))) throw staleToken();
          if (activatesUser) await this.updateUser.activate(caller, account);
        },
      };
    });
  }

  /** A user who has no login of their own is being invited, and needs a recent login to set one up. */
  private async hasOwnLogin(account: Account): Promise<boolean> {
    return (
      account.hasPassword ||
      account.identities.some(({ type }) => isProviderName(type)) ||
      this.factors.existFor(account.user.id)
    );
  }
}
