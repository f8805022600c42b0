import { Injectable } from '@nestjs/common';
import type { Adapter, AdapterPayload, Provider } from 'oidc-provider';
import type { App } from '../../app/app.entity.js';
import { keysIn } from '../../app/client-keys.js';
import { ClientDocuments } from '../../flows/oauth/client-documents.js';
import {
  isSelfRegistered,
  OAuthClients,
} from '../../flows/oauth/oauth-clients.js';
import { RegisteredClients } from '../../flows/oauth/registered-clients.js';
import { Problem } from '../../platform/errors/problem.js';
import { scopesFor } from '../../platform/policy/oauth-scope.js';
import { HOUR, inSeconds } from '../../platform/time.js';
import { deferWrite, providerRequest } from './provider-request.js';

export const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

/** A client's id is stored with its sessions, in a column of 400 characters. */
const DOCUMENT_URL = /^[!-~]{1,400}$/;

/** An assertion is remembered until it expires, so that it works only once. */
const LONGEST_ASSERTION = HOUR;

/** The provider's clients: the apps, and those that have registered themselves. */
@Injectable()
export class ProviderClients {
  constructor(
    private readonly clients: OAuthClients,
    private readonly registered: RegisteredClients,
    private readonly documents: ClientDocuments,
  ) {}

  adapter(): Partial<Adapter> {
    return {
      find: (id) =>
        isSelfRegistered(id) ? this.registered.find(id) : this.findApp(id),
      upsert: (id, metadata) =>
        deferWrite(({ caller }) => this.registered.add(caller, id, metadata)),
    };
  }

  async mayFetchDocument(url: string): Promise<boolean> {
    return DOCUMENT_URL.test(url) && this.registered.areAllowed();
  }

  async fetchDocument(
    url: string | URL | Request,
    { headers, signal }: RequestInit = {},
  ): Promise<Response> {
    const current = providerRequest();
    const href = url instanceof Request ? url.url : url.toString();
    try {
      return await this.documents.fetch(current.caller.client, href, {
        headers,
        signal,
      });
    } catch (error) {
      // The provider would take a rate limit for a fault of the client's.
      if (error instanceof Problem) current.failure = error;
      throw error;
    }
  }

  /** The provider calls this once it has verified an assertion's signature. */
  async acceptAssertion(
    clientId: string,
    { exp }: { exp?: unknown },
  ): Promise<void> {
    const { errors } = await import('oidc-provider');
    if (Number(exp) > inSeconds(Date.now() + LONGEST_ASSERTION) + 60)
      throw new errors.InvalidClientAuth('the assertion lasts over an hour');
    const current = providerRequest();
    if (current.client?.app.id !== clientId) return;
    const app = await this.clients.callerOf(current.caller.client, clientId);
    current.caller = app ?? current.caller;
  }

  /** The provider has no setting for either of these, so package.json pins it to one version. */
  adapt({ Client }: Provider): void {
    const isStoredSecret = Reflect.get(Client.prototype, 'compareClientSecret');
    const isSecretKey = (secret: string): Promise<boolean> =>
      this.authenticate(secret);
    Client.prototype.compareClientSecret = function (
      secret,
    ): boolean | Promise<boolean> {
      return isSelfRegistered(this.clientId)
        ? isStoredSecret.call(this, secret)
        : isSecretKey(secret);
    };
    // The provider's check is turned off, since a client may have both web and native
    // redirect URIs. Hallpass checks them when they are set.
    const { Schema } = Client as typeof Client & {
      Schema: { prototype: { redirectUris(): void } };
    };
    Schema.prototype.redirectUris = (): void => undefined;
  }

  private async authenticate(secret: string): Promise<boolean> {
    const current = providerRequest();
    const app = await this.clients.authenticate(
      current.caller.client,
      current.requester.client.app.id,
      secret,
    );
    if (app) current.caller = app;
    return app !== null;
  }

  private async findApp(id: string): Promise<AdapterPayload | undefined> {
    const current = providerRequest();
    const client =
      current.client?.id === id ? current.client : await this.clients.find(id);
    if (!client) return undefined;
    current.client ??= client;
    return metadataOf(client.app);
  }
}

function metadataOf(app: App): AdapterPayload {
  const isForBrowsers = app.redirectUris.length > 0;
  return {
    ...authenticationOf(app),
    client_id: app.id,
    redirect_uris: app.redirectUris,
    response_types: isForBrowsers ? ['code'] : [],
    grant_types: [
      'refresh_token',
      ...(isForBrowsers ? ['authorization_code'] : []),
      ...(app.publicClient ? [] : ['client_credentials']),
      ...(app.allowDeviceFlow ? [DEVICE_GRANT] : []),
    ],
    scope: scopesFor(app).join(' '),
    require_pushed_authorization_requests: app.requirePar,
    dpop_bound_access_tokens: app.requireDpop,
  };
}

function authenticationOf({
  publicClient,
  jwks,
  jwksUri,
}: App): AdapterPayload {
  // The provider lets a native client's loopback redirect URI take any port.
  if (publicClient)
    return { token_endpoint_auth_method: 'none', application_type: 'native' };
  if (jwks ?? jwksUri)
    return {
      token_endpoint_auth_method: 'private_key_jwt',
      jwks: jwks ? { keys: keysIn(jwks) } : undefined,
      jwks_uri: jwksUri ?? undefined,
    };
  // This secret is a placeholder. The app's secret keys are checked by their hash.
  return {
    token_endpoint_auth_method: 'client_secret_basic',
    client_secret: 'unused',
  };
}
