import { Injectable } from '@nestjs/common';
import { Accounts } from '../../../flows/caller/accounts.js';
import { CheckPassword } from '../../../flows/caller/check-password.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { Secret, Text } from '../../../platform/input/fields.js';
import type { Caller, Client } from '../../../platform/policy/caller.js';
import { inSeconds } from '../../../platform/time.js';
import { ChosenApp } from '../app/chosen-app.js';
import type { AppChoice } from '../user/user.inputs.js';
import { uuidOf } from '../user/uuid.js';
import { failingWith } from './failed-login.js';

export class Credentials {
  /** The address's syntax is not checked: a mistyped one is a failed login like any other. */
  @Text({ prompt: 'E-mail address', max: 254 })
  email!: string;

  @Secret({ prompt: 'Password' })
  password!: string;
}

export interface SignedIn {
  client: string;
  token: string;
  /** In seconds since 1970. */
  expires_at: number;
}

const NO_SUCH_CLIENT = { status: 401, body: { error: 'invalid credentials' } };
const NO_SUCH_USER = { status: 404 };

@Injectable()
export class Logins {
  constructor(
    private readonly passwords: CheckPassword,
    private readonly logIn: LogIn,
    private readonly sessions: ManageSessions,
    private readonly accounts: Accounts,
    private readonly chosenApp: ChosenApp,
  ) {}

  signIn(client: Client, { email, password }: Credentials): Promise<SignedIn> {
    return failingWith(NO_SUCH_CLIENT, async () => {
      const staff = await this.passwords.identify(client, {
        identifier: email,
        password,
      });
      const { session, accessToken, expiresAt } = await this.logIn.open(
        staff,
        'lasting',
      );
      const { identities } = await this.accounts.read(staff, session.userId);
      return {
        client: primaryOf(identities, 'email')?.value ?? email,
        token: accessToken,
        expires_at: inSeconds(expiresAt),
      };
    });
  }

  signOut(caller: Caller): Promise<void> {
    return this.sessions.logOut(caller);
  }

  /**
   * Checks a user's password by a full login, so that every login check applies. The
   * session is ended at once, and its key is never returned.
   */
  async authenticate(
    caller: Caller,
    { app_id }: AppChoice,
    { email, password }: Credentials,
  ): Promise<{ uuid: string }> {
    const app = await this.chosenApp.required(caller, app_id);
    return failingWith(NO_SUCH_USER, async () => {
      const user = await this.passwords.identify(caller.client, {
        identifier: email,
        password,
        app,
      });
      const { session } = await this.logIn.open(user, 'key');
      await this.sessions.end(user, session.id);
      return { uuid: uuidOf(session.userId) };
    });
  }
}
