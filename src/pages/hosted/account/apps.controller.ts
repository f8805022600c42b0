import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { ManageAppPermissions } from '../../../flows/sessions/manage-app-permissions.js';
import { Id } from '../../../platform/crypto/id.js';
import {
  isOAuthScope,
  oauthScopes,
} from '../../../platform/policy/oauth-scope.js';
import { Content, html } from '../../html.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages, Showing, View } from './account-pages.js';
import { button, card, clockOf, moreLink, rows } from './parts.js';

@HostedController('hosted/:app/account/apps')
export class AppsController {
  private readonly view: View = {
    path: 'apps',
    content: (showing) => this.content(showing),
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly permissions: ManageAppPermissions,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view);
  }

  @Post(':id/withdraw')
  @Public()
  withdraw(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (me) => {
      await this.permissions.withdraw(me.caller, me.id, id);
      return me.done('apps', 'withdrawn');
    });
  }

  private async content({ me, account }: Showing): Promise<Content> {
    const page = await this.permissions.list(me.caller, me.id, me.start());
    const when = clockOf(account.user);
    const listed = page.items.map(({ appName, permission }) => ({
      name: appName,
      details: [
        ...permission.scope.map(meaningOf),
        `Last used ${when(permission.lastUsedAt)}`,
      ],
      buttons: button(
        me.action(`apps/${permission.appId}/withdraw`),
        'Withdraw',
        appName,
      ),
    }));
    return card('Apps with access to your account', [
      listed.length > 0 &&
        html`<p>Withdrawing an app’s access also logs you out of it.</p>`,
      rows(listed, 'No app has access.'),
      moreLink(me, 'apps', page),
    ]);
  }
}

/** The one that is no OAuth scope stands for a login in the app itself. */
function meaningOf(scope: string): string {
  return isOAuthScope(scope)
    ? oauthScopes[scope]
    : 'Act for you while you are logged in to it.';
}
