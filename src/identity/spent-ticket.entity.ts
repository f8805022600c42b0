import { Entity, Index } from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import { IdKey, TimeColumn } from '../platform/database/columns.js';

/** Records that a ticket has been used, until the ticket would have expired anyway. */
@Entity('spent_ticket')
export class SpentTicket {
  @IdKey()
  id!: Id;

  @Index()
  @TimeColumn()
  expiresAt!: number;
}
