import { Injectable } from '@nestjs/common';
import type { KoaContextWithOIDC, Provider } from 'oidc-provider';
import { PublicUrl } from '../../platform/config/public-url.js';
import { objectIn } from '../../platform/input/json.js';
import { KeyPair, SigningKeys, jwkOf } from '../../session/signing-keys.js';
import { providerRequest } from './provider-request.js';
import { interactionRoute } from './interaction-route.js';
import { promptsWith } from './prompts.js';
import { ProviderClients } from './provider-clients.js';
import { handleErrorsOf } from './provider-errors.js';
import { ProviderSettings } from './provider-settings.js';
import { ProviderTokens } from './provider-tokens.js';

const POLL_SECONDS = 5;

/** The `oidc-provider` instance. It is made at first use, and anew when the signing keys change. */
@Injectable()
export class CurrentProvider {
  private made?: { keyIds: string; provider: Promise<Provider> };

  constructor(
    private readonly settings: ProviderSettings,
    private readonly keys: SigningKeys,
    private readonly clients: ProviderClients,
    private readonly tokens: ProviderTokens,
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
        url: (_context, { uid }): string =>
          this.publicUrl.path(
            interactionRoute(uid, providerRequest().requester.client.app.id),
          ),
      },
    });
    // The forwarded headers can be trusted, because the relay sets them from PUBLIC_URL.
    provider.proxy = true;
    provider.use(async (context, next) => {
      context.mountPath = this.publicUrl.prefix;
      await next();
      if ('oidc' in context) await this.finish(context as KoaContextWithOIDC);
    });
    handleErrorsOf(provider);
    this.clients.adapt(provider);
    releaseDeclaredClaims(provider);
    return provider;
  }

  private async finish(context: KoaContextWithOIDC): Promise<void> {
    const { route } = context.oidc;
    if (route === 'token') await this.tokens.keepIssuedJwt(context);
    // The provider leaves the interval out, which some clients cannot do without.
    if (route === 'device_authorization' && context.status === 200)
      context.body = { ...objectIn(context.body), interval: POLL_SECONDS };
  }
}

/**
 * The provider releases only claims whose names it knew at its start, and has no setting for
 * others. package.json pins it to one version.
 */
function releaseDeclaredClaims({ Claims: { prototype } }: Provider): void {
  const standard = Reflect.get(prototype, 'result');
  prototype.result = async function (): Promise<Record<string, unknown>> {
    return {
      ...providerRequest().declaredClaims,
      ...(await standard.call(this)),
    };
  };
}
