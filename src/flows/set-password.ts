import { Injectable } from '@nestjs/common';
import { LoginThrottle } from '../identity/login-throttle.js';
import { PasswordService } from '../identity/password.service.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import type { PasswordHash } from '../platform/crypto/password-hasher.js';
import { invalidField, Problem } from '../platform/errors/problem.js';
import { Secret } from '../platform/input/fields.js';
import type { Caller } from '../platform/policy/caller.js';
import { can } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { SessionRepository } from '../session/session.repository.js';
import type { User } from '../user/user.entity.js';
import { UserService } from '../user/user.service.js';
import { Accounts, type Subject } from './accounts.js';
import { CheckPassword } from './check-password.js';

export class NewPassword {
  /** Needed by those who may change only their own. */
  @Secret({ prompt: 'Current password', optional: true })
  currentPassword?: string;

  @Secret({ prompt: 'New password' })
  newPassword!: string;
}

@Injectable()
export class SetPassword {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly passwords: PasswordService,
    private readonly checkPassword: CheckPassword,
    private readonly throttle: LoginThrottle,
    private readonly sessions: SessionRepository,
    private readonly audit: AuditLog,
  ) {}

  async set(caller: Caller, id: Id, input: NewPassword): Promise<void> {
    const action = 'user.manage-credentials';
    const subject = await this.accounts.require(caller, action, id);
    const { kind, poolId } = subject.user;
    if (kind !== 'person') {
      throw new Problem('conflict', `A user of kind ${kind} has no password.`);
    }
    const stamp = await this.confirm(caller, subject, input.currentPassword);
    const { newPassword } = input;
    const hash = await this.passwords.prepare(
      poolId,
      newPassword,
      'newPassword',
    );
    await this.accounts.change(caller, action, id, async ({ user, target }) => {
      if (stamp && !(await this.passwords.isCurrent(id, stamp))) {
        throw invalidField('currentPassword', 'has just been changed');
      }
      await this.replace(caller, user, target, hash);
    });
  }

  /** Stores a locked user's new password, lifts a lock-out and ends other sessions. */
  async replace(
    caller: Caller,
    user: User,
    target: Target,
    hash: PasswordHash,
  ): Promise<void> {
    const { credential } = caller;
    const own = credential.kind === 'session' ? credential.id : undefined;
    await this.passwords.store(user.id, hash);
    await this.throttle.clear(user.id);
    await this.sessions.deleteAll(user.id, own);
    await this.users.change(user);
    await this.audit.record(caller, 'password-changed', target);
  }

  private async confirm(
    caller: Caller,
    subject: Subject,
    password?: string,
  ): Promise<Id | null> {
    if (password) return this.checkPassword.confirm(caller, subject, password);
    if (can(caller, 'user.reset-password', subject.target)) return null;
    const { id } = subject.user;
    if (!(await this.passwords.owners([id])).has(id)) return null;
    throw invalidField('currentPassword', 'is required');
  }
}
