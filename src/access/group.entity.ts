import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference, TextColumn } from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import { Pool } from '../tenant/pool.entity.js';
import { Tenant } from '../tenant/tenant.entity.js';

/** Users of one pool, who all hold the group's grants and roles. Groups do not nest. */
@Entity('user_group')
@Index(['tenantId', 'id'])
export class Group extends Versioned {
  @Reference(() => Tenant) tenantId!: Id;

  @Index() @Reference(() => Pool) poolId!: Id;

  @TextColumn(200) name!: string;

  @TextColumn(1000, { nullable: true }) description!: string | null;
}
