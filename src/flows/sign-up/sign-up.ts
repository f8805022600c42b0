import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { AppFinder } from '../../app/app-finder.js';
import { AppReference } from '../../app/app-reference.js';
import { App } from '../../app/app.entity.js';
import { Email } from '../../identity/identifier.js';
import { PasswordService } from '../../identity/password.service.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { Profile } from '../../user/profile.js';
import type { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { Accounts } from '../caller/accounts.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import type { MailOptions } from '../mail/mail-templates.js';
import { type SignedUp, StartActivation } from './start-activation.js';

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

/** Gives an address and a password to a new user, or to an anonymous one. */
@Injectable()
export class SignUp {
  constructor(
    private readonly apps: AppFinder,
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly passwords: PasswordService,
    private readonly activation: StartActivation,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  async register(
    caller: Caller,
    input: NewSignUp,
    mailOptions: MailOptions = {},
  ): Promise<SignedUp> {
    this.rateLimiter.consume(caller.client);
    const appContext = await this.apps.named(input.app);
    this.rateLimiter.consumeOutsidePool(caller.client, appContext.app.poolId);
    const hash = await this.hashPassword(appContext, input);
    const nickname = nicknameFor(input);
    return this.database.transaction(async () => {
      const state = { kind: 'person', status: 'pending' } as const;
      const user = await this.users.add(caller, appContext.target, state, {
        ...input,
        nickname,
      });
      return this.activation.start(
        caller,
        appContext,
        user,
        input.email,
        hash,
        mailOptions,
      );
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
    const hash = await this.hashPassword(appContext, input);
    const nickname = nicknameFor(input);
    return this.accounts.change(caller, action, id, async ({ user }) => {
      checkAnonymous(user);
      // An anonymous user's attributes were not checked against the app's schema. A person's must be.
      const { attributes = user.attributes } = input;
      await this.users.checkAttributes(
        caller,
        { ...user, appId, attributes },
        user.attributes,
      );
      await this.identifiers.withdrawUpgrade(user);
      await this.users.change(caller, user, {}, { ...input, nickname });
      return this.activation.start(caller, appContext, user, input.email, hash);
    });
  }

  private hashPassword(
    { app }: AppContext,
    { password }: Registration,
  ): Promise<PasswordHash> {
    checkOpenForSignUp(app);
    return this.passwords.prepare(app.poolId, password);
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
