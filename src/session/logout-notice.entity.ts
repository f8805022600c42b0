import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdColumn,
  IdKey,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Session } from './session.entity.js';

/**
 * What an app must be told when one of its sessions ends. The row is written at the login,
 * because many sessions end in a cascade of deletions that no code sees. It outlives the
 * session, the user, the app and the tenant, until it is moved to the outbox.
 */
@Entity('logout_notice')
export class LogoutNotice {
  /** The session's id. */
  @IdKey() id!: Id;

  /** The same, until the database sets it to null in the statement that deletes the session. */
  @Index()
  @Reference(() => Session, { nullable: true, onDelete: 'SET NULL' })
  sessionId!: Id | null;

  @IdColumn() tenantId!: Id;
  @IdColumn() poolId!: Id;
  @IdColumn() appId!: Id;
  @IdColumn() userId!: Id;

  /** A copy of the app's `backchannelLogoutUri`, which counts only once the app is deleted. */
  @TextColumn(1000, { nullable: true }) uri!: string | null;
}
