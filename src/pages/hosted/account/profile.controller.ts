import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { UpdateUser } from '../../../flows/users/update-user.js';
import { Profile } from '../../../user/profile.js';
import { parseForm } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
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
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, profileView);
  }

  @Post('profile')
  @Public()
  saveProfile(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.save(hosted, 'profile', body);
  }

  @Post('postal-address')
  @Public()
  saveAddress(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.save(hosted, 'postal', body);
  }

  private save(
    hosted: HostedRequest,
    form: string,
    body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      profileView,
      async (owner) => {
        await this.users.update(
          owner.caller,
          owner.id,
          parseForm(Profile, body),
          undefined,
        );
        return owner.done('', 'saved');
      },
      { form, body },
    );
  }
}
