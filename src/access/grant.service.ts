import { Injectable } from '@nestjs/common';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Id } from '../platform/crypto/id.js';
import type { Caller } from '../platform/policy/caller.js';
import { fromGrantMap, type GrantMap } from '../platform/policy/grant-map.js';
import { type HeldGrant, powersIn } from '../platform/policy/holdings.js';
import type { Power, TenantPath } from '../platform/policy/tenant-path.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { GrantFields } from './grant.repository.js';

/**
 * Adds to each grant its `reach`: the tenant that its resource names. For `*` that
 * is the holder's own tenant, at `holderPath`.
 */
type ReachResolver = (
  grants: GrantFields[],
  holderPath: TenantPath,
) => HeldGrant[];

/** Turns grants as they are written and stored into the form that `can()` works with. */
@Injectable()
export class GrantService {
  constructor(
    private readonly tree: TenantTree,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** Returns a resolver for any subset of these grants, at the cost of one query at most. */
  async reachResolver(all: GrantFields[]): Promise<ReachResolver> {
    const paths = await this.tree.pathsOf(
      all.flatMap(({ tenantId }) => tenantId ?? []),
    );
    return (grants, holderPath) =>
      grants.flatMap(({ privilege, resource, tenantId }) => {
        const path = resource === '*' ? holderPath : paths.get(tenantId ?? '');
        // Drop a grant on a missing tenant. If it counted as an app's own resource,
        // `*` would cover it, and a caller could tell it from a tenant that is out
        // of scope.
        if (tenantId && !path) return [];
        return { privilege, resource, reach: path ? { path } : null };
      });
  }

  async withReach(
    grants: GrantFields[],
    holderPath: TenantPath,
  ): Promise<HeldGrant[]> {
    return (await this.reachResolver(grants))(grants, holderPath);
  }

  /**
   * For a map that grants nothing by itself: a key's limits, or an access check's
   * question.
   */
  mapWithReach(map: GrantMap, holderPath: TenantPath): Promise<HeldGrant[]> {
    const grants = fromGrantMap(map).map((grant) => ({
      ...grant,
      tenantId: this.tenantNamedBy(grant.resource) ?? null,
    }));
    return this.withReach(grants, holderPath);
  }

  /** The powers that these grants would give a holder in that tenant. */
  async powersFrom(
    grants: GrantFields[],
    holderPath: TenantPath,
  ): Promise<Power[]> {
    return powersIn(await this.withReach(grants, holderPath));
  }

  /**
   * Finds the tenants that a map names by URL. A URL that the `present` grants
   * already have keeps its tenant, even if the server's address has changed since.
   */
  async resolve(
    caller: Caller,
    map: GrantMap,
    present: GrantFields[],
  ): Promise<GrantFields[]> {
    const tenants = new Map(present.map((g) => [g.resource, g.tenantId]));
    for (const resource of Object.keys(map)) {
      const id = this.tenantNamedBy(resource);
      if (!id || tenants.get(resource)) continue;
      await this.tree.locate(caller, resource, id);
      tenants.set(resource, id);
    }
    return fromGrantMap(map).map((grant) => ({
      ...grant,
      tenantId: tenants.get(grant.resource) ?? null,
    }));
  }

  private tenantNamedBy(resource: string): Id | undefined {
    const route = this.publicUrl.routeOf(resource) ?? resource;
    return /^\/tenant\/([0-9a-f]{24})\/?$/.exec(route)?.[1];
  }
}
