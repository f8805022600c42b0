import { Get, Param, Post } from '@nestjs/common';
import type { ResourceServer } from '../../../app/resource-server/resource-server.entity.js';
import { Public } from '../../../auth/admission.js';
import { ManageAppPermissions } from '../../../flows/sessions/manage-app-permissions.js';
import { Id } from '../../../platform/crypto/id.js';
import {
  isOAuthScope,
  oauthScopes,
} from '../../../platform/policy/oauth-scope.js';
import {
  type AppPermission,
  referenceOf,
} from '../../../session/app-permission.entity.js';
import { Content, html } from '../../html.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages, ViewContext, View } from './account-pages.js';
import {
  type Row,
  button,
  card,
  timeFormatterFor,
  moreLink,
  rows,
} from './parts.js';

@HostedController('hosted/:app/account/apps')
export class AppsController {
  private readonly view: View = {
    path: 'apps',
    content: (context) => this.content(context),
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
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.permissions.withdraw(owner.caller, owner.id, id);
      return owner.done('apps', 'withdrawn');
    });
  }

  private async content({ owner, account }: ViewContext): Promise<Content> {
    const page = await this.permissions.list(
      owner.caller,
      owner.id,
      owner.pageStart(),
    );
    const formatTime = timeFormatterFor(account.user);
    const listed: Row[] = [];
    for (const view of page.items) {
      const { appName, permission } = view;
      const apis = await this.permissions.apisOf(view);
      listed.push({
        name: appName,
        details: [
          ...permission.scope.map(describeScope),
          ...apis.map((api) => describeApi(api, permission)),
          `Last used ${formatTime(permission.lastUsedAt)}`,
        ],
        buttons: button(
          owner.action(`apps/${referenceOf(permission)}/withdraw`),
          'Withdraw',
          appName,
        ),
      });
    }
    return card('Apps with access to your account', [
      listed.length > 0 &&
        html`<p>Withdrawing an app’s access also logs you out of it.</p>`,
      rows(listed, 'No app has access.'),
      moreLink(owner, 'apps', page),
    ]);
  }
}

function describeApi(
  { name, identifier, scopes }: ResourceServer,
  { apiScopes }: AppPermission,
): string {
  const allowed = Object.entries(scopes).filter(([scope]) =>
    apiScopes?.[identifier]?.includes(scope),
  );
  return [`Use ${name} as you.`, ...allowed.map(([, text]) => text)].join(' ');
}

/** The only scope that is not an OAuth scope is `*`, which stands for a direct login to the app. */
function describeScope(scope: string): string {
  return isOAuthScope(scope)
    ? oauthScopes[scope]
    : 'Act for you while you are logged in to it.';
}
