import { Injectable } from '@nestjs/common';
import { Role } from '../../access/role.entity.js';
import { App } from '../../app/app.entity.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Tenant } from '../../tenant/tenant.entity.js';
import { User } from '../../user/user.entity.js';

const lockable = { tenant: Tenant, app: App, user: User, role: Role };

/**
 * Makes several use cases one, for a request that takes more than one: all of them
 * are stored or none. Keep logins and new passwords out of it. A failed login must
 * be counted, and on SQLite every other writer would wait for the hash.
 */
@Injectable()
export class Atomically {
  constructor(private readonly database: Database) {}

  /** Nobody else changes that thing meanwhile, so `work` can read it and then write. */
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
