import { Injectable } from '@nestjs/common';
import { GroupRepository } from '../../../access/group.repository.js';
import { RoleRepository } from '../../../access/role.repository.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Named } from '../../../platform/policy/holdings.js';
import { scopeOf } from '../../../platform/policy/scope.js';
import { SetGroupMembership } from '../../access/set-group-membership.js';
import { SetPrivileges } from '../../access/set-privileges.js';
import { SetRoles } from '../../access/set-roles.js';
import type { Destination } from './destination.js';
import type { OwnAccess } from './imported-user.js';
import { quoted } from './refusals.js';

/**
 * Gives an imported user their grants, roles and groups. It uses the ordinary
 * flows, so the caller cannot grant more than they hold.
 */
@Injectable()
export class RestoreAccess {
  constructor(
    private readonly privileges: SetPrivileges,
    private readonly roles: SetRoles,
    private readonly memberships: SetGroupMembership,
    private readonly roleRows: RoleRepository,
    private readonly groupRows: GroupRepository,
  ) {}

  async restore(
    { caller, pool }: Destination,
    userId: Id,
    access: OwnAccess,
    warnings: string[],
  ): Promise<void> {
    const scope = scopeOf(caller);
    const idsOf = (noun: string, names: string[], found: Named[]): Id[] =>
      names.flatMap((name) => {
        const [one, other] = found.filter((named) => named.name === name);
        if (one && !other) return one.id;
        warnings.push(
          `There is ${one ? 'more than one' : 'no'} ${noun} named ${quoted(name)} here, so the user does not have it.`,
        );
        return [];
      });

    if (Object.keys(access.privileges).length > 0) {
      await this.privileges.replace(caller, userId, access.privileges);
    }
    const roles = idsOf(
      'role',
      access.roles,
      await this.roleRows.named(scope, pool, access.roles),
    );
    if (roles.length > 0)
      await this.roles.replace(caller, userId, { roles }, undefined);
    const groups = await this.groupRows.named(
      scope,
      pool.poolId ?? '',
      access.groups,
    );
    for (const id of idsOf('group', access.groups, groups)) {
      const joining = { operation: 'add-member', memberHref: userId } as const;
      await this.memberships.change(caller, id, joining, undefined);
    }
  }
}
