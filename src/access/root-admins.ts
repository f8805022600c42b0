import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { Problem } from '../platform/errors/problem.js';
import type { Target } from '../platform/policy/conditions.js';
import { tenantAt } from '../platform/policy/tenant-path.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { GrantRepository } from './grant.repository.js';

/** Keeps the root tenant from losing its last admin. */
@Injectable()
export class RootAdmins {
  constructor(
    private readonly grants: GrantRepository,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {}

  async first(except?: Id): Promise<Id | null> {
    return this.grants.firstRootAdmin(
      tenantAt(await this.tree.rootPath()),
      except,
    );
  }

  /**
   * Call this after a change that may have taken the powers in `before` from
   * someone. If the root is left with no admin other than `except`, it throws,
   * which rolls the transaction back.
   */
  async checkOneRemains(before: Target, except?: Id): Promise<void> {
    const root = await this.tree.rootPath();
    const wasAdmin = before.powers?.some(
      ({ privilege, path }) => privilege === 'admin' && path === root,
    );
    if (!wasAdmin) return;
    // Without the lock, two admins who remove each other at once would each see the
    // other remain.
    await this.database.lockInstallation();
    if (await this.first(except)) return;
    throw new Problem(
      'last-admin',
      'That would leave the root tenant with no admin. Grant admin to someone else first, in their own name.',
    );
  }
}
