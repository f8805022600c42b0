import { Column, Entity } from 'typeorm';
import { IdKey, TimeColumn } from './columns.js';

export const INSTALLATION_ID = 'installation';

/** One row, which only the right master key can open. */
@Entity('installation')
export class Installation {
  @IdKey() id!: string;
  @Column('text') sealedProof!: string;
  @TimeColumn() createdAt!: number;
}
