import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { SecondStep } from '../../../flows/factors/factor.inputs.js';
import { LogInBySecondFactor } from '../../../flows/login/log-in-by-second-factor.js';
import {
  PendingLogins,
  staleChallenge,
} from '../../../flows/login/pending-logins.js';
import { Challenge } from '../../../flows/login/require-second-factor.js';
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
import { SecondFactorPage } from './second-factor.page.js';

@HostedController('hosted/:app/second-factor')
export class SecondFactorController {
  constructor(
    private readonly page: SecondFactorPage,
    private readonly pendingLogins: PendingLogins,
    private readonly secondFactor: LogInBySecondFactor,
    private readonly hostedLogin: HostedLogin,
  ) {}

  /** A browser that restores a tab repeats the form's URL as a GET, without the challenge. */
  @Get()
  @Public()
  reopen(@CurrentHostedRequest() hosted: HostedRequest): HostedResponse {
    return new Redirect(
      hosted.login ? hosted.pathAfterLogin : hosted.href('login'),
    );
  }

  @Post()
  @Public()
  async finish(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const pending = await this.pendingIn(hosted, new FormState(body));
    const act = (): Promise<HostedResponse> => {
      const step = parseForm(SecondStep, body);
      step.carrier = 'cookie';
      return this.hostedLogin.finish(
        hosted,
        this.secondFactor.open(hosted.publicCaller, step),
      );
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.page.show(hosted, pending, formState),
    );
  }

  /** A challenge says which pool the login is for, so another app's will not do. */
  private async pendingIn(
    hosted: HostedRequest,
    sent: FormState,
  ): Promise<Challenge> {
    const pending = await this.pendingLogins.read(sent.text('challenge'));
    if (pending.appId !== hosted.app.id) throw staleChallenge();
    return pending;
  }
}
