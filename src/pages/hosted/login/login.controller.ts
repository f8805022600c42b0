import { Body, Get, Post } from '@nestjs/common';
import { PasswordLogin } from '../../../api/hal/session/login.inputs.js';
import { Public } from '../../../auth/admission.js';
import { CheckPassword } from '../../../flows/caller/check-password.js';
import { wrongPasskey } from '../../../flows/factors/check-factor.js';
import { PasskeyAnswer } from '../../../flows/factors/factor.inputs.js';
import { LogInByPasskey } from '../../../flows/login/log-in-by-passkey.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { Tickets } from '../../../identity/tickets.js';
import { HostedLogin } from './hosted-login.js';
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
import { LoginPage } from './login.page.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';

@HostedController('hosted/:app/login')
export class LoginController {
  constructor(
    private readonly page: LoginPage,
    private readonly passwords: CheckPassword,
    private readonly logIn: LogIn,
    private readonly passkeys: LogInByPasskey,
    private readonly tickets: Tickets,
    private readonly hostedLogin: HostedLogin,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.page.show(
      hosted,
      new FormState({ identifier: hosted.query('hint') }),
    );
  }

  @Post()
  @Public()
  byPassword(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      const { identifier, password } = parseForm(PasswordLogin, body);
      const attempt = { identifier, password, app: hosted.app.id };
      const proven = await this.passwords.identify(
        hosted.publicCaller.client,
        attempt,
      );
      return this.hostedLogin.admit(hosted, this.logIn.open(proven, 'cookie'));
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.page.show(hosted, formState),
    );
  }

  /** For a tab that the browser has restored. */
  @Get('passkey')
  @Public()
  reopen(@CurrentHostedRequest() hosted: HostedRequest): HostedResponse {
    return new Redirect(hosted.href('login'));
  }

  @Post('passkey')
  @Public()
  byPasskey(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = (): Promise<HostedResponse> => {
      const { ticket, passkey } = parseForm(PasskeyAnswer, body);
      // The ticket says which pool the login is for.
      if (this.tickets.read('passkey', ticket)?.appId !== hosted.app.id)
        throw wrongPasskey();
      return this.hostedLogin.admit(
        hosted,
        this.passkeys.open(hosted.publicCaller, {
          ticket,
          passkey,
          carrier: 'cookie',
        }),
      );
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.page.show(hosted, formState),
    );
  }
}
