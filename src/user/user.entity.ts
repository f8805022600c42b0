import { Entity, Index } from 'typeorm';
import { App } from '../app/app.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { Authored } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import { Pool } from '../tenant/pool.entity.js';
import { Tenant } from '../tenant/tenant.entity.js';
import type { Address } from './profile.js';

export const userKinds = ['person', 'anonymous', 'external', 'device'] as const;
export type UserKind = (typeof userKinds)[number];

/** `pending` is a sign-up that has not been activated. Only `active` logs in. */
export const userStatuses = ['pending', 'active', 'inactive'] as const;
export type UserStatus = (typeof userStatuses)[number];

const nullable = { nullable: true };

@Entity('user')
@Index(['tenantId', 'id'])
@Index(['poolId', 'id'])
@Index(['status', 'createdAt'])
@Index(['kind', 'lastSeenAt'])
@Index(['sourceId', 'poolId', 'sourceMark'], { unique: true })
export class User extends Authored {
  @Reference(() => Tenant) tenantId!: Id;
  @Reference(() => Pool) poolId!: Id;

  /** The app through which the user came. Staff have none. */
  @Index()
  @Reference(() => App, { nullable: true, onDelete: 'SET NULL' })
  appId!: Id | null;

  @TextColumn(10) kind!: UserKind;
  @TextColumn(10) status!: UserStatus;
  @TimeColumn(nullable) activatedAt!: number | null;

  /** The last login or refresh. */
  @TimeColumn(nullable) lastSeenAt!: number | null;

  /** From then on, none of their sessions or keys works. */
  @TimeColumn(nullable)
  expiresAt!: number | null;

  @TextColumn(200) nickname!: string;

  /** The nickname as it is sorted. */
  @TextColumn(200) sortName!: string;
  @TextColumn(200, nullable) name!: string | null;
  @TextColumn(200, nullable) givenName!: string | null;
  @TextColumn(200, nullable) middleName!: string | null;
  @TextColumn(200, nullable) familyName!: string | null;
  @TextColumn(10, nullable) birthdate!: string | null;
  @TextColumn(50, nullable) gender!: string | null;
  @TextColumn(50, nullable) locale!: string | null;
  @TextColumn(50, nullable) zoneinfo!: string | null;
  @TextColumn(2000, nullable) picture!: string | null;
  @JsonColumn(nullable) address!: Address | null;
  @JsonColumn() tags!: string[];
  @JsonColumn() attributes!: JsonObject;

  /** Their id in the system that they were imported from. */
  @TextColumn(255, nullable)
  sourceId!: string | null;

  /** Tells apart users whose sources gave them the same short id. */
  @TextColumn(16, nullable)
  sourceMark!: string | null;
}

/** A user's id, with the ids of their tenant, pool and app. */
export type UserIds = Pick<User, 'id' | 'tenantId' | 'poolId' | 'appId'>;
