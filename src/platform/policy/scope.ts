import type { Id } from '../crypto/id.js';
import type { Caller } from './caller.js';
import { lineageOf, tenantAt, type TenantPath } from './tenant-path.js';
import { implies, type Privilege } from './privileges.js';

/** The rows that exist as far as a caller can tell. */
export type Scope =
  | { everywhere: true }
  | {
      everywhere: false;
      subtrees: Id[];
      poolId: Id | null;
      userId: Id | null;
      appId: Id | null;
    };

/** For look-ups that come before there is a caller, such as a login's. */
export const EVERYWHERE: Scope = { everywhere: true };

/**
 * Whether a user who was read without a scope is in this scope. `inScope()` says
 * the same in SQL.
 */
export function reaches(
  scope: Scope,
  path: TenantPath,
  user: { id: Id; poolId: Id },
): boolean {
  return (
    scope.everywhere ||
    scope.userId === user.id ||
    scope.poolId === user.poolId ||
    scope.subtrees.some((tenantId) => path.includes(`/${tenantId}/`))
  );
}

/**
 * The scope in which the caller holds `privilege`. If none is named, the scope is
 * wherever they hold any privilege, and their own record.
 */
export function scopeOf(caller: Caller, privilege?: Privilege): Scope {
  const powers = caller.powers.filter(
    (power) => !privilege || implies(power.privilege, privilege),
  );
  const paths = powers.filter(({ poolId }) => !poolId).map(({ path }) => path);
  if (paths.some((path) => lineageOf(path).length <= 1)) return EVERYWHERE;
  const isApp = caller.credential.kind === 'app-key';
  return {
    everywhere: false,
    subtrees: [...new Set(paths.map(tenantAt))],
    poolId: powers.find(({ poolId }) => poolId)?.poolId ?? null,
    userId: privilege ? null : caller.userId,
    appId: privilege || !isApp ? null : caller.appId,
  };
}
