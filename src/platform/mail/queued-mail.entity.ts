import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../crypto/id.js';
import { IdKey, TimeColumn } from '../database/columns.js';

@Entity('queued_mail')
export class QueuedMail {
  @IdKey() id!: Id;
  /** Sealed, since a message carries a code or a link that logs its reader in. */
  @Column('text') sealedMessage!: string;
  @Column('int') attempts!: number;
  @Index() @TimeColumn() dueAt!: number;
  @TimeColumn() createdAt!: number;
}
