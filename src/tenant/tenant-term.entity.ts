import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { HashKey, Reference } from '../platform/database/columns.js';
import { Tenant } from './tenant.entity.js';

/** An index of tenants' metadata: a row for each plain value in it. */
@Entity('tenant_term')
export class TenantTerm {
  /** The SHA-256 digest of `path=value`. */
  @HashKey()
  digest!: string;

  @Index()
  @Reference(() => Tenant, { primary: true })
  tenantId!: Id;
}
