import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { NewPassword, SetPassword } from '../../../flows/credentials/set-password.js';
import { inputIn } from '../forms/form-state.js';
import { Answer, HostedController } from '../page/hosted-controller.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';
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
  show(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.pages.show(visit, this.view);
  }

  @Post('password')
  @Public()
  setPassword(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    return this.pages.change(
      visit,
      this.view,
      async (me) => {
        await this.passwords.set(me.caller, me.id, inputIn(NewPassword, body));
        return me.done('security', 'password');
      },
      { form: 'password', body },
    );
  }
}
