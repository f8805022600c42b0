import { Body, Get, Post } from '@nestjs/common';
import { PasswordLogin } from '../../../api/hal/session/login.inputs.js';
import { Public } from '../../../auth/admission.js';
import { authenticate } from '../../../auth/authenticate.js';
import { wrongPasskey } from '../../../flows/factors/check-factor.js';
import { PasskeyAnswer } from '../../../flows/factors/factor.inputs.js';
import { LogInByPasskey } from '../../../flows/login/log-in-by-passkey.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { Tickets } from '../../../identity/tickets.js';
import {
  FormState,
  parseForm,
  submitOrShowErrors,
} from '../forms/form-state.js';
import {
  HostedController,
  HostedResponse,
  Redirect,
} from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { HostedLogin } from './hosted-login.js';
import { LoginPage } from './login.page.js';

@HostedController('hosted/:app/login')
export class LoginController {
  constructor(
    private readonly page: LoginPage,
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
      // The guard would answer a wrong password with an error page, and not with the form.
      const proven = await authenticate(hosted.reply.request, {
        strategy: 'password',
        attempt,
      });
      return this.hostedLogin.finish(hosted, this.logIn.open(proven, 'cookie'));
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.page.show(hosted, formState),
    );
  }

  /** A browser that restores a tab repeats the form's URL as a GET. */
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
      return this.hostedLogin.finish(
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
