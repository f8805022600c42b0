import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { ActivationService } from '../../identity/activation.service.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  invalidField,
  notFound,
  Problem,
} from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { LeaveAnonymity } from '../users/leave-anonymity.js';

/** Checks an activation code, and makes its user an active person. */
@Injectable()
export class RedeemActivationCode {
  constructor(
    private readonly apps: AppFinder,
    private readonly users: UserService,
    private readonly userStatus: CheckUserStatus,
    private readonly activations: ActivationService,
    private readonly identities: IdentityRepository,
    private readonly anonymity: LeaveAnonymity,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  /** `user` must be locked. A wrong code is returned as a problem, so that the try can be committed. */
  async redeem(
    caller: Caller,
    user: User | null,
    { code, app }: { code: string; app?: string },
  ): Promise<{ user: User; appId: Id | null } | Problem> {
    if (app && (await this.apps.named(app)).app.poolId !== user?.poolId)
      throw notFound('user', 'user');
    const activation = user && (await this.activations.find(user.id));
    if (!activation || user.status === 'inactive') return wrongCode();
    if (await this.userStatus.hasExpired(user)) return wrongCode();
    const { appId, mode, identityId } = activation;
    const path = await this.tree.pathOf(user.tenantId);
    const target = { ...userTarget(user, path), appId };
    if (!(await this.activations.attempt(activation, code))) {
      await this.audit.record(caller, 'activation-failed', target);
      return wrongCode();
    }
    if (mode === 'mailed') await this.identities.markVerified(identityId);
    await this.users.change(caller, user, { kind: 'person', status: 'active' });
    if (user.kind === 'anonymous') await this.anonymity.endAccess(caller, user);
    await this.audit.record(caller, 'user-activated', target);
    return { user, appId };
  }
}

function wrongCode(): Problem {
  return invalidField('code', 'is wrong, used or expired', 'invalid-code');
}
