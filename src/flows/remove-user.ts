import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../access/root-admins.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { checkVersion, type Expected } from '../platform/database/versioned.js';
import type { Caller } from '../platform/policy/caller.js';
import { UserRepository } from '../user/user.repository.js';
import { Accounts } from './accounts.js';

@Injectable()
export class RemoveUser {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserRepository,
    private readonly rootAdmins: RootAdmins,
    private readonly audit: AuditLog,
  ) {}

  remove(caller: Caller, id: Id, expected?: Expected): Promise<void> {
    return this.accounts.change(
      caller,
      'user.delete',
      id,
      async ({ user, target }) => {
        checkVersion(user, expected);
        await this.users.delete(id);
        await this.rootAdmins.checkOneRemains(target);
        await this.audit.record(caller, 'user-deleted', target);
      },
    );
  }
}
