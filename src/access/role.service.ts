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
import { invalidField } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import { type GrantMap, toGrantMap } from '../platform/policy/grant-map.js';
import { tenantAt } from '../platform/policy/tenant-path.js';
import { EVERYWHERE, scopeOf } from '../platform/policy/scope.js';
import { AccessBudget } from './access-budget.js';
import type { NewRole, RoleChange } from './access.inputs.js';
import { RoleSearch } from './access.inputs.js';
import { GrantRepository } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import { RoleFinder, type RoleView } from './role-finder.js';
import { Role } from './role.entity.js';
import { RoleRepository } from './role.repository.js';
import { ShareRepository } from './share.repository.js';

@Injectable()
export class RoleService {
  constructor(
    private readonly roles: RoleRepository,
    private readonly finder: RoleFinder,
    private readonly grants: GrantService,
    private readonly grantRows: GrantRepository,
    private readonly shares: ShareRepository,
    private readonly tenantsAndPools: TenantOrPoolFinder,
    private readonly budget: AccessBudget,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewRole): Promise<RoleView> {
    const target = await this.tenantsAndPools.chosen(caller, input);
    authorize(caller, 'role.create', target);
    const role: Role = {
      ...firstVersion(),
      tenantId: tenantAt(target.path),
      poolId: target.poolId ?? null,
      name: input.name,
      description: input.description ?? null,
      shareable: input.shareable ?? false,
      lenders: input.lenders ?? null,
      lendableIn: input.lendableIn ?? null,
      rules: input.rules ?? [],
      metadata: input.metadata ?? {},
    };
    return this.database.transaction(async () => {
      await this.roles.insert(role);
      await this.grant(
        caller,
        { role, grants: [], target },
        input.privileges ?? {},
      );
      return this.record(caller, 'role-created', role.id);
    });
  }

  read(caller: Caller, id: Id): Promise<RoleView> {
    return this.require(caller, 'role.read', id);
  }

  async list(caller: Caller, search: RoleSearch): Promise<Page<RoleView>> {
    authorize(caller, 'role.list');
    const page = await this.roles.page(scopeOf(caller, 'read-users'), search);
    return { ...page, items: await this.finder.views(page.items) };
  }

  update(
    caller: Caller,
    id: Id,
    { privileges, ...change }: RoleChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Role, id);
      const view = await this.require(caller, 'role.manage', id);
      checkVersion(view.role, expected);
      await this.roles.update(id, { ...change, ...nextVersion(view.role) });
      if (privileges) await this.grant(caller, view, privileges);
      if (change.shareable === false) await this.shares.delete({ roleId: id });
      await this.record(caller, 'role-updated', id);
    });
  }

  /** Whether a user, a group, a share or an app would lose the role if it were deleted. */
  async isInUse(caller: Caller, id: Id): Promise<boolean> {
    await this.require(caller, 'role.manage', id);
    return this.roles.isInUse(id);
  }

  /** The role's holders lose it, and its shares end. */
  remove(caller: Caller, id: Id, expected: Expected): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Role, id);
      checkVersion(
        (await this.require(caller, 'role.manage', id)).role,
        expected,
      );
      await this.record(caller, 'role-deleted', id);
      await this.roles.delete(id);
    });
  }

  private async require(
    caller: Caller,
    action: Action,
    id: Id,
  ): Promise<RoleView> {
    const view = await this.finder.find(scopeOf(caller), id);
    authorize(caller, action, view.target);
    return view;
  }

  private async grant(
    caller: Caller,
    { role, grants: present, target }: RoleView,
    map: GrantMap,
  ): Promise<void> {
    const grants = await this.grants.resolve(caller, map, present);
    const powers = await this.grants.powersFrom(grants, target.path);
    authorize(caller, 'role.manage', { ...target, powers });
    if (powers.length > 0 && (await this.roles.isDefault(role.id))) {
      throw invalidField(
        'privileges',
        "must not be built-in ones, since this is an app's default role",
      );
    }
    await this.grantRows.replace({ roleId: role.id }, grants);
    if (grants.length > present.length)
      await this.budget.check('role', role.id);
  }

  private async record(
    caller: Caller,
    event: AuditEvent,
    id: Id,
  ): Promise<RoleView> {
    const view = await this.finder.find(EVERYWHERE, id);
    const { name, shareable } = view.role;
    const privileges = toGrantMap(view.grants);
    const details = { id, name, shareable, privileges };
    await this.audit.record(caller, event, view.target, details);
    return view;
  }
}
