import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference } from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import { Group } from './group.entity.js';

@Entity('membership')
export class GroupMembership {
  @Reference(() => Group, { primary: true }) groupId!: Id;

  @Index() @Reference(() => User, { primary: true }) userId!: Id;
}
