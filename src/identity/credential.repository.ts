import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import {
  countOf,
  type Page,
  PAGE_SIZE,
  pageFrom,
  startOf,
} from '../platform/database/paging.js';
import type { Scope } from '../platform/policy/scope.js';
import { User } from '../user/user.entity.js';
import { ApiKey } from './api-key.entity.js';
import {
  CredentialSearch,
  type CredentialFields,
  type CredentialType,
  credentialTypes,
  type StoredCredential,
} from './credential.js';
import { Password } from './password.entity.js';

const COLUMNS = [
  'id',
  'userId',
  'enabled',
  'expiresAt',
  'version',
  'createdAt',
  'createdBy',
  'modifiedAt',
  'modifiedBy',
];

interface TypeQuery {
  type: CredentialType;
  query: SelectQueryBuilder<CredentialFields>;
}

/** Passwords and API keys as one list. It never reads a hash. */
@Injectable()
export class CredentialRepository {
  private readonly tables: Record<CredentialType, Repository<CredentialFields>>;

  constructor(
    @InjectRepository(Password) passwords: Repository<CredentialFields>,
    @InjectRepository(ApiKey) keys: Repository<CredentialFields>,
  ) {
    this.tables = { password: passwords, 'api-key': keys };
  }

  async find(scope: Scope, id: Id): Promise<StoredCredential | null> {
    for (const type of credentialTypes) {
      const row = await this.within(scope, type).andWhere({ id }).getOne();
      if (row) return Object.assign(row, { type });
    }
    return null;
  }

  /** Unless `sort` says otherwise: passwords first, then keys, each oldest first. */
  async page(
    scope: Scope,
    search: CredentialSearch,
  ): Promise<Page<StoredCredential>> {
    const { user, pool } = search;
    const queries = (search.type ? [search.type] : credentialTypes).map(
      (type) => {
        const query = this.within(scope, type);
        if (user) query.andWhere({ userId: user });
        if (pool) query.andWhere('owner.poolId = :pool', { pool });
        return { type, query };
      },
    );
    const ids = await this.idsOnPage(queries, search);
    const found = new Map<Id, StoredCredential>();
    let total = 0;
    for (const { type, query } of queries) {
      total += await countOf(query);
      for (const row of await query.andWhere({ id: In(ids) }).getMany()) {
        found.set(row.id, Object.assign(row, { type }));
      }
    }
    return pageFrom(
      startOf(search),
      ids.flatMap((id) => found.get(id) ?? []),
      total,
    );
  }

  async update(
    { type, id }: StoredCredential,
    change: Partial<CredentialFields>,
  ): Promise<void> {
    await this.tables[type].update({ id }, change);
  }

  /** The order runs across both tables, which takes a union. */
  private async idsOnPage(
    queries: TypeQuery[],
    search: CredentialSearch,
  ): Promise<Id[]> {
    const { sort, reverse, limit = PAGE_SIZE } = search;
    const parts = queries.map(({ type, query }, rank) => {
      const column =
        sort === 'type' ? `'${type}'` : sort && `credential.${sort}`;
      return query
        .clone()
        .select('credential.id', 'id')
        .addSelect(column ?? `(${rank})`, 'sortKey')
        .getQueryAndParameters();
    });
    const direction = reverse ? 'DESC' : 'ASC';
    const rows = await this.tables.password.query<{ id: Id }[]>(
      `${parts.map(([sql]) => sql).join(' UNION ALL ')} ORDER BY sortKey ${direction}, id ${direction} LIMIT ? OFFSET ?`,
      [
        ...parts.flatMap(([, values]): unknown[] => values),
        limit,
        startOf(search),
      ],
    );
    return rows.map(({ id }) => id);
  }

  /** An expired API key is treated as deleted, but an expired password is still listed. */
  private within(
    scope: Scope,
    type: CredentialType,
  ): SelectQueryBuilder<CredentialFields> {
    const query = this.tables[type]
      .createQueryBuilder('credential')
      .select(COLUMNS.map((column) => `credential.${column}`))
      .innerJoin(User, 'owner', 'owner.id = credential.userId');
    if (type === 'api-key') {
      query.where(
        '(credential.expiresAt IS NULL OR credential.expiresAt > :now)',
        {
          now: Date.now(),
        },
      );
    }
    return inScope(query, scope, {
      tenant: 'owner.tenantId',
      pool: 'owner.poolId',
      user: 'owner.id',
    });
  }
}
