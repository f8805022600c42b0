import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../crypto/id.js';
import { IdKey, TimeColumn } from '../database/columns.js';

/** The table's name and the defaults date from when it held only mail. */
@Entity('queued_mail')
@Index(['kind', 'receiver', 'dueAt'])
export class QueuedMessage {
  @IdKey() id!: Id;
  @Column('varchar', { length: 20, default: 'mail' }) kind!: string;
  /** Whom it waits for, such as an app's id. A slow receiver delays only its own messages. */
  @Column('varchar', { length: 24, default: 'smtp' }) receiver!: string;
  /** Sealed, since a mail carries a code or a link that logs its reader in. */
  @Column('text') sealedMessage!: string;
  @Column('int') attempts!: number;
  @TimeColumn() dueAt!: number;
  @TimeColumn() createdAt!: number;
}
