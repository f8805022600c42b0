import { Injectable } from '@nestjs/common';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { FinishedLogin } from '../../../flows/login/finish-login.js';
import { SecondFactorRequired } from '../../../flows/login/login-gate.js';
import { Entry } from '../forms/form-state.js';
import { Answer, Redirect } from '../page/hosted-controller.js';
import { SecondFactorPage, recoveryCodesPage } from './second-factor.page.js';
import { Visit } from '../page/hosted-request.js';

/** Where every hosted login ends, whatever proved it. */
@Injectable()
export class Entrance {
  constructor(
    private readonly cookie: PoolCookie,
    private readonly secondFactor: SecondFactorPage,
  ) {}

  /** `opening` is for the carrier `cookie`. If it needs a second factor, that is asked for. */
  async admit(visit: Visit, opening: Promise<FinishedLogin>): Promise<Answer> {
    try {
      const login = await opening;
      await this.cookie.set(visit.reply, visit.app, login);
      return login.recoveryCodes
        ? recoveryCodesPage(visit, login.recoveryCodes)
        : new Redirect(visit.onward);
    } catch (error) {
      if (!(error instanceof SecondFactorRequired)) throw error;
      return this.secondFactor.show(visit, error.pending, new Entry());
    }
  }
}
