import type { SelectQueryBuilder } from 'typeorm';
import { type Id, ID_PATTERN } from '../crypto/id.js';
import { invalidField } from '../errors/problem.js';
import { Text, Whole } from '../input/fields.js';

export const PAGE_SIZE = 100;

/** For a list with a page size of its own. An overriding field keeps the old check too. */
export class PageStart {
  @Text({ prompt: 'Cursor', max: 2000, optional: true, control: 'hidden' })
  cursor?: string;
}

export class PageRequest extends PageStart {
  @Whole({ prompt: 'Page size', min: 1, max: PAGE_SIZE, optional: true })
  limit?: number;
}

export interface Page<Item> {
  items: Item[];
  total: number;
  /** The cursor of the next page, if there is one. */
  next: string | null;
}

type Column<Row, Value> = {
  [Key in keyof Row & string]: Row[Key] extends Value ? Key : never;
}[keyof Row & string];

export interface Order<Row> {
  /** Rows that tie on it, or all rows if it is left out, are ordered by id. */
  by?: Column<Row, string | number>;
  descending?: boolean;
}

/** The order that a cursor was made for, and the last row's value and id. */
type Position = [order: string, value: string | number, id: Id];

/**
 * One page, in two queries. A cursor names the last row seen, so rows that come
 * or go meanwhile cause neither gaps nor repeats.
 */
export async function pageOf<Row extends { id: Id }>(
  query: SelectQueryBuilder<Row>,
  { limit = PAGE_SIZE, cursor }: PageRequest,
  { by, descending = false }: Order<Row> = {},
): Promise<Page<Row>> {
  const total = await countOf(query);
  const id = `${query.alias}.id`;
  const column = by ? `${query.alias}.${by}` : id;
  const order = `${descending ? '-' : ''}${by ?? 'id'}`;
  if (cursor !== undefined) {
    const [, lastValue, lastId] = decode(cursor, order);
    const past = descending ? '<' : '>';
    query.andWhere(
      `${column} ${past}= :lastValue AND (${column} ${past} :lastValue OR ${id} ${past} :lastId)`,
      { lastValue, lastId },
    );
  }
  const direction = descending ? 'DESC' : 'ASC';
  query.orderBy(column, direction).addOrderBy(id, direction);
  const rows = await query.limit(limit + 1).getMany();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    total,
    next: last ? encode([order, by ? last[by] : last.id, last.id]) : null,
  };
}

async function countOf<Row extends object>(
  query: SelectQueryBuilder<Row>,
): Promise<number> {
  const counting = query.clone().select('COUNT(*)', 'total');
  return (await counting.getRawOne<{ total: number }>())?.total ?? 0;
}

function encode(position: unknown[]): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

function decode(cursor: string, order: string): Position {
  try {
    const text = Buffer.from(cursor, 'base64url').toString();
    const position: unknown = JSON.parse(text);
    if (isPosition(position) && position[0] === order) return position;
  } catch {
    // Refused below, like any other cursor that this list did not give out.
  }
  throw invalidField('cursor', 'must come from a "next" link of this list');
}

function isPosition(position: unknown): position is Position {
  if (!Array.isArray(position)) return false;
  const parts: unknown[] = position;
  const [, value, id] = parts;
  return (
    (typeof value === 'string' || Number.isSafeInteger(value)) &&
    typeof id === 'string' &&
    ID_PATTERN.test(id)
  );
}
