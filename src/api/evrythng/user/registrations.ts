import { Injectable } from '@nestjs/common';
import { Activate } from '../../../flows/sign-up/activate.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { LogInAnonymously } from '../../../flows/login/log-in-anonymously.js';
import { NewSignUp, SignUp } from '../../../flows/sign-up/sign-up.js';
import { UpdateUser } from '../../../flows/users/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  invalidField,
  invalidFields,
} from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import type { IssuedSession } from '../../../session/session.service.js';
import { Profile } from '../../../user/profile.js';
import { ownAppId } from '../actor.js';
import { Created } from '../http/responses.js';
import { checkScopes } from '../scopes.js';
import { type Credentials, Logins } from './logins.js';
import { profileFrom } from './profile-from.js';
import {
  NewUserFields,
  NewUserQuery,
  UserFields,
  Validation,
} from './user.inputs.js';
import { anonymousEmail } from './user.presenter.js';

@Injectable()
export class Registrations {
  constructor(
    private readonly signUp: SignUp,
    private readonly anonymously: LogInAnonymously,
    private readonly activate: Activate,
    private readonly updateUser: UpdateUser,
    private readonly logins: Logins,
    private readonly atomically: Atomically,
  ) {}

  async create(
    caller: Caller,
    fields: NewUserFields,
    query: NewUserQuery,
  ): Promise<Created<Credentials>> {
    const app = ownAppId(caller);
    checkScopes(tenantAt(caller.path), fields.scopes);
    const credentials = await ((query.anonymous ?? fields.anonymous)
      ? this.anonymous(caller, app, fields)
      : this.withEmail(caller, app, fields));
    return new Created(`/users/${credentials.evrythngUser}`, credentials);
  }

  async validate(
    caller: Caller,
    user: Id,
    { activationCode: code }: Validation,
  ): Promise<Credentials> {
    const { accessToken } = await this.activate.andLogIn(caller, {
      user,
      code,
      app: ownAppId(caller),
      carrier: 'key',
    });
    return {
      status: 'active',
      evrythngUser: user,
      evrythngApiKey: accessToken,
    };
  }

  private async withEmail(
    caller: Caller,
    app: Id,
    fields: UserFields,
  ): Promise<Credentials> {
    const missing = (
      ['firstName', 'lastName', 'email', 'password'] as const
    ).filter((field) => !fields[field]);
    if (missing.length > 0)
      throw invalidFields(
        missing.map((field) => ({ field, detail: 'is required' })),
      );
    const { email, password } = fields;
    const { id, activationCode } = await this.signUp.register(
      caller,
      parseInput(NewSignUp, { ...profileFrom(fields), app, email, password }),
    );
    return { evrythngUser: id, activationCode, status: 'inactive', email };
  }

  private async anonymous(
    caller: Caller,
    app: Id,
    fields: UserFields,
  ): Promise<Credentials> {
    if (fields.email ?? fields.password)
      throw invalidField('anonymous', 'goes with no email or password');
    const profile = profileFrom(fields);
    const { session, accessToken } = await (Object.keys(profile).length > 0
      ? this.openWithProfile(caller, app, profile)
      : this.anonymously.open(caller, app, 'key'));
    return {
      evrythngUser: session.userId,
      status: 'anonymous',
      email: anonymousEmail(session.userId),
      evrythngApiKey: accessToken,
      socialNetwork: 'evrythng',
    };
  }

  private openWithProfile(
    caller: Caller,
    app: Id,
    profile: Profile,
  ): Promise<IssuedSession> {
    return this.atomically.holding('app', app, async () => {
      const issued = await this.anonymously.open(caller, app, 'key');
      const user = await this.logins.callerOfSession(caller, issued);
      await this.updateUser.update(
        user,
        issued.session.userId,
        profile,
        undefined,
      );
      return issued;
    });
  }
}
