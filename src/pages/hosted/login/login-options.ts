import { Injectable } from '@nestjs/common';
import { AppProviders } from '../../../app/app-providers.js';
import {
  FactorOffer,
  FactorOffers,
} from '../../../flows/factors/factor-offers.js';
import { EVERYWHERE } from '../../../platform/policy/scope.js';
import {
  ProviderName,
  isProviderName,
} from '../../../platform/social/providers/index.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { PoolService } from '../../../tenant/pool.service.js';
import { HostedRequest } from '../page/hosted-request.js';

/** What an app's pages can offer to someone who is not logged in. */
@Injectable()
export class LoginOptions {
  constructor(
    private readonly social: AppProviders,
    private readonly offers: FactorOffers,
    private readonly pools: PoolService,
  ) {}

  async providers({ appContext }: HostedRequest): Promise<ProviderName[]> {
    return Object.keys(await this.social.all(appContext)).filter(
      isProviderName,
    );
  }

  async passkey({ app }: HostedRequest): Promise<FactorOffer | undefined> {
    return this.offers.takesPasskeys ? this.offers.toUse(app.id) : undefined;
  }

  async passwordPolicy({ app }: HostedRequest): Promise<PasswordPolicy> {
    return (await this.pools.find(EVERYWHERE, app.poolId)).pool.passwordPolicy;
  }
}
