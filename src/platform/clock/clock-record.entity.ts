import { Entity } from 'typeorm';
import { IdKey, TimeColumn } from '../database/columns.js';

export const CLOCK_ID = 'clock';

/** One row, with which every node compares its clock. */
@Entity('clock')
export class ClockRecord {
  @IdKey() id!: string;
  /** The last time that was trusted. */
  @TimeColumn() trustedAt!: number;
  /** `trustedAt`, plus the time for which servers have run since. */
  @TimeColumn() countedTo!: number;
  /** The highest `trustedAt`. A clock that shows less may be behind. */
  @TimeColumn() highestTrusted!: number;
  /** The highest time that any node has seen, and so may have stored. */
  @TimeColumn() highestSeen!: number;
  /** The longest single jump or stop since `trustedAt`, in milliseconds. */
  @TimeColumn() longestGap!: number;
}
