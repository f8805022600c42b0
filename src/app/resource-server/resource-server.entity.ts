import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../../platform/database/columns.js';
import { Versioned } from '../../platform/database/versioned.js';
import { Pool } from '../../tenant/pool.entity.js';
import { Tenant } from '../../tenant/tenant.entity.js';
import { App } from '../app.entity.js';

/** The description of each scope, by its name. */
export type ScopeDescriptions = Record<string, string>;

/** An API that accepts Hallpass's JWTs for the users of one pool. */
@Entity('resource_server')
@Index(['tenantId', 'id'])
export class ResourceServer extends Versioned {
  @Reference(() => Tenant) tenantId!: Id;
  @Index() @Reference(() => Pool) poolId!: Id;

  /** A client that has registered itself gets this app's login pages. */
  @Index() @Reference(() => App) appId!: Id;

  @TextColumn(200) name!: string;

  /** The `aud` of its tokens, exactly as it was registered. */
  @TextColumn(500) identifier!: string;

  /** The identifier in the form that `audienceOf()` gives. */
  @Index({ unique: true }) @TextColumn(500) audience!: string;

  /** Each scope is the privilege of the same name. */
  @JsonColumn() scopes!: ScopeDescriptions;

  @Index() @Column('boolean') allowSelfRegistered!: boolean;
  @Column('int') accessTokenSeconds!: number;
}
