import { Injectable } from '@nestjs/common';
import type { Provider } from 'oidc-provider';
import { OAuthClients } from '../../flows/oauth/oauth-clients.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { KeyPair, SigningKeys, jwkOf } from '../../session/signing-keys.js';
import { providerRequest } from './provider-request.js';
import { interactionRoute } from './interaction-route.js';
import { promptsWith } from './prompts.js';
import { ProviderSettings } from './provider-settings.js';

/** The `oidc-provider` instance. It is made at first use, and anew when the signing keys change. */
@Injectable()
export class CurrentProvider {
  private made?: { keyIds: string; provider: Promise<Provider> };

  constructor(
    private readonly settings: ProviderSettings,
    private readonly keys: SigningKeys,
    private readonly clients: OAuthClients,
    private readonly publicUrl: PublicUrl,
  ) {}

  async get(): Promise<Provider> {
    const pairs = await this.keys.inForce('RS256');
    const keyIds = pairs.map(({ id }) => id).join();
    if (this.made?.keyIds !== keyIds)
      this.made = { keyIds, provider: this.make(pairs) };
    return this.made.provider;
  }

  private async make(pairs: KeyPair[]): Promise<Provider> {
    const { Provider, interactionPolicy } = await import('oidc-provider');
    const provider = new Provider(this.publicUrl.absolute(), {
      ...this.settings.all(),
      jwks: { keys: pairs.map((pair) => jwkOf(pair, pair.privateKey)) },
      interactions: {
        policy: promptsWith(interactionPolicy),
        url: (_context, { uid, params }): string =>
          this.publicUrl.path(interactionRoute(uid, String(params.client_id))),
      },
    });
    // The forwarded headers can be trusted, because the relay sets them from PUBLIC_URL.
    provider.proxy = true;
    provider.use((context, next) => {
      context.mountPath = this.publicUrl.prefix;
      return next();
    });
    provider.on('server_error', (_context, error) => {
      providerRequest().failure = error;
    });
    this.adaptClients(provider);
    return provider;
  }

  /** The provider has no setting for either of these, so package.json pins it to one version. */
  private adaptClients({ Client }: Provider): void {
    Client.prototype.compareClientSecret = async (
      secret: string,
    ): Promise<boolean> => {
      const current = providerRequest();
      const app = await this.clients.authenticate(
        current.caller.client,
        current.requester.client.app.id,
        secret,
      );
      if (app) current.caller = app;
      return app !== null;
    };
    // The provider's check is turned off, since an app may have both web and native
    // redirect URIs. Hallpass checks them when they are set.
    const { Schema } = Client as typeof Client & {
      Schema: { prototype: { redirectUris(): void } };
    };
    Schema.prototype.redirectUris = (): void => undefined;
  }
}
