import { Button, Group, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation, useNavigate, useSearchParams } from 'react-router';
import type { Doc, Listing } from '../api/hal.js';
import { cursorIn, itemsOf } from '../api/hal.js';
import { useList } from '../api/queries.js';
import { ApiError } from '../api/request.js';
import { Empty, Failure, Loaded } from '../parts/states.js';
import { useRoute } from '../url-state.js';
import type { Column } from './item-table.js';
import { ItemTable } from './item-table.js';

const PAGE_SIZE = 25;

export interface Paging<Item extends Doc> {
  query: UseQueryResult<Listing<Item>>;
  items: Item[];
  /** The parameter of the console's URL that holds this list's cursor. */
  cursorParam: string;
  isFiltered: boolean;
}

/** Fetches a list, taking the named filters and the cursor from the console's URL. */
export function usePaging<Item extends Doc>(
  href: string | undefined,
  filterNames: string[] = [],
  cursorParam = 'cursor',
): Paging<Item> {
  const [params] = useSearchParams();
  const filters = Object.fromEntries(
    filterNames.map((name) => [name, params.get(name)]),
  );
  const query = useList<Item>(href, {
    ...filters,
    limit: PAGE_SIZE,
    cursor: params.get(cursorParam),
  });
  return {
    query,
    items: itemsOf(query.data),
    cursorParam,
    isFiltered: filterNames.some((name) => name !== 'sort' && params.has(name)),
  };
}

/** A list that is short enough to be read without filters or a cursor. */
export function useShortList<Item extends Doc>(href: string): Paging<Item> {
  const query = useList<Item>(href);
  return {
    query,
    items: itemsOf(query.data),
    cursorParam: 'cursor',
    isFiltered: false,
  };
}

interface Props<Item extends Doc> {
  paging: Paging<Item>;
  columns: Column<Item>[];
  actions?: (item: Item) => ReactNode;
  /** The text for an empty list: a title, and a hint about what the list would hold. */
  empty: [string, string?];
}

export function Paged<Item extends Doc>({
  paging,
  columns,
  actions,
  empty,
}: Props<Item>): ReactNode {
  const { query, items, cursorParam, isFiltered } = paging;
  const [title, hint] = isFiltered
    ? ['Nothing matches', 'Try other words, or clear a filter.']
    : empty;
  if (query.error instanceof ApiError && query.error.status === 400)
    return <InvalidFilters error={query.error} />;
  return (
    <Loaded query={query}>
      {(list) => (
        <div aria-busy={query.isPlaceholderData}>
          {items.length > 0 ? (
            <ItemTable items={items} columns={columns} actions={actions} />
          ) : (
            <Empty title={title}>{hint}</Empty>
          )}
          {list.total > 0 && <Pager list={list} param={cursorParam} />}
        </div>
      )}
    </Loaded>
  );
}

/**
 * Offers to clear invalid filters. The filter controls come with the list, so they are missing
 * when the list is refused.
 */
function InvalidFilters({ error }: { error: Error }): ReactNode {
  const { pathname } = useLocation();
  const [params] = useSearchParams();
  const to = useRoute()(pathname, { tab: params.get('tab') });
  return (
    <>
      <Failure error={error} />
      <Button component={Link} to={to} variant="default" w="fit-content">
        Clear the filters
      </Button>
    </>
  );
}

/** A cursor only leads forwards, so the earlier cursors are kept in the browser history's state. */
function Pager({ list, param }: { list: Listing; param: string }): ReactNode {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const state: unknown = useLocation().state;
  const before = Array.isArray(state) ? state.map(String) : [];
  const cursor = params.get(param) ?? '';
  const next = cursorIn(list);
  const go = (to: string, earlierCursors: string[]): void => {
    const query = new URLSearchParams(params);
    if (to) query.set(param, to);
    else query.delete(param);
    void navigate({ search: query.toString() }, { state: earlierCursors });
  };
  return (
    <Group justify="space-between" pt="sm" px="xs">
      <Text size="sm" c="dimmed" role="status">
        {list.total.toLocaleString()} in all
      </Text>
      {(cursor || next) && (
        <Group gap="xs">
          <Button
            size="xs"
            variant="default"
            disabled={!cursor}
            onClick={() => {
              go(before.at(-1) ?? '', before.slice(0, -1));
            }}
          >
            {cursor && before.length === 0 ? 'First' : 'Previous'}
          </Button>
          <Button
            size="xs"
            variant="default"
            disabled={!next}
            onClick={() => {
              go(next ?? '', [...before, cursor]);
            }}
          >
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}
