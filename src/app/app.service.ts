import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Page } from '../platform/database/paging.js';
import {
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import { invalidField, Problem } from '../platform/errors/problem.js';
import { checkUnchanged } from '../platform/input/check-unchanged.js';
import { Outbox } from '../platform/mail/outbox.js';
import type { Caller } from '../platform/policy/caller.js';
import { authorize } from '../platform/policy/can.js';
import { tenantAt, type TenantPath } from '../platform/policy/place.js';
import { scopeOf } from '../platform/policy/scope.js';
import { Pool } from '../tenant/pool.entity.js';
import { PoolRepository } from '../tenant/pool.repository.js';
import { PoolService } from '../tenant/pool.service.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { AppFinder } from './app-finder.js';
import { AppKeyService, type AppView } from './app-key.service.js';
import { placeApp } from './app-target.js';
import { type ActivationMode, App } from './app.entity.js';
import type { AppChange, AppSearch, NewApp } from './app.inputs.js';
import { AppRepository } from './app.repository.js';

@Injectable()
export class AppService {
  constructor(
    private readonly apps: AppRepository,
    private readonly finder: AppFinder,
    private readonly keys: AppKeyService,
    private readonly pools: PoolService,
    private readonly poolRows: PoolRepository,
    private readonly tree: TenantTree,
    private readonly outbox: Outbox,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewApp): Promise<AppView> {
    const path = await this.homeOf(caller, input);
    authorize(caller, 'app.create', { path });
    this.checkActivation(input.activation);
    const tenantId = tenantAt(path);
    return this.database.transaction(async () => {
      const app: App = {
        ...firstVersion(),
        tenantId,
        poolId: input.pool ?? (await this.pools.add(tenantId, 'app')).id,
        name: input.name,
        activation:
          input.activation ?? (this.outbox.isOpen ? 'mailed' : 'returned'),
        allowSignUp: input.allowSignUp ?? true,
        allowAnonymous: input.allowAnonymous ?? true,
        redirectUris: input.redirectUris ?? [],
        allowedOrigins: input.allowedOrigins ?? [],
        attributeSchema: input.attributeSchema ?? null,
        defaultRoleId: null,
      };
      const placed = placeApp(app, path);
      await this.apps.insert(app);
      await this.audit.record(caller, 'app-created', placed.target, {
        name: app.name,
      });
      return this.keys.equip(caller, placed);
    });
  }

  async read(caller: Caller, id: Id): Promise<AppView> {
    const placed = await this.finder.require(caller, 'app.read', id);
    return (await this.keys.viewer([id]))(placed);
  }

  async list(caller: Caller, search: AppSearch): Promise<Page<AppView>> {
    authorize(caller, 'app.list');
    const page = await this.apps.page(scopeOf(caller, 'read-apps'), search);
    const pathOf = await this.tree.pathsOf(page.items.map((a) => a.tenantId));
    const view = await this.keys.viewer(page.items.map(({ id }) => id));
    const placed = page.items.map((app) => placeApp(app, pathOf(app.tenantId)));
    return { ...page, items: placed.map(view) };
  }

  /** Call it through `UpdateApp`, which knows of roles and checks the default one. */
  update(
    caller: Caller,
    id: Id,
    { tenant, pool, defaultRole, ...change }: AppChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(App, id);
      const { app, target } = await this.finder.require(
        caller,
        'app.update',
        id,
      );
      checkVersion(app, expected);
      checkUnchanged('tenant', tenant, app.tenantId);
      checkUnchanged('pool', pool, app.poolId);
      if (change.activation !== app.activation) {
        this.checkActivation(change.activation);
      }
      const defaultRoleId =
        defaultRole === undefined ? app.defaultRoleId : defaultRole;
      await this.apps.update(id, {
        ...change,
        defaultRoleId,
        ...nextVersion(app),
      });
      await this.audit.record(caller, 'app-updated', target, {
        fields: Object.keys(change),
        defaultRole: defaultRoleId,
      });
    });
  }

  /** The last app of a pool takes the pool along; its users only if `recursive`. */
  remove(
    caller: Caller,
    id: Id,
    recursive: boolean,
    expected?: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(App, id);
      const action = recursive ? 'app.purge' : 'app.delete';
      const { app, target } = await this.finder.require(caller, action, id);
      checkVersion(app, expected);
      await this.database.lock(Pool, app.poolId);
      if (await this.apps.sharesPool(app)) {
        await this.apps.delete(id);
      } else if (recursive || !(await this.poolRows.hasUsers(app.poolId))) {
        await this.poolRows.delete(app.poolId);
      } else {
        throw new Problem(
          'not-empty',
          'This app still has users. Add ?recursive=true to delete them with it.',
        );
      }
      await this.audit.record(caller, 'app-deleted', target, {
        name: app.name,
      });
    });
  }

  private async homeOf(caller: Caller, input: NewApp): Promise<TenantPath> {
    if (!input.pool) return this.tree.locate(caller, 'tenant', input.tenant);
    const scope = scopeOf(caller);
    const { pool, target } = await this.pools.find(scope, input.pool, 'pool');
    if (pool.kind === 'staff') {
      throw invalidField('pool', "must be another app's pool, not the staff's");
    }
    if (input.tenant && input.tenant !== pool.tenantId) {
      throw invalidField('pool', "must belong to the app's tenant");
    }
    return target.path;
  }

  private checkActivation(mode?: ActivationMode): void {
    if (mode === 'mailed' && !this.outbox.isOpen) {
      throw invalidField(
        'activation',
        'can be "mailed" only with SMTP_URL set',
      );
    }
  }
}
