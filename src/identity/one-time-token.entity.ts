import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  HashKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import { Identity } from './identity.entity.js';

export type TokenPurpose = 'set-up' | 'login' | 'verify' | 'reset';

const nullable = { nullable: true };

@Entity('one_time_token')
export class OneTimeToken {
  @HashKey() tokenHash!: string;

  @TextColumn(20) purpose!: TokenPurpose;

  @Index() @Reference(() => User, nullable) userId!: Id | null;

  /**
   * The address that the token was mailed to. If that is removed, the token stops
   * working but still counts in `countRecent()`.
   */
  @Index()
  @Reference(() => Identity, { nullable: true, onDelete: 'SET NULL' })
  identityId!: Id | null;

  /**
   * The user asked for the token themself, so it proves no more than the key that
   * they asked with. For a verification link, it is set only if that key was no
   * recent login.
   */
  @Column('boolean') isSelfIssued!: boolean;

  @TimeColumn(nullable) spentAt!: number | null;

  @TimeColumn() createdAt!: number;

  @Index() @TimeColumn() expiresAt!: number;
}
