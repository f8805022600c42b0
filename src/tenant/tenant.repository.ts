import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import { lineageOf } from '../platform/policy/place.js';
import type { Scope } from '../platform/policy/scope.js';
import { TenantAncestor } from './tenant-ancestor.entity.js';
import { Tenant } from './tenant.entity.js';
import type { TenantSearch } from './tenant.inputs.js';

const BATCH = 500;

/** A tenant that any row of these tables names has content. */
const contents = [
  ['tenant', 'parentId'],
  ['app', 'tenantId'],
  ['user', 'tenantId'],
  ['role', 'tenantId'],
  ['user_group', 'tenantId'],
] as const;

@Injectable()
export class TenantRepository {
  constructor(
    @InjectRepository(Tenant) private readonly tenants: Repository<Tenant>,
    @InjectRepository(TenantAncestor)
    private readonly ancestors: Repository<TenantAncestor>,
  ) {}

  find(scope: Scope, id: Id): Promise<Tenant | null> {
    return this.within(scope).andWhere('tenant.id = :id', { id }).getOne();
  }

  findRoot(): Promise<Tenant | null> {
    return this.tenants.findOneBy({ parentId: IsNull() });
  }

  findMany(ids: Id[]): Promise<Tenant[]> {
    return this.tenants.findBy({ id: In(ids) });
  }

  page(scope: Scope, search: TenantSearch): Promise<Page<Tenant>> {
    const query = this.within(scope);
    const { parent } = search;
    if (parent) query.andWhere('tenant.parentId = :parent', { parent });
    return pageOf(query, search);
  }

  async insert(tenant: Tenant): Promise<void> {
    await this.tenants.insert(tenant);
    await this.ancestors.insert(
      lineageOf(tenant.path).map((ancestorId) => ({
        ancestorId,
        tenantId: tenant.id,
      })),
    );
  }

  async update(id: Id, change: Partial<Tenant>): Promise<void> {
    await this.tenants.update({ id }, change);
  }

  async hasContent(id: Id): Promise<boolean> {
    for (const [table, column] of contents) {
      const rows = await this.tenants.query<unknown[]>(
        `SELECT 1 FROM \`${table}\` WHERE ${column} = ? LIMIT 1`,
        [id],
      );
      if (rows.length > 0) return true;
    }
    return false;
  }

  /** Deepest level first. Everything else in a tenant goes by cascade. */
  async deleteSubtree(id: Id): Promise<void> {
    const rows = await this.tenants.query<{ id: Id; depth: number }[]>(
      `SELECT t.id, LENGTH(t.path) AS depth
       FROM tenant_ancestor a JOIN tenant t ON t.id = a.tenantId
       WHERE a.ancestorId = ? ORDER BY depth DESC`,
      [id],
    );
    for (const depth of new Set(rows.map((row) => row.depth))) {
      const ids = rows.filter((row) => row.depth === depth).map(({ id }) => id);
      while (ids.length > 0) {
        await this.tenants.delete({ id: In(ids.splice(0, BATCH)) });
      }
    }
  }

  private within(scope: Scope): SelectQueryBuilder<Tenant> {
    const query = this.tenants.createQueryBuilder('tenant');
    return inScope(query, scope, { tenant: 'tenant.id' });
  }
}
