import { Injectable } from '@nestjs/common';
import type {
  AccessToken,
  ClientCredentials,
  Configuration,
} from 'oidc-provider';
import { needsPkce } from '../../app/url-checks.js';
import { CLIENT_ALGORITHMS } from '../../auth/dpop.strategy.js';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { Sealer } from '../../platform/crypto/sealer.js';
import { oauthScopes } from '../../platform/policy/oauth-scope.js';
import { claimsByScope } from './claims.js';
import { ProviderAccounts } from './provider-accounts.js';
import { ProviderClients } from './provider-clients.js';
import { showError } from './provider-errors.js';
import { ProviderGrants, requireScope } from './provider-grants.js';
import { providerRequest } from './provider-request.js';
import { limitMetadata } from './self-registered.js';
import { ProviderStorage } from './storage.js';

export const SESSION_COOKIE = 'hallpass_unused';

const CODE_SECONDS = 60;
const DEVICE_CODE_SECONDS = 600;
const INTERACTION_SECONDS = 3600;
const CONFIDENTIAL_METHODS = [
  'client_secret_basic',
  'client_secret_post',
  'private_key_jwt',
] as const;
const on = { enabled: true };
const off = { enabled: false };

/** How `oidc-provider` is set up, apart from its keys and prompts. */
@Injectable()
export class ProviderSettings {
  constructor(
    private readonly storage: ProviderStorage,
    private readonly clients: ProviderClients,
    private readonly accounts: ProviderAccounts,
    private readonly grants: ProviderGrants,
    private readonly sealer: Sealer,
    private readonly publicUrl: PublicUrl,
  ) {}

  all(): Configuration {
    return {
      ...protocol,
      adapter: (model) => this.storage.adapterFor(model),
      findAccount: (_context, id) => this.accounts.find(id),
      extraTokenClaims: (context, token) =>
        this.accounts.jwtClaims(context, token),
      loadExistingGrant: (context) => this.grants.build(context),
      assertJwtClientAuthClaimsAndHeader: (_context, claims, _header, client) =>
        this.clients.acceptAssertion(client.clientId, claims),
      fetch: (url, init) => this.clients.fetchDocument(url, init),
      features: this.features(),
      cookies: {
        keys: [this.sealer.fingerprint('the key of the OIDC cookies')],
        names: {
          session: SESSION_COOKIE,
          interaction: 'hallpass_interaction',
          resume: 'hallpass_resume',
        },
        long: { signed: false },
        short: { signed: true, httpOnly: true, sameSite: 'lax' },
      },
      discovery: this.discovery(),
    };
  }

  private features(): Configuration['features'] {
    return {
      clientCredentials: on,
      deviceFlow: { ...on, deviceInfo: () => ({}) },
      dPoP: on,
      pushedAuthorizationRequests: on,
      resourceIndicators: {
        ...on,
        getResourceServerInfo: (context, identifier) =>
          this.grants.resourceServer(context, identifier),
        // Clients that name an API at the login often do not name it again for each token.
        useGrantedResource: () => true,
        defaultResource: (_context, _client, granted) => granted?.[0],
      },
      registration: { ...on, issueRegistrationAccessToken: false },
      clientIdMetadataDocument: {
        ...on,
        ack: 'draft-03',
        allowFetch: (_context, url) => this.clients.mayFetchDocument(url),
      },
      revocation: {
        ...on,
        allowedPolicy: (_context, client, token) =>
          token.clientId === client.clientId,
      },
      // Hallpass serves introspection and logout itself, since both must also handle
      // tokens that the provider has not issued. Here the provider only checks assertions.
      introspection: { ...on, allowedPolicy: () => false },
      rpInitiatedLogout: off,
      devInteractions: off,
    };
  }

  private discovery(): Configuration['discovery'] {
    return {
      end_session_endpoint: this.publicUrl.absolute('/logout'),
      backchannel_logout_supported: true,
      backchannel_logout_session_supported: true,
      introspection_endpoint_auth_methods_supported: CONFIDENTIAL_METHODS,
      introspection_endpoint_auth_signing_alg_values_supported:
        CLIENT_ALGORITHMS,
      revocation_endpoint_auth_methods_supported: [
        ...CONFIDENTIAL_METHODS,
        'none',
      ],
      revocation_endpoint_auth_signing_alg_values_supported: CLIENT_ALGORITHMS,
      prompt_values_supported: [
        'none',
        'login',
        'consent',
        'create',
        'select_account',
      ],
    };
  }
}

function accessSeconds(): number {
  const { accessTokenSeconds, refreshTokenSeconds } =
    providerRequest().requester.client.settings;
  return Math.min(accessTokenSeconds, refreshTokenSeconds);
}

function tokenSeconds(
  _context: unknown,
  token: AccessToken | ClientCredentials,
): number {
  return token.resourceServer?.accessTokenTTL ?? accessSeconds();
}

const protocol: Configuration = {
  routes: {
    authorization: '/authorize',
    token: '/token',
    userinfo: '/userinfo',
    revocation: '/revoke',
    introspection: '/introspect',
    pushed_authorization_request: '/par',
    device_authorization: '/device-authorization',
    code_verification: '/device',
    registration: '/register',
    jwks: '/.well-known/jwks.json',
  },
  responseTypes: ['code'],
  clientAuthMethods: [...CONFIDENTIAL_METHODS, 'none'],
  enabledJWA: {
    idTokenSigningAlgValues: ['RS256'],
    clientAuthSigningAlgValues: [...CLIENT_ALGORITHMS],
    dPoPSigningAlgValues: [...CLIENT_ALGORITHMS],
  },
  pkce: {
    required: ({ oidc }, { clientId, clientAuthMethod }) =>
      clientAuthMethod === 'none' ||
      isSelfRegistered(clientId) ||
      needsPkce(String(oidc.params?.redirect_uri)),
  },
  // The validator runs once for each property that is named here.
  extraClientMetadata: {
    properties: ['software_id'],
    validator: (_context, _name, _value, metadata) => {
      limitMetadata(metadata);
    },
  },
  scopes: Object.keys(oauthScopes),
  extraParams: { scope: requireScope },
  claims: claimsByScope,
  // Many libraries read the profile from the ID token, and never call userinfo.
  conformIdTokenClaims: false,
  allowOmittingSingleRegisteredRedirectUri: false,
  // This is for the clocks of clients that sign. Stored tokens expire by their record.
  clockTolerance: 30,
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  revokeGrantPolicy: () => true,
  // Tokens do end with their session, but through their grant, not through this setting.
  expiresWithSession: () => false,
  ttl: {
    AuthorizationCode: CODE_SECONDS,
    DeviceCode: DEVICE_CODE_SECONDS,
    AccessToken: tokenSeconds,
    ClientCredentials: tokenSeconds,
    IdToken: accessSeconds,
    RefreshToken: () =>
      providerRequest().requester.client.settings.refreshTokenSeconds,
    Interaction: INTERACTION_SECONDS,
    Session: INTERACTION_SECONDS,
  },
  renderError: showError,
};
