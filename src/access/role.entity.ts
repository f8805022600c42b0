import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import type { Named } from '../platform/policy/holdings.js';
import type { PathRule } from '../platform/policy/path-rule.js';
import { lineageOf, type TenantPath } from '../platform/policy/tenant-path.js';
import { Pool } from '../tenant/pool.entity.js';
import { Tenant } from '../tenant/tenant.entity.js';

/** A named set of grants and path rules, for its tenant and all below it. */
@Entity('role')
@Index(['tenantId', 'id'])
export class Role extends Versioned {
  @Reference(() => Tenant) tenantId!: Id;

  /** Set if the role is for one app's users only. */
  @Index() @Reference(() => Pool, { nullable: true }) poolId!: Id | null;

  @TextColumn(200) name!: string;

  @TextColumn(1000, { nullable: true }) description!: string | null;

  /** Whether users may lend it to each other. */
  @Column('boolean') shareable!: boolean;

  /** If set, only holders of one of these roles may lend it. `none` is whoever holds no role. */
  @JsonColumn({ nullable: true })
  lenders!: string[] | null;

  /** If set, only users in or below one of these tenants may lend it. */
  @JsonColumn({ nullable: true })
  lendableIn!: Id[] | null;

  @JsonColumn() rules!: PathRule[];

  @JsonColumn()
  metadata!: JsonObject;
}

export const NO_ROLE = 'none';

/**
 * Whether a user at `path` who holds the roles `held` meets a shareable role's
 * conditions for lending it.
 */
export function allowsLender(
  { lenders, lendableIn }: Role,
  path: TenantPath,
  held: Named[],
): boolean {
  const own = held.length > 0 ? held.map(({ id }) => id) : [NO_ROLE];
  return (
    (lenders?.some((id) => own.includes(id)) ?? true) &&
    (lendableIn?.some((id) => lineageOf(path).includes(id)) ?? true)
  );
}
