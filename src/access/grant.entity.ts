import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { IdKey, Reference, TextColumn } from '../platform/database/columns.js';
import { Tenant } from '../tenant/tenant.entity.js';
import { User } from '../user/user.entity.js';
import { Group } from './group.entity.js';
import { Role } from './role.entity.js';

const nullable = { nullable: true };

/** A grant is held by a user, a role or a group, so exactly one of those three ids is set. */
@Entity('access_grant')
export class StoredGrant {
  @IdKey() id!: Id;

  @Index() @Reference(() => User, nullable) userId!: Id | null;

  @Index() @Reference(() => Role, nullable) roleId!: Id | null;

  @Index() @Reference(() => Group, nullable) groupId!: Id | null;

  @Index() @TextColumn(100) privilege!: string;

  @TextColumn(500) resource!: string;

  /** Set if the resource is a tenant's URL. */
  @Index() @Reference(() => Tenant, nullable) tenantId!: Id | null;
}
