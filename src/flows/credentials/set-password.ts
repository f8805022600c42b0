import { Injectable } from '@nestjs/common';
import { LoginThrottle } from '../../identity/login-throttle.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { KnownClients } from '../../session/known-clients.js';
import type { User } from '../../user/user.entity.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { CheckPassword } from '../caller/check-password.js';
import { EndLogins } from '../sessions/end-logins.js';

const ACTION = 'user.set-way-in';

export class NewPassword {
  /** Needed to change one's own. */
  @Secret({ prompt: 'Current password', optional: true })
  currentPassword?: string;

  @Secret({ prompt: 'New password' })
  newPassword!: string;
}

@Injectable()
export class SetPassword {
  constructor(
    private readonly accounts: Accounts,
    private readonly passwords: PasswordService,
    private readonly checkPassword: CheckPassword,
    private readonly throttle: LoginThrottle,
    private readonly knownClients: KnownClients,
    private readonly logins: EndLogins,
    private readonly tokens: OneTimeTokenRepository,
    private readonly audit: AuditLog,
  ) {}

  /** The user, if they can have a password and the caller may set it. */
  async require(caller: Caller, id: Id): Promise<Subject> {
    const subject = await this.accounts.require(caller, ACTION, id);
    const { kind } = subject.user;
    if (kind === 'person') return subject;
    throw new Problem('conflict', `A user of kind ${kind} has no password.`);
  }

  async set(caller: Caller, id: Id, input: NewPassword): Promise<void> {
    const subject = await this.require(caller, id);
    const { poolId } = subject.user;
    const stamp = await this.checkPassword.confirmReplacement(
      caller,
      subject,
      input.currentPassword,
    );
    const { newPassword } = input;
    const hash = await this.passwords.prepare(
      poolId,
      newPassword,
      'newPassword',
    );
    await this.accounts.change(caller, ACTION, id, async ({ user, target }) => {
      await this.checkPassword.reconfirm(id, stamp);
      await this.replace(caller, user, target, hash);
    });
  }

  /**
   * Stores a locked user's new password and lifts a lock-out. Their other sessions
   * and their one-time tokens end.
   */
  async replace(
    caller: Caller,
    user: User,
    target: Target,
    hash: PasswordHash,
  ): Promise<void> {
    const { credential } = caller;
    const own = credential.kind === 'session' ? credential.id : undefined;
    await this.passwords.store(caller, user.id, hash);
    await this.throttle.clear(user.id);
    await this.knownClients.markFormer(user.id);
    await this.logins.of(caller, user, own);
    await this.tokens.withdraw({ userId: user.id });
    await this.audit.record(caller, 'password-changed', target);
  }
}
