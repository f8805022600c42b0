import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { TenantPath } from '../platform/policy/place.js';
import type { TenantSettings } from './tenant-settings.js';

@Entity('tenant')
@Index(['parentId', 'id'])
export class Tenant extends Versioned {
  /** Null for the root. No cascade, since MySQL's stop at fifteen levels. */
  @Reference(() => Tenant, { nullable: true, onDelete: 'RESTRICT' })
  parentId!: Id | null;

  @Column('text') path!: TenantPath;
  @TextColumn(200) name!: string;

  /** Only what this tenant sets itself. The rest is inherited. */
  @JsonColumn() settings!: Partial<TenantSettings>;
}
