import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import { Pool } from '../tenant/pool.entity.js';
import { Tenant } from '../tenant/tenant.entity.js';

/** How a sign-up's code travels: back in the response, or to the address. */
export const activationModes = ['returned', 'mailed'] as const;
export type ActivationMode = (typeof activationModes)[number];

@Entity('app')
@Index(['tenantId', 'id'])
export class App extends Versioned {
  @Reference(() => Tenant) tenantId!: Id;
  @Index() @Reference(() => Pool) poolId!: Id;
  @TextColumn(200) name!: string;
  @TextColumn(10) activation!: ActivationMode;
  @Column('boolean') allowSignUp!: boolean;
  @Column('boolean') allowAnonymous!: boolean;
  @JsonColumn() redirectUris!: string[];

  @JsonColumn() allowedOrigins!: string[];

  @JsonColumn({ nullable: true }) attributeSchema!: JsonObject | null;

  /** Every user in the app's pool holds it. */
  @Index()
  @Reference('role', { nullable: true, onDelete: 'SET NULL' })
  defaultRoleId!: Id | null;
}
