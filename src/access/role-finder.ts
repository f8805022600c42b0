import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { invalidField, notFound } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Target } from '../platform/policy/conditions.js';
import { powersIn } from '../platform/policy/holdings.js';
import {
  lineageOf,
  type TenantOrPool,
} from '../platform/policy/tenant-path.js';
import { type Scope, scopeOf } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { GrantRepository, type GrantFields } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import type { Role } from './role.entity.js';
import { RoleRepository } from './role.repository.js';

export interface RoleView {
  role: Role;
  grants: GrantFields[];
  /**
   * Its `powers` are the most that the role can give: what a holder in the role's
   * own tenant gets.
   */
  target: Target;
}

@Injectable()
export class RoleFinder {
  constructor(
    private readonly roles: RoleRepository,
    private readonly grantRows: GrantRepository,
    private readonly grants: GrantService,
    private readonly tree: TenantTree,
  ) {}

  async find(scope: Scope, id: Id, field?: string): Promise<RoleView> {
    const [view] = await this.views(await this.roles.findMany(scope, [id]));
    if (!view) throw notFound('role', field);
    return view;
  }

  async views(roles: Role[]): Promise<RoleView[]> {
    const stored = await this.grantRows.heldBy(roles.map(({ id }) => id));
    const withReach = await this.grants.reachResolver(
      [...stored.values()].flat(),
    );
    const paths = await this.tree.pathsOf(
      roles.map(({ tenantId }) => tenantId),
    );
    return roles.flatMap((role) => {
      const path = paths.get(role.tenantId);
      if (!path) return [];
      const grants = stored.get(role.id) ?? [];
      const powers = powersIn(withReach(grants, path));
      return { role, grants, target: { path, poolId: role.poolId, powers } };
    });
  }

  /**
   * Returns the grants of the roles that a user or group in `tenantOrPool` is to
   * hold. The caller must be able to see each role that is not already in
   * `present`.
   */
  async grantsOf(
    caller: Caller,
    tenantOrPool: TenantOrPool,
    ids: Id[],
    present: Id[],
    field = 'roles',
  ): Promise<GrantFields[]> {
    const added = ids.filter((id) => !present.includes(id));
    const seen = await this.roles.findMany(scopeOf(caller), added);
    if (seen.length < new Set(added).size) throw notFound('role', field);
    const lineage = lineageOf(tenantOrPool.path);
    const fits = ({ tenantId, poolId }: Role): boolean =>
      poolId ? poolId === tenantOrPool.poolId : lineage.includes(tenantId);
    if (!seen.every(fits)) {
      throw invalidField(
        field,
        'names a role of another app, or of a tenant that is not above',
      );
    }
    return [...(await this.grantRows.heldBy(ids)).values()].flat();
  }
}
