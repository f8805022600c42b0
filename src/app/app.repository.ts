import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { inScope } from '../platform/database/in-scope.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import type { Scope } from '../platform/policy/scope.js';
import { App } from './app.entity.js';
import type { AppSearch } from './app.inputs.js';

@Injectable()
export class AppRepository {
  constructor(@InjectRepository(App) private readonly apps: Repository<App>) {}

  find(scope: Scope, id: Id): Promise<App | null> {
    return this.within(scope).andWhere('app.id = :id', { id }).getOne();
  }

  page(scope: Scope, search: AppSearch): Promise<Page<App>> {
    const query = this.within(scope);
    const { tenant } = search;
    if (tenant) query.andWhere('app.tenantId = :tenant', { tenant });
    return pageOf(query, search);
  }

  sharesPool({ id, poolId }: App): Promise<boolean> {
    return this.apps.existsBy({ poolId, id: Not(id) });
  }

  async insert(app: App): Promise<void> {
    await this.apps.insert(app);
  }

  async update(id: Id, change: Partial<App>): Promise<void> {
    await this.apps.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.apps.delete({ id });
  }

  private within(scope: Scope): SelectQueryBuilder<App> {
    const query = this.apps.createQueryBuilder('app');
    return inScope(query, scope, { tenant: 'app.tenantId', app: 'app.id' });
  }
}
