import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  RequestPasswordReset,
  ResetRequest,
} from '../../../flows/credentials/request-password-reset.js';
import {
  Reset,
  ResetPassword,
} from '../../../flows/credentials/reset-password.js';
import {
  PageVerification,
  VerifyAddress,
} from '../../../flows/identities/verify-address.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { MailOutbox } from '../../../platform/mail/mail-outbox.js';
import {
  rememberNext,
  loginPathWithRememberedNext,
} from '../login/next-cookie.js';
import {
  FormState,
  parseForm,
  submitOrShowErrors,
} from '../forms/form-state.js';
import {
  HostedResponse,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import {
  resetMailedPage,
  resetRequestPage,
  verifiedPage,
  verifyPage,
} from './mailed-link.page.js';
import { currentCaller, MailedLinkPages } from './mailed-link-pages.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';

/**
 * The pages that reset a password and verify an address. A GET never uses up a link's token,
 * and no link logs anyone in.
 */
@HostedController('hosted/:app')
export class MailedLinkController {
  constructor(
    private readonly resets: ResetPassword,
    private readonly resetRequests: RequestPasswordReset,
    private readonly addresses: VerifyAddress,
    private readonly pages: MailedLinkPages,
    private readonly outbox: MailOutbox,
  ) {}

  @Get('password-reset')
  @Public()
  showRequest(@CurrentHostedRequest() hosted: HostedRequest): HostedResponse {
    this.outbox.checkOpen();
    return resetRequestPage(
      hosted,
      new FormState({ email: hosted.query('hint') }),
    );
  }

  @Post('password-reset')
  @Public()
  request(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      const { email } = parseForm(ResetRequest, body);
      const app = hosted.app.id;
      await this.resetRequests.request(
        hosted.publicCaller,
        { email, app },
        { hostedBy: app },
      );
      rememberNext(hosted);
      return resetMailedPage(hosted, email);
    };
    return submitOrShowErrors(body, act, (formState) =>
      resetRequestPage(hosted, formState),
    );
  }

  @Get('password-reset/confirm')
  @Public()
  showReset(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.resetPage(hosted, new FormState());
  }

  @Post('password-reset/confirm')
  @Public()
  reset(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      const token = hosted.query('token');
      const { value: hint } = await this.pages.resetAddress(hosted);
      const newPassword = new FormState(body).text('newPassword');
      await this.resets.confirm(
        hosted.publicCaller,
        parseInput(Reset, { token, newPassword }),
      );
      return new Redirect(
        loginPathWithRememberedNext(hosted, { done: 'password-changed', hint }),
      );
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.pages.resetPage(hosted, formState),
    );
  }

  @Get('verify')
  @Public()
  async showVerify(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return verifyPage(
      hosted,
      new FormState(),
      await this.pages.openVerification(hosted),
    );
  }

  @Post('verify')
  @Public()
  async verify(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const verification = await this.pages.openVerification(hosted);
    const act = async (): Promise<HostedResponse> => {
      const sent = {
        token: hosted.query('token'),
        password: new FormState(body).text('password'),
      };
      await this.addresses.confirmAsOwner(
        currentCaller(hosted),
        parseInput(PageVerification, sent, true),
      );
      return verifiedPage(hosted);
    };
    return submitOrShowErrors(body, act, (formState) =>
      verifyPage(hosted, formState, verification),
    );
  }
}
