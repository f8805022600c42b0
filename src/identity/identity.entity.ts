import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { notFound } from '../platform/errors/problem.js';
import { User } from '../user/user.entity.js';
import type { IdentifierType } from './identifier.js';

/** Something that a user is known by. */
@Entity('identity')
@Index(['lookup', 'realm', 'type'], { unique: true })
export class Identity {
  @IdKey() id!: Id;
  @Index() @Reference(() => User) userId!: Id;
  /**
   * Where the identifier is unique: the user's pool, or `staff` for all staff pools
   * at once.
   */
  @TextColumn(24) realm!: string;
  @TextColumn(20) type!: IdentifierType;
  /** As the user wrote it. */
  @TextColumn(254) value!: string;
  /** The value in the form in which it is compared. See `lookupOf()`. */
  @TextColumn(512) lookup!: string;
  @TextColumn(200, { nullable: true }) label!: string | null;

  /** A user has at most one primary identity of each type. */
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

/**
 * An address that was added but never verified is only a claim, and cannot be used
 * to log in.
 */
export function isEstablished({ isPrimary, verifiedAt }: Identity): boolean {
  return isPrimary || verifiedAt !== null;
}

export function identityAmong(identities: Identity[], id: Id): Identity {
  const identity = identities.find((one) => one.id === id);
  if (!identity) throw notFound('identity');
  return identity;
}
