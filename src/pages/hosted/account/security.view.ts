import { Injectable } from '@nestjs/common';
import { ManageFactors } from '../../../flows/factors/manage-factors.js';
import { ReadProviderLinks } from '../../../flows/federation/read-provider-links.js';
import { ProviderName } from '../../../platform/social/providers/index.js';
import { Content } from '../../html.js';
import { recoveryCodeList } from '../forms/factor-fragments.js';
import { LoginOptions } from '../login/login-options.js';
import { HostedRequest } from '../page/hosted-request.js';
import { ViewContext, View } from './account-pages.js';
import { CodesCookie } from './codes-cookie.js';
import { factorsCard } from './factors.card.js';
import { card } from './parts.js';
import { passwordCard } from './password.card.js';
import { providersCard } from './providers.card.js';

@Injectable()
export class SecurityView implements View {
  readonly path = 'security';

  constructor(
    private readonly factors: ManageFactors,
    private readonly links: ReadProviderLinks,
    private readonly loginOptions: LoginOptions,
    private readonly codes: CodesCookie,
  ) {}

  async content(context: ViewContext): Promise<Content> {
    const { owner } = context;
    const codes = this.codes.take(owner);
    return [
      codes.length > 0 && card('Your recovery codes', recoveryCodeList(codes)),
      passwordCard(
        context,
        await this.loginOptions.passwordPolicy(owner.hosted),
      ),
      factorsCard(owner, await this.factors.list(owner.caller, owner.id)),
      providersCard(
        owner,
        await this.links.list(owner.caller, owner.id),
        await this.linkable(owner.hosted),
      ),
    ];
  }

  /**
   * A third-party app offers no providers to link, since its own provider credentials would
   * tell it who the user is at the provider.
   */
  async linkable(hosted: HostedRequest): Promise<ProviderName[]> {
    return hosted.app.thirdParty ? [] : this.loginOptions.providers(hosted);
  }
}
