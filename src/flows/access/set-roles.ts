import { Injectable } from '@nestjs/common';
import { AccessBudget } from '../../access/access-budget.js';
import type { RolesChange } from '../../access/access.inputs.js';
import { GrantService } from '../../access/grant.service.js';
import { RoleFinder, type RoleView } from '../../access/role-finder.js';
import { RoleRepository } from '../../access/role.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { UserService } from '../../user/user.service.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const ACTION = 'user.set-privileges';

export interface OwnRoles extends Subject {
  own: RoleView[];
}

/**
 * Reads and sets the roles that a user holds directly, and not through a group
 * or as the app's default.
 */
@Injectable()
export class SetRoles {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly roles: RoleRepository,
    private readonly finder: RoleFinder,
    private readonly grants: GrantService,
    private readonly budget: AccessBudget,
    private readonly audit: AuditLog,
  ) {}

  async read(caller: Caller, id: Id): Promise<OwnRoles> {
    const subject = await this.accounts.require(caller, 'user.read-access', id);
    const roles = await this.roles.findMany(EVERYWHERE, await this.idsOf(id));
    return { ...subject, own: await this.finder.views(roles) };
  }

  replace(
    caller: Caller,
    id: Id,
    change: RolesChange,
    expected: Expected,
  ): Promise<void> {
    return this.accounts.change(
      caller,
      ACTION,
      id,
      async ({ user, target }) => {
        checkVersion(user, expected);
        const roles = [...new Set(change.roles)];
        const grants = await this.finder.grantsOf(
          caller,
          target,
          roles,
          await this.idsOf(id),
        );
        const powers = await this.grants.powersFrom(grants, target.path);
        authorize(caller, ACTION, { ...target, powers });
        await this.roles.give({ userId: id }, roles);
        await this.budget.check('user', id);
        await this.users.change(caller, user);
        await this.audit.record(caller, 'roles-changed', target, { roles });
      },
    );
  }

  private async idsOf(userId: Id): Promise<Id[]> {
    return (await this.roles.givenTo('userId', [userId])).map(
      ({ roleId }) => roleId,
    );
  }
}
