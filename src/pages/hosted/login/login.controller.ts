import { Body, Get, Post } from '@nestjs/common';
import { PasswordLogin } from '../../../api/hal/session/login.inputs.js';
import { Public } from '../../../auth/admission.js';
import { CheckPassword } from '../../../flows/caller/check-password.js';
import { wrongPasskey } from '../../../flows/factors/check-factor.js';
import { PasskeyAnswer } from '../../../flows/factors/factor.inputs.js';
import { LogInByPasskey } from '../../../flows/login/log-in-by-passkey.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { Tickets } from '../../../identity/tickets.js';
import { Entrance } from './hosted-login.js';
import { Entry, inputIn, orAgain } from '../forms/form-state.js';
import { Answer, HostedController, Redirect } from '../page/hosted-controller.js';
import { LoginPage } from './login.page.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';

@HostedController('hosted/:app/login')
export class LoginController {
  constructor(
    private readonly page: LoginPage,
    private readonly passwords: CheckPassword,
    private readonly logIn: LogIn,
    private readonly passkeys: LogInByPasskey,
    private readonly tickets: Tickets,
    private readonly entrance: Entrance,
  ) {}

  @Get()
  @Public()
  show(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.page.show(
      visit,
      new Entry({ identifier: visit.query('hint') }),
    );
  }

  @Post()
  @Public()
  byPassword(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const { identifier, password } = inputIn(PasswordLogin, body);
      const attempt = { identifier, password, app: visit.app.id };
      const proven = await this.passwords.identify(
        visit.visitor.client,
        attempt,
      );
      return this.entrance.admit(visit, this.logIn.open(proven, 'cookie'));
    };
    return orAgain(body, act, (entry) => this.page.show(visit, entry));
  }

  /** For a tab that the browser has restored. */
  @Get('passkey')
  @Public()
  reopen(@CurrentVisit() visit: Visit): Answer {
    return new Redirect(visit.href('login'));
  }

  @Post('passkey')
  @Public()
  byPasskey(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = (): Promise<Answer> => {
      const { ticket, passkey } = inputIn(PasskeyAnswer, body);
      // The ticket says which pool the login is for.
      if (this.tickets.read('passkey', ticket)?.appId !== visit.app.id)
        throw wrongPasskey();
      return this.entrance.admit(
        visit,
        this.passkeys.open(visit.visitor, {
          ticket,
          passkey,
          carrier: 'cookie',
        }),
      );
    };
    return orAgain(body, act, (entry) => this.page.show(visit, entry));
  }
}
