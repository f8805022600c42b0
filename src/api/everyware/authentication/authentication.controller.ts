import { Body, Get, HttpCode, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticated, LoginBody, Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  presentedInHeaders,
  presentedText,
} from '../../../auth/presented-in-headers.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { RefreshSession } from '../../../flows/sessions/refresh-session.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { DialectController } from '../../dialect-controller.js';
import { mounted } from '../paths.js';
import { type LoginInfo, presentLoginInfo } from './login-info.presenter.js';
import {
  KeyLogin,
  PasswordLogin,
  TokenRefresh,
  type UserLogin,
} from './login.inputs.js';
import {
  presentToken,
  tokenClaims,
  type TokenDocument,
} from './token.presenter.js';

@DialectController(mounted('authentication'))
export class AuthenticationController {
  constructor(
    private readonly logIn: LogIn,
    private readonly refresher: RefreshSession,
    private readonly sessions: ManageSessions,
  ) {}

  @Post('user')
  @HttpCode(200)
  @PasswordLogin()
  async byPassword(
    @CurrentCaller() caller: Caller,
    @LoginBody() { authenticationCode }: Readonly<UserLogin>,
  ): Promise<TokenDocument> {
    const code = authenticationCode ?? undefined;
    return presentToken(
      await this.logIn.open(caller, 'jwt', code, tokenClaims),
    );
  }

  @Post('apikey')
  @HttpCode(200)
  @KeyLogin()
  async byApiKey(@CurrentCaller() caller: Caller): Promise<TokenDocument> {
    return presentToken(
      await this.logIn.open(caller, 'jwt', undefined, tokenClaims),
    );
  }

  @Post('refresh')
  @HttpCode(200)
  @Public()
  async refresh(
    @CurrentCaller() caller: Caller,
    @Body() { refreshToken, tokenId }: TokenRefresh,
  ): Promise<TokenDocument> {
    return presentToken(
      await this.refresher.refresh(caller, refreshToken, tokenId, tokenClaims),
    );
  }

  @Post('logout')
  @HttpCode(204)
  @Authenticated(presentedInHeaders)
  logOut(@CurrentCaller() caller: Caller): Promise<void> {
    return this.sessions.logOut(caller);
  }

  @Get('info')
  @Authenticated(presentedInHeaders)
  async info(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
  ): Promise<LoginInfo> {
    const { credential } = caller;
    const own =
      credential.kind === 'session'
        ? await this.sessions.read(caller, credential.id)
        : undefined;
    return presentLoginInfo(caller, own?.session, presentedText(request));
  }
}
