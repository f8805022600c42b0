import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { LimitedKey } from '../platform/policy/limits.js';
import { App } from './app.entity.js';

/** An app always has one public and one secret key. Only restricted ones have limits. */
@Entity('app_key')
@Index(['appId', 'id'])
export class AppKey extends LimitedKey {
  @Reference(() => App) appId!: Id;

  @TextColumn(10) kind!: 'public' | 'secret' | 'restricted';

  @Column('text') sealedKey!: string;

  /** Set when a newer key replaces this key, which still works until `expiresAt`. */
  @TimeColumn({ nullable: true }) replacedAt!: number | null;
}
