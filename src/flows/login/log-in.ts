import { Injectable } from '@nestjs/common';
import { LoginThrottle } from '../../identity/login-throttle.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import type { Carrier } from '../../session/session.entity.js';
import {
  type IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import type { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { wrongCredentials } from '../caller/check-password.js';
import { CheckUserStatus, notActivated } from '../caller/check-user-status.js';
import { LoginGate } from './require-second-factor.js';

/** Opens a session for a caller who has presented a password or an API key. */
@Injectable()
export class LogIn {
  constructor(
    private readonly users: UserService,
    private readonly standing: CheckUserStatus,
    private readonly passwords: PasswordService,
    private readonly throttle: LoginThrottle,
    private readonly sessions: SessionService,
    private readonly gate: LoginGate,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** `code` is for a user who has a second factor. Without it, the refusal is a challenge. */
  open(
    caller: Caller,
    carrier?: Carrier,
    code?: string,
  ): Promise<IssuedSession> {
    authorize(caller, 'session.open');
    const { credential, appId } = caller;
    return this.database.commitThenRefuse(async () => {
      const user = await this.users.lock(caller.userId ?? '');
      if (!user) return wrongCredentials();
      const refusal = await this.refusalOf(caller, user);
      if (refusal) {
        const target = { ...userTarget(user, caller.path), appId };
        const details = { reason: refusal.code };
        await this.audit.record(caller, 'login-failed', target, details);
        return refusal;
      }
      const opening = { method: credential.kind, appId, carrier };
      if (credential.kind === 'api-key') {
        const endsBy = caller.limits?.expiresAt;
        return this.sessions.open(caller, user, {
          ...opening,
          apiKeyId: credential.id,
          endsBy,
          isIndirect: true,
        });
      }
      await this.throttle.clear(user.id);
      return this.gate.open(caller, user, opening, code);
    });
  }

  private async refusalOf(
    { credential }: Caller,
    user: User,
  ): Promise<Problem | null> {
    if (credential.kind !== 'password') return this.standing.refusalOf(user);
    // The password may have been changed while this one was being hashed.
    if (!(await this.passwords.isCurrent(user.id, credential.stamp))) {
      return wrongCredentials();
    }
    const isUpgrading = user.kind === 'anonymous' && user.status === 'active';
    return isUpgrading ? notActivated() : this.standing.refusalOf(user);
  }
}
