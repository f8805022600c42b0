import { Injectable } from '@nestjs/common';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Id } from '../platform/crypto/id.js';
import type { Caller } from '../platform/policy/caller.js';
import { fromGrantMap, type GrantMap } from '../platform/policy/grant-map.js';
import { type HeldGrant, powersIn } from '../platform/policy/holdings.js';
import type { Power, TenantPath } from '../platform/policy/tenant-path.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { GrantFields } from './grant.repository.js';

/** Grants whose tenants have been looked up, ready for a holder in any tenant. */
type Placer = (grants: GrantFields[], home: TenantPath) => HeldGrant[];

/** Turns grants as people write them into grants that can be decided on. */
@Injectable()
export class GrantService {
  constructor(
    private readonly tree: TenantTree,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** For any of these grants, at the cost of one query at most. */
  async reachResolver(all: GrantFields[]): Promise<Placer> {
    const paths = await this.tree.knownPaths(
      all.flatMap(({ tenantId }) => tenantId ?? []),
    );
    return (grants, home) =>
      grants.flatMap(({ privilege, resource, tenantId }) => {
        const path = resource === '*' ? home : paths.get(tenantId ?? '');
        // Taken for an app's own resource, a missing tenant would fall under `*`,
        // and so could be told from one that is out of reach.
        if (tenantId && !path) return [];
        return { privilege, resource, reach: path ? { path } : null };
      });
  }

  async withReach(
    grants: GrantFields[],
    home: TenantPath,
  ): Promise<HeldGrant[]> {
    return (await this.reachResolver(grants))(grants, home);
  }

  /** For a map that gives nothing by itself: a key's limits, or a question. */
  mapWithReach(map: GrantMap, home: TenantPath): Promise<HeldGrant[]> {
    const grants = fromGrantMap(map).map((grant) => ({
      ...grant,
      tenantId: this.tenantNamedBy(grant.resource) ?? null,
    }));
    return this.withReach(grants, home);
  }

  /** The powers that these grants would give a holder in that tenant. */
  async powersFrom(grants: GrantFields[], home: TenantPath): Promise<Power[]> {
    return powersIn(await this.withReach(grants, home));
  }

  /**
   * Finds the tenants that a map names by URL. One that `present` grants name
   * keeps its meaning, even if the server's address has changed since.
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
