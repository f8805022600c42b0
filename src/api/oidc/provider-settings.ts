import { Injectable } from '@nestjs/common';
import type {
  Account,
  Configuration,
  Grant,
  KoaContextWithOIDC,
} from 'oidc-provider';
import { Consents } from '../../flows/oauth/consents.js';
import { ReadUserClaims } from '../../flows/oauth/read-user-claims.js';
import { CODE_SECONDS } from '../../flows/oauth/oauth-sessions.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { Id, newId } from '../../platform/crypto/id.js';
import { Sealer } from '../../platform/crypto/sealer.js';
import { Problem } from '../../platform/errors/problem.js';
import { oauthScopes, scopesIn } from '../../platform/policy/oauth-scope.js';
import { claimsByScope, claimsOf } from './claims.js';
import { providerRequest } from './provider-request.js';
import { ProviderStorage } from './storage.js';

export const SESSION_COOKIE = 'hallpass_unused';

const INTERACTION_SECONDS = 3600;
const off = { enabled: false };

/** How `oidc-provider` is set up, apart from its keys and prompts. */
@Injectable()
export class ProviderSettings {
  constructor(
    private readonly storage: ProviderStorage,
    private readonly consents: Consents,
    private readonly userClaims: ReadUserClaims,
    private readonly sealer: Sealer,
    private readonly publicUrl: PublicUrl,
  ) {}

  all(): Configuration {
    return {
      ...protocol,
      adapter: (model) => this.storage.adapterFor(model),
      findAccount: (_context, id) => this.account(id),
      loadExistingGrant: (context) => this.grant(context),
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
      // Hallpass serves logout and introspection itself, since both must also handle
      // tokens that the provider has not issued.
      discovery: {
        end_session_endpoint: this.publicUrl.absolute('/logout'),
        introspection_endpoint: this.publicUrl.absolute('/introspect'),
        introspection_endpoint_auth_methods_supported: [
          'client_secret_basic',
          'client_secret_post',
        ],
        prompt_values_supported: [
          'none',
          'login',
          'consent',
          'create',
          'select_account',
        ],
      },
    };
  }

  private async account(id: Id): Promise<Account | undefined> {
    const found = await this.userClaims.of(
      providerRequest().requester.client.app,
      id,
    );
    return found
      ? { accountId: id, claims: () => claimsOf(found.user, found.identities) }
      : undefined;
  }

  /** Builds a grant that is not stored yet. It becomes a session if a code is issued for it. */
  private async grant({
    oidc,
  }: KoaContextWithOIDC): Promise<Grant | undefined> {
    const { browserLogin, requester } = providerRequest();
    if (!browserLogin) return undefined;
    const { app } = requester.client;
    const grant = new oidc.provider.Grant({
      accountId: browserLogin.session.userId,
      clientId: app.id,
    });
    grant.jti = newId();
    const asked = scopesIn(oidc.params?.scope);
    const scope = await (oidc.result?.consent
      ? this.consents.given(browserLogin, app, asked)
      : this.consents.givenWithoutAsking(browserLogin, app, asked));
    grant.addOIDCScope(scope.join(' '));
    return grant;
  }
}

function accessSeconds(): number {
  const { accessTokenSeconds, refreshTokenSeconds } =
    providerRequest().requester.client.settings;
  return Math.min(accessTokenSeconds, refreshTokenSeconds);
}

/**
 * Refuses a request without a known scope at once. Otherwise the provider would let the
 * user log in, and then tell the app that the user had denied the request.
 */
async function requireScope(
  _context: KoaContextWithOIDC,
  scope: string | undefined,
): Promise<void> {
  if (scopesIn(scope).length > 0) return;
  const { errors } = await import('oidc-provider');
  throw new errors.InvalidScope(
    'scope must name a known scope, such as openid',
    '',
  );
}

const protocol: Configuration = {
  routes: {
    authorization: '/authorize',
    token: '/token',
    userinfo: '/userinfo',
    revocation: '/revoke',
    jwks: '/.well-known/jwks.json',
  },
  responseTypes: ['code'],
  clientAuthMethods: ['client_secret_basic', 'client_secret_post', 'none'],
  enabledJWA: { idTokenSigningAlgValues: ['RS256'] },
  scopes: Object.keys(oauthScopes),
  extraParams: { scope: requireScope },
  claims: claimsByScope,
  // Many libraries read the profile from the ID token, and never call userinfo.
  conformIdTokenClaims: false,
  allowOmittingSingleRegisteredRedirectUri: false,
  clockTolerance: 0,
  features: {
    clientCredentials: { enabled: true },
    revocation: {
      enabled: true,
      allowedPolicy: (_context, client, token) =>
        token.clientId === client.clientId,
    },
    devInteractions: off,
    dPoP: off,
    pushedAuthorizationRequests: off,
    resourceIndicators: off,
    rpInitiatedLogout: off,
  },
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  revokeGrantPolicy: () => true,
  // Tokens do end with their session, but through their grant, not through this setting.
  expiresWithSession: () => false,
  ttl: {
    AuthorizationCode: CODE_SECONDS,
    AccessToken: accessSeconds,
    ClientCredentials: accessSeconds,
    IdToken: accessSeconds,
    RefreshToken: () =>
      providerRequest().requester.client.settings.refreshTokenSeconds,
    Interaction: INTERACTION_SECONDS,
    Session: INTERACTION_SECONDS,
  },
  renderError(_context, { error, error_description: detail = error }): void {
    const advice =
      error === 'invalid_request'
        ? 'Go back to the app and start again.'
        : "Check the app's settings.";
    providerRequest().failure ??= new Problem(
      'malformed-request',
      `The login cannot go on (${error}): ${detail}. ${advice}`,
    );
  },
};
