import type { SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  cursorAt,
  type Page,
  PAGE_SIZE,
  pastPosition,
  positionIn,
} from '../platform/database/paging.js';
import { binderOf, startsWith } from '../platform/database/text-match.js';
import { nameKey } from './terms.js';
import { UserSearch } from './user-search.js';
import { UserTerm } from './user-term.entity.js';
import { User } from './user.entity.js';

const ORDER = 'name';
const MAX_COUNTED = 1000;

export const FEW_USERS = 1000;

/**
 * Pages through the users who have a name that starts with `namePrefix`, in the
 * order of that name. The index is read only as far as the page goes, so a page
 * costs the same however many names match.
 */
export async function pageByName(
  terms: SelectQueryBuilder<UserTerm>,
  users: SelectQueryBuilder<User>,
  { namePrefix = '', cursor, limit = PAGE_SIZE }: UserSearch,
  areFew: boolean,
): Promise<Page<Id>> {
  // With few users, reading their own terms is faster than reading every matching
  // term on the server.
  const isWanted = areFew
    ? `CONCAT(term.field, '') = 'name' AND term.userId IN (${users.select('user.id', 'id').getQuery()})`
    : `term.field = 'name' AND (${users.select('1').andWhere('user.id = term.userId').limit(1).getQuery()}) IS NOT NULL`;
  const bind = binderOf(terms.setParameters(users.getParameters()));
  const start = nameKey(namePrefix);
  // A user counts once, by their first name that fits. CONCAT keeps the planner on the user's own rows.
  const earlier = `SELECT 1 FROM user_term e WHERE e.userId = term.userId AND CONCAT(e.field, '') = 'name'
    AND e.text >= ${bind(start)} AND e.text < term.text LIMIT 1`;
  terms
    .select('term.userId', 'id')
    .addSelect('term.text', 'text')
    .where(startsWith('term.text', start, bind))
    .andWhere(`${isWanted} AND (${earlier}) IS NULL`)
    .orderBy('term.text')
    .addOrderBy('term.userId');

  const position = cursor === undefined ? undefined : positionIn(cursor, ORDER);
  if (position) pastPosition(terms, ['term.text', 'term.userId'], position);
  // The first page reads further rows in order to count them. Its cursor carries
  // the count to later pages.
  const rows = await terms
    .limit((position ? limit : MAX_COUNTED) + 1)
    .getRawMany<{ id: Id; text: string }>();
  const counted = position ? (position[3] ?? 0) : rows.length;
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(({ id }) => id),
    total: Math.min(counted, MAX_COUNTED),
    totalIsMinimum: counted > MAX_COUNTED || undefined,
    next: last ? cursorAt([ORDER, last.text, last.id, counted]) : null,
  };
}
