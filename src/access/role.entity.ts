import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { PathRule } from '../platform/policy/path-rule.js';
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

  @JsonColumn() rules!: PathRule[];
}
