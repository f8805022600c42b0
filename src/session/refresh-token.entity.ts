import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  HashKey,
  Reference,
  TimeColumn,
} from '../platform/database/columns.js';
import { Session } from './session.entity.js';

/** A spent token is kept until it expires, so that a replay is recognised. */
@Entity('refresh_token')
export class RefreshToken {
  @HashKey() tokenHash!: string;
  @Index() @Reference(() => Session) sessionId!: Id;
  @TimeColumn({ nullable: true }) spentAt!: number | null;
  @Index() @TimeColumn() expiresAt!: number;
}
