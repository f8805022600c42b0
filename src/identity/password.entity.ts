import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import type { CredentialFields } from './credential.js';

/** Kept apart from the user's row, so that no query for users can return a hash. */
@Entity('password')
export class Password implements CredentialFields {
  @Reference(() => User, { primary: true }) userId!: Id;
  /** The id stays the same when the password is changed. */
  @Index({ unique: true })
  @IdColumn()
  id!: Id;

  @TextColumn(40) scheme!: string;
  @TextColumn(1000) hash!: string;
  /** Changes with each new password, but not when the same password is hashed again. */
  @IdColumn() stamp!: Id;
  @TimeColumn() changedAt!: number;

  @Column('boolean')
  enabled!: boolean;

  @TimeColumn({ nullable: true })
  expiresAt!: number | null;

  @Column('int')
  version!: number;

  @TimeColumn()
  createdAt!: number;

  @TimeColumn()
  modifiedAt!: number;

  @IdColumn({ nullable: true })
  createdBy!: Id | null;

  @IdColumn({ nullable: true })
  modifiedBy!: Id | null;
}
