import { Injectable } from '@nestjs/common';
import type { AuditEvent } from '../../platform/audit/audit-event.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Page } from '../../platform/database/paging.js';
import {
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../../platform/database/versioned.js';
import { invalidField, notFound } from '../../platform/errors/problem.js';
import { checkUnchanged } from '../../platform/input/check-unchanged.js';
import type { Caller } from '../../platform/policy/caller.js';
import { type Action, authorize, can } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { scopeOf } from '../../platform/policy/scope.js';
import type { TenantPath } from '../../platform/policy/tenant-path.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { AppFinder } from '../app-finder.js';
import { audienceOf, isWithin } from './audience.js';
import { ResourceServer } from './resource-server.entity.js';
import type {
  NewResourceServer,
  ResourceServerChange,
  ResourceServerSearch,
} from './resource-server.inputs.js';
import { ResourceServerRepository } from './resource-server.repository.js';

const DEFAULT_TOKEN_SECONDS = 300;

export interface ResourceServerView {
  server: ResourceServer;
  target: Target;
}

export function viewOf(
  server: ResourceServer,
  path: TenantPath,
): ResourceServerView {
  const { poolId, appId } = server;
  return { server, target: { path, poolId, appId } };
}

@Injectable()
export class ResourceServerService {
  constructor(
    private readonly servers: ResourceServerRepository,
    private readonly apps: AppFinder,
    private readonly tree: TenantTree,
    private readonly publicUrl: PublicUrl,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(
    caller: Caller,
    input: NewResourceServer,
  ): Promise<ResourceServerView> {
    const { app, target } = await this.apps.find(
      scopeOf(caller),
      input.app,
      'app',
    );
    authorize(caller, 'resource-server.manage', target);
    const server: ResourceServer = {
      ...firstVersion(),
      tenantId: app.tenantId,
      poolId: app.poolId,
      appId: app.id,
      name: input.name,
      identifier: input.identifier,
      audience: audienceOf(input.identifier) ?? '',
      scopes: input.scopes ?? {},
      allowSelfRegistered: input.allowSelfRegistered ?? false,
      accessTokenSeconds: input.accessTokenSeconds ?? DEFAULT_TOKEN_SECONDS,
    };
    const view = viewOf(server, target.path);
    await this.database.transaction(async () => {
      await this.database.lockInstallation();
      await this.checkAvailable(caller, view, input.reassign);
      await this.servers.insert(server, target.path);
      await this.record(caller, 'resource-server-created', view);
    });
    return view;
  }

  read(caller: Caller, id: Id): Promise<ResourceServerView> {
    return this.require(caller, 'resource-server.read', id);
  }

  async list(
    caller: Caller,
    search: ResourceServerSearch,
  ): Promise<Page<ResourceServerView>> {
    authorize(caller, 'resource-server.list');
    const page = await this.servers.page(scopeOf(caller, 'read-apps'), search);
    const paths = await this.tree.pathsOf(
      page.items.map(({ tenantId }) => tenantId),
    );
    const items = page.items.flatMap((server) => {
      const path = paths.get(server.tenantId);
      return path ? viewOf(server, path) : [];
    });
    return { ...page, items };
  }

  update(
    caller: Caller,
    id: Id,
    { app, identifier, ...change }: ResourceServerChange,
    expected: Expected,
  ): Promise<void> {
    return this.change(caller, id, expected, async ({ server }) => {
      checkUnchanged('app', app, server.appId);
      checkUnchanged('identifier', identifier, server.identifier);
      await this.servers.update(id, { ...change, ...nextVersion(server) });
      const changed = await this.read(caller, id);
      await this.record(caller, 'resource-server-updated', changed);
    });
  }

  /** Its tokens stop working, and its identifier stays reserved for its tenant. */
  remove(caller: Caller, id: Id, expected: Expected): Promise<void> {
    return this.change(caller, id, expected, async (view) => {
      await this.servers.delete(id);
      await this.record(caller, 'resource-server-deleted', view);
    });
  }

  private change(
    caller: Caller,
    id: Id,
    expected: Expected,
    work: (view: ResourceServerView) => Promise<void>,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(ResourceServer, id);
      const view = await this.require(caller, 'resource-server.manage', id);
      checkVersion(view.server, expected);
      await work(view);
    });
  }

  private async require(
    caller: Caller,
    action: Action,
    id: Id,
  ): Promise<ResourceServerView> {
    const server = await this.servers.find(scopeOf(caller), id);
    if (!server) throw notFound('resource server');
    const view = viewOf(server, await this.tree.pathOf(server.tenantId));
    authorize(caller, action, view.target);
    return view;
  }

  /** One issuer serves all tenants, so whoever shares an audience can make tokens for its API. */
  private async checkAvailable(
    caller: Caller,
    { server: { identifier, audience }, target }: ResourceServerView,
    reassign = false,
  ): Promise<void> {
    if (isWithin(this.publicUrl.absolute(), identifier))
      throw invalidField('identifier', "must not be Hallpass's own URL");
    const path = (await this.servers.reservedFor(audience)) ?? target.path;
    const mayHave =
      path === target.path ||
      (reassign && can(caller, 'resource-server.manage', { path }));
    if (mayHave && !(await this.servers.findByIdentifier(identifier))) return;
    throw invalidField(
      'identifier',
      'is in use, or is reserved for the tenant that used it before',
      'taken',
    );
  }

  private record(
    caller: Caller,
    event: AuditEvent,
    { server, target }: ResourceServerView,
  ): Promise<void> {
    const { id, name, identifier, scopes, allowSelfRegistered } = server;
    return this.audit.record(caller, event, target, {
      id,
      name,
      identifier,
      scopes: Object.keys(scopes),
      allowSelfRegistered,
    });
  }
}
