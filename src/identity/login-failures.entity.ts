import { Column, Entity, Index } from 'typeorm';
import { HashKey, TimeColumn } from '../platform/database/columns.js';

/** Counts the consecutive failed logins of one subject. */
@Entity('login_failures')
export class LoginFailures {
  /** A user's id, perhaps with a known client's name, or the fingerprint of an identifier that is nobody's. */
  @HashKey() subject!: string;
  @Column('int') failures!: number;
  /** No password is checked before this time. */
  @TimeColumn() blockedUntil!: number;
  /** When the count is forgotten. */
  @Index() @TimeColumn() expiresAt!: number;
}
