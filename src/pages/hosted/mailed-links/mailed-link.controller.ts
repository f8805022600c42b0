import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Proof, staleToken } from '../../../flows/mail/mailed-tokens.js';
import {
  Reset,
  ResetPassword,
  ResetRequest,
} from '../../../flows/credentials/reset-password.js';
import {
  OpenVerification,
  PageVerification,
  VerifyAddress,
} from '../../../flows/identities/verify-address.js';
import { Identity } from '../../../identity/identity.entity.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Outbox } from '../../../platform/mail/outbox.js';
import { Caller } from '../../../platform/policy/caller.js';
import { leaveBookmark, loginAtBookmark } from '../login/next-cookie.js';
import { FormState, inputIn, orAgain } from '../forms/form-state.js';
import {
  Answer,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import {
  newPasswordPage,
  resetMailedPage,
  resetRequestPage,
  verifiedPage,
  verifyPage,
} from './mailed-link.page.js';
import { Page } from '../page/page.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { LoginOptions } from '../login/login-options.js';

/** A forgotten password, and an address to confirm. No GET spends a link, and no link logs anyone in. */
@HostedController('hosted/:app')
export class MailedLinkController {
  constructor(
    private readonly resets: ResetPassword,
    private readonly addresses: VerifyAddress,
    private readonly ways: LoginOptions,
    private readonly outbox: Outbox,
  ) {}

  @Get('password-reset')
  @Public()
  showRequest(@CurrentHostedRequest() hosted: HostedRequest): Answer {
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
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const { email } = inputIn(ResetRequest, body);
      const app = hosted.app.id;
      await this.resets.request(
        hosted.visitor,
        { email, app },
        { hostedBy: app },
      );
      leaveBookmark(hosted);
      return resetMailedPage(hosted, email);
    };
    return orAgain(body, act, (formState) =>
      resetRequestPage(hosted, formState),
    );
  }

  @Get('password-reset/confirm')
  @Public()
  showReset(@CurrentHostedRequest() hosted: HostedRequest): Promise<Answer> {
    return this.resetPage(hosted, new FormState());
  }

  @Post('password-reset/confirm')
  @Public()
  reset(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const token = hosted.query('token');
      const { value: hint } = addressIn(hosted, await this.resets.peek(token));
      const newPassword = new FormState(body).text('newPassword');
      await this.resets.confirm(
        hosted.visitor,
        parseInput(Reset, { token, newPassword }),
      );
      return new Redirect(
        loginAtBookmark(hosted, { done: 'password-changed', hint }),
      );
    };
    return orAgain(body, act, (formState) => this.resetPage(hosted, formState));
  }

  @Get('verify')
  @Public()
  async showVerify(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<Answer> {
    return verifyPage(hosted, new FormState(), await this.verification(hosted));
  }

  @Post('verify')
  @Public()
  async verify(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<Answer> {
    const open = await this.verification(hosted);
    const act = async (): Promise<Answer> => {
      const sent = {
        token: hosted.query('token'),
        password: new FormState(body).text('password'),
      };
      await this.addresses.confirmAsHolder(
        openerOf(hosted),
        parseInput(PageVerification, sent, true),
      );
      return verifiedPage(hosted);
    };
    return orAgain(body, act, (formState) =>
      verifyPage(hosted, formState, open),
    );
  }

  private async verification(hosted: HostedRequest): Promise<OpenVerification> {
    const open = await this.addresses.peek(
      openerOf(hosted),
      hosted.query('token'),
    );
    addressIn(hosted, open);
    return open;
  }

  private async resetPage(
    hosted: HostedRequest,
    formState: FormState,
  ): Promise<Page> {
    const proof = await this.resets.peek(hosted.query('token'));
    return newPasswordPage(
      hosted,
      formState,
      addressIn(hosted, proof),
      await this.ways.passwordPolicy(hosted),
    );
  }
}

/** A link works only under the name of an app of its own pool. */
function addressIn(
  { app }: HostedRequest,
  { user, identity }: Proof,
): Identity {
  if (user.poolId !== app.poolId) throw staleToken();
  return identity;
}

function openerOf({ login, visitor }: HostedRequest): Caller {
  return login?.caller ?? visitor;
}
