import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { LinkProvider } from '../../../flows/federation/link-provider.js';
import { ManageIdentities } from '../../../flows/identities/manage-identities.js';
import { checkRecentLogin } from '../../../flows/caller/recent-login.js';
import { Id } from '../../../platform/crypto/id.js';
import { problemNamed } from '../page/wording.js';
import { Answer, HostedController } from '../page/hosted-controller.js';
import { ProviderTrips } from '../login/provider-redirects.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';
import { AccountPages } from './account-pages.js';
import { SecurityView } from './security.view.js';

@HostedController('hosted/:app/account/security')
export class ProvidersController {
  constructor(
    private readonly pages: AccountPages,
    private readonly view: SecurityView,
    private readonly accounts: Accounts,
    private readonly trips: ProviderTrips,
    private readonly links: LinkProvider,
    private readonly identities: ManageIdentities,
  ) {}

  @Post('providers/:name')
  @Public()
  depart(
    @CurrentVisit() visit: Visit,
    @Param('name') name: string,
  ): Promise<Answer> {
    return this.pages.change(visit, this.view, async (me) => {
      if (!(await this.view.linkable(visit)).some((one) => one === name))
        throw problemNamed('provider-not-set-up');
      // The link would be refused for this, but only after the whole trip.
      const { user } = await this.accounts.read(me.caller, me.id);
      checkRecentLogin(me.caller, user);
      const back = `account/security/providers?user=${me.id}`;
      return this.trips.depart(visit, name, 'link', back);
    });
  }

  @Get('providers')
  @Public()
  arrive(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.pages.change(visit, this.view, async (me) => {
      await this.links.link(me.caller, me.id, this.trips.evidenceIn(visit));
      return me.done('security', 'linked');
    });
  }

  @Post('links/:id/remove')
  @Public()
  unlink(@CurrentVisit() visit: Visit, @Param('id') id: Id): Promise<Answer> {
    return this.pages.change(visit, this.view, async (me) => {
      await this.identities.remove(me.caller, me.id, id, undefined);
      return me.done('security', 'unlinked');
    });
  }
}
