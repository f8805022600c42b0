import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import { inTenantOrPool } from '../app/tenant-or-pool.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, PAGE_SIZE, pageOf } from '../platform/database/paging.js';
import { withName } from '../platform/database/text-match.js';
import type { Named } from '../platform/policy/holdings.js';
import {
  lineageOf,
  type TenantOrPool,
} from '../platform/policy/tenant-path.js';
import type { Scope } from '../platform/policy/scope.js';
import { RoleSearch } from './access.inputs.js';
import { RoleHolder } from './role-holder.entity.js';
import { allowsLender, Role } from './role.entity.js';

/** A user or a group. */
type RoleOwner = { userId: Id } | { groupId: Id };

@Injectable()
export class RoleRepository {
  constructor(
    @InjectRepository(Role) private readonly roles: Repository<Role>,
    @InjectRepository(RoleHolder)
    private readonly holders: Repository<RoleHolder>,
  ) {}

  findMany(scope: Scope, ids: Id[]): Promise<Role[]> {
    return this.within(scope)
      .andWhere({ id: In(ids) })
      .orderBy('role.id')
      .getMany();
  }

  page(scope: Scope, search: RoleSearch): Promise<Page<Role>> {
    return pageOf(
      inTenantOrPool(withName(this.within(scope), search), search),
      search,
    );
  }

  /**
   * The roles that a user of this tenant or pool, who holds the roles `held`, may
   * lend. It returns the first 100, or only the role `id`.
   */
  async lendable(
    { path, poolId }: TenantOrPool,
    held: Named[],
    id?: Id,
  ): Promise<Role[]> {
    const where = {
      ...(id && { id }),
      shareable: true,
      tenantId: In(lineageOf(path)),
    };
    const shareable = await this.roles.find({
      where: [
        { ...where, poolId: IsNull() },
        { ...where, poolId: poolId ?? '' },
      ],
      order: { id: 'ASC' },
      take: 10 * PAGE_SIZE,
    });
    return shareable
      .filter((role) => allowsLender(role, path, held))
      .slice(0, PAGE_SIZE);
  }

  /** The roles with one of these names that a user of this tenant or pool could hold. */
  named(
    scope: Scope,
    { path, poolId }: TenantOrPool,
    names: string[],
  ): Promise<Role[]> {
    return this.within(scope)
      .andWhere({ name: In(names), tenantId: In(lineageOf(path)) })
      .andWhere('(role.poolId IS NULL OR role.poolId = :poolId)', { poolId })
      .limit(10 * PAGE_SIZE)
      .getMany();
  }

  async isDefault(id: Id): Promise<boolean> {
    const rows = await this.roles.query<unknown[]>(
      'SELECT 1 FROM app WHERE defaultRoleId = ? LIMIT 1',
      [id],
    );
    return rows.length > 0;
  }

  async isInUse(id: Id): Promise<boolean> {
    const rows = await this.roles.query<unknown[]>(
      `SELECT 1 FROM role_holder WHERE roleId = ?
       UNION ALL SELECT 1 FROM share WHERE roleId = ? LIMIT 1`,
      [id, id],
    );
    return rows.length > 0 || this.isDefault(id);
  }

  async insert(role: Role): Promise<void> {
    await this.roles.insert(role);
  }

  async update(id: Id, change: Partial<Role>): Promise<void> {
    await this.roles.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.roles.delete({ id });
  }

  givenTo(owner: 'userId' | 'groupId', ids: Id[]): Promise<RoleHolder[]> {
    return this.holders.find({
      where: { [owner]: In(ids) },
      order: { id: 'ASC' },
    });
  }

  async give(owner: RoleOwner, roleIds: Id[]): Promise<void> {
    await this.holders.delete(owner);
    if (roleIds.length === 0) return;
    await this.holders.insert(
      roleIds.map((roleId) => ({
        id: newId(),
        roleId,
        userId: null,
        groupId: null,
        ...owner,
      })),
    );
  }

  private within(scope: Scope): SelectQueryBuilder<Role> {
    const query = this.roles.createQueryBuilder('role');
    return inScope(query, scope, {
      tenant: 'role.tenantId',
      pool: 'role.poolId',
    });
  }
}
