import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../../access/root-admins.js';
import { ActivationService } from '../../identity/activation.service.js';
import { isSameIdentifier } from '../../identity/identifier.js';
import { primaryOf } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import {
  secondFactorSubject,
  LoginThrottle,
} from '../../identity/login-throttle.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import { invalidField } from '../../platform/errors/problem.js';
import { checkUnchanged } from '../../platform/input/check-unchanged.js';
import { Choice, Flag, Text } from '../../platform/input/fields.js';
import { Time, timeAfter } from '../../platform/input/time-field.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import { changedFields, Profile } from '../../user/profile.js';
import {
  type User,
  type UserStatus,
  userStatuses,
} from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { EndLogins } from '../sessions/end-logins.js';

export class UserChange extends Profile {
  @Flag({ prompt: 'Active', optional: true, unlisted: true })
  active?: boolean;

  @Choice(userStatuses, { prompt: 'Status', optional: true, unlisted: true })
  status?: UserStatus;

  @Time({ prompt: 'Expires at', nullable: true, unlisted: true })
  expiresAt?: string | null;

  /**
   * If sent, it must be the present address. Addresses are changed as
   * identities, which have their own rules.
   */
  @Text({ prompt: 'E-mail', max: 254, nullable: true, unlisted: true })
  email?: string | null;
}

@Injectable()
export class UpdateUser {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly identities: IdentityRepository,
    private readonly activations: ActivationService,
    private readonly throttle: LoginThrottle,
    private readonly logins: EndLogins,
    private readonly tokens: OneTimeTokenRepository,
    private readonly rootAdmins: RootAdmins,
    private readonly audit: AuditLog,
  ) {}

  update(
    caller: Caller,
    id: Id,
    change: UserChange,
    expected: Expected,
  ): Promise<void> {
    return this.accounts.change(caller, 'user.update', id, async (subject) => {
      const { user, target } = subject;
      checkVersion(user, expected);
      await this.checkEmail(user, change);
      const status = statusAfter(user, change);
      const expiresAt = timeAfter(change.expiresAt, user.expiresAt);
      await this.users.change(caller, user, { status, expiresAt }, change);
      const fields = changedFields(user, change);
      if (expiresAt !== user.expiresAt) {
        authorize(caller, 'user.set-status', target);
        await this.rootAdmins.checkOneRemains(target);
        fields.push('expiresAt');
      }
      if (fields.length > 0) {
        await this.audit.record(caller, 'user-updated', target, { fields });
      }
      if (status !== user.status)
        await this.applyStatusChange(caller, subject, status);
    });
  }

  /** Lifts a lock-out before its time. */
  unlock(caller: Caller, id: Id): Promise<void> {
    return this.accounts.change(
      caller,
      'user.set-status',
      id,
      async (subject) => {
        await this.throttle.clear(id);
        await this.throttle.clear(secondFactorSubject(id));
        await this.audit.record(caller, 'user-unlocked', subject.target);
      },
    );
  }

  /**
   * Activates a pending user. The calling flow must have locked the user, and
   * have had proof of who they are.
   */
  async activate(caller: Caller, { user, target }: Subject): Promise<void> {
    await this.users.change(caller, user, { status: 'active' });
    await this.activations.close(user.id);
    await this.audit.record(caller, 'user-activated', target);
  }

  /** Authorizes a change of status, and carries out its consequences. */
  private async applyStatusChange(
    caller: Caller,
    { user, target }: Subject,
    status: UserStatus,
  ): Promise<void> {
    authorize(caller, 'user.set-status', target);
    if (user.status === 'pending') await this.activations.close(user.id);
    if (status === 'active') {
      await this.audit.record(caller, 'user-activated', target);
    } else {
      await this.logins.of(caller, user);
      await this.tokens.withdraw({ userId: user.id });
      await this.rootAdmins.checkOneRemains(target);
      await this.audit.record(caller, 'user-deactivated', target);
    }
  }

  private async checkEmail(user: User, { email }: UserChange): Promise<void> {
    if (email === undefined) return;
    const present = primaryOf(await this.identities.of([user.id]), 'email');
    if (present && email && isSameIdentifier(present, email)) return;
    const detail = "is changed through the user's identities, not here";
    checkUnchanged('email', email, present?.value ?? null, detail);
  }
}

/**
 * A client that sends a whole document back includes both `active` and
 * `status`. The field that it has edited counts.
 */
function statusAfter(user: User, { active, status }: UserChange): UserStatus {
  if (status && status !== user.status) {
    if (status !== 'pending') return status;
    throw invalidField('status', 'cannot go back to pending');
  }
  if (active === undefined) return user.status;
  if (active) return 'active';
  return status === 'pending' ? status : 'inactive';
}
