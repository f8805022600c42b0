import { Injectable } from '@nestjs/common';
import { PoolCookie } from '../../../auth/pool-cookie.js';
import type { CompletedLogin } from '../../../flows/login/complete-login.js';
import { SecondFactorRequired } from '../../../flows/login/require-second-factor.js';
import { FormState } from '../forms/form-state.js';
import { HostedResponse, Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { recoveryCodesPage, SecondFactorPage } from './second-factor.page.js';

/** Ends a login on the hosted pages, whatever its method: sets the cookie, or asks for the second factor. */
@Injectable()
export class HostedLogin {
  constructor(
    private readonly cookie: PoolCookie,
    private readonly secondFactor: SecondFactorPage,
  ) {}

  /** `attempt` must open a session with the carrier `cookie`. */
  async finish(
    hosted: HostedRequest,
    attempt: Promise<CompletedLogin>,
  ): Promise<HostedResponse> {
    try {
      const login = await attempt;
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
