import { Injectable } from '@nestjs/common';
import { Role } from '../../access/role.entity.js';
import { App } from '../../app/app.entity.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Tenant } from '../../tenant/tenant.entity.js';
import { User } from '../../user/user.entity.js';

const lockable = { tenant: Tenant, app: App, user: User, role: Role };

/**
 * Runs several use cases in one transaction, for a request that needs more than
 * one. Do not log in or set a password inside it: a failed login must be
 * counted and not rolled back, and on SQLite every other writer would wait for
 * the hash.
 */
@Injectable()
export class Atomically {
  constructor(private readonly database: Database) {}

  /**
   * Locks the named row while `work` runs, so that `work` can safely read it
   * and then write.
   */
  holding<Result>(
    noun: keyof typeof lockable,
    id: Id,
    work: () => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(async () => {
      await this.database.lock(lockable[noun], id);
      return work();
    });
  }
}
