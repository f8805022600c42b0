import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import { atHome, type HomeSearch } from '../app/home.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, PAGE_SIZE, pageOf } from '../platform/database/paging.js';
import { lineageOf, type Place } from '../platform/policy/place.js';
import type { Scope } from '../platform/policy/scope.js';
import { RoleHolder } from './role-holder.entity.js';
import { Role } from './role.entity.js';

/** A user or a group. */
export type RoleOwner = { userId: Id } | { groupId: Id };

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

  page(scope: Scope, search: HomeSearch): Promise<Page<Role>> {
    return pageOf(atHome(this.within(scope), search), search);
  }

  /** The roles that a user in this place may lend; all of them, or the one named. */
  lendable({ path, poolId }: Place, id?: Id): Promise<Role[]> {
    const where = {
      ...(id && { id }),
      shareable: true,
      tenantId: In(lineageOf(path)),
    };
    return this.roles.find({
      where: [
        { ...where, poolId: IsNull() },
        { ...where, poolId: poolId ?? '' },
      ],
      order: { id: 'ASC' },
      take: PAGE_SIZE,
    });
  }

  async isDefault(id: Id): Promise<boolean> {
    const rows = await this.roles.query<unknown[]>(
      'SELECT 1 FROM app WHERE defaultRoleId = ? LIMIT 1',
      [id],
    );
    return rows.length > 0;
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
