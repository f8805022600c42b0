import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import type { IdentifierType } from './identifier.js';

/** Something that a user is known by. */
@Entity('identity')
@Index(['lookup', 'realm', 'type'], { unique: true })
export class Identity {
  @IdKey() id!: Id;
  @Index() @Reference(() => User) userId!: Id;
  /** Where it is unique: the user's pool, or `staff` for all staff pools at once. */
  @TextColumn(24) realm!: string;
  @TextColumn(20) type!: IdentifierType;
  /** As the user wrote it. */
  @TextColumn(254) value!: string;
  /** As it is compared. */
  @TextColumn(512) lookup!: string;
  @Column('boolean') isPrimary!: boolean;
  @TimeColumn({ nullable: true }) verifiedAt!: number | null;
  @TimeColumn() createdAt!: number;
}

export function primaryOf(
  identities: Identity[],
  type: IdentifierType,
): Identity | undefined {
  return identities.find((one) => one.type === type && one.isPrimary);
}
