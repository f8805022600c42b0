import { Column, Entity } from 'typeorm';
import type { Id } from '../crypto/id.js';
import { IdKey } from './columns.js';

/** Written only to see whether that works, and deleted at once. */
@Entity('write_probe')
export class ProbeRow {
  @IdKey() id!: Id;
  @Column('text') filler!: string;
}
