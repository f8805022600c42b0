import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Expected } from '../platform/database/versioned.js';
import { invalidField, Problem } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { fromGrantMap } from '../platform/policy/grant-map.js';
import {
  type KeyTerms,
  type Limits,
  limitsIn,
  type LimitFields,
} from '../platform/policy/limits.js';
import { implies, isBuiltIn } from '../platform/policy/privileges.js';
import { AppFinder } from './app-finder.js';
import type { AppKey } from './app-key.entity.js';
import { AppKeyRepository } from './app-key.repository.js';
import { AppKeyService, type KeyView } from './app-key.service.js';
import { secretKeyPrivileges } from './app-context.js';
import { App } from './app.entity.js';
import type { KeyChange } from './app.inputs.js';

const MAX_KEYS = 100;

/**
 * Manages an app's restricted keys. Each holds the privileges that it lists, and
 * never more than the secret key.
 */
@Injectable()
export class RestrictedKeyService {
  constructor(
    private readonly keys: AppKeyRepository,
    private readonly appKeys: AppKeyService,
    private readonly apps: AppFinder,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  create(caller: Caller, appId: Id, input: KeyTerms): Promise<KeyView> {
    return this.database.transaction(async () => {
      await this.database.lock(App, appId);
      const { target } = await this.apps.require(
        caller,
        'app.manage-keys',
        appId,
      );
      const fields = { ...restrictionsIn(input), name: input.name };
      if ((await this.keys.countRestricted(appId)) >= MAX_KEYS) {
        throw new Problem(
          'limit-reached',
          `An app has at most ${MAX_KEYS} restricted keys. Revoke one.`,
        );
      }
      const key = await this.keys.add({ ...fields, appId, kind: 'restricted' });
      await this.audit.record(caller, 'app-key-created', target, {
        id: key.id,
        name: key.name,
      });
      return { key, target, text: this.keys.reveal(key) };
    });
  }

  /** A limit that the change leaves out stays. Only null lifts one. */
  update(
    caller: Caller,
    appId: Id,
    id: Id,
    change: KeyChange,
    expected: Expected,
  ): Promise<void> {
    return this.appKeys.change(caller, appId, id, expected, async (view) => {
      const { key, target } = view;
      if (!isEditable(key)) {
        throw new Problem(
          'conflict',
          'Only a restricted key that has not been replaced can be changed.',
        );
      }
      const { name = key.name } = change;
      await this.keys.update(id, { name, ...restrictionsIn(change, key) });
      await this.audit.record(caller, 'app-key-updated', target, { id, name });
    });
  }
}

export function isEditable({ kind, replacedAt }: AppKey): boolean {
  return kind === 'restricted' && replacedAt === null;
}

function restrictionsIn(input: LimitFields, present?: Limits): Limits {
  const limits = limitsIn(input, present);
  const privileges = limits.privileges ?? {};
  for (const { privilege, resource } of fromGrantMap(privileges)) {
    if (!isBuiltIn(privilege)) continue;
    if (
      resource !== '*' ||
      !secretKeyPrivileges.some((held) => implies(held, privilege))
    ) {
      const detail = `may hold no built-in ones but read-users, ${secretKeyPrivileges.join(', ')}, and those only on *`;
      throw invalidField('privileges', detail);
    }
  }
  return { ...limits, privileges };
}
