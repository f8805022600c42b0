import type { SelectQueryBuilder } from 'typeorm';
import { In } from 'typeorm';
import { type Id, ID_PATTERN } from '../crypto/id.js';
import { invalidField, Problem } from '../errors/problem.js';
import { checkId, Flag, List, Text, Whole } from '../input/fields.js';
import { checkStorable } from '../input/json.js';

export const PAGE_SIZE = 100;
export const MAX_OFFSET = 10_000_000;

/**
 * The base for a list with its own page size. It cannot override
 * `PageRequest.limit`, since an overriding field keeps the inherited check too.
 */
export class PageStart {
  @Text({ prompt: 'Cursor', max: 2000, optional: true, control: 'hidden' })
  cursor?: string;
}

export class PageRequest extends PageStart {
  @Whole({ prompt: 'Page size', min: 1, max: PAGE_SIZE, optional: true })
  limit?: number;

  /** Where the first page starts. It is ignored if there is a cursor. */
  @Whole({
    prompt: 'Items to skip',
    min: 0,
    max: MAX_OFFSET,
    optional: true,
    unlisted: true,
  })
  offset?: number;
}

/** What every search can do. */
export class ListSearch extends PageRequest {
  @List({
    prompt: 'Ids, one a line',
    maxItems: 100,
    max: 24,
    check: checkId,
    optional: true,
    unlisted: true,
  })
  id?: Id[];

  @Flag({ prompt: 'In reverse order', optional: true, unlisted: true })
  reverse?: boolean;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  /** Set if counting stopped at `total`. */
  totalIsMinimum?: true;
  /** The cursor of the next page, if there is one. */
  next: string | null;
}

type Column<Row, Value> = {
  [Key in keyof Row & string]: Row[Key] extends Value ? Key : never;
}[keyof Row & string];

export interface Order<Row> {
  /**
   * The column to sort by. Rows with equal values, or all rows if it is left out,
   * are ordered by id.
   */
  by?: Column<Row, string | number>;
  descending?: boolean;
}

const COUNTED = '#';

/** The order that a cursor was made for, and the last row's value and id. */
type Position = [order: string, value: string | number, id: Id, total?: number];

/**
 * A list longer than this is counted for its first page only, and its cursors carry
 * that count.
 */
const MAX_RECOUNTED = 1000;

/**
 * One page, in two queries. A cursor names the last row seen, so rows that come
 * or go meanwhile cause neither gaps nor repeats.
 */
export async function pageOf<Row extends { id: Id }>(
  query: SelectQueryBuilder<Row>,
  search: ListSearch,
  { by, descending: usually = false }: Order<Row> = {},
  count = (): Promise<number> => countOf(query),
): Promise<Page<Row>> {
  const { limit = PAGE_SIZE, cursor, offset, reverse = false } = search;
  const descending = usually !== reverse;
  const id = `${query.alias}.id`;
  const column = by ? `${query.alias}.${by}` : id;
  const order = `${descending ? '-' : ''}${by ?? 'id'}`;
  const position = cursor === undefined ? undefined : positionIn(cursor, order);
  withIds(query, search);
  const carried = position?.[3] ?? 0;
  const total = carried > MAX_RECOUNTED ? carried : await count();

  if (position) {
    pastPosition(query, [column, id], position, descending);
  } else if (offset) {
    query.offset(offset);
  }
  const direction = descending ? 'DESC' : 'ASC';
  query.orderBy(column, direction).addOrderBy(id, direction);
  const rows = await query.limit(limit + 1).getMany();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    total,
    next: last
      ? cursorAt([order, by ? last[by] : last.id, last.id, total])
      : null,
  };
}

/** Narrows a query to the rows that follow a cursor's. */
export function pastPosition<Row extends object>(
  query: SelectQueryBuilder<Row>,
  [column, id]: [string, string],
  [, lastValue, lastId]: Position,
  descending = false,
): void {
  const past = descending ? '<' : '>';
  query.andWhere(
    `${column} ${past}= :lastValue AND (${column} ${past} :lastValue OR ${id} ${past} :lastId)`,
    { lastValue, lastId },
  );
}

/** One key of an order, in SQL. */
export interface SortKey {
  expression: string;
  descending: boolean;
}

/**
 * One page in an order that no column holds. Its cursor counts rows, so rows that
 * come or go meanwhile do shift the pages.
 */
export async function pageSortedBy<Row extends { id: Id }>(
  query: SelectQueryBuilder<Row>,
  search: ListSearch,
  keys: SortKey[],
): Promise<Page<Row>> {
  const { limit = PAGE_SIZE, reverse = false } = search;
  const total = await countOf(withIds(query, search));
  const last = { expression: `(${query.alias}.id)`, descending: false };
  for (const { expression, descending } of [...keys, last]) {
    // TypeORM keeps only the last direction of a repeated key, and the first is what counts.
    if (expression in query.expressionMap.orderBys) continue;
    query.addOrderBy(expression, descending === reverse ? 'ASC' : 'DESC');
  }
  const start = startOf(search);
  return pageFrom(
    start,
    await query.offset(start).limit(limit).getMany(),
    total,
  );
}

/** For a list whose cursor counts rows: how many come before this page. */
export function startOf({ cursor, offset = 0 }: PageRequest): number {
  if (cursor === undefined) return offset;
  const [, start] = positionIn(cursor, COUNTED);
  if (typeof start === 'number' && start >= 0) return start;
  throw foreignCursor();
}

export function pageFrom<Item extends { id: Id }>(
  start: number,
  items: Item[],
  total: number,
): Page<Item> {
  const end = start + items.length;
  const last = end < total ? items.at(-1) : undefined;
  return {
    items,
    total,
    next: last ? cursorAt([COUNTED, end, last.id]) : null,
  };
}

function withIds<Row extends object>(
  query: SelectQueryBuilder<Row>,
  { id }: ListSearch,
): SelectQueryBuilder<Row> {
  return id ? query.andWhere({ id: In(id) }) : query;
}

export async function countOf<Row extends object>(
  query: SelectQueryBuilder<Row>,
): Promise<number> {
  const counting = query.clone().select('COUNT(*)', 'total');
  return (await counting.getRawOne<{ total: number }>())?.total ?? 0;
}

export function cursorAt(position: unknown[]): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function positionIn(cursor: string, order: string): Position {
  try {
    const text = Buffer.from(cursor, 'base64url').toString();
    const position: unknown = JSON.parse(text);
    checkStorable(position);
    if (isPosition(position) && position[0] === order) return position;
  } catch {
    // Refused below, like any other cursor that this list did not give out.
  }
  throw foreignCursor();
}

function foreignCursor(): Problem {
  return invalidField('cursor', 'must come from a "next" link of this list');
}

function isPosition(position: unknown): position is Position {
  if (!Array.isArray(position)) return false;
  const parts: unknown[] = position;
  const [, value, id, total = 0] = parts;
  return (
    (typeof value === 'string' || Number.isSafeInteger(value)) &&
    typeof id === 'string' &&
    ID_PATTERN.test(id) &&
    Number.isSafeInteger(total) &&
    Number(total) >= 0
  );
}
