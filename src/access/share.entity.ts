import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  HashColumn,
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import { Role } from './role.entity.js';

/** One user lends a role to another, who gets a key for it. */
@Entity('share')
@Index(['userId', 'actorId', 'roleId'], { unique: true })
export class Share {
  @IdKey() id!: Id;

  /** The grantor, for whom the key acts. */
  @Reference(() => User) userId!: Id;

  /** The user who holds the key. */
  @Index() @Reference(() => User) actorId!: Id;

  @Index() @Reference(() => Role) roleId!: Id;

  /**
   * The address by which the grantor named the actor. The grantor learns nothing
   * else about the actor.
   */
  @TextColumn(254, { nullable: true }) email!: string | null;

  @Index({ unique: true }) @HashColumn() keyHash!: string;

  @Column('text') sealedKey!: string;

  @TimeColumn() createdAt!: number;
}
