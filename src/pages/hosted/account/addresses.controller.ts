import { Body, Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  Confirmation,
  ManageIdentities,
  NewIdentity,
} from '../../../flows/identities/manage-identities.js';
import { VerifyAddress } from '../../../flows/identities/verify-address.js';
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
    private readonly addresses: VerifyAddress,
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
    return this.pages.change(hosted, this.view, async (me) => {
      await this.addresses.request(me.caller, me.id, id, {
        hostedBy: me.hosted.app.id,
      });
      return me.done('addresses', 'mailed');
    });
  }

  @Get(':id/primary')
  @Public()
  askToPromote(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view.promotion(id));
  }

  @Post(':id/primary')
  @Public()
  promote(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.view.promotion(id),
      async (me) => {
        const input = parseForm(Confirmation, body);
        await this.identities.makePrimary(me.caller, me.id, id, input);
        return me.done('addresses', 'primary');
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
    return this.pages.change(hosted, this.view, async (me) => {
      await this.identities.remove(me.caller, me.id, id, undefined);
      return me.done('addresses', 'removed');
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
      async (me) => {
        const value = parseForm(NewIdentity, body)[type];
        if (!value) throw invalidField(type, 'is required');
        const added = await this.identities.add(me.caller, me.id, {
          [type]: value,
        });
        const isMailed = type === 'email' && (await this.tryToMail(me, added));
        return me.done('addresses', isMailed ? 'added-and-mailed' : 'added');
      },
      { form: type, body },
    );
  }

  /** The address is stored by now, so a link that cannot be sent is no refusal of the form. */
  private async tryToMail(
    me: AccountOwner,
    { id }: Identity,
  ): Promise<boolean> {
    try {
      await this.addresses.request(me.caller, me.id, id, {
        hostedBy: me.hosted.app.id,
      });
      return true;
    } catch (error) {
      if (error instanceof Problem) return false;
      throw error;
    }
  }
}
