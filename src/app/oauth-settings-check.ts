import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { invalidField } from '../platform/errors/problem.js';
import { OutboundClient } from '../platform/outbound/outbound-client.js';
import type { Caller } from '../platform/policy/caller.js';
import { authorize } from '../platform/policy/can.js';
import type { GrantMap } from '../platform/policy/grant-map.js';
import type { AppContext } from './app-context.js';
import type { App } from './app.entity.js';
import { checkClaimsFit } from './mapped-attributes.js';
import { ResourceServerRepository } from './resource-server/resource-server.repository.js';
import { checkNoWildcard } from './url-checks.js';

/** Checks those of an app's OAuth settings that depend on the caller, or on other settings. */
@Injectable()
export class OAuthSettingsCheck {
  constructor(
    private readonly servers: ResourceServerRepository,
    private readonly outbound: OutboundClient,
  ) {}

  /** Call it in the transaction that has made the app, or changed it from `before`. */
  async check(
    caller: Caller,
    { app, target }: AppContext,
    before?: App,
  ): Promise<void> {
    if (!isDeepStrictEqual(app.claims ?? {}, before?.claims ?? {}))
      authorize(caller, 'app.set-claims', target);
    checkClaimsFit(app, before);
    checkNewUris(app, before);
    checkClientKeys(app);
    await this.checkCallable(app, before);
    // Whoever has the private key gets tokens with the secret key's privileges.
    if (!isDeepStrictEqual(clientKeysOf(app), clientKeysOf(before)))
      authorize(caller, 'app.manage-keys', target);
    const [scopes, present] = [app.apiScopes ?? {}, before?.apiScopes ?? {}];
    if (isDeepStrictEqual(scopes, present)) return;
    authorize(caller, 'app.set-api-scopes', target);
    await this.checkApiScopes(app, scopes, present);
  }

  private async checkCallable(app: App, before?: App): Promise<void> {
    for (const field of ['jwksUri', 'backchannelLogoutUri'] as const) {
      const url = app[field];
      const fault =
        url && url !== before?.[field] && (await this.outbound.faultIn(url));
      if (fault)
        throw invalidField(
          field,
          `cannot be called. ${fault.replace(/\.$/, '')}`,
        );
    }
  }

  /** An entry that has not changed may name what has been deleted since. It gives nothing. */
  private async checkApiScopes(
    { tenantId }: App,
    scopes: GrantMap,
    present: GrantMap,
  ): Promise<void> {
    for (const [identifier, names] of Object.entries(scopes)) {
      if (isDeepStrictEqual(names, present[identifier])) continue;
      const server = await this.servers.findByIdentifier(identifier);
      if (server?.tenantId !== tenantId || server.identifier !== identifier)
        throw invalidField(
          'apiScopes',
          `names ${identifier}, which is not the identifier of a resource server in the app's tenant`,
        );
      const unknown = names.find((name) => !Object.hasOwn(server.scopes, name));
      if (unknown)
        throw invalidField(
          'apiScopes',
          `names ${unknown}, which is not a scope of ${identifier}`,
        );
    }
  }
}

/** Earlier releases stored wildcards, and an app that has one can still be sent back whole. */
function checkNewUris(app: App, before?: App): void {
  for (const field of ['redirectUris', 'postLogoutRedirectUris'] as const) {
    for (const uri of app[field]) {
      const fault = !before?.[field].includes(uri) && checkNoWildcard(uri);
      if (fault) throw invalidField(field, fault);
    }
  }
}

function clientKeysOf(app?: App): unknown {
  return app?.jwks ?? app?.jwksUri ?? null;
}

function checkClientKeys({ jwks, jwksUri, publicClient }: App): void {
  if (jwks && jwksUri)
    throw invalidField('jwksUri', 'cannot be set together with jwks');
  if (publicClient && (jwks ?? jwksUri))
    throw invalidField(
      jwks ? 'jwks' : 'jwksUri',
      'cannot be set on a public client, which keeps no private key',
    );
}
