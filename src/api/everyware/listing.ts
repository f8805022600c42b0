import {
  MAX_OFFSET,
  type Page,
  PAGE_SIZE,
  PageRequest,
} from '../../platform/database/paging.js';
import {
  Choice,
  Flag,
  Ignores,
  Text,
  Whole,
} from '../../platform/input/fields.js';

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;

/** Which part of a list is wanted. */
export interface Slice {
  offset?: number;
  limit?: number;
  askTotalCount?: boolean;
}

/** For a request that wants only the count. */
export const NO_ITEMS: Slice = { limit: 0, askTotalCount: true };

/** A list's query parameters, which are also the body of `_query` and `_count`. */
@Ignores('type', 'scopeId', 'fetchAttributes')
export class ListQuery implements Slice {
  @Whole({ prompt: 'Items to skip', min: 0, max: MAX_OFFSET, optional: true })
  offset?: number;

  /** Clients ask for everything with a huge limit, so it is reduced to the maximum, not refused. */
  @Whole({ prompt: 'Page size', min: 0, max: 2 ** 31, optional: true })
  limit?: number;

  @Flag({ prompt: 'With the total', optional: true })
  askTotalCount?: boolean;

  @Text({
    prompt: 'Direction',
    max: 10,
    optional: true,
    normalise: (text) => text.toUpperCase(),
    check: (text) =>
      /^(A|DE)SCENDING$/.test(text) ? null : 'must be ASCENDING or DESCENDING',
  })
  sortDir?: string;
}

export function SortParam(orders: object): PropertyDecorator {
  return Choice(Object.keys(orders), { prompt: 'Sort by', optional: true });
}

export function Filter(max = 200): PropertyDecorator {
  return Text({ prompt: 'Filter', max, optional: true });
}

export function isReversed({ sortDir }: ListQuery): boolean {
  return sortDir === 'DESCENDING';
}

export interface ListResult<Item> {
  type: string;
  /** Whether more items follow. */
  limitExceeded: boolean;
  size: number;
  items: Item[];
  totalCount?: number;
}

export interface CountResult {
  count?: number;
}

/**
 * Builds a list result. A slice may be longer than the core's page, and is then fetched
 * in several pages.
 */
export async function listOf<Row, Item>(
  type: string,
  { offset = 0, limit: asked = DEFAULT_LIMIT, askTotalCount }: Slice,
  fetch: (request: PageRequest) => Promise<Page<Row>>,
  present: (row: Row) => Item,
): Promise<ListResult<Item>> {
  const limit = Math.min(asked, MAX_LIMIT);
  const sizeAt = (start: number): number =>
    Math.max(1, Math.min(limit - start, PAGE_SIZE));
  let page = await fetch({ offset, limit: sizeAt(0) });
  const rows = page.items.slice(0, limit);
  for (let start = PAGE_SIZE; start < limit && page.next; start += PAGE_SIZE) {
    page = await fetch({ cursor: page.next, limit: sizeAt(start) });
    rows.push(...page.items);
  }
  return {
    type: `${type}ListResult`,
    limitExceeded: offset + limit < page.total,
    size: rows.length,
    items: rows.map(present),
    totalCount: askTotalCount ? page.total : undefined,
  };
}

export function presentCount({ totalCount }: ListResult<unknown>): CountResult {
  return { count: totalCount };
}
