import type { Id } from '../crypto/id.js';
import type { PathRule } from './path-rule.js';
import {
  contains,
  type TenantOrPool,
  type Power,
  tenantAt,
} from './tenant-path.js';
import { implies, inCommon, isBuiltIn } from './privileges.js';

export interface Grant {
  privilege: string;
  resource: string;
}

/** A role or a group. */
export interface Named {
  id: Id;
  name: string;
}

/** The role or group through which something is held. With neither, it is held directly. */
export interface Source {
  role?: Named;
  group?: Named;
}

export interface HeldGrant extends Grant, Source {
  /** The tenant or pool that the grant covers. Null unless the resource is `*` or a tenant. */
  reach: TenantOrPool | null;
}

type HeldRule = PathRule & Source;

/** Everything that someone holds, directly or through roles and groups. */
export interface Holdings {
  grants: HeldGrant[];
  /** The built-in ones of `grants`, as `can()` needs them. */
  powers: Power[];
  rules: HeldRule[];
  roles: Named[];
  groups: Named[];
}

export const noHoldings: Holdings = {
  grants: [],
  powers: [],
  rules: [],
  roles: [],
  groups: [],
};

export function powersIn(grants: HeldGrant[]): Power[] {
  return grants.flatMap(({ privilege, reach }) =>
    reach && isBuiltIn(privilege) ? [{ ...reach, privilege }] : [],
  );
}

export function covers(held: HeldGrant, wanted: HeldGrant): boolean {
  return implies(held.privilege, wanted.privilege) && reaches(held, wanted);
}

/** What both lists allow, and no more. Each grant keeps the source it is held by. */
export function narrow(held: HeldGrant[], limits: HeldGrant[]): HeldGrant[] {
  return held.flatMap((grant) =>
    limits.flatMap((limit) => {
      const privilege = inCommon(grant.privilege, limit.privilege);
      const resource = privilege && narrowerResource(grant, limit);
      return privilege && resource
        ? [{ ...grant, ...resource, privilege }]
        : [];
    }),
  );
}

function reaches(held: HeldGrant, wanted: HeldGrant): boolean {
  if (!wanted.reach) return ['*', wanted.resource].includes(held.resource);
  return held.reach !== null && contains(held.reach, wanted.reach);
}

function narrowerResource(
  one: HeldGrant,
  other: HeldGrant,
): Pick<HeldGrant, 'resource' | 'reach'> | null {
  const [outer, inner] = reaches(other, one) ? [other, one] : [one, other];
  if (!reaches(outer, inner)) return null;
  const { resource, reach } = inner;
  // `*` also covers an app's own resources, which a tenant's URL does not.
  return reach && resource === '*' && outer.resource !== '*'
    ? { resource: `/tenant/${tenantAt(reach.path)}`, reach }
    : { resource, reach };
}
