import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { checkRecentLogin } from '../../../flows/caller/recent-login.js';
import { LinkProvider } from '../../../flows/federation/link-provider.js';
import { ManageIdentities } from '../../../flows/identities/manage-identities.js';
import { Id } from '../../../platform/crypto/id.js';
import { ProviderRedirects } from '../login/provider-redirects.js';
import { HostedController, HostedResponse } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { problemForCode } from '../page/wording.js';
import { AccountPages } from './account-pages.js';
import { SecurityView } from './security.view.js';

@HostedController('hosted/:app/account/security')
export class ProvidersController {
  constructor(
    private readonly pages: AccountPages,
    private readonly view: SecurityView,
    private readonly accounts: Accounts,
    private readonly redirects: ProviderRedirects,
    private readonly links: LinkProvider,
    private readonly identities: ManageIdentities,
  ) {}

  @Post('providers/:name')
  @Public()
  redirectToProvider(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('name') name: string,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      if (!(await this.view.linkable(hosted)).some((one) => one === name))
        throw problemForCode('provider-not-set-up');
      // Linking checks for a recent login too, but only after the user has been to the provider
      // and back.
      const { user } = await this.accounts.read(owner.caller, owner.id);
      checkRecentLogin(owner.caller, user);
      const back = `account/security/providers?user=${owner.id}`;
      return this.redirects.redirectToProvider(hosted, name, 'link', back);
    });
  }

  @Get('providers')
  @Public()
  handleCallback(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.links.link(
        owner.caller,
        owner.id,
        this.redirects.credentialsIn(hosted),
      );
      return owner.done('security', 'linked');
    });
  }

  @Post('links/:id/remove')
  @Public()
  unlink(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.identities.remove(owner.caller, owner.id, id, undefined);
      return owner.done('security', 'unlinked');
    });
  }
}
