import { Injectable } from '@nestjs/common';
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inSubtree } from '../platform/database/in-scope.js';
import { ListSearch } from '../platform/database/paging.js';
import { invalidField } from '../platform/errors/problem.js';
import { Ref } from '../platform/input/fields.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Target } from '../platform/policy/conditions.js';
import { scopeOf } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { AppFinder } from './app-finder.js';
import { poolOf } from './app-context.js';

/** Names the app or the tenant that a new user, role or group is to belong to. */
export interface TenantOrAppChoice {
  app?: Id;
  tenant?: Id;
}

/** A search for the users, roles or groups of one tenant or pool. */
export class TenantOrPoolSearch
  extends ListSearch
  implements TenantOrAppChoice
{
  /** In that tenant itself, and not in those below it. */
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  @Ref({ prompt: 'In or below this tenant', optional: true, unlisted: true })
  within?: Id;

  /** In that app's pool. */
  @Ref({ prompt: 'App', optional: true })
  app?: Id;

  @Ref({ prompt: 'Pool', optional: true, unlisted: true })
  pool?: Id;
}

export function inTenantOrPool<Row extends ObjectLiteral>(
  query: SelectQueryBuilder<Row>,
  { tenant, within, app, pool }: TenantOrPoolSearch,
): SelectQueryBuilder<Row> {
  const { alias } = query;
  if (tenant) query.andWhere(`${alias}.tenantId = :tenant`, { tenant });
  if (pool) query.andWhere(`${alias}.poolId = :pool`, { pool });
  if (app) {
    query.andWhere(
      `${alias}.poolId = (SELECT poolId FROM app WHERE id = :app)`,
      { app },
    );
  }
  return inSubtree(query, `${alias}.tenantId`, within);
}

@Injectable()
export class TenantOrPoolFinder {
  constructor(
    private readonly apps: AppFinder,
    private readonly tree: TenantTree,
  ) {}

  /**
   * If `choice` names neither, the result is the pool of the app whose key is
   * calling, or else the caller's tenant.
   */
  async chosen(caller: Caller, choice: TenantOrAppChoice): Promise<Target> {
    const isApp = caller.credential.kind === 'app-key';
    const appId = choice.app ?? (isApp && !choice.tenant ? caller.appId : null);
    if (!appId)
      return { path: await this.tree.locate(caller, 'tenant', choice.tenant) };
    const appContext = await this.apps.find(scopeOf(caller), appId, 'app');
    if (choice.tenant && choice.tenant !== appContext.app.tenantId) {
      throw invalidField('tenant', "must be the app's tenant, or be left out");
    }
    return poolOf(appContext);
  }
}
