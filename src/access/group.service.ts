import { Injectable } from '@nestjs/common';
import { TenantOrPoolFinder } from '../app/tenant-or-pool.js';
import type { AuditEvent } from '../platform/audit/audit-event.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Page } from '../platform/database/paging.js';
import {
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import type { Caller } from '../platform/policy/caller.js';
import { authorize } from '../platform/policy/can.js';
import { toGrantMap } from '../platform/policy/grant-map.js';
import { tenantAt } from '../platform/policy/tenant-path.js';
import { scopeOf } from '../platform/policy/scope.js';
import { AccessBudget } from './access-budget.js';
import type { GroupChange, NewGroup } from './access.inputs.js';
import { GroupSearch } from './access.inputs.js';
import { GrantRepository } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import { GroupFinder, type GroupView } from './group-finder.js';
import { Group } from './group.entity.js';
import { GroupRepository } from './group.repository.js';
import { RoleFinder } from './role-finder.js';
import { RoleRepository } from './role.repository.js';

@Injectable()
export class GroupService {
  constructor(
    private readonly groups: GroupRepository,
    private readonly finder: GroupFinder,
    private readonly roles: RoleRepository,
    private readonly roleFinder: RoleFinder,
    private readonly grants: GrantService,
    private readonly grantRows: GrantRepository,
    private readonly tenantsAndPools: TenantOrPoolFinder,
    private readonly budget: AccessBudget,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewGroup): Promise<GroupView> {
    const target = await this.tenantsAndPools.chosen(caller, input);
    authorize(caller, 'group.create', target);
    const tenantId = tenantAt(target.path);
    const group: Group = {
      ...firstVersion(),
      tenantId,
      poolId: target.poolId ?? tenantId,
      name: input.name,
      description: input.description ?? null,
    };
    return this.database.transaction(async () => {
      await this.groups.insert(group);
      await this.setGrantsAndRoles(
        caller,
        await this.read(caller, group.id),
        input,
        'group-created',
      );
      return this.read(caller, group.id);
    });
  }

  read(caller: Caller, id: Id): Promise<GroupView> {
    return this.finder.require(caller, 'group.read', id);
  }

  async list(caller: Caller, search: GroupSearch): Promise<Page<GroupView>> {
    authorize(caller, 'group.list');
    const page = await this.groups.page(scopeOf(caller, 'read-users'), search);
    return { ...page, items: await this.finder.views(page.items) };
  }

  update(
    caller: Caller,
    id: Id,
    change: GroupChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Group, id);
      const view = await this.finder.require(caller, 'group.manage', id);
      const { group } = view;
      checkVersion(group, expected);
      const { name = group.name, description = group.description } = change;
      await this.groups.update(id, {
        name,
        description,
        ...nextVersion(group),
      });
      await this.setGrantsAndRoles(caller, view, change, 'group-updated');
    });
  }

  remove(caller: Caller, id: Id, expected: Expected): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Group, id);
      const { group, target } = await this.finder.require(
        caller,
        'group.manage',
        id,
      );
      checkVersion(group, expected);
      await this.groups.delete(id);
      await this.audit.record(caller, 'group-deleted', target, {
        id,
        name: group.name,
      });
    });
  }

  private async setGrantsAndRoles(
    caller: Caller,
    view: GroupView,
    change: GroupChange,
    event: AuditEvent,
  ): Promise<void> {
    const { group, target } = view;
    const { name = group.name, privileges = toGrantMap(view.grants) } = change;
    const roles = [...new Set(change.roles ?? view.roleIds)];
    const grants = await this.grants.resolve(caller, privileges, view.grants);
    const ofRoles = await this.roleFinder.grantsOf(
      caller,
      target,
      roles,
      view.roleIds,
    );
    const powers = await this.grants.powersFrom(
      [...grants, ...ofRoles],
      target.path,
    );
    authorize(caller, 'group.manage', { ...target, powers });
    await this.grantRows.replace({ groupId: group.id }, grants);
    await this.roles.give({ groupId: group.id }, roles);
    const grows =
      grants.length > view.grants.length ||
      roles.some((id) => !view.roleIds.includes(id));
    if (grows) await this.budget.check('group', group.id);
    await this.audit.record(caller, event, target, {
      id: group.id,
      name,
      privileges,
      roles,
    });
  }
}
