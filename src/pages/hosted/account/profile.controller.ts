import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { UpdateUser } from '../../../flows/users/update-user.js';
import { Profile } from '../../../user/profile.js';
import { inputIn } from '../forms/form-state.js';
import { Answer, HostedController } from '../page/hosted-controller.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';
import { AccountPages } from './account-pages.js';
import { profileView } from './profile.view.js';

@HostedController('hosted/:app/account')
export class ProfileController {
  constructor(
    private readonly pages: AccountPages,
    private readonly users: UpdateUser,
  ) {}

  @Get()
  @Public()
  show(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.pages.show(visit, profileView);
  }

  @Post('profile')
  @Public()
  saveProfile(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    return this.save(visit, 'profile', body);
  }

  @Post('postal-address')
  @Public()
  saveAddress(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    return this.save(visit, 'postal', body);
  }

  private save(visit: Visit, form: string, body: unknown): Promise<Answer> {
    return this.pages.change(
      visit,
      profileView,
      async (me) => {
        await this.users.update(
          me.caller,
          me.id,
          inputIn(Profile, body),
          undefined,
        );
        return me.done('', 'saved');
      },
      { form, body },
    );
  }
}
