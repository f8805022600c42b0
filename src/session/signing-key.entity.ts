import { Column, Entity } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { IdKey, TextColumn, TimeColumn } from '../platform/database/columns.js';

@Entity('signing_key')
export class SigningKey {
  /** The `kid` of the tokens that it signs. */
  @IdKey() id!: Id;
  @TextColumn(10) algorithm!: 'RS256';
  /** PKCS #8 in PEM. The public key is derived from it. */
  @Column('text') sealedKey!: string;
  @TimeColumn() createdAt!: number;
}
