import { Entity, Index } from 'typeorm';
import {
  HashKey,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';

export type TokenPurpose = 'set-up';

@Entity('one_time_token')
export class OneTimeToken {
  @HashKey() tokenHash!: string;
  @TextColumn(20) purpose!: TokenPurpose;
  @TimeColumn({ nullable: true }) spentAt!: number | null;
  @Index() @TimeColumn() expiresAt!: number;
}
