import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import type { Id } from '../crypto/id.js';
import type { Scope } from '../policy/scope.js';

/** The columns that say where a row belongs. */
interface Columns {
  tenant: string;
  pool?: string;
  /** For rows that their own user or app may see. */
  user?: string;
  app?: string;
}

/** Narrows a query to the rows of one tenant and of all below it. */
export function inSubtree<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  column: string,
  top?: Id,
): SelectQueryBuilder<Row> {
  return top
    ? query.andWhere(
        `${column} IN (SELECT tenantId FROM tenant_ancestor WHERE ancestorId = :top)`,
        { top },
      )
    : query;
}

/** Narrows a query to a caller's scope. The one place that writes this filter. */
export function inScope<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  scope: Scope,
  columns: Columns,
): SelectQueryBuilder<Row> {
  if (scope.everywhere) return query;
  const { subtrees, poolId, userId, appId } = scope;
  const conditions = [
    subtrees.length > 0 &&
      `${columns.tenant} IN (SELECT tenantId FROM tenant_ancestor WHERE ancestorId IN (:...scopeTenants))`,
    poolId && columns.pool && `${columns.pool} = :scopePool`,
    userId && columns.user && `${columns.user} = :scopeUser`,
    appId && columns.app && `${columns.app} = :scopeApp`,
  ].filter(Boolean);
  return query.andWhere(`(${conditions.join(' OR ') || '1 = 0'})`, {
    scopeTenants: subtrees,
    scopePool: poolId,
    scopeUser: userId,
    scopeApp: appId,
  });
}
