import {
  QueryClient,
  skipToken,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import type { Doc, Filters, Listing } from './hal.js';
import { filtered } from './hal.js';
import { read } from './request.js';

export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: 5000, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

/** Fetches a document. If `href` is undefined, no request is made. */
export function useDoc<Result extends Doc>(
  href: string | undefined,
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [href],
    queryFn: href ? (): Promise<Result> => read(href) : skipToken,
  });
}

/**
 * Fetches a page of a list. The previous page stays in view while the next loads, unless
 * `href` has changed.
 */
export function useList<Item extends Doc>(
  href: string | undefined,
  filters: Filters = {},
): UseQueryResult<Listing<Item>> {
  const url = href && filtered(href, { ...filters, embed: 'item' });
  return useQuery({
    queryKey: [href, url],
    queryFn: url ? (): Promise<Listing<Item>> => read(url) : skipToken,
    placeholderData: (last, query) =>
      query?.queryKey[0] === href ? last : undefined,
  });
}

/** Any change may alter what any document shows or offers, so all that is in view is read again. */
export function refresh(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive' });
  return queryClient.invalidateQueries();
}

/** Marks every document as stale without fetching it again, as is needed after a deletion. */
export function markAllStale(): Promise<void> {
  queryClient.removeQueries({ type: 'inactive' });
  return queryClient.invalidateQueries({ refetchType: 'none' });
}
