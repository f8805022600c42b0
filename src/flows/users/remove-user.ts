import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../../access/root-admins.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import type { Caller } from '../../platform/policy/caller.js';
import { UserRepository } from '../../user/user.repository.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { checkRecentLogin } from '../caller/recent-login.js';

const ACTION = 'user.delete';

@Injectable()
export class RemoveUser {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserRepository,
    private readonly rootAdmins: RootAdmins,
    private readonly audit: AuditLog,
  ) {}

  /** Users who delete their own account need a recent login. */
  remove(caller: Caller, id: Id, expected?: Expected): Promise<void> {
    return this.accounts.change(caller, ACTION, id, (subject) => {
      checkRecentLogin(caller, subject.user);
      checkVersion(subject.user, expected);
      return this.delete(caller, subject);
    });
  }

  /** For an API whose clients keep one key, and do not know to log in again. */
  removeWithAnyLogin(caller: Caller, id: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, id, (subject) =>
      this.delete(caller, subject),
    );
  }

  /** For a page that asks before it deletes. */
  async checkMayRemove(caller: Caller, id: Id): Promise<void> {
    const { user } = await this.accounts.require(caller, ACTION, id);
    checkRecentLogin(caller, user);
  }

  private async delete(
    caller: Caller,
    { user, target }: Subject,
  ): Promise<void> {
    await this.users.delete(user.id);
    await this.rootAdmins.checkOneRemains(target);
    await this.audit.record(caller, 'user-deleted', target);
  }
}
