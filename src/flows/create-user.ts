import { Injectable } from '@nestjs/common';
import { AppFinder } from '../app/app-finder.js';
import { Email, type Identifier, Username } from '../identity/identifier.js';
import { PasswordService } from '../identity/password.service.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import type { PasswordHash } from '../platform/crypto/password-hasher.js';
import { Database } from '../platform/database/database.js';
import { invalidField } from '../platform/errors/problem.js';
import { Flag, Ref, Secret, Text } from '../platform/input/fields.js';
import type { Caller } from '../platform/policy/caller.js';
import { authorize } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { tenantAt } from '../platform/policy/place.js';
import { scopeOf } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { Profile } from '../user/profile.js';
import type { User } from '../user/user.entity.js';
import { UserService, userTarget } from '../user/user.service.js';
import { ClaimIdentifier } from './claim-identifier.js';

export class NewUser extends Profile {
  @Text({ prompt: 'Nickname', max: 200 })
  override nickname!: string;

  @Email({ prompt: 'E-mail address', optional: true })
  email?: string;

  @Username({ prompt: 'User name', optional: true })
  username?: string;

  @Secret({ prompt: 'Password', optional: true })
  password?: string;

  @Ref({ prompt: 'App, for one of its users', optional: true })
  app?: Id;

  @Ref({ prompt: 'Tenant, for one of its staff', optional: true })
  tenant?: Id;

  @Flag({ prompt: 'Active', optional: true, unlisted: true })
  active?: boolean;
}

/** Makes a user on someone else's word. They need no activation. */
@Injectable()
export class CreateUser {
  constructor(
    private readonly apps: AppFinder,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly passwords: PasswordService,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewUser): Promise<User> {
    const home = await this.homeOf(caller, input);
    authorize(caller, 'user.create', home);
    const poolId = home.poolId ?? tenantAt(home.path);
    const hash = input.password
      ? await this.passwords.prepare(poolId, input.password)
      : null;
    return this.database.transaction(() => this.add(caller, home, input, hash));
  }

  /** For a flow that has made its own decision, inside its transaction. */
  async add(
    caller: Caller,
    home: Target,
    input: NewUser,
    hash: PasswordHash | null,
  ): Promise<User> {
    const identifiers = identifiersIn(input);
    const status = input.active === false ? 'inactive' : 'active';
    const user = await this.users.add(home, { kind: 'person', status }, input);
    for (const identifier of identifiers) {
      await this.identifiers.claim(user, identifier);
    }
    if (hash) await this.passwords.store(user.id, hash);
    const target = { ...userTarget(user, home.path), appId: user.appId };
    await this.audit.record(caller, 'user-created', target);
    return user;
  }

  /** With neither named: the app whose key is calling, or the caller's tenant. */
  private async homeOf(caller: Caller, input: NewUser): Promise<Target> {
    const isApp = caller.credential.kind === 'app-key';
    const appId = input.app ?? (isApp && !input.tenant ? caller.appId : null);
    if (!appId) {
      return { path: await this.tree.locate(caller, 'tenant', input.tenant) };
    }
    const { app, target } = await this.apps.find(scopeOf(caller), appId, 'app');
    if (input.tenant && input.tenant !== app.tenantId) {
      throw invalidField('tenant', "must be the app's tenant, or be left out");
    }
    return target;
  }
}

function identifiersIn({ email, username }: NewUser): Identifier[] {
  const identifiers: Identifier[] = [];
  if (email) identifiers.push({ type: 'email', value: email });
  if (username) identifiers.push({ type: 'username', value: username });
  if (identifiers.length > 0) return identifiers;
  throw invalidField('email', 'is required, unless there is a username');
}
