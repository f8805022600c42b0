import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../../access/root-admins.js';
import { STAFF_REALM } from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import { system } from '../../platform/policy/caller.js';
import { KnownClients } from '../../session/known-clients.js';
import { type Account, Accounts } from '../caller/accounts.js';
import { ManageFactors } from '../factors/manage-factors.js';
import { SetPassword } from '../credentials/set-password.js';
import { SetPrivileges } from '../access/set-privileges.js';
import { UpdateUser } from '../users/update-user.js';

/** Recovery from the command line, for whoever has the database and master key. */
@Injectable()
export class ResetAdmin {
  constructor(
    private readonly accounts: Accounts,
    private readonly rootAdmins: RootAdmins,
    private readonly identities: IdentityRepository,
    private readonly passwords: PasswordService,
    private readonly setPassword: SetPassword,
    private readonly privileges: SetPrivileges,
    private readonly updateUser: UpdateUser,
    private readonly factors: ManageFactors,
    private readonly knownClients: KnownClients,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Makes a member of staff an active, unlocked admin of their tenant, with a
   * new password and no second factor. With no identifier, it is the root's oldest admin.
   * The address that they will log in `from` is then safe from a lock-out by strangers.
   */
  async reset(
    password: string,
    identifier?: string,
    from?: string,
  ): Promise<Account> {
    const id = await this.find(identifier);
    const account = await this.accounts.read(system, id);
    const hash = await this.passwords.prepare(account.user.poolId, password);
    await this.accounts.change(
      system,
      'user.reset-password',
      id,
      async (subject) => {
        await this.setPassword.replace(
          system,
          subject.user,
          subject.target,
          hash,
        );
        await this.passwords.enable(id);
        await this.factors.removeAll(system, id);
        await this.updateUser.unlock(system, id);
        await this.knownClients.addAddress(id, from ?? null);
        await this.updateUser.update(
          system,
          id,
          { active: true, expiresAt: null },
          undefined,
        );
        await this.privileges.add(system, id, {
          privilege: 'admin',
          resource: '*',
        });
        await this.audit.record(system, 'admin-reset', subject.target);
      },
    );
    return account;
  }

  private async find(identifier?: string): Promise<Id> {
    const id = identifier
      ? await this.identities.ownerOf(STAFF_REALM, identifier)
      : await this.rootAdmins.first();
    if (id) return id;
    throw new Problem(
      'not-found',
      identifier
        ? `No member of staff is known as ${identifier}.`
        : 'There is no admin yet. Run "hallpass serve" for a set-up link.',
    );
  }
}
