import { Delete, HttpCode, Post, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticated, Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { clientOf } from '../../../platform/http/client-of.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { DialectController } from '../../dialect-controller.js';
import { clientFirst, tokenFirst } from '../request/token.js';
import { Wrapped } from '../request/wrapped.js';
import { AppChoice } from '../user/user.inputs.js';
import { Credentials, Logins, type SignedIn } from './logins.js';

@DialectController('/')
export class LoginsController {
  constructor(private readonly logins: Logins) {}

  /**
   * The route is public and checks the password itself, because the guard would refuse a
   * wrong one in another format.
   */
  @Post('clients/sign_in')
  @HttpCode(200)
  @Public()
  signIn(
    @Req() request: FastifyRequest,
    @Wrapped('client', Credentials) sent: Readonly<Credentials>,
  ): Promise<SignedIn> {
    return this.logins.signIn(clientOf(request), sent);
  }

  @Delete('clients/sign_out')
  @HttpCode(204)
  @Authenticated(clientFirst)
  signOut(@CurrentCaller() caller: Caller): Promise<void> {
    return this.logins.signOut(caller);
  }

  @Post('api/v1/users/authenticate')
  @HttpCode(200)
  @Authenticated(tokenFirst)
  authenticate(
    @CurrentCaller() caller: Caller,
    @Query() choice: AppChoice,
    @Wrapped('user', Credentials) sent: Readonly<Credentials>,
  ): Promise<{ uuid: string }> {
    return this.logins.authenticate(caller, choice, sent);
  }
}
