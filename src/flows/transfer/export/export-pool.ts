import { setImmediate as pause } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { RoleRepository } from '../../../access/role.repository.js';
import { AppFinder } from '../../../app/app-finder.js';
import { poolOf } from '../../../app/app-context.js';
import { FactorRepository } from '../../../identity/factor.repository.js';
import { PasswordService } from '../../../identity/password.service.js';
import { ProviderUnlinkRepository } from '../../../identity/provider-unlink.repository.js';
import { AuditLog } from '../../../platform/audit/audit-log.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Database } from '../../../platform/database/database.js';
import { Choice, Flag } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { authorize, can } from '../../../platform/policy/can.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { scopeOf } from '../../../platform/policy/scope.js';
import { UserRepository } from '../../../user/user.repository.js';
import { type Account, Accounts } from '../../caller/accounts.js';
import { Identify } from '../../caller/identify.js';
import type { OwnAccess } from '../import/imported-user.js';
import { type ExportFormat, exportFormats, exportText } from './export-text.js';
import {
  type AccessAndSecrets,
  exportedFields,
  type ExportedUser,
  exportedUser,
} from './exported-user.js';

const PAGE_USERS = 250;

export class ExportOptions {
  @Choice(exportFormats, { prompt: 'Format', optional: true })
  format?: ExportFormat;

  @Flag({ prompt: 'With password hashes and second factors', optional: true })
  hashes?: boolean;
}

/** Writes out all users of an app's pool, a page at a time, in a form that `ImportUsers` reads. */
@Injectable()
export class ExportPool {
  constructor(
    private readonly apps: AppFinder,
    private readonly users: UserRepository,
    private readonly accounts: Accounts,
    private readonly passwords: PasswordService,
    private readonly factors: FactorRepository,
    private readonly identify: Identify,
    private readonly database: Database,
    private readonly audit: AuditLog,
    private readonly roles: RoleRepository,
    private readonly unlinks: ProviderUnlinkRepository,
  ) {}

  /** The audit entry is written before the first line is read. */
  async open(
    caller: Caller,
    appId: Id,
    { format = 'jsonl', hashes = false }: ExportOptions,
  ): Promise<AsyncGenerator<string>> {
    const appContext = await this.apps.find(scopeOf(caller), appId);
    const pool = poolOf(appContext);
    authorize(caller, hashes ? 'user.export-secrets' : 'user.export-all', pool);
    await this.database.transaction(() =>
      this.audit.record(caller, 'users-exported', pool, { format, hashes }),
    );
    return exportText(
      this.pages(caller, appContext.app.poolId, hashes),
      format,
      exportedFields(hashes),
    );
  }

  private async *pages(
    caller: Caller,
    poolId: Id,
    hasSecrets: boolean,
  ): AsyncGenerator<ExportedUser[]> {
    for (let last = ''; ;) {
      await this.identify.reconfirm(caller);
      const ids = await this.users.after(poolId, last, PAGE_USERS);
      const accounts = await this.accounts.of(ids);
      const accessOf = await this.accessOf(ids);
      const unlinkedOf = await this.unlinks.of(ids);
      const secretsOf = hasSecrets
        ? await this.secretsOf(caller, ids)
        : undefined;
      yield accounts.map((account) =>
        exportedUser(account, {
          access: accessOf(account),
          unlinked: unlinkedOf(account.user.id),
          secrets: secretsOf?.(account),
        }),
      );
      if (ids.length < PAGE_USERS) return;
      last = ids.at(-1) ?? '';
      await pause();
    }
  }

  /** The grants and roles that each user holds directly, and their groups. */
  private async accessOf(ids: Id[]): Promise<(account: Account) => OwnAccess> {
    const given = await this.roles.givenTo('userId', ids);
    const own = new Set(
      given.map(({ userId, roleId }) => `${userId ?? ''} ${roleId}`),
    );
    return ({ user, holdings }) => ({
      privileges: toGrantMap(
        holdings.grants.filter(({ role, group }) => !role && !group),
      ),
      roles: holdings.roles
        .filter(({ id }) => own.has(`${user.id} ${id}`))
        .map(({ name }) => name),
      groups: holdings.groups.map(({ name }) => name),
    });
  }

  /**
   * A user's secrets would let the caller take the account over, so they are
   * withheld if the user outranks the caller.
   */
  private async secretsOf(
    caller: Caller,
    ids: Id[],
  ): Promise<(account: Account) => AccessAndSecrets['secrets']> {
    const passwords = new Map(
      (await this.passwords.disclose(ids)).map((one) => [one.userId, one]),
    );
    const factors = await this.factors.ofAll(ids);
    return ({ user, target }) =>
      can(caller, 'user.export-secrets', target)
        ? {
            password: passwords.get(user.id),
            factors: factors
              .filter(({ userId }) => userId === user.id)
              .map((factor) => ({
                type: factor.type,
                name: factor.name,
                secret: this.factors.reveal(factor),
                counter: factor.counter,
              })),
          }
        : 'withheld';
  }
}
