import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type SelectQueryBuilder } from 'typeorm';
import { inTenantOrPool } from '../app/tenant-or-pool.js';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, PAGE_SIZE, pageOf } from '../platform/database/paging.js';
import { withName } from '../platform/database/text-match.js';
import type { Scope } from '../platform/policy/scope.js';
import { GroupSearch } from './access.inputs.js';
import { Group } from './group.entity.js';
import { GroupMembership } from './group-membership.entity.js';

@Injectable()
export class GroupRepository {
  constructor(
    @InjectRepository(Group) private readonly groups: Repository<Group>,
    @InjectRepository(GroupMembership)
    private readonly memberships: Repository<GroupMembership>,
  ) {}

  find(scope: Scope, id: Id): Promise<Group | null> {
    return this.within(scope).andWhere({ id }).getOne();
  }

  page(scope: Scope, search: GroupSearch): Promise<Page<Group>> {
    return pageOf(
      inTenantOrPool(withName(this.within(scope), search), search),
      search,
    );
  }

  named(scope: Scope, poolId: Id, names: string[]): Promise<Group[]> {
    return this.within(scope)
      .andWhere({ poolId, name: In(names) })
      .limit(10 * PAGE_SIZE)
      .getMany();
  }

  async insert(group: Group): Promise<void> {
    await this.groups.insert(group);
  }

  async update(id: Id, change: Partial<Group>): Promise<void> {
    await this.groups.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.groups.delete({ id });
  }

  async join(membership: GroupMembership): Promise<void> {
    await this.memberships.insert(membership);
  }

  async leave(membership: GroupMembership): Promise<void> {
    await this.memberships.delete(membership);
  }

  // The alias is "team", since "group" is reserved in SQL.
  private within(scope: Scope): SelectQueryBuilder<Group> {
    const query = this.groups.createQueryBuilder('team');
    return inScope(query, scope, {
      tenant: 'team.tenantId',
      pool: 'team.poolId',
    });
  }
}
