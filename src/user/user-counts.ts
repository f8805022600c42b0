import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { inTenantOrPool, TenantOrPoolSearch } from '../app/tenant-or-pool.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { inScope } from '../platform/database/in-scope.js';
import type { Scope } from '../platform/policy/scope.js';
import { UserCount } from './user-count.entity.js';
import { User } from './user.entity.js';

const SLOTS = 8;

/**
 * Keeps each pool's number of users up to date, so that a list need not count a
 * million rows.
 */
@Injectable()
export class UserCounts {
  constructor(
    @InjectRepository(UserCount) private readonly counts: Repository<UserCount>,
    private readonly database: Database,
  ) {}

  async add(
    { poolId, tenantId }: Pick<User, 'poolId' | 'tenantId'>,
    users: number,
  ): Promise<void> {
    const { isSqlite } = this.database;
    await this.counts.query(
      `INSERT INTO user_count (poolId, slot, tenantId, users) VALUES (?, ?, ?, ?)
       ${isSqlite ? 'ON CONFLICT DO UPDATE SET' : 'ON DUPLICATE KEY UPDATE'} users = users + ?`,
      [poolId, isSqlite ? 0 : randomInt(SLOTS), tenantId, users, users],
    );
  }

  /** The number of users in a scope that is made of whole pools. */
  async total(scope: Scope, search: TenantOrPoolSearch): Promise<number> {
    const row = await this.within(scope, search).getRawOne<{
      users: number | string | null;
    }>();
    return Number(row?.users ?? 0);
  }

  /**
   * The number of users in each matching pool, or null if there are more than
   * `most` pools.
   */
  async byPool(
    scope: Scope,
    search: TenantOrPoolSearch,
    most: number,
  ): Promise<Map<Id, number> | null> {
    const rows = await this.within(scope, search)
      .addSelect('tally.poolId', 'poolId')
      .groupBy('tally.poolId')
      .limit(most + 1)
      .getRawMany<{ poolId: Id; users: number | string }>();
    return rows.length > most
      ? null
      : new Map(rows.map(({ poolId, users }) => [poolId, Number(users)]));
  }

  private within(
    scope: Scope,
    search: TenantOrPoolSearch,
  ): SelectQueryBuilder<UserCount> {
    const query = this.counts
      .createQueryBuilder('tally')
      .select('SUM(tally.users)', 'users');
    return inTenantOrPool(
      inScope(query, scope, { tenant: 'tally.tenantId', pool: 'tally.poolId' }),
      search,
    );
  }
}

export function totalOf(sizes: Map<Id, number>): number {
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}
