import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { checkVersion, type Expected } from '../platform/database/versioned.js';
import { Problem } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { authorize } from '../platform/policy/can.js';
import { PoolRepository } from '../tenant/pool.repository.js';
import { AppFinder } from './app-finder.js';
import { AppRepository } from './app.repository.js';
import { AppService } from './app.service.js';
import { PoolOpenness } from './pool-openness.js';

@Injectable()
export class AppRemoval {
  constructor(
    private readonly service: AppService,
    private readonly apps: AppRepository,
    private readonly finder: AppFinder,
    private readonly pools: PoolRepository,
    private readonly openness: PoolOpenness,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Deleting a pool's last app deletes the pool too. If the pool has users, that
   * needs `recursive`.
   */
  remove(
    caller: Caller,
    id: Id,
    recursive: boolean,
    expected?: Expected,
  ): Promise<void> {
    const action = recursive ? 'app.purge' : 'app.delete';
    return this.delete(caller, action, id, expected);
  }

  /** An app's secret key deletes its own app, as `remove()` does with `recursive`. */
  retire(caller: Caller): Promise<void> {
    const id = caller.appId ?? '';
    authorize(caller, 'app.retire', { path: caller.path, appId: id });
    return this.delete(caller, 'app.retire', id, undefined);
  }

  private delete(
    caller: Caller,
    action: 'app.delete' | 'app.purge' | 'app.retire',
    id: Id,
    expected: Expected,
  ): Promise<void> {
    const recursive = action !== 'app.delete';
    return this.database.transaction(async () => {
      await this.service.lock(id);
      const { app, target } = await this.finder.require(caller, action, id);
      checkVersion(app, expected);
      if (await this.apps.sharesPool(app)) {
        await this.apps.delete(id);
        await this.openness.limitThirdParties(caller, app, target.path);
      } else if (recursive || !(await this.pools.hasUsers(app.poolId))) {
        await this.pools.delete(app.poolId);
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
}
