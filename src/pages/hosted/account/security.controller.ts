import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  NewPassword,
  SetPassword,
} from '../../../flows/credentials/set-password.js';
import { inputIn } from '../forms/form-state.js';
import { Answer, HostedController } from '../page/hosted-controller.js';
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
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<Answer> {
    return this.pages.show(hosted, this.view);
  }

  @Post('password')
  @Public()
  setPassword(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<Answer> {
    return this.pages.change(
      hosted,
      this.view,
      async (me) => {
        await this.passwords.set(me.caller, me.id, inputIn(NewPassword, body));
        return me.done('security', 'password');
      },
      { form: 'password', body },
    );
  }
}
