import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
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

  async read(caller: Caller, userId: Id, appId: Id): Promise<PermissionView> {
    const owner = await this.accounts.require(caller, ACTION, userId);
    const permission = await this.find(userId, appId);
    return (await this.viewer(owner, [permission]))(permission);
  }

  /** Ends the user's sessions in that app. Their next login there permits it anew. */
  withdraw(caller: Caller, userId: Id, appId: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async ({ target }) => {
      await this.permissions.delete((await this.find(userId, appId)).id);
      await this.sessions.deleteInApp(userId, appId);
      await this.audit.record(caller, 'app-permission-withdrawn', {
        ...target,
        appId,
      });
    });
  }

  private async find(userId: Id, appId: Id): Promise<AppPermission> {
    const permission = await this.permissions.find(userId, appId);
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
      appName: names.get(permission.appId) ?? '',
      target: { path, poolId, appId: permission.appId },
    });
  }
}
