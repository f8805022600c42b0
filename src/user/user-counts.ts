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

/** Counts users as they come and go, so that a list of a million need not. */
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

  /** For a scope that is made of whole pools. */
  async total(scope: Scope, home: TenantOrPoolSearch): Promise<number> {
    const row = await this.within(scope, home).getRawOne<{
      users: number | string | null;
    }>();
    return Number(row?.users ?? 0);
  }

  /** The size of each of them, if they are few. */
  async byPool(
    scope: Scope,
    home: TenantOrPoolSearch,
    most: number,
  ): Promise<Map<Id, number> | null> {
    const rows = await this.within(scope, home)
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
    home: TenantOrPoolSearch,
  ): SelectQueryBuilder<UserCount> {
    const query = this.counts
      .createQueryBuilder('tally')
      .select('SUM(tally.users)', 'users');
    return inTenantOrPool(
      inScope(query, scope, { tenant: 'tally.tenantId', pool: 'tally.poolId' }),
      home,
    );
  }
}

export function totalOf(sizes: Map<Id, number>): number {
  return [...sizes.values()].reduce((sum, size) => sum + size, 0);
}
