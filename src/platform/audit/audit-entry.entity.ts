import { Entity, Index } from 'typeorm';
import type { Id } from '../crypto/id.js';
import {
  IdColumn,
  IdKey,
  JsonColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../database/columns.js';
import type { JsonObject } from '../input/json.js';
import type { AuditEvent } from './audit-event.js';

/** An entry outlives the users and apps that it names, but not its tenant. */
@Entity('audit_entry')
@Index(['tenantId', 'id'])
@Index(['userId', 'id'])
@Index(['poolId', 'id'])
@Index(['grantorId'])
@Index(['createdAt'])
export class AuditEntry {
  @IdKey() id!: Id;
  @TextColumn(40) event!: AuditEvent;
  @Reference('tenant') tenantId!: Id;
  @IdColumn({ nullable: true }) poolId!: Id | null;
  @IdColumn({ nullable: true }) appId!: Id | null;
  /** The user whom the event concerns. */
  @IdColumn({ nullable: true }) userId!: Id | null;
  /** The user or app that caused the event. */
  @IdColumn({ nullable: true }) actorId!: Id | null;
  /** The user for whom the actor's shared key acted. */
  @IdColumn({ nullable: true }) grantorId!: Id | null;

  @TextColumn(45, { nullable: true }) address!: string | null;
  @TextColumn(255, { nullable: true }) userAgent!: string | null;
  @JsonColumn() details!: JsonObject;
  @TimeColumn() createdAt!: number;
}
