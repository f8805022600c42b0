import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Page } from '../platform/database/paging.js';
import {
  authoredBy,
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import { invalidField, notFound, Problem } from '../platform/errors/problem.js';
import { checkUnchanged } from '../platform/input/check-unchanged.js';
import { timeAfter } from '../platform/input/time-field.js';
import { actorOf, type Caller, system } from '../platform/policy/caller.js';
import { type Action, authorize, can } from '../platform/policy/can.js';
import {
  lineageOf,
  parentOf,
  tenantAt,
  type TenantPath,
} from '../platform/policy/tenant-path.js';
import { scopeOf } from '../platform/policy/scope.js';
import { PoolService } from './pool.service.js';
import {
  ProviderCredentials,
  type ShownProviders,
} from './provider-credentials.js';
import { applyChange, type InheritedSettings } from './tenant-settings.js';
import { TenantTree } from './tenant-tree.js';
import { Tenant } from './tenant.entity.js';
import type { NewTenant, TenantChange, TenantSearch } from './tenant.inputs.js';
import { TenantRepository } from './tenant.repository.js';

const MAX_DEPTH = 250;

export interface TenantView {
  tenant: Tenant;
  inherited: InheritedSettings;
  providers: ShownProviders;
}

@Injectable()
export class TenantService {
  constructor(
    private readonly tenants: TenantRepository,
    private readonly tree: TenantTree,
    private readonly pools: PoolService,
    private readonly providers: ProviderCredentials,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  ensureRoot(): Promise<Tenant> {
    return this.database.exclusively(
      async () =>
        (await this.tenants.findRoot()) ??
        this.add(system, '/', { name: 'Root' }),
    );
  }

  async create(caller: Caller, input: NewTenant): Promise<TenantView> {
    const path = await this.tree.locate(caller, 'parent', input.parent);
    authorize(caller, 'tenant.create', { path });
    if (lineageOf(path).length > MAX_DEPTH) {
      const detail = `is ${MAX_DEPTH} levels below the root, which is the limit`;
      throw invalidField('parent', detail, 'limit-reached');
    }
    return this.view(
      caller,
      await this.database.transaction(() => this.add(caller, path, input)),
    );
  }

  async read(caller: Caller, id: Id): Promise<TenantView> {
    return this.view(caller, await this.require(caller, 'tenant.read', id));
  }

  async list(caller: Caller, search: TenantSearch): Promise<Page<TenantView>> {
    authorize(caller, 'tenant.list');
    const scope = scopeOf(caller, 'read-tenants');
    const page = await this.tenants.page(scope, search);
    return {
      ...page,
      items: page.items.map(await this.viewer(caller, page.items)),
    };
  }

  update(
    caller: Caller,
    id: Id,
    change: TenantChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Tenant, id);
      const tenant = await this.require(caller, 'tenant.update', id);
      checkVersion(tenant, expected);
      checkUnchanged('parent', change.parent, tenant.parentId);
      const {
        name = tenant.name,
        description = tenant.description,
        metadata = tenant.metadata,
      } = change;
      const settings = applyChange(tenant.settings, change.settings);
      const expiresAt = timeAfter(change.expiresAt, tenant.expiresAt);
      if (expiresAt !== tenant.expiresAt)
        authorize(caller, 'tenant.set-expiry', tenant);
      await this.tenants.update(id, {
        name,
        description,
        metadata,
        settings,
        expiresAt,
        providers: this.providers.after(tenant, change.providers),
        modifiedBy: actorOf(caller),
        ...nextVersion(tenant),
      });
      await this.audit.record(caller, 'tenant-updated', tenant, {
        name,
        settings,
        fields: Object.keys(change),
      });
    });
  }

  /** With `recursive`, also every tenant, app and user in it. */
  remove(
    caller: Caller,
    id: Id,
    recursive: boolean,
    expected?: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      // The lock keeps anything from being added between the check and the delete.
      await this.database.lock(Tenant, id);
      const action = recursive ? 'tenant.purge' : 'tenant.delete';
      const tenant = await this.require(caller, action, id);
      checkVersion(tenant, expected);
      const { path, name } = tenant;
      if (!recursive && (await this.tenants.hasContent(id))) {
        throw new Problem(
          'not-empty',
          'This tenant still has tenants, apps, users, roles or groups. Add ?recursive=true to delete them with it.',
        );
      }
      await this.tenants.deleteSubtree(id);
      const parent = { path: parentOf(path) };
      await this.audit.record(caller, 'tenant-deleted', parent, { id, name });
    });
  }

  private async require(
    caller: Caller,
    action: Action,
    id: Id,
  ): Promise<Tenant> {
    const tenant = await this.tenants.find(scopeOf(caller), id);
    if (!tenant) throw notFound('tenant');
    authorize(caller, action, tenant);
    return tenant;
  }

  private async add(
    caller: Caller,
    parent: TenantPath,
    input: NewTenant,
  ): Promise<Tenant> {
    const stamp = firstVersion();
    const tenant = await this.tenants.insert({
      ...stamp,
      ...authoredBy(caller),
      parentId: parent === '/' ? null : tenantAt(parent),
      path: `${parent}${stamp.id}/`,
      name: input.name,
      description: input.description ?? null,
      metadata: input.metadata ?? {},
      settings: applyChange({}, input.settings),
      providers: this.providers.after(
        { id: stamp.id, providers: {} },
        input.providers,
      ),
      expiresAt: timeAfter(input.expiresAt),
    });
    await this.pools.add(tenant.id, 'staff');
    await this.audit.record(caller, 'tenant-created', tenant, {
      name: tenant.name,
    });
    return tenant;
  }

  private async view(caller: Caller, tenant: Tenant): Promise<TenantView> {
    return (await this.viewer(caller, [tenant]))(tenant);
  }

  private async viewer(
    caller: Caller,
    tenants: Tenant[],
  ): Promise<(tenant: Tenant) => TenantView> {
    const at = await this.tree.inheritance(tenants.map(({ path }) => path));
    return (tenant) => ({
      tenant,
      inherited: at(tenant.path),
      providers: this.providers.shown(
        tenant,
        can(caller, 'tenant.update', tenant),
      ),
    });
  }
}
