import { Column, Entity, Index } from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import {
  HashColumn,
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

export const factorTypes = ['totp', 'passkey'] as const;
export type FactorType = (typeof factorTypes)[number];

/** An authenticator app or a passkey. */
@Entity('auth_factor')
export class Factor {
  @IdKey()
  id!: Id;

  @Index()
  @Reference(() => User)
  userId!: Id;

  @TextColumn(10)
  type!: FactorType;

  @TextColumn(200)
  name!: string;

  /** A TOTP seed, or a passkey's credential as JSON. */
  @Column('text')
  sealedSecret!: string;

  /** The hash of a passkey's id, since the id itself may be too long for an index. */
  @Index({ unique: true })
  @HashColumn({ nullable: true })
  credentialHash!: string | null;

  /** The time step of the last code, or a passkey's count of signatures. */
  @Column('bigint')
  counter!: number;

  @TimeColumn({ nullable: true })
  lastUsedAt!: number | null;

  @TimeColumn()
  createdAt!: number;
}
