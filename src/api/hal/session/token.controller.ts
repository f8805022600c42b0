import { Body, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Authenticated, Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  IssueTokens,
  OneTimeTerms,
} from '../../../flows/login/issue-tokens.js';
import { LogInByOneTimeToken } from '../../../flows/login/log-in-by-one-time-token.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { CarrierChoice } from '../../../session/session.inputs.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  presentAccessTokenPage,
  presentOneTime,
  presentOneTimePage,
  presentTokens,
  TokenExchange,
} from './token.presenter.js';

@HalController()
export class TokenController {
  constructor(
    private readonly tokens: IssueTokens,
    private readonly oneTimeLogin: LogInByOneTimeToken,
  ) {}

  @Get('user/:id/access-token')
  @Authenticated()
  @Operation('token', 'Get the form that issues an access token')
  async accessTokenPage(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentAccessTokenPage(
      await this.tokens.require(caller, id, 'access'),
    );
  }

  @Post('user/:id/access-token')
  @HttpCode(200)
  @Authenticated()
  @Operation('token', 'Issue an access token for a user', {
    response: 'Tokens',
  })
  async accessToken(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: CarrierChoice,
  ): Promise<Resource> {
    return presentTokens(await this.tokens.accessToken(caller, id, body));
  }

  @Get('user/:id/one-time-token')
  @Authenticated()
  @Operation('token', 'Get the form that issues a one-time token')
  async oneTimeTokenPage(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentOneTimePage(
      await this.tokens.require(caller, id, 'one-time'),
    );
  }

  @Post('user/:id/one-time-token')
  @HttpCode(200)
  @Authenticated()
  @Operation('token', 'Issue a one-time token for a user')
  async oneTimeToken(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: OneTimeTerms,
  ): Promise<Resource> {
    return presentOneTime(id, await this.tokens.oneTimeToken(caller, id, body));
  }

  @Post('exchange-one-time-token')
  @HttpCode(200)
  @Public()
  @Operation('token', 'Trade a one-time token for a session', {
    response: 'Tokens',
  })
  async exchange(
    @CurrentCaller() caller: Caller,
    @Body() { client_id: app, ...exchange }: TokenExchange,
  ): Promise<Resource> {
    return presentTokens(
      await this.oneTimeLogin.open(caller, { ...exchange, app }),
    );
  }
}
