import { Injectable } from '@nestjs/common';
import { grantMapIn } from '../../access/access.inputs.js';
import { GrantRepository } from '../../access/grant.repository.js';
import { GrantService } from '../../access/grant.service.js';
import { RootAdmins } from '../../access/root-admins.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import type { Caller } from '../../platform/policy/caller.js';
import { type Action, authorize } from '../../platform/policy/can.js';
import { type GrantMap, toGrantMap } from '../../platform/policy/grant-map.js';
import type { Grant } from '../../platform/policy/holdings.js';
import { UserService } from '../../user/user.service.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const ACTION = 'user.set-privileges';

export interface OwnGrants extends Subject {
  own: GrantMap;
}

/**
 * Reads and sets the grants that a user holds directly, and not through a role
 * or a group.
 */
@Injectable()
export class SetPrivileges {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly grants: GrantService,
    private readonly grantRows: GrantRepository,
    private readonly rootAdmins: RootAdmins,
    private readonly audit: AuditLog,
  ) {}

  async read(
    caller: Caller,
    id: Id,
    action: Action = 'user.read-access',
  ): Promise<OwnGrants> {
    const subject = await this.accounts.require(caller, action, id);
    return { ...subject, own: toGrantMap(await this.grantRows.of(id)) };
  }

  replace(
    caller: Caller,
    id: Id,
    map: GrantMap,
    expected?: Expected,
  ): Promise<void> {
    return this.accounts.change(
      caller,
      ACTION,
      id,
      async ({ user, target }) => {
        checkVersion(user, expected);
        const present = await this.grantRows.of(id);
        const grants = await this.grants.resolve(caller, map, present);
        const powers = await this.grants.powersFrom(grants, target.path);
        authorize(caller, ACTION, { ...target, powers });
        await this.grantRows.replace({ userId: id }, grants);
        await this.users.change(caller, user);
        await this.rootAdmins.checkOneRemains(target);
        await this.audit.record(caller, 'privileges-changed', target, {
          privileges: map,
        });
      },
    );
  }

  add(
    caller: Caller,
    id: Id,
    grant: Grant,
    expected?: Expected,
  ): Promise<void> {
    return this.accounts.change(caller, ACTION, id, async () => {
      const present = await this.grantRows.of(id);
      const privileges = toGrantMap([...present, grant]);
      await this.replace(caller, id, grantMapIn(privileges), expected);
    });
  }
}
