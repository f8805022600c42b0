import type { Id } from '../crypto/id.js';
import type { Privilege } from './privileges.js';

/** The ids from the root down to one tenant: `/root/child/`. Tenants never move. */
export type TenantPath = string;

/** The length of an id and its slash. */
const STEP = 25;

/** A tenant, or one pool of it. */
export interface TenantOrPool {
  path: TenantPath;
  poolId?: Id | null;
}

/** A built-in privilege, held over a tenant and all below it, or over one pool. */
export interface Power extends TenantOrPool {
  privilege: Privilege;
}

export function lineageOf(path: TenantPath): Id[] {
  return path.split('/').filter(Boolean);
}

export function tenantAt(path: TenantPath): Id {
  return path.slice(-STEP, -1);
}

export function parentOf(path: TenantPath): TenantPath {
  return path.slice(0, -STEP);
}

export function contains(outer: TenantOrPool, inner: TenantOrPool): boolean {
  return outer.poolId
    ? outer.poolId === inner.poolId
    : inner.path.startsWith(outer.path);
}
