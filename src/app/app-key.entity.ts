import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  HashColumn,
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { App } from './app.entity.js';

@Entity('app_key')
@Index(['appId', 'id'])
export class AppKey {
  @IdKey() id!: Id;
  @Reference(() => App) appId!: Id;
  @TextColumn(10) kind!: 'public' | 'secret';
  @Index({ unique: true }) @HashColumn() keyHash!: string;
  @Column('text') sealedKey!: string;
  /** Set when a newer key takes over. This one works on until it expires. */
  @TimeColumn({ nullable: true }) replacedAt!: number | null;
  @TimeColumn({ nullable: true }) expiresAt!: number | null;
  @TimeColumn() createdAt!: number;
}
