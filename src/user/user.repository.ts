import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type SelectQueryBuilder } from 'typeorm';
import { inTenantOrPool } from '../app/tenant-or-pool.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { inScope } from '../platform/database/in-scope.js';
import {
  inOrder,
  type Insert,
  prepareRows,
} from '../platform/database/insert-rows.js';
import { among, grouped } from '../platform/database/lists.js';
import {
  type Order,
  type Page,
  pageOf,
  pageSortedBy,
} from '../platform/database/paging.js';
import { binderOf } from '../platform/database/text-match.js';
import type { Scope } from '../platform/policy/scope.js';
import { FEW_USERS, pageByName } from './page-by-name.js';
import { MAX_POOLS, pageOfPools } from './page-of-pools.js';
import { matching } from './search-conditions.js';
import { sortKeysOf } from './sort-keys.js';
import { termsOf } from './terms.js';
import { totalOf, UserCounts } from './user-counts.js';
import {
  filtersOf,
  isExact,
  isInUsualOrder,
  userOrders,
  type UserSearch,
} from './user-search.js';
import { UserTerm } from './user-term.entity.js';
import { User } from './user.entity.js';

const hasNoLive = (table: string): string =>
  `NOT EXISTS (SELECT 1 FROM ${table} t WHERE t.userId = user.id AND (t.expiresAt IS NULL OR t.expiresAt > :now))`;

const hasNoToken = `NOT EXISTS (SELECT 1 FROM one_time_token t WHERE t.userId = user.id AND t.spentAt IS NULL AND t.expiresAt > :now)`;

/**
 * A user is not stale while they have a live activation, session, key or token to
 * log in with.
 */
const staleness = {
  'never-activated': `user.status = 'pending' AND user.createdAt < :since AND ${hasNoLive('activation')}`,
  idle: `user.kind = 'anonymous' AND user.lastSeenAt < :since AND ${['session', 'api_key', 'activation'].map(hasNoLive).join(' AND ')}`,
};

export type Staleness = keyof typeof staleness;

export type UserWithSource = Pick<
  User,
  'id' | 'sourceId' | 'sourceMark' | 'version'
>;

