import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../../access/root-admins.js';
import { Email } from '../../identity/identifier.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, type Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import { type Caller, system } from '../../platform/policy/caller.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { HOUR } from '../../platform/time.js';
import type { Carrier } from '../../session/session.entity.js';
import type { IssuedSession } from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import type { User } from '../../user/user.entity.js';
import { SetPrivileges } from '../access/set-privileges.js';
import { CompleteLogin } from '../login/complete-login.js';
import { CreateUser } from '../users/create-user.js';

export class AdminAccount {
  @Email({ prompt: 'E-mail address' })
  email!: string;

  @Secret({ prompt: 'Password' })
  password!: string;
}

export class SetUp extends AdminAccount {
  @Secret({ prompt: 'Set-up token', control: 'hidden' })
  token!: string;
}

/**
 * Creates the first admin, from settings or through a set-up link. Both work
 * only while the root tenant has no admin.
 */
@Injectable()
export class FirstAdmin {
  constructor(
    private readonly rootAdmins: RootAdmins,
    private readonly createUser: CreateUser,
    private readonly privileges: SetPrivileges,
    private readonly passwords: PasswordService,
    private readonly tokens: OneTimeTokenRepository,
    private readonly completeLogin: CompleteLogin,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {}

  async isNeeded(): Promise<boolean> {
    return (await this.rootAdmins.first()) === null;
  }

  /** For `ADMIN_EMAIL` and `ADMIN_PASSWORD`. */
  async create({ email, password }: AdminAccount): Promise<void> {
    const hash = await this.prepare(password);
    await this.database.transaction(async () => {
      await this.database.lockInstallation();
      if (await this.isNeeded()) await this.add(system, email, hash);
    });
  }

  /** A token for the set-up link, good for an hour. */
  invite(): Promise<string> {
    const expiresAt = Date.now() + HOUR;
    return this.database.transaction(() =>
      this.tokens.issue({ purpose: 'set-up', expiresAt }),
    );
  }

  async checkInvitation(token: string): Promise<void> {
    if (!(await this.tokens.peek('set-up', token))) throw staleLink();
  }

  /** Spends the link's token, and logs the new admin in. */
  async setUp(
    caller: Caller,
    input: SetUp,
    carrier?: Carrier,
  ): Promise<IssuedSession> {
    await this.checkInvitation(input.token);
    const hash = await this.prepare(input.password);
    return this.database.commitThenRefuse<IssuedSession>(async () => {
      await this.database.lockInstallation();
      const isSpent = await this.tokens.spend('set-up', input.token);
      if (!isSpent || !(await this.isNeeded())) throw staleLink();
      const user = await this.add(
        { ...system, client: caller.client },
        input.email,
        hash,
      );
      return this.completeLogin.asLastStep(caller, {
        method: 'set-up',
        user,
        appId: null,
        carrier,
      });
    });
  }

  private async prepare(password: string): Promise<PasswordHash> {
    return this.passwords.prepare(
      tenantAt(await this.tree.rootPath()),
      password,
    );
  }

  private async add(
    caller: Caller,
    email: string,
    hash: PasswordHash,
  ): Promise<User> {
    const root = { path: await this.tree.rootPath() };
    const input = { nickname: 'Admin', username: 'admin', email };
    const user = await this.createUser.add(caller, root, input, hash);
    await this.privileges.replace(caller, user.id, { '*': ['admin'] });
    await this.tokens.withdraw({ purpose: 'set-up' });
    return user;
  }
}

function staleLink(): Problem {
  return invalidField(
    'token',
    'is used or expired. If there is no admin yet, restart Hallpass for a new link',
    'invalid-code',
  );
}
