import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Not, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope, inSubtree } from '../platform/database/in-scope.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import { withName } from '../platform/database/text-match.js';
import type { Scope } from '../platform/policy/scope.js';
import { insertWithSlug } from '../tenant/slug.js';
import { AppOrigin } from './app-origin.entity.js';
import { App } from './app.entity.js';
import type { AppSearch } from './app.inputs.js';

@Injectable()
export class AppRepository {
  constructor(
    @InjectRepository(App) private readonly apps: Repository<App>,
    @InjectRepository(AppOrigin)
    private readonly origins: Repository<AppOrigin>,
  ) {}

  find(scope: Scope, id: Id): Promise<App | null> {
    return this.within(scope).andWhere('app.id = :id', { id }).getOne();
  }

  page(scope: Scope, search: AppSearch): Promise<Page<App>> {
    const { tenant, within, slug, defaultRole } = search;
    const query = inSubtree(
      withName(this.within(scope), search),
      'app.tenantId',
      within,
    );
    if (tenant) query.andWhere({ tenantId: tenant });
    if (slug !== undefined) query.andWhere({ slug });
    if (defaultRole) query.andWhere({ defaultRoleId: defaultRole });
    return pageOf(query, search);
  }

  findBySlug(scope: Scope, slug: string): Promise<App | null> {
    return this.within(scope).andWhere({ slug }).getOne();
  }

  hasNamesake(scope: Scope, { id, tenantId, name }: App): Promise<boolean> {
    return this.within(scope)
      .andWhere({ tenantId, name, id: Not(id) })
      .getExists();
  }

  /** Takes no scope: use it only for apps that something in the caller's scope refers to. */
  async names(ids: Id[]): Promise<Map<Id, string>> {
    const apps = await this.apps.find({
      select: { id: true, name: true },
      where: { id: In(ids) },
    });
    return new Map(apps.map(({ id, name }) => [id, name]));
  }

  allowsOrigin(origin: string, appId?: Id): Promise<boolean> {
    return this.origins.existsBy(appId ? { origin, appId } : { origin });
  }

  /** Oldest first. */
  inPool(poolId: Id): Promise<App[]> {
    return this.apps.find({ where: { poolId }, order: { id: 'ASC' } });
  }

  /** The pool's apps that declare claims, and the one that `appId` names. */
  withAttributeRules(
    poolId: Id,
    appId: Id | null,
  ): Promise<Pick<App, 'id' | 'claims' | 'attributeSchema'>[]> {
    return this.apps.find({
      select: { id: true, claims: true, attributeSchema: true },
      where: [
        { poolId, claims: Not(IsNull()) },
        ...(appId ? [{ poolId, id: appId }] : []),
      ],
    });
  }

  sharesPool({ id, poolId }: App): Promise<boolean> {
    return this.apps.existsBy({ poolId, id: Not(id) });
  }

  async insert(draft: Omit<App, 'slug'>): Promise<App> {
    const app = await insertWithSlug(draft, (row) => this.apps.insert(row));
    await this.indexOrigins(app.id, app.allowedOrigins);
    return app;
  }

  async update(id: Id, change: Partial<App>): Promise<void> {
    await this.apps.update({ id }, change);
    if (change.allowedOrigins)
      await this.indexOrigins(id, change.allowedOrigins);
  }

  async delete(id: Id): Promise<void> {
    await this.apps.delete({ id });
  }

  private async indexOrigins(appId: Id, origins: string[]): Promise<void> {
    await this.origins.delete({ appId });
    if (origins.length === 0) return;
    await this.origins.insert(
      [...new Set(origins)].map((origin) => ({ origin, appId })),
    );
  }

  private within(scope: Scope): SelectQueryBuilder<App> {
    const query = this.apps.createQueryBuilder('app');
    return inScope(query, scope, { tenant: 'app.tenantId', app: 'app.id' });
  }
}
