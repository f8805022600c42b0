import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import type { Scope } from '../platform/policy/scope.js';
import type { UserSearch } from './user-search.js';
import { User } from './user.entity.js';

@Injectable()
export class UserRepository {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
  ) {}

  find(scope: Scope, id: Id): Promise<User | null> {
    return this.within(scope).andWhere('user.id = :id', { id }).getOne();
  }

  page(scope: Scope, search: UserSearch): Promise<Page<User>> {
    const query = this.within(scope);
    const { tenant, app, pool } = search;
    if (tenant) query.andWhere('user.tenantId = :tenant', { tenant });
    if (pool) query.andWhere('user.poolId = :pool', { pool });
    if (app) {
      const poolOfApp = 'SELECT poolId FROM app WHERE id = :app';
      query.andWhere(`user.poolId = (${poolOfApp})`, { app });
    }
    return pageOf(query, search);
  }

  async insert(user: User): Promise<void> {
    await this.users.insert(user);
  }

  async update(id: Id, change: Partial<User>): Promise<void> {
    await this.users.update({ id }, change);
  }

  /** Identities, keys, grants and sessions go by cascade. */
  async delete(id: Id): Promise<void> {
    await this.users.delete({ id });
  }

  private within(scope: Scope): SelectQueryBuilder<User> {
    return inScope(this.users.createQueryBuilder('user'), scope, {
      tenant: 'user.tenantId',
      pool: 'user.poolId',
      user: 'user.id',
    });
  }
}
