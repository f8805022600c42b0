import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  NewPassword,
  SetPassword,
} from '../../../flows/credentials/set-password.js';
import { parseForm } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages } from './account-pages.js';
import { SecurityView } from './security.view.js';

@HostedController('hosted/:app/account/security')
export class SecurityController {
  constructor(
    private readonly pages: AccountPages,
    private readonly view: SecurityView,
    private readonly passwords: SetPassword,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view);
  }

  @Post('password')
  @Public()
  setPassword(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.view,
      async (owner) => {
        await this.passwords.set(
          owner.caller,
          owner.id,
          parseForm(NewPassword, body),
        );
        return owner.done('security', 'password');
      },
      { form: 'password', body },
    );
  }
}
