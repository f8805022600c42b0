import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import { ResourceServerRepository } from '../../app/resource-server/resource-server.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Page, PageRequest } from '../../platform/database/paging.js';
import { notFound } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import type { AppPermission } from '../../session/app-permission.entity.js';
import { AppPermissionRepository } from '../../session/app-permission.repository.js';
import { SessionRepository } from '../../session/session.repository.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const ACTION = 'user.manage-credentials';

export interface PermissionView {
  permission: AppPermission;
  /** For a self-registered client, its own name and its host. */
  appName: string;
  /** The app, which is in the user's pool. */
  target: Target;
}

/** The apps that a user has let act for them. */
@Injectable()
export class ManageAppPermissions {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly servers: ResourceServerRepository,
    private readonly permissions: AppPermissionRepository,
    private readonly sessions: SessionRepository,
    private readonly audit: AuditLog,
  ) {}

  async list(
    caller: Caller,
    userId: Id,
    request: PageRequest,
  ): Promise<Page<PermissionView>> {
    const owner = await this.accounts.require(caller, ACTION, userId);
    const page = await this.permissions.page(userId, request);
    const view = await this.viewer(owner, page.items);
    return { ...page, items: page.items.map(view) };
  }

  async read(
    caller: Caller,
    userId: Id,
    reference: Id,
  ): Promise<PermissionView> {
    const owner = await this.accounts.require(caller, ACTION, userId);
    const permission = await this.find(userId, reference);
    return (await this.viewer(owner, [permission]))(permission);
  }

  /** Ends the user's sessions in that app. Their next login there permits it anew. */
  withdraw(caller: Caller, userId: Id, reference: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async ({ target }) => {
      const { id, appId, clientId } = await this.find(userId, reference);
      await this.permissions.delete(id);
      await this.sessions.deleteInApp(userId, appId, clientId);
      await this.audit.record(
        caller,
        'app-permission-withdrawn',
        { ...target, appId },
        clientId ? { client: clientId } : {},
      );
    });
  }

  /** The resource servers that a permission names, as far as they still exist in its pool. */
  async apisOf({
    permission,
    target,
  }: PermissionView): Promise<ResourceServer[]> {
    const servers = await this.servers.findAll(
      Object.keys(permission.apiScopes ?? {}),
    );
    return servers.filter(({ poolId }) => poolId === target.poolId);
  }

  private async find(userId: Id, reference: Id): Promise<AppPermission> {
    const permission = await this.permissions.findByReference(
      userId,
      reference,
    );
    if (!permission) throw notFound('app permission');
    return permission;
  }

  private async viewer(
    { target: { path, poolId } }: Subject,
    permissions: AppPermission[],
  ): Promise<(permission: AppPermission) => PermissionView> {
    const names = await this.apps.names(permissions.map(({ appId }) => appId));
    return (permission) => ({
      permission,
      appName: permission.clientName ?? names.get(permission.appId) ?? '',
      target: { path, poolId, appId: permission.appId },
    });
  }
}