@Injectable()
export class UserRepository {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    @InjectRepository(UserTerm) private readonly terms: Repository<UserTerm>,
    private readonly counts: UserCounts,
    private readonly database: Database,
  ) {}

  find(scope: Scope, id: Id): Promise<User | null> {
    return this.within(scope).andWhere('user.id = :id', { id }).getOne();
  }

  /** Returns a page of user ids. */
  async page(scope: Scope, search: UserSearch): Promise<Page<Id>> {
    const filters = filtersOf(search);
    if (
      filters.join() === 'namePrefix' &&
      isInUsualOrder(search) &&
      !search.reverse
    ) {
      const terms = this.database.searching(
        this.terms.createQueryBuilder('term'),
      );
      const sizes = await this.counts.byPool(scope, search, MAX_POOLS);
      const areFew = sizes !== null && totalOf(sizes) <= FEW_USERS;
      return pageByName(
        terms,
        inTenantOrPool(this.within(scope), search),
        search,
        areFew,
      );
    }
    const sizes =
      filters.length === 0 &&
      isInUsualOrder(search) &&
      (await this.counts.byPool(scope, search, MAX_POOLS));
    if (sizes) return pageOfPools(this.database, sizes, search);

    const order: Order<User> | undefined =
      search.sort && userOrders[search.sort];
    const query = matching(this.within(scope), search).select(
      order?.by ? ['user.id', `user.${order.by}`] : ['user.id'],
    );
    if (!isExact(filters)) this.database.searching(query);
    const count =
      filters.length === 0
        ? (): Promise<number> => this.counts.total(scope, search)
        : undefined;
    const page = await (search.orderBy
      ? pageSortedBy(query, search, sortKeysOf(search.orderBy, binderOf(query)))
      : pageOf(query, search, order, count));
    return { ...page, items: page.items.map(({ id }) => id) };
  }

  /** Takes no scope: use it only for the owners of things in the caller's scope. */
  findMany(ids: Id[]): Promise<User[]> {
    return this.users.findBy({ id: In(ids) });
  }

  /** Takes no scope: use it only for users whom something in the caller's scope refers to. */
  async nicknames(ids: Id[]): Promise<Map<Id, string>> {
    const users = await this.users.find({
      select: { id: true, nickname: true },
      where: { id: In(ids) },
    });
    return new Map(users.map(({ id, nickname }) => [id, nickname]));
  }

  /**
   * Up to 100 users who have been unused since a time. With `id`, only that user is
   * considered.
   */
  async stale(why: Staleness, since: number, id?: Id): Promise<Id[]> {
    const query = this.users
      .createQueryBuilder('user')
      .select('user.id')
      .where(`${staleness[why]} AND ${hasNoToken}`, { since, now: Date.now() });
    if (id) query.andWhere({ id });
    return (await query.limit(100).getMany()).map((user) => user.id);
  }

  /** The users of a pool who were imported with one of these source ids. */
  fromSource(poolId: Id, sourceIds: string[]): Promise<UserWithSource[]> {
    return this.users.query(
      `SELECT id, sourceId, sourceMark, version FROM \`user\`
       WHERE sourceId ${among(sourceIds)} AND poolId = ?`,
      [...sourceIds, poolId],
    );
  }

  /**
   * Finds which of `ids` a new user of this pool cannot have, each mapped to
   * whether a user of this pool has it. Grants, tokens and the audit log know their
   * subject by id alone, so an id is also taken if anything else has or had it.
   */
  async takenIds(poolId: Id, ids: Id[]): Promise<Map<Id, boolean>> {
    const isNamed = among(ids);
    const others = ['tenant', 'app', 'role', 'user_group'].map(
      (table) => `SELECT id, 0 FROM ${table} WHERE id ${isNamed}`,
    );
    const logged = ['userId', 'grantorId'].map(
      (column) =>
        `SELECT ${column}, 0 FROM audit_entry WHERE ${column} ${isNamed} AND COALESCE(poolId, '') <> ?`,
    );
    const rows = await this.users.query<{ id: Id; isOwn: number }[]>(
      `SELECT id, poolId = ? AS isOwn FROM \`user\` WHERE id ${isNamed}
       UNION ${[...others, ...logged].join(' UNION ')} ORDER BY isOwn`,
      [
        poolId,
        ...ids,
        ...others.flatMap(() => ids),
        ...logged.flatMap(() => [...ids, poolId]),
      ],
    );
    return new Map(rows.map(({ id, isOwn }) => [id, isOwn === 1]));
  }

  /** A pool's next users, by id. */
  async after(poolId: Id, last: Id, limit: number): Promise<Id[]> {
    const rows = await this.users.query<{ id: Id }[]>(
      `SELECT id FROM \`user\` ${this.database.byIndex('ix_user_poolId_id')} WHERE poolId = ? AND id > ? ORDER BY id LIMIT ?`,
      [poolId, last, limit],
    );
    return rows.map(({ id }) => id);
  }

  insert(users: User[]): Promise<void> {
    return this.prepare(users)();
  }

  prepare(users: User[]): Insert {
    const counts = [...grouped(users, ({ poolId }) => poolId).values()].flatMap(
      ([first, ...others]) =>
        first
          ? (): Promise<void> => this.counts.add(first, 1 + others.length)
          : [],
    );
    return inOrder([
      prepareRows(this.users, users),
      this.termsOf(users),
      ...counts,
    ]);
  }

  /** Makes the search find the user by their profile as it now is. */
  async reindex(user: User): Promise<void> {
    await this.terms.delete({ userId: user.id });
    await this.termsOf([user])();
  }

  async update(id: Id, change: Partial<User>): Promise<void> {
    await this.users.update({ id }, change);
  }

  /** Identities, keys, grants and sessions go by cascade. */
  async delete(id: Id): Promise<void> {
    const user = await this.users.findOne({
      select: { id: true, poolId: true, tenantId: true },
      where: { id },
    });
    const { affected } = await this.users.delete({ id });
    if (user && affected) await this.counts.add(user, -1);
  }

  private termsOf(users: User[]): Insert {
    const terms = users.flatMap((user) =>
      termsOf(user).map(({ field, text, number }, position) => ({
        userId: user.id,
        position,
        field,
        text,
        number,
      })),
    );
    return prepareRows(this.terms, terms);
  }

  private within(scope: Scope): SelectQueryBuilder<User> {
    return inScope(this.users.createQueryBuilder('user'), scope, {
      tenant: 'user.tenantId',
      pool: 'user.poolId',
      user: 'user.id',
    });
  }
}
