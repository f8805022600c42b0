import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import type { Scope } from '../platform/policy/scope.js';
import { Pool } from './pool.entity.js';

@Injectable()
export class PoolRepository {
  constructor(
    @InjectRepository(Pool) private readonly pools: Repository<Pool>,
  ) {}

  find(scope: Scope, id: Id): Promise<Pool | null> {
    const query = this.pools.createQueryBuilder('pool');
    return inScope(query, scope, { tenant: 'pool.tenantId', pool: 'pool.id' })
      .andWhere('pool.id = :id', { id })
      .getOne();
  }

  async hasUsers(id: Id): Promise<boolean> {
    const rows = await this.pools.query<unknown[]>(
      'SELECT 1 FROM `user` WHERE poolId = ? LIMIT 1',
      [id],
    );
    return rows.length > 0;
  }

  async insert(pool: Pool): Promise<void> {
    await this.pools.insert(pool);
  }

  async update(id: Id, change: Partial<Pool>): Promise<void> {
    await this.pools.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.pools.delete({ id });
  }
}
