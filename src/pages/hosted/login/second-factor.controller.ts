import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { SecondStep } from '../../../flows/factors/factor.inputs.js';
import {
  FinishLogin,
  staleChallenge,
} from '../../../flows/login/finish-login.js';
import { Challenge } from '../../../flows/login/login-gate.js';
import { Entrance } from './hosted-login.js';
import { Entry, inputIn, orAgain } from '../forms/form-state.js';
import { Answer, HostedController, Redirect } from '../page/hosted-controller.js';
import { SecondFactorPage } from './second-factor.page.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';

@HostedController('hosted/:app/second-factor')
export class SecondFactorController {
  constructor(
    private readonly page: SecondFactorPage,
    private readonly logins: FinishLogin,
    private readonly entrance: Entrance,
  ) {}

  /** For a tab that the browser has restored. The challenge is gone. */
  @Get()
  @Public()
  reopen(@CurrentVisit() visit: Visit): Answer {
    return new Redirect(visit.login ? visit.onward : visit.href('login'));
  }

  @Post()
  @Public()
  async finish(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const pending = await this.pendingIn(visit, new Entry(body));
    const act = (): Promise<Answer> => {
      const step = inputIn(SecondStep, body);
      step.carrier = 'cookie';
      return this.entrance.admit(
        visit,
        this.logins.finish(visit.visitor, step),
      );
    };
    return orAgain(body, act, (entry) => this.page.show(visit, pending, entry));
  }

  /** A challenge says which pool the login is for, so another app's will not do. */
  private async pendingIn(visit: Visit, sent: Entry): Promise<Challenge> {
    const pending = await this.logins.read(sent.text('challenge'));
    if (pending.appId !== visit.app.id) throw staleChallenge();
    return pending;
  }
}
