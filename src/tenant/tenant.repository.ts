import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { hash } from 'node:crypto';
import { In, IsNull, Not, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope, inSubtree } from '../platform/database/in-scope.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import { binderOf, withName } from '../platform/database/text-match.js';
import { tidy } from '../platform/input/fields.js';
import { type JsonObject, valuesIn } from '../platform/input/json.js';
import { lineageOf } from '../platform/policy/tenant-path.js';
import type { Scope } from '../platform/policy/scope.js';
import { insertWithSlug } from './slug.js';
import { TenantAncestor } from './tenant-ancestor.entity.js';
import { TenantTerm } from './tenant-term.entity.js';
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

/**
 * SQL that finds a row if the tenant, or one above it, had expired by the time that
 * is bound to its `?`.
 */
export function expiredAbove(tenantId: string): string {
  return `SELECT 1 FROM tenant_ancestor a JOIN tenant t ON t.id = a.ancestorId
    WHERE a.tenantId = ${tenantId} AND t.expiresAt <= ?`;
}

@Injectable()
export class TenantRepository {
  constructor(
    @InjectRepository(Tenant) private readonly tenants: Repository<Tenant>,
    @InjectRepository(TenantAncestor)
    private readonly ancestors: Repository<TenantAncestor>,
    @InjectRepository(TenantTerm)
    private readonly terms: Repository<TenantTerm>,
  ) {}

  find(scope: Scope, id: Id): Promise<Tenant | null> {
    return this.within(scope).andWhere('tenant.id = :id', { id }).getOne();
  }

  findBySlug(scope: Scope, slug: string): Promise<Tenant | null> {
    return this.within(scope).andWhere({ slug }).getOne();
  }

  hasNamesake(scope: Scope, { id, parentId, name }: Tenant): Promise<boolean> {
    return this.within(scope)
      .andWhere({ parentId: parentId ?? IsNull(), name, id: Not(id) })
      .getExists();
  }

  findRoot(): Promise<Tenant | null> {
    return this.tenants.findOneBy({ parentId: IsNull() });
  }

  findMany(ids: Id[]): Promise<Tenant[]> {
    return this.tenants.findBy({ id: In(ids) });
  }

  page(scope: Scope, search: TenantSearch): Promise<Page<Tenant>> {
    const { parent, below, slug, metadata = [], sort } = search;
    const query = inSubtree(
      withName(this.within(scope), search),
      'tenant.id',
      below,
    );
    if (parent) query.andWhere({ parentId: parent });
    if (below) query.andWhere({ id: Not(below) });
    if (search.root !== undefined)
      query.andWhere({ parentId: search.root ? IsNull() : Not(IsNull()) });
    if (slug !== undefined) query.andWhere({ slug });
    const bind = binderOf(query);
    for (const term of metadata) {
      query.andWhere(
        `tenant.id IN (SELECT tenantId FROM tenant_term WHERE digest = ${bind(digestOf(term))})`,
      );
    }
    return pageOf(query, search, { by: sort });
  }

  async hasExpired(id: Id): Promise<boolean> {
    const rows = await this.tenants.query<unknown[]>(
      `${expiredAbove('?')} LIMIT 1`,
      [id, Date.now()],
    );
    return rows.length > 0;
  }

  async insert(draft: Omit<Tenant, 'slug'>): Promise<Tenant> {
    const tenant = await insertWithSlug(draft, (row) =>
      this.tenants.insert(row),
    );
    await this.index(tenant.id, tenant.metadata);
    await this.ancestors.insert(
      lineageOf(tenant.path).map((ancestorId) => ({
        ancestorId,
        tenantId: tenant.id,
      })),
    );
    return tenant;
  }

  async update(id: Id, change: Partial<Tenant>): Promise<void> {
    await this.tenants.update({ id }, change);
    if (change.metadata) {
      await this.terms.delete({ tenantId: id });
      await this.index(id, change.metadata);
    }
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

  private async index(tenantId: Id, metadata: JsonObject): Promise<void> {
    const digests = new Set(
      valuesIn(metadata).map(([path, value]) =>
        digestOf(`${path}=${String(value)}`),
      ),
    );
    if (digests.size === 0) return;
    await this.terms.insert(
      [...digests].map((digest) => ({ digest, tenantId })),
    );
  }

  private within(scope: Scope): SelectQueryBuilder<Tenant> {
    const query = this.tenants.createQueryBuilder('tenant');
    return inScope(query, scope, { tenant: 'tenant.id' });
  }
}

// Stored rows were made by this function. A change to it needs a migration.
function digestOf(term: string): string {
  return hash('sha256', tidy(term), 'hex');
}
