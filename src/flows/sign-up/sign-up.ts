import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppReference } from '../../app/app-reference.js';
import type { AppContext } from '../../app/app-context.js';
import { App } from '../../app/app.entity.js';
import { ActivationService } from '../../identity/activation.service.js';
import { Email } from '../../identity/identifier.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { SECOND } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { Profile } from '../../user/profile.js';
import type { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { Accounts } from '../caller/accounts.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import { MailTemplates, type Mailing } from '../mail/mail-templates.js';

export class Registration extends Profile {
  @Email({ prompt: 'E-mail address' })
  email!: string;

  @Secret({ prompt: 'Password' })
  password!: string;
}

export class NewSignUp extends Registration {
  @AppReference()
  app!: string;
}

export interface SignedUp {
  id: Id;
  /** Only where the app's activation is `returned`. */
  activationCode?: string;
}

/** Gives an address and a password to a new user, or to an anonymous one. */
@Injectable()
export class SignUp {
  constructor(
    private readonly apps: AppFinder,
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly passwords: PasswordService,
    private readonly activations: ActivationService,
    private readonly mailTemplates: MailTemplates,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async register(
    caller: Caller,
    input: NewSignUp,
    mailing: Mailing = {},
  ): Promise<SignedUp> {
    this.rateLimiter.consume(caller.client);
    const appContext = await this.apps.named(input.app);
    const hash = await this.prepare(appContext, input);
    const nickname = nicknameFor(input);
    return this.database.transaction(async () => {
      const standing = { kind: 'person', status: 'pending' } as const;
      const user = await this.users.add(caller, appContext.target, standing, {
        ...input,
        nickname,
      });
      return this.enrol(caller, appContext, user, input.email, hash, mailing);
    });
  }

  /** The user stays anonymous, and logged in, until they activate. */
  async upgrade(
    caller: Caller,
    id: Id,
    input: Registration,
  ): Promise<SignedUp> {
    this.rateLimiter.consume(caller.client);
    const action = 'user.set-way-in';
    const { user } = await this.accounts.require(caller, action, id);
    checkAnonymous(user);
    const appId = user.appId ?? caller.appId ?? '';
    const appContext = await this.apps.find(EVERYWHERE, appId);
    const hash = await this.prepare(appContext, input);
    const nickname = nicknameFor(input);
    return this.accounts.change(caller, action, id, async ({ user }) => {
      checkAnonymous(user);
      // An anonymous user is spared the app's schema. A named one is not.
      await this.users.checkAttributes({
        appId,
        attributes: input.attributes ?? user.attributes,
      });
      await this.identifiers.withdrawUpgrade(user);
      await this.users.change(caller, user, {}, { ...input, nickname });
      return this.enrol(caller, appContext, user, input.email, hash);
    });
  }

  private prepare(
    { app }: AppContext,
    { password }: Registration,
  ): Promise<PasswordHash> {
    checkOpenForSignUp(app);
    return this.passwords.prepare(app.poolId, password);
  }

  private async enrol(
    caller: Caller,
    { app, target: { path } }: AppContext,
    user: User,
    email: string,
    hash: PasswordHash,
    mailing: Mailing = {},
  ): Promise<SignedUp> {
    const { id } = user;
    const address = { type: 'email', value: email } as const;
    const identity = await this.identifiers.claim(user, address);
    await this.passwords.store(caller, id, hash);
    const { activationSeconds } = await this.tree.settingsAt(path);
    const code = await this.activations.open({
      userId: id,
      identityId: identity.id,
      appId: app.id,
      mode: app.activation,
      expiresAt: Date.now() + activationSeconds * SECOND,
    });
    const target = { ...userTarget(user, path), appId: app.id };
    await this.audit.record(caller, 'user-signed-up', target);
    if (app.activation === 'returned') return { id, activationCode: code };
    await this.mailTemplates.activation(identity, app.name, code, mailing);
    return { id };
  }
}

export function checkOpenForSignUp({ allowSignUp }: App): void {
  if (allowSignUp) return;
  throw new Problem('sign-up-closed', 'This app is not open for sign-up.');
}

function checkAnonymous({ kind }: User): void {
  if (kind === 'anonymous') return;
  throw new Problem('conflict', 'Only an anonymous user can be upgraded.');
}

function nicknameFor(input: Registration): string {
  const { nickname, name, givenName, email } = input;
  return nickname ?? givenName ?? name ?? email.slice(0, email.indexOf('@'));
}
