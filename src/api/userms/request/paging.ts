import { MAX_OFFSET, PAGE_SIZE } from '../../../platform/database/paging.js';
import { Whole } from '../../../platform/input/fields.js';

const size = { min: 1, max: Number.MAX_SAFE_INTEGER, optional: true };

export class Paging {
  @Whole({
    prompt: 'Page',
    min: 1,
    max: MAX_OFFSET / PAGE_SIZE,
    optional: true,
  })
  page?: number;

  @Whole({ prompt: 'Page size', ...size })
  page_size?: number;

  @Whole({ prompt: 'Page size, by its other name', ...size })
  qty?: number;
}

export interface Slice {
  offset: number;
  limit: number;
}

/** A page size over the limit is reduced to the limit, as in Userms. */
export function sliceOf(
  { page = 1, page_size, qty }: Paging,
  defaultSize = 25,
): Slice {
  const limit = Math.min(page_size ?? qty ?? defaultSize, PAGE_SIZE);
  return { offset: (page - 1) * limit, limit };
}
