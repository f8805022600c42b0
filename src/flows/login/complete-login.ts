import { Injectable } from '@nestjs/common';
import { LoginThrottle } from '../../identity/login-throttle.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { JsonObject } from '../../platform/input/json.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import {
  type IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import type { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { wrongCredentials } from '../caller/check-password.js';
import { CheckUserStatus, notActivated } from '../caller/check-user-status.js';
import { type LoginProof, skipsSecondFactor } from './login-proof.js';
import { RequireSecondFactor } from './require-second-factor.js';

export interface CompletedLogin extends IssuedSession {
  /** Set if the user has added their first factor during this login. */
  recoveryCodes?: string[];
}

/**
 * Checks a credential against the locked user, who is null if they do not exist.
 * A problem that it returns is thrown after the commit. One that it throws rolls back.
 */
type Prove = (
  user: User | null,
) => LoginProof | Problem | Promise<LoginProof | Problem>;

/**
 * Turns the proof of any login method into a session. It checks the user's status,
 * logs a refusal, resets the lock-out counter and asks for the second factor.
 */
@Injectable()
export class CompleteLogin {
  constructor(
    private readonly users: UserService,
    private readonly userStatus: CheckUserStatus,
    private readonly passwords: PasswordService,
    private readonly throttle: LoginThrottle,
    private readonly secondFactor: RequireSecondFactor,
    private readonly sessions: SessionService,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Runs a login as one transaction. A failure is committed before it is thrown, so that it counts. */
  run(caller: Caller, userId: Id, prove: Prove): Promise<CompletedLogin> {
    return this.database.commitThenRefuse(async () => {
      const proof = await prove(await this.users.lock(userId));
      return proof instanceof Problem ? proof : this.asLastStep(caller, proof);
    });
  }

  /** For a use case that has a transaction of its own. It is for that use case to throw a refusal. */
  async asLastStep(
    caller: Caller,
    proof: LoginProof,
  ): Promise<CompletedLogin | Problem> {
    const refusal = await this.refusalOf(proof);
    if (refusal) {
      const details = failureDetails(proof.method, refusal);
      const target = await this.targetOf(proof);
      await this.audit.record(caller, 'login-failed', target, details);
      return refusal;
    }
    await proof.onAccepted?.();
    if (proof.method === 'password')
      await this.throttle.clearUnlessBlocked(proof.user.id);
    return this.openSession(caller, proof);
  }

  private async refusalOf(proof: LoginProof): Promise<Problem | null> {
    const { user } = proof;
    if (proof.method === 'password') {
      // The password may have been changed while it was being hashed.
      if (!(await this.passwords.isCurrent(user.id, proof.stamp)))
        return wrongCredentials();
      // An anonymous user's password counts only once they have activated it.
      if (user.kind === 'anonymous' && user.status === 'active')
        return notActivated();
    }
    return proof.activatesUser ? null : this.userStatus.refusalOf(user);
  }

  private async openSession(
    caller: Caller,
    proof: LoginProof,
  ): Promise<CompletedLogin | Problem> {
    const { user } = proof;
    if (proof.method === 'second-factor') {
      const { firstMethod: method, recoveryCodes } = proof;
      const options = { ...proof, method };
      const issued = await this.sessions.open(caller, user, options);
      return { ...issued, recoveryCodes };
    }
    if (skipsSecondFactor(proof))
      return this.sessions.open(caller, user, proof);
    const target = await this.targetOf(proof);
    const secondFactor = await this.secondFactor.check(caller, target, proof);
    if (secondFactor instanceof Problem) return secondFactor;
    return this.sessions.open(caller, user, { ...proof, secondFactor });
  }

  private async targetOf({ user, appId }: LoginProof): Promise<Target> {
    const path = await this.tree.pathOf(user.tenantId);
    return { ...userTarget(user, path), appId };
  }
}

/** What the audit log keeps of a refused login. */
export function failureDetails(
  method: string,
  { code, message }: Problem,
): JsonObject {
  return isProviderName(method)
    ? { method, reason: code, detail: message }
    : { reason: code };
}
