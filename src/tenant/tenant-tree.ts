import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Id } from '../platform/crypto/id.js';
import { notFound } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import {
  lineageOf,
  tenantAt,
  type TenantPath,
} from '../platform/policy/tenant-path.js';
import { scopeOf } from '../platform/policy/scope.js';
import {
  inherit,
  type InheritedSettings,
  type TenantSettings,
} from './tenant-settings.js';
import type { Tenant } from './tenant.entity.js';
import { TenantRepository } from './tenant.repository.js';

export type TenantLabel = Pick<Tenant, 'name' | 'slug' | 'path'>;

/** Finds a tenant's position in the tree, and what it inherits there. */
@Injectable()
export class TenantTree {
  // A path never changes and grants nothing, so remembering it delays no revocation.
  private readonly paths = new LRUCache<Id, TenantPath>({ max: 20_000 });
  private root?: TenantPath;

  constructor(private readonly tenants: TenantRepository) {}

  async rootPath(): Promise<TenantPath> {
    this.root ??= (await this.tenants.findRoot())?.path;
    if (!this.root) throw new Error('The root tenant has not been made yet.');
    return this.root;
  }

  async pathOf(id: Id): Promise<TenantPath> {
    const path = this.paths.get(id) ?? (await this.pathsOf([id])).get(id);
    if (!path) throw notFound('tenant');
    return path;
  }

  /**
   * The paths of these tenants, in one query at most. A tenant may have been deleted since
   * its id was read, and then may have none.
   */
  async pathsOf(ids: Id[]): Promise<Map<Id, TenantPath | undefined>> {
    const found = new Map(ids.map((id) => [id, this.paths.get(id)]));
    const missing = [...found.keys()].filter((id) => !found.get(id));
    if (missing.length > 0) {
      for (const { id, path } of await this.tenants.findMany(missing)) {
        found.set(id, path);
        this.paths.set(id, path);
      }
    }
    return found;
  }

  /** The tenant that a request names in `field`, or else the caller's own. */
  async locate(caller: Caller, field: string, id?: Id): Promise<TenantPath> {
    if (id === undefined || id === tenantAt(caller.path)) return caller.path;
    const tenant = await this.tenants.find(scopeOf(caller), id);
    if (!tenant) throw notFound('tenant', field);
    return tenant.path;
  }

  /** The id of the tenant that `locate()` would accept and that has this slug, or else the text itself. */
  async idForSlug(caller: Caller, text: string): Promise<Id> {
    const scope = scopeOf(caller);
    const found = await this.tenants.findBySlug(scope, text);
    if (found) return found.id;
    const [own] = await this.tenants.findMany([tenantAt(caller.path)]);
    return own?.slug === text ? own.id : text;
  }

  /** Whether a sibling that the caller may read has the same name. */
  hasNamesake(caller: Caller, tenant: Tenant): Promise<boolean> {
    return this.tenants.hasNamesake(scopeOf(caller, 'read-tenants'), tenant);
  }

  /** The tenants of things in the caller's scope, in one query, without any that are gone. */
  async labelsOf(ids: Id[]): Promise<Map<Id, TenantLabel>> {
    const tenants = await this.tenants.findMany([...new Set(ids)]);
    return new Map(
      tenants.map(({ id, name, slug, path }) => [id, { name, slug, path }]),
    );
  }

  /** Whether this tenant, or one above it, has expired. */
  hasExpired(id: Id): Promise<boolean> {
    return this.tenants.hasExpired(id);
  }

  /** The tenant at `path`, and then each tenant above it. */
  async upwardsFrom(path: TenantPath): Promise<Tenant[]> {
    const tenants = await this.tenants.findMany(lineageOf(path));
    return tenants.sort((one, other) => other.path.length - one.path.length);
  }

  async settingsAt(path: TenantPath): Promise<TenantSettings> {
    return (await this.inheritance([path]))(path).values;
  }

  /** A look-up for the settings in force at these paths, in one query. */
  async inheritance(
    paths: TenantPath[],
  ): Promise<(path: TenantPath) => InheritedSettings> {
    const ids = [...new Set(paths.flatMap(lineageOf))];
    const tenants = await this.tenants.findMany(ids);
    const byId = new Map(tenants.map((tenant) => [tenant.id, tenant]));
    return (path) =>
      inherit(lineageOf(path).flatMap((id) => byId.get(id) ?? []));
  }
}
