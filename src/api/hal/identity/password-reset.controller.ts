import { Body, Get, HttpCode, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { AppReference } from '../../../app/app-reference.js';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  RequestPasswordReset,
  ResetRequest,
} from '../../../flows/credentials/request-password-reset.js';
import {
  Reset,
  ResetPassword,
} from '../../../flows/credentials/reset-password.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { MailOutbox } from '../../../platform/mail/mail-outbox.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { RawResponse } from '../http/hal.interceptor.js';
import { LinkQuery } from '../http/link-query.js';
import type { Resource } from '../hypermedia/resource.js';
import { formPage, notice } from '../hypermedia/builders.js';
import { MailedLinkView, TokenLink } from './mailed-link-view.js';
import { resetRequestForm } from './password.presenter.js';

@LinkQuery()
class ResetLink {
  @AppReference({ optional: true })
  app?: string;
}

@HalController('password-reset')
export class PasswordResetController {
  constructor(
    private readonly resets: ResetPassword,
    private readonly resetRequests: RequestPasswordReset,
    private readonly outbox: MailOutbox,
    private readonly linkView: MailedLinkView,
  ) {}

  @Get()
  @Public()
  @Operation('password', 'Get the form for a forgotten password')
  requestPage(@Query() { app }: ResetLink): Resource {
    this.outbox.checkOpen();
    return formPage(
      withQuery('/password-reset', { app }),
      'We will mail you a link with which to choose a new one.',
      {
        ...resetRequestForm,
        values: { app },
        hide: app ? ['app'] : [],
      },
    );
  }

  @Post()
  @HttpCode(202)
  @Public()
  @Operation('password', 'Mail a link that resets a password')
  async request(
    @CurrentCaller() caller: Caller,
    @Body() body: ResetRequest,
  ): Promise<Resource> {
    await this.resetRequests.request(caller, body);
    return notice(
      '/password-reset',
      'Check your mail',
      'If that is the primary address of an account, a link is on its way.',
    );
  }

  @Get('confirm')
  @Public()
  @Operation('password', 'Get the form that the mailed link leads to')
  async confirmPage(
    @Res({ passthrough: true }) reply: FastifyReply,
    @Query() { token }: TokenLink,
  ): Promise<Resource | RawResponse> {
    const hostedPage = await this.linkView.reset(reply, token);
    if (hostedPage) return hostedPage;
    const { identity } = await this.resets.peek(token);
    const href = '/password-reset/confirm';
    return formPage(
      withQuery(href, { token }),
      `This is for ${identity.value}. It ends all sessions of the account.`,
      {
        title: 'Set a new password',
        method: 'POST',
        href,
        input: Reset,
        values: { token },
      },
    );
  }

  @Post('confirm')
  @HttpCode(200)
  @Public()
  @Operation('password', 'Set a password with a mailed token')
  async confirm(
    @CurrentCaller() caller: Caller,
    @Body() body: Reset,
  ): Promise<Resource> {
    await this.resets.confirm(caller, body);
    return notice(
      '/password-reset/confirm',
      'Your password is changed',
      'You can log in with it now.',
    );
  }
}
