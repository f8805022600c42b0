import { type Id, ID_PATTERN } from '../../../platform/crypto/id.js';
import { MAX_OFFSET, PAGE_SIZE } from '../../../platform/database/paging.js';
import {
  Choice,
  Flag,
  Ref,
  Text,
  Whole,
} from '../../../platform/input/fields.js';

const optional = true;
const PER_PAGE = 30;

export class ItemQuery {
  /** Anything outside this project is answered with a 404. */
  @Ref({ prompt: 'Project', optional })
  project?: Id;

  @Flag({ prompt: 'Show scopes', optional })
  withScopes?: boolean;
}

export class PageQuery extends ItemQuery {
  @Whole({ prompt: 'Page', min: 1, max: MAX_OFFSET / PAGE_SIZE, optional })
  page?: number;

  @Whole({ prompt: 'Page size', min: 1, max: PAGE_SIZE, optional })
  perPage?: number;
}

export class ListQuery extends PageQuery {
  @Choice(['ASCENDING', 'DESCENDING'], { prompt: 'Order', optional })
  sortOrder?: string;

  @Text({ prompt: 'Filter', max: 4000, optional })
  filter?: string;

  @Text({ prompt: 'Ids', max: 2500, optional })
  ids?: string;
}

interface Slice {
  offset: number;
  limit: number;
}

interface ListSelection extends Slice {
  id?: Id[];
  reverse: boolean;
}

export function sliceOf({ page = 1, perPage = PER_PAGE }: PageQuery): Slice {
  return { offset: (page - 1) * perPage, limit: perPage };
}

export function idsIn({ ids }: ListQuery): string[] | undefined {
  return ids?.split(',').map((id) => id.trim());
}

/**
 * The paging, ids and order that every search of the core takes. A malformed id matches
 * nothing.
 */
export function selectionOf(query: ListQuery): ListSelection {
  return {
    ...sliceOf(query),
    id: idsIn(query)?.filter((id) => ID_PATTERN.test(id)),
    reverse: query.sortOrder !== 'ASCENDING',
  };
}

/** One page of a list in which the `leading` items come before the stored ones. */
export async function pageAfter<Item>(
  leading: Item[],
  query: PageQuery,
  stored: (slice: Slice) => Promise<{ items: Item[]; total: number }>,
): Promise<{ items: Item[]; total: number }> {
  const { offset, limit } = sliceOf(query);
  const rest = await stored({
    offset: Math.max(offset - leading.length, 0),
    limit,
  });
  return {
    items: [...leading.slice(offset), ...rest.items].slice(0, limit),
    total: leading.length + rest.total,
  };
}
