import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { IdKey, Reference, TextColumn } from '../platform/database/columns.js';
import { Tenant } from '../tenant/tenant.entity.js';
import { User } from '../user/user.entity.js';

@Entity('access_grant')
export class StoredGrant {
  @IdKey() id!: Id;
  @Index() @Reference(() => User) userId!: Id;
  @Index() @TextColumn(100) privilege!: string;
  @TextColumn(500) resource!: string;

  /** The tenant whose URL the resource is, if it is one. */
  @Index() @Reference(() => Tenant, { nullable: true }) tenantId!: Id | null;
}
