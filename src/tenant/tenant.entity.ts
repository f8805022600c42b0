import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { Authored } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import type { TenantPath } from '../platform/policy/tenant-path.js';
import type { StoredProviders } from './provider-credentials.js';
import type { TenantSettings } from './tenant-settings.js';

@Entity('tenant')
@Index(['parentId', 'id'])
export class Tenant extends Authored {
  /**
   * Null for the root. Deletes do not cascade, since MySQL's cascades stop at
   * fifteen levels.
   */
  @Reference(() => Tenant, { nullable: true, onDelete: 'RESTRICT' })
  parentId!: Id | null;

  @Column('text') path!: TenantPath;
  @TextColumn(200) name!: string;

  @Index({ unique: true })
  @TextColumn(100)
  slug!: string;

  @TextColumn(1000, { nullable: true })
  description!: string | null;

  @JsonColumn()
  metadata!: JsonObject;

  @JsonColumn()
  providers!: StoredProviders;

  /** From then on, no user or key of this tenant or of one below it works. */
  @TimeColumn({ nullable: true })
  expiresAt!: number | null;

  /** Only what this tenant sets itself. The rest is inherited. */
  @JsonColumn() settings!: Partial<TenantSettings>;
}
