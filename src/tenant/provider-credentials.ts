import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import type { Reseal } from '../platform/crypto/key-rotation.js';
import { Sealer } from '../platform/crypto/sealer.js';
import type { InputClass } from '../platform/input/field.js';
import { Nested, Text } from '../platform/input/fields.js';
import type { ProviderClient } from '../platform/social/provider.js';
import {
  type ProviderName,
  providerNames,
  providers,
} from '../platform/social/providers/index.js';

type ByProvider<Value> = Partial<Record<ProviderName, Value>>;

export type StoredProviders = ByProvider<{
  clientId: string | null;
  sealedSecret: string | null;
}>;

export type ShownProviders = ByProvider<{
  clientId: string | null;
  /** Only for a caller who may change it. */
  clientSecret?: string | null;
}>;

/** What is left out keeps its value. */
export interface ProviderChange {
  clientId?: string | null;
  clientSecret?: string | null;
}

/** Null removes a provider's credentials. */
export type ProvidersChange = ByProvider<ProviderChange | null>;

function inputFor(title: string): InputClass {
  class ProviderInput implements ProviderChange {
    @Text({ prompt: `${title}: client id`, max: 500, nullable: true })
    clientId?: string | null;

    // A form would leave a password field blank, and sending that would clear it.
    @Text({ prompt: `${title}: client secret`, max: 1000, nullable: true })
    clientSecret?: string | null;
  }
  return ProviderInput;
}

class ProvidersInput {
  [name: string]: unknown;
}
for (const name of providerNames) {
  const { title } = providers[name];
  Nested(inputFor(title), { prompt: title, nullable: true })(
    ProvidersInput.prototype,
    name,
  );
}

export const Providers = (): PropertyDecorator =>
  Nested(ProvidersInput, {
    prompt: 'Social providers',
    optional: true,
    unlisted: true,
  });

function ownerOf(tenantOrAppId: Id, provider: string): string {
  return `${tenantOrAppId} ${provider}`;
}

/** Encrypts the secrets in a tenant's or an app's stored JSON under a new master key. */
export function resealProviders(json: string, id: Id, reseal: Reseal): string {
  const stored = JSON.parse(json) as StoredProviders;
  for (const [name, client] of Object.entries(stored))
    client.sealedSecret &&= reseal(client.sealedSecret, ownerOf(id, name));
  return JSON.stringify(stored);
}

interface TenantOrApp {
  id: Id;
  providers: StoredProviders;
}

/** Stores and reads the client credentials that tenants and apps have at social providers. */
@Injectable()
export class ProviderCredentials {
  constructor(private readonly sealer: Sealer) {}

  after(
    { id, providers }: TenantOrApp,
    change: ProvidersChange = {},
  ): StoredProviders {
    const result: StoredProviders = {};
    for (const name of providerNames) {
      const sent = change[name];
      if (sent === null) continue;
      const { clientId = providers[name]?.clientId ?? null, clientSecret } =
        sent ?? {};
      const sealedSecret =
        clientSecret === undefined
          ? (providers[name]?.sealedSecret ?? null)
          : clientSecret && this.sealer.seal(clientSecret, ownerOf(id, name));
      if (clientId ?? sealedSecret) result[name] = { clientId, sealedSecret };
    }
    return result;
  }

  /**
   * The credentials that apply to the first entry of `nearestFirst`. For each
   * provider they are its own, or else those of the nearest entry that has any. A
   * client id without a secret, or the reverse, switches the provider off.
   */
  inForce(nearestFirst: TenantOrApp[]): ByProvider<ProviderClient> {
    const shown = nearestFirst.map((tenantOrApp) =>
      this.shown(tenantOrApp, true),
    );
    const result: ByProvider<ProviderClient> = {};
    for (const name of providerNames) {
      const { clientId, clientSecret } =
        shown.find((one) => one[name])?.[name] ?? {};
      if (clientId && clientSecret) result[name] = { clientId, clientSecret };
    }
    return result;
  }

  shown({ id, providers }: TenantOrApp, withSecrets: boolean): ShownProviders {
    const result: ShownProviders = {};
    for (const name of providerNames) {
      if (!providers[name]) continue;
      const { clientId, sealedSecret } = providers[name];
      result[name] = withSecrets
        ? {
            clientId,
            clientSecret:
              sealedSecret && this.sealer.open(sealedSecret, ownerOf(id, name)),
          }
        : { clientId };
    }
    return result;
  }
}
