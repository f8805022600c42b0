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
import { FormState, inputIn, orAgain } from '../forms/form-state.js';
import {
  Answer,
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
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<Answer> {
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
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const { identifier, password } = inputIn(PasswordLogin, body);
      const attempt = { identifier, password, app: hosted.app.id };
      const proven = await this.passwords.identify(
        hosted.visitor.client,
        attempt,
      );
      return this.hostedLogin.admit(hosted, this.logIn.open(proven, 'cookie'));
    };
    return orAgain(body, act, (formState) => this.page.show(hosted, formState));
  }

  /** For a tab that the browser has restored. */
  @Get('passkey')
  @Public()
  reopen(@CurrentHostedRequest() hosted: HostedRequest): Answer {
    return new Redirect(hosted.href('login'));
  }

  @Post('passkey')
  @Public()
  byPasskey(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = (): Promise<Answer> => {
      const { ticket, passkey } = inputIn(PasskeyAnswer, body);
      // The ticket says which pool the login is for.
      if (this.tickets.read('passkey', ticket)?.appId !== hosted.app.id)
        throw wrongPasskey();
      return this.hostedLogin.admit(
        hosted,
        this.passkeys.open(hosted.visitor, {
          ticket,
          passkey,
          carrier: 'cookie',
        }),
      );
    };
    return orAgain(body, act, (formState) => this.page.show(hosted, formState));
  }
}
