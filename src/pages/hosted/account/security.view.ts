import { Injectable } from '@nestjs/common';
import { ManageFactors } from '../../../flows/factors/manage-factors.js';
import { ReadProviderLinks } from '../../../flows/federation/read-provider-links.js';
import { ProviderName } from '../../../platform/social/providers/index.js';
import { Content } from '../../html.js';
import { recoveryCodeList } from '../forms/factor-fragments.js';
import { LoginOptions } from '../login/login-options.js';
import { HostedRequest } from '../page/hosted-request.js';
import { Showing, View } from './account-pages.js';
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

  async content(showing: Showing): Promise<Content> {
    const { me } = showing;
    const codes = this.codes.take(me);
    return [
      codes.length > 0 && card('Your recovery codes', recoveryCodeList(codes)),
      passwordCard(showing, await this.loginOptions.passwordPolicy(me.hosted)),
      factorsCard(me, await this.factors.list(me.caller, me.id)),
      providersCard(
        me,
        await this.links.list(me.caller, me.id),
        await this.linkable(me.hosted),
      ),
    ];
  }

  /** A third party's own credentials would tell it who the user is at the provider. */
  async linkable(hosted: HostedRequest): Promise<ProviderName[]> {
    return hosted.app.thirdParty ? [] : this.loginOptions.providers(hosted);
  }
}
