import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference } from '../platform/database/columns.js';
import { Tenant } from './tenant.entity.js';

/** Pairs a tenant with itself and each tenant above it: a subtree is one index range. */
@Entity('tenant_ancestor')
export class TenantAncestor {
  @Reference(() => Tenant, { primary: true }) ancestorId!: Id;
  @Index() @Reference(() => Tenant, { primary: true }) tenantId!: Id;
}
