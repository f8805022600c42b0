import { Injectable } from '@nestjs/common';
import type { Id } from '../../platform/crypto/id.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { type Caller, system } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { type Account, Accounts } from '../caller/accounts.js';
import { CheckPassword } from '../caller/check-password.js';

/** How the caller must show that an account is theirs. Null if they need not. */
export type OwnerCheck = 'password' | 'login' | null;

/**
 * A stranger can sign up with any address, and have its owner mailed. If a click
 * were enough, the owner would vouch for an account that the stranger can enter.
 * So whoever opens a mailed link shows that the account is theirs too.
 */
@Injectable()
export class CheckAccountOwner {
  constructor(
    private readonly accounts: Accounts,
    private readonly checkPassword: CheckPassword,
  ) {}

  async asked(caller: Caller, userId: Id): Promise<OwnerCheck> {
    return checkFor(caller, await this.accounts.read(system, userId));
  }

  /** Call it outside any transaction: hashing is slow. */
  async check(caller: Caller, userId: Id, password?: string): Promise<void> {
    const account = await this.accounts.read(system, userId);
    const asked = checkFor(caller, account);
    if (!asked) return;
    if (asked === 'login')
      throw new Problem(
        'forbidden',
        'Log in to the account in this browser, then open the link again.',
      );
    if (!password) throw invalidField('password', 'is required');
    await this.checkPassword.verify(caller, account, password, 'password');
  }
}

/** Whether anyone may have logged in. If not, the account has only its password and what a manager gave it. */
export function mayHaveLoggedIn({
  user,
  identities,
}: Pick<Account, 'user' | 'identities'>): boolean {
  // A provider is linked before the first session is opened, and that may never happen.
  return (
    user.lastSeenAt !== null ||
    identities.some(({ type }) => isProviderName(type))
  );
}

function checkFor(caller: Caller, account: Account): OwnerCheck {
  if (can(caller, 'user.confirm-as-owner', account.target)) return null;
  if (account.passwordWorks) return 'password';
  return account.hasPassword || mayHaveLoggedIn(account) ? 'login' : null;
}
