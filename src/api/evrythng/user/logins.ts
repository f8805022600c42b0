import { Injectable } from '@nestjs/common';
import { Accounts } from '../../../flows/caller/accounts.js';
import { CheckPassword } from '../../../flows/caller/check-password.js';
import { Identify } from '../../../flows/caller/identify.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, Problem } from '../../../platform/errors/problem.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import type { IssuedSession } from '../../../session/session.service.js';
import { type AccessDocument, ownAccess } from '../access/access.presenter.js';
import { ownAppId } from '../actor.js';
import { LoginFields } from './user.inputs.js';
import { userDocument, type UserDocument } from './user.presenter.js';

export interface Credentials {
  evrythngUser: Id;
  status: 'inactive' | 'active' | 'anonymous';
  email?: string;
  activationCode?: string;
  evrythngApiKey?: string;
  socialNetwork?: 'evrythng';
}

export interface UserWithAccess extends UserDocument {
  access: AccessDocument;
}

@Injectable()
export class Logins {
  constructor(
    private readonly checkPassword: CheckPassword,
    private readonly logIn: LogIn,
    private readonly identify: Identify,
    private readonly sessions: ManageSessions,
    private readonly accounts: Accounts,
  ) {}

  async forCredentials(
    caller: Caller,
    fields: LoginFields,
  ): Promise<Credentials> {
    const { id, email, access } = await this.forAccess(caller, fields);
    return {
      socialNetwork: 'evrythng',
      status: 'active',
      evrythngUser: id,
      evrythngApiKey: access.apiKey,
      email,
    };
  }

  async forAccess(
    caller: Caller,
    fields: LoginFields,
  ): Promise<UserWithAccess> {
    const issued = await this.open(caller, fields);
    const user = await this.callerOfSession(caller, issued);
    return {
      ...userDocument(await this.accounts.read(user, issued.session.userId)),
      access: ownAccess(user, issued.accessToken),
    };
  }

  /** Logs in with the password, runs `work` as that user, and logs out again. */
  async inTemporarySession<Result>(
    caller: Caller,
    fields: LoginFields,
    work: (user: Caller) => Promise<Result>,
  ): Promise<Result> {
    const user = await this.callerOfSession(
      caller,
      await this.open(caller, fields),
    );
    try {
      return await work(user);
    } finally {
      await this.sessions.logOut(user);
    }
  }

  /** The caller that a new session's key stands for. */
  async callerOfSession(
    { client }: Caller,
    { accessToken }: IssuedSession,
  ): Promise<Caller> {
    const user = await this.identify.byKey(client, accessToken);
    if (user) return user;
    throw new Problem(
      'invalid-token',
      'The new key has already been revoked. Log in again.',
    );
  }

  async logOut(caller: Caller): Promise<{ logout: 'ok' }> {
    if (!can(caller, 'caller.log-out')) {
      throw new Problem(
        'forbidden',
        'Only a key that came from a login can log out.',
      );
    }
    await this.sessions.logOut(caller);
    return { logout: 'ok' };
  }

  private async open(
    caller: Caller,
    { email, evrythngUser, password }: LoginFields,
  ): Promise<IssuedSession> {
    const app = ownAppId(caller);
    const identifier = email ?? evrythngUser;
    if (!identifier) throw invalidField('email', 'or evrythngUser is required');
    const proven = await this.checkPassword.identify(caller.client, {
      identifier,
      password,
      app,
    });
    return this.logIn.open(proven, 'key');
  }
}
