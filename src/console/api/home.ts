import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useParam } from '../url-state.js';
import type { Tenant } from './documents.js';
import type { Doc, Listing } from './hal.js';
import { hrefOf, itemsOf } from './hal.js';
import { useDoc, useList } from './queries.js';

/** The API's home document (`/`), as the logged-in user sees it. */
export const HomeContext = createContext<Doc | undefined>(undefined);

export function useHome(): Doc | undefined {
  return use(HomeContext);
}

export type ResourceType = 'tenant' | 'app' | 'user' | 'role' | 'group';

/** Fetches the resources with these ids, as far as the caller may list them. */
export function useLookup(
  noun: ResourceType,
  ids: (string | null | undefined)[],
): (id?: string | null) => Doc | undefined {
  const { data } = useByIds(noun, ids);
  return (wanted) => itemsOf(data).find((item) => item.id === wanted);
}

export function useByIds<Item extends Doc>(
  noun: ResourceType,
  ids: (string | null | undefined)[],
): UseQueryResult<Listing<Item>> {
  const id = [...new Set(ids.filter(isId))].sort().slice(0, 100);
  const href = hrefOf(useHome(), `${noun}-collection`);
  return useList<Item>(id.length > 0 ? href : undefined, { id });
}

export function isId(text: unknown): text is string {
  return typeof text === 'string' && /^[\da-f]{24}$/.test(text);
}

export function useOwnTenant(): Tenant | undefined {
  return useDoc<Tenant>(hrefOf(useHome(), 'tenant')).data;
}

/** The tenant that the console is looking at: the one in the URL, or else the caller's own. */
export function useTenant(): {
  within: string | undefined;
  tenant: Tenant | undefined;
} {
  const [within] = useParam('in');
  const found = itemsOf(useByIds<Tenant>('tenant', [within]).data);
  const chosen = found.find(({ id }) => id === within);
  const own = useOwnTenant();
  return { within: within || undefined, tenant: within ? chosen : own };
}
