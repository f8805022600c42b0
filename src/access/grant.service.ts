import { Injectable } from '@nestjs/common';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Id } from '../platform/crypto/id.js';
import type { Caller, Holdings } from '../platform/policy/caller.js';
import { fromGrantMap, type GrantMap } from '../platform/policy/grant-map.js';
import type { Power, TenantPath } from '../platform/policy/place.js';
import { isBuiltIn } from '../platform/policy/privileges.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { Member } from '../user/user.entity.js';
import { GrantRepository, type GrantTerms } from './grant.repository.js';

type PathOf = (tenantId: Id) => TenantPath;

/** Turns grants as people write them into powers that `can()` understands. */
@Injectable()
export class GrantService {
  constructor(
    private readonly grants: GrantRepository,
    private readonly tree: TenantTree,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** A look-up for what each of these users holds, in a fixed number of queries. */
  async holdings(users: Member[]): Promise<(user: Member) => Holdings> {
    const all = await this.grants.heldBy(users.map(({ id }) => id));
    const pathOf = await this.pathsFor([...users, ...all]);
    return (user) => {
      const grants = all.filter(({ userId }) => userId === user.id);
      return { grants, powers: powersOf(grants, user.tenantId, pathOf) };
    };
  }

  /** The powers that these grants would give a holder in that tenant. */
  async powersFrom(grants: GrantTerms[], tenantId: Id): Promise<Power[]> {
    const pathOf = await this.pathsFor([{ tenantId }, ...grants]);
    return powersOf(grants, tenantId, pathOf);
  }

  /**
   * Finds the tenants that a map names by URL. One that `present` grants name
   * keeps its meaning, even if the server's address has changed since.
   */
  async resolve(
    caller: Caller,
    map: GrantMap,
    present: GrantTerms[],
  ): Promise<GrantTerms[]> {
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

  private pathsFor(rows: { tenantId: Id | null }[]): Promise<PathOf> {
    return this.tree.pathsOf(rows.flatMap(({ tenantId }) => tenantId ?? []));
  }
}

function powersOf(grants: GrantTerms[], home: Id, pathOf: PathOf): Power[] {
  return grants.flatMap(({ privilege, resource, tenantId }) => {
    const reach = resource === '*' ? home : tenantId;
    return reach && isBuiltIn(privilege)
      ? [{ privilege, path: pathOf(reach) }]
      : [];
  });
}
