import { Body, Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { FactorProof } from '../../../flows/factors/factor.inputs.js';
import { ManageFactors } from '../../../flows/factors/manage-factors.js';
import { FactorType } from '../../../identity/factor.entity.js';
import { Id } from '../../../platform/crypto/id.js';
import { parseForm } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages } from './account-pages.js';
import { CodesCookie } from './codes-cookie.js';
import { NewFactorViews } from './new-factor.views.js';
import { SecurityView } from './security.view.js';

@HostedController('hosted/:app/account/security')
export class FactorsController {
  constructor(
    private readonly pages: AccountPages,
    private readonly security: SecurityView,
    private readonly views: NewFactorViews,
    private readonly factors: ManageFactors,
    private readonly codes: CodesCookie,
  ) {}

  @Get('totp')
  @Public()
  offerTotp(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.show(hosted, this.views.totp);
  }

  @Post('totp')
  @Public()
  addTotp(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.add(hosted, 'totp', body);
  }

  @Get('passkey')
  @Public()
  offerPasskey(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.show(hosted, this.views.passkey);
  }

  @Post('passkey')
  @Public()
  addPasskey(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.add(hosted, 'passkey', body);
  }

  @Post('codes')
  @Public()
  renewCodes(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.security, async (owner) => {
      const codes = await this.factors.renewRecoveryCodes(
        owner.caller,
        owner.id,
      );
      this.codes.put(owner, codes);
      return owner.done('security', 'codes');
    });
  }

  @Post('factors/:id/remove')
  @Public()
  remove(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.security, async (owner) => {
      await this.factors.remove(owner.caller, owner.id, id);
      return owner.done('security', 'removed');
    });
  }

  private add(
    hosted: HostedRequest,
    type: FactorType,
    body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.views[type],
      async (owner) => {
        const proof = parseForm(FactorProof, body);
        const added = await this.factors.add(owner.caller, owner.id, proof);
        if (added.recoveryCodes) this.codes.put(owner, added.recoveryCodes);
        return owner.done('security', added.factor.type);
      },
      { form: type, body },
    );
  }
}
