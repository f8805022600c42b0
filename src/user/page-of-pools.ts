import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import {
  cursorAt,
  type Page,
  PAGE_SIZE,
  positionIn,
} from '../platform/database/paging.js';
import { totalOf } from './user-counts.js';
import { UserSearch } from './user-search.js';

export const MAX_POOLS = 32;

/**
 * Pages through all users of a few pools, by id. Each pool's index is read for one
 * page at most. A query by tenant would make the planner read and sort every user.
 */
export async function pageOfPools(
  database: Database,
  sizes: Map<Id, number>,
  { cursor, limit = PAGE_SIZE, reverse }: UserSearch,
): Promise<Page<Id>> {
  const order = reverse ? '-id' : 'id';
  const [, , last = reverse ? 'g' : ''] =
    cursor === undefined ? [] : positionIn(cursor, order);
  const first = `ORDER BY id ${reverse ? 'DESC' : 'ASC'} LIMIT ${limit + 1}`;
  const ofPool = `SELECT id FROM \`user\` ${database.byIndex('ix_user_poolId_id')} WHERE poolId = ? AND id ${reverse ? '<' : '>'} ? ${first}`;
  const pools = [...sizes.keys()];
  const ofAll = `${pools.map((_, index) => `SELECT id FROM (${ofPool}) pool${index}`).join(' UNION ALL ')} ${first}`;
  const rows =
    pools.length === 0
      ? []
      : await database.manager.query<{ id: Id }[]>(
          pools.length === 1 ? ofPool : ofAll,
          pools.flatMap((poolId) => [poolId, last]),
        );
  const total = totalOf(sizes);
  const end = rows.length > limit ? rows[limit - 1]?.id : undefined;
  return {
    items: rows.slice(0, limit).map(({ id }) => id),
    total,
    next: end ? cursorAt([order, end, end, total]) : null,
  };
}
