import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { IdKey, Reference } from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import { Group } from './group.entity.js';
import { Role } from './role.entity.js';

/** Gives a role to a user or to a group. */
@Entity('role_holder')
export class RoleHolder {
  @IdKey() id!: Id;

  @Index() @Reference(() => Role) roleId!: Id;

  @Index() @Reference(() => User, { nullable: true }) userId!: Id | null;

  @Index() @Reference(() => Group, { nullable: true }) groupId!: Id | null;
}
