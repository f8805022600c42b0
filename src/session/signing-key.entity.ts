import { Column, Entity } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { IdKey, TextColumn, TimeColumn } from '../platform/database/columns.js';

/** Every client library accepts RS256. ES256 makes a shorter token. */
export const algorithms = ['RS256', 'ES256'] as const;
export type Algorithm = (typeof algorithms)[number];

@Entity('signing_key')
export class SigningKey {
  /** The `kid` of the tokens that it signs. */
  @IdKey() id!: Id;
  @TextColumn(10) algorithm!: Algorithm;
  /** PKCS #8 in PEM. The public key is derived from it. */
  @Column('text') sealedKey!: string;
  @TimeColumn() createdAt!: number;

  /** A new key is published for a while first, since clients cache the key set. */
  @TimeColumn()
  signsFrom!: number;
}
