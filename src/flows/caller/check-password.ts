import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import {
  identifierIn,
  lookupOf,
  realmOf,
  STAFF_REALM,
} from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { type Id, ID_PATTERN } from '../../platform/crypto/id.js';
import { Sealer } from '../../platform/crypto/sealer.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import {
  type Caller,
  type Client,
  nobody,
} from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { secondsUntil } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { userTarget } from '../../user/user.service.js';
import type { Subject } from './accounts.js';
import { type GuessedAccount, LockOut } from './lock-out.js';
import { checkRecentLogin } from './recent-login.js';

export interface PasswordAttempt {
  identifier: string;
  password: string;
  /** An app's id or public key. Staff name none. */
  app?: string;
}

interface Guess extends GuessedAccount {
  password: string;
}

/**
 * Every password is checked here. An unknown identifier takes the same steps as
 * a wrong password, lock-out included, so neither the answer nor its timing
 * reveals who has an account.
 */
@Injectable()
export class CheckPassword {
  constructor(
    private readonly apps: AppFinder,
    private readonly identities: IdentityRepository,
    private readonly users: UserRepository,
    private readonly passwords: PasswordService,
    private readonly lockOut: LockOut,
    private readonly rateLimiter: RateLimiter,
    private readonly tree: TenantTree,
    private readonly sealer: Sealer,
  ) {}

  /** Checks a login's password. The caller that it returns may only open a session. */
  async identify(client: Client, attempt: PasswordAttempt): Promise<Caller> {
    this.rateLimiter.consume(client);
    const guess = await this.guessIn(attempt);
    this.rateLimiter.consumeOutsidePool(client, guess.realm);
    const stamp = await this.check(nobody(client), guess);
    if (!stamp) throw wrongCredentials();
    const { path, poolId = null, appId = null, userId = null } = guess.target;
    const credential = { kind: 'password', stamp } as const;
    return { ...nobody(client), credential, path, poolId, appId, userId };
  }

  /**
   * Guards a change that could take an account over. A user who has a password must
   * give it again, and a user who has none must have logged in recently. A manager
   * needs no password. Returns the stamp of the password, if one was given.
   */
  async confirm(
    caller: Caller,
    subject: Subject,
    password?: string,
  ): Promise<Id | null> {
    const { user, target } = subject;
    if (!password) {
      const isSpared =
        can(caller, 'user.reset-password', target) ||
        !(await this.hasPassword(user.id));
      if (!isSpared) throw invalidField('currentPassword', 'is required');
      checkRecentLogin(caller, user);
      return null;
    }
    return this.verify(caller, subject, password, 'currentPassword');
  }

  /** Like `confirm()`, for a change of password. Even a manager must give their own current one. */
  async confirmReplacement(
    caller: Caller,
    subject: Subject,
    password?: string,
  ): Promise<Id | null> {
    const { id } = subject.user;
    if (!password && caller.userId === id && (await this.hasPassword(id)))
      throw invalidField('currentPassword', 'is required');
    return this.confirm(caller, subject, password);
  }

  /** Checks the password of a known user. A wrong password counts as a failed login. */
  async verify(
    caller: Caller,
    { user, target }: Subject,
    password: string,
    field: string,
  ): Promise<Id> {
    const guess = { password, realm: realmOf(user), subject: user.id, target };
    const stamp = await this.check(caller, guess);
    if (!stamp) throw invalidField(field, 'is wrong');
    return stamp;
  }

  /** Once the user is locked, checks that the password that `confirm()` accepted is still theirs. */
  async reconfirm(userId: Id, stamp: Id | null): Promise<void> {
    if (!stamp || (await this.passwords.isCurrent(userId, stamp))) return;
    throw invalidField('currentPassword', 'has just been changed');
  }

  private async hasPassword(userId: Id): Promise<boolean> {
    return (await this.passwords.owners([userId])).has(userId);
  }

  private async guessIn(attempt: PasswordAttempt): Promise<Guess> {
    const { password } = attempt;
    const appContext = attempt.app ? await this.apps.named(attempt.app) : null;
    const realm = appContext?.app.poolId ?? STAFF_REALM;
    const identifier = identifierIn(attempt.identifier);
    const user = await this.userNamed(realm, attempt.identifier);
    if (user) {
      const own = userTarget(user, await this.tree.pathOf(user.tenantId));
      const target = { ...own, appId: appContext?.app.id };
      return { password, realm, subject: user.id, target };
    }
    // People type passwords into the wrong field, so this text is not stored.
    const subject = this.sealer.fingerprint(`${realm} ${lookupOf(identifier)}`);
    const target = appContext?.target ?? { path: await this.tree.rootPath() };
    return { password, realm, subject, target };
  }

  /** Finds a user by id or by identifier. The queries are the same whether or not there is one. */
  private async userNamed(realm: string, text: string): Promise<User | null> {
    const byId = ID_PATTERN.test(text)
      ? await this.users.find(EVERYWHERE, text)
      : null;
    const ownerId = await this.identities.ownerOf(realm, text);
    const owner = await this.users.find(EVERYWHERE, ownerId ?? '');
    return byId && realmOf(byId) === realm ? byId : owner;
  }

  private async check(caller: Caller, guess: Guess): Promise<Id | null> {
    const subjects = await this.lockOut.subjectsOf(caller.client, guess);
    const stamp = (await this.lockOut.isBlocked(subjects))
      ? null
      : await this.passwords.verify(
          guess.target.userId ?? null,
          guess.password,
        );
    // The lock-out is checked again. Otherwise, guesses that are sent at once would all be answered.
    if (stamp && !(await this.lockOut.isBlocked(subjects))) return stamp;
    const blockedUntil = await this.lockOut.countFailure(
      caller,
      guess,
      subjects,
    );
    if (blockedUntil === null) return null;

    throw loginBlocked(blockedUntil);
  }
}

export function wrongCredentials(): Problem {
  return new Problem(
    'invalid-credentials',
    'The identifier or the password is wrong.',
  );
}

export function loginBlocked(until: number): Problem {
  return new Problem(
    'login-blocked',
    'Too many failed logins. Wait, then try again.',
    { retryAfterSeconds: secondsUntil(until) },
  );
}
