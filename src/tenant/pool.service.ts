import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import {
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import { invalidField, notFound } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { EVERYWHERE, type Scope, scopeOf } from '../platform/policy/scope.js';
import { checkPassword, type PasswordPolicy } from './password-policy.js';
import { Pool } from './pool.entity.js';
import type { PoolChange } from './pool.inputs.js';
import { PoolRepository } from './pool.repository.js';
import { TenantTree } from './tenant-tree.js';

export interface PoolView {
  pool: Pool;
  target: Target;
}

/** The action that changes a pool. Only an admin may change a staff pool. */
export function updateAction(pool: Pool): Action {
  return pool.kind === 'staff' ? 'pool.update-staff' : 'pool.update';
}

@Injectable()
export class PoolService {
  constructor(
    private readonly pools: PoolRepository,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async add(
    tenantId: Id,
    kind: Pool['kind'],
    policy: Partial<PasswordPolicy> = {},
  ): Promise<Pool> {
    const isStaff = kind === 'staff';
    const pool: Pool = {
      ...firstVersion(isStaff ? tenantId : undefined),
      tenantId,
      kind,
      requireSecondFactor: false,
      passwordPolicy: {
        minLength: 8,
        maxLength: 128,
        refuseCommon: isStaff,
        ...policy,
      },
    };
    checkPolicy(pool, pool.passwordPolicy);
    await this.pools.insert(pool);
    return pool;
  }

  async read(caller: Caller, id: Id): Promise<PoolView> {
    const view = await this.find(scopeOf(caller), id);
    authorize(caller, 'pool.read', view.target);
    return view;
  }

  update(
    caller: Caller,
    id: Id,
    change: PoolChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Pool, id);
      const { pool, target } = await this.find(scopeOf(caller), id);
      authorize(caller, updateAction(pool), target);
      checkVersion(pool, expected);
      const sent: Partial<PasswordPolicy> = change.passwordPolicy ?? {};
      const passwordPolicy = { ...pool.passwordPolicy, ...sent };
      checkPolicy(pool, passwordPolicy);
      const { requireSecondFactor = pool.requireSecondFactor } = change;
      const rules = { passwordPolicy, requireSecondFactor };
      await this.pools.update(id, { ...rules, ...nextVersion(pool) });
      await this.audit.record(caller, 'pool-updated', target, rules);
    });
  }

  async checkPassword(id: Id, password: string, field: string): Promise<void> {
    const { pool } = await this.find(EVERYWHERE, id);
    await checkPassword(pool.passwordPolicy, password, field);
  }

  async requiresSecondFactor(id: Id): Promise<boolean> {
    return (
      (await this.pools.find(EVERYWHERE, id))?.requireSecondFactor ?? false
    );
  }

  /** `field` is the part of the request that named the pool. */
  async find(scope: Scope, id: Id, field?: string): Promise<PoolView> {
    const pool = await this.pools.find(scope, id);
    if (!pool) throw notFound('pool', field);
    const path = await this.tree.pathOf(pool.tenantId);
    return { pool, target: { path, poolId: id } };
  }
}

function checkPolicy(pool: Pool, policy: PasswordPolicy): void {
  if (policy.minLength > policy.maxLength) {
    throw invalidField('passwordPolicy.minLength', 'must not exceed maxLength');
  }
  if (pool.kind === 'staff' && !policy.refuseCommon) {
    throw invalidField('passwordPolicy.refuseCommon', 'stays on for staff');
  }
}
