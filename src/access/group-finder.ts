import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { notFound } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { powersIn } from '../platform/policy/holdings.js';
import { EVERYWHERE, scopeOf } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { GrantRepository, type GrantFields } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import type { Group } from './group.entity.js';
import { GroupRepository } from './group.repository.js';
import { RoleRepository } from './role.repository.js';

export interface GroupView {
  group: Group;
  grants: GrantFields[];
  roleIds: Id[];
  /** Its `powers` are those that a member of the group gets. */
  target: Target;
}

@Injectable()
export class GroupFinder {
  constructor(
    private readonly groups: GroupRepository,
    private readonly roles: RoleRepository,
    private readonly grantRows: GrantRepository,
    private readonly grants: GrantService,
    private readonly tree: TenantTree,
  ) {}

  /** A member's own groups are in their scope. */
  async require(caller: Caller, action: Action, id: Id): Promise<GroupView> {
    const isOwn = caller.groups.some((group) => group.id === id);
    const group = await this.groups.find(
      isOwn ? EVERYWHERE : scopeOf(caller),
      id,
    );
    const [view] = group ? await this.views([group]) : [];
    if (!view) throw notFound('group');
    authorize(caller, action, view.target);
    return view;
  }

  async views(groups: Group[]): Promise<GroupView[]> {
    const ids = groups.map(({ id }) => id);
    const given = await this.roles.givenTo('groupId', ids);
    const stored = await this.grantRows.heldBy([
      ...ids,
      ...given.map(({ roleId }) => roleId),
    ]);
    const withReach = await this.grants.reachResolver(
      [...stored.values()].flat(),
    );
    const paths = await this.tree.pathsOf(
      groups.map(({ tenantId }) => tenantId),
    );
    return groups.flatMap((group) => {
      const { id, poolId } = group;
      const path = paths.get(group.tenantId);
      if (!path) return [];
      const roleIds = given
        .filter(({ groupId }) => groupId === id)
        .map(({ roleId }) => roleId);
      const all = [id, ...roleIds].flatMap(
        (holder) => stored.get(holder) ?? [],
      );
      const target = {
        path,
        poolId,
        groupId: id,
        powers: powersIn(withReach(all, path)),
      };
      return { group, grants: stored.get(id) ?? [], roleIds, target };
    });
  }
}
