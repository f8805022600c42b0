import { Injectable } from '@nestjs/common';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import { FinishedLogin } from '../../../flows/login/log-in-by-second-factor.js';
import { SecondFactorRequired } from '../../../flows/login/require-second-factor.js';
import { FormState } from '../forms/form-state.js';
import { HostedResponse, Redirect } from '../page/hosted-controller.js';
import { SecondFactorPage, recoveryCodesPage } from './second-factor.page.js';
import { HostedRequest } from '../page/hosted-request.js';

/** Where every hosted login ends, whatever proved it. */
@Injectable()
export class HostedLogin {
  constructor(
    private readonly cookie: PoolCookie,
    private readonly secondFactor: SecondFactorPage,
  ) {}

  /** `opening` is for the carrier `cookie`. If it needs a second factor, that is asked for. */
  async admit(
    hosted: HostedRequest,
    opening: Promise<FinishedLogin>,
  ): Promise<HostedResponse> {
    try {
      const login = await opening;
      await this.cookie.set(hosted.reply, hosted.app, login);
      return login.recoveryCodes
        ? recoveryCodesPage(hosted, login.recoveryCodes)
        : new Redirect(hosted.pathAfterLogin);
    } catch (error) {
      if (!(error instanceof SecondFactorRequired)) throw error;
      return this.secondFactor.show(hosted, error.pending, new FormState());
    }
  }
}
