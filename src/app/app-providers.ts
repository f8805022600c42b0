import { Injectable } from '@nestjs/common';
import { Problem } from '../platform/errors/problem.js';
import type { ProviderClient } from '../platform/social/provider.js';
import {
  type ProviderName,
  providers,
} from '../platform/social/providers/index.js';
import { ProviderCredentials } from '../tenant/provider-credentials.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { AppContext } from './app-context.js';

/**
 * The social providers that an app can use. Nothing is cached, so a change applies
 * at once.
 */
@Injectable()
export class AppProviders {
  constructor(
    private readonly tree: TenantTree,
    private readonly credentials: ProviderCredentials,
  ) {}

  async all({
    app,
    target,
  }: AppContext): Promise<Partial<Record<ProviderName, ProviderClient>>> {
    return this.credentials.inForce([
      app,
      ...(await this.tree.upwardsFrom(target.path)),
    ]);
  }

  async require(
    appContext: AppContext,
    name: ProviderName,
  ): Promise<ProviderClient> {
    const client = (await this.all(appContext))[name];
    if (client) return client;
    throw new Problem(
      'provider-not-set-up',
      `This app has no credentials for ${providers[name].title}. Set them on the app or on a tenant above it.`,
    );
  }
}
