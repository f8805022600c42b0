import { Body, Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  Confirmation,
  ManageIdentities,
  NewIdentity,
} from '../../../flows/identities/manage-identities.js';
import { RequestVerification } from '../../../flows/identities/request-verification.js';
import { Identity } from '../../../identity/identity.entity.js';
import { Id } from '../../../platform/crypto/id.js';
import { Problem, invalidField } from '../../../platform/errors/problem.js';
import { parseForm } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages } from './account-pages.js';
import { AddressesView } from './addresses.view.js';
import { AccountOwner } from './account-owner.js';

@HostedController('hosted/:app/account/addresses')
export class AddressesController {
  constructor(
    private readonly pages: AccountPages,
    private readonly view: AddressesView,
    private readonly identities: ManageIdentities,
    private readonly verificationRequests: RequestVerification,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view);
  }

  @Post('email')
  @Public()
  addEmail(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.add(hosted, 'email', body);
  }

  @Post('phone')
  @Public()
  addPhone(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.add(hosted, 'phone', body);
  }

  @Post('username')
  @Public()
  addUsername(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.add(hosted, 'username', body);
  }

  @Post(':id/verify')
  @Public()
  verify(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.verificationRequests.request(owner.caller, owner.id, id, {
        hostedBy: owner.hosted.app.id,
      });
      return owner.done('addresses', 'mailed');
    });
  }

  @Get(':id/primary')
  @Public()
  askToMakePrimary(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view.makePrimaryView(id));
  }

  @Post(':id/primary')
  @Public()
  makePrimary(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.view.makePrimaryView(id),
      async (owner) => {
        const input = parseForm(Confirmation, body);
        await this.identities.makePrimary(owner.caller, owner.id, id, input);
        return owner.done('addresses', 'primary');
      },
      { form: 'primary', body },
    );
  }

  @Post(':id/remove')
  @Public()
  remove(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.identities.remove(owner.caller, owner.id, id, undefined);
      return owner.done('addresses', 'removed');
    });
  }

  private add(
    hosted: HostedRequest,
    type: 'email' | 'phone' | 'username',
    body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.view,
      async (owner) => {
        const value = parseForm(NewIdentity, body)[type];
        if (!value) throw invalidField(type, 'is required');
        const added = await this.identities.add(owner.caller, owner.id, {
          [type]: value,
        });
        const isMailed =
          type === 'email' && (await this.tryToMail(owner, added));
        return owner.done('addresses', isMailed ? 'added-and-mailed' : 'added');
      },
      { form: type, body },
    );
  }

  /**
   * The address is already stored, so a failure to mail the link must not be reported as a
   * failure of the form.
   */
  private async tryToMail(
    owner: AccountOwner,
    { id }: Identity,
  ): Promise<boolean> {
    try {
      await this.verificationRequests.request(owner.caller, owner.id, id, {
        hostedBy: owner.hosted.app.id,
      });
      return true;
    } catch (error) {
      if (error instanceof Problem) return false;
      throw error;
    }
  }
}
