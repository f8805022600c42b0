import { Body, Param, Post, Query } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Created } from '../http/responses.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import {
  type FacebookCredentials,
  FacebookLoginFields,
  FacebookLogins,
} from './facebook-logins.js';
import { type Credentials, Logins } from './logins.js';
import { Registrations } from './registrations.js';
import {
  LoginFields,
  NewUserFields,
  NewUserQuery,
  Validation,
} from './user.inputs.js';

@EvrythngController('auth')
export class AuthController {
  constructor(
    private readonly registrations: Registrations,
    private readonly logins: Logins,
    private readonly facebook: FacebookLogins,
  ) {}

  @Post('evrythng/users')
  @RequiresKey()
  create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewUserFields,
    @Query() query: NewUserQuery,
  ): Promise<Created<Credentials>> {
    return this.registrations.create(caller, body, query);
  }

  @Post('evrythng/users/:id/validate')
  @RequiresKey()
  validate(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: Validation,
  ): Promise<Credentials> {
    return this.registrations.validate(caller, id, body);
  }

  @Post('evrythng')
  @RequiresKey()
  logIn(
    @CurrentCaller() caller: Caller,
    @Body() body: LoginFields,
  ): Promise<Credentials> {
    return this.logins.forCredentials(caller, body);
  }

  @Post(['facebook', 'evrythng/facebook'])
  @RequiresKey()
  logInByFacebook(
    @CurrentCaller() caller: Caller,
    @Body() body: FacebookLoginFields,
  ): Promise<Created<FacebookCredentials>> {
    return this.facebook.open(caller, body);
  }

  @Post('all/logout')
  @RequiresKey()
  logOut(@CurrentCaller() caller: Caller): Promise<{ logout: 'ok' }> {
    return this.logins.logOut(caller);
  }
}
