import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  JsonColumn,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import { Versioned } from '../platform/database/versioned.js';
import type { PasswordPolicy } from './password-policy.js';
import { Tenant } from './tenant.entity.js';

/** A set of users. A tenant's staff pool has the tenant's own id. */
@Entity('pool')
export class Pool extends Versioned {
  @Index() @Reference(() => Tenant) tenantId!: Id;
  @TextColumn(10) kind!: 'staff' | 'app';
  @JsonColumn() passwordPolicy!: PasswordPolicy;

  /**
   * A user without a second factor must add one to log in by password or through a
   * provider.
   */
  @Column('boolean')
  requireSecondFactor!: boolean;
}
