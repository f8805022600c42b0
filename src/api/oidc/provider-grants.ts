import { Injectable } from '@nestjs/common';
import type {
  Grant,
  KoaContextWithOIDC,
  ResourceServer as ResourceServerInfo,
} from 'oidc-provider';
import { heldScopes, ownScopes } from '../../app/resource-server/api-scopes.js';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import {
  type Authorization,
  authorizationOf,
} from '../../flows/oauth/authorization.js';
import { Consents } from '../../flows/oauth/consents.js';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import {
  identifiersIn,
  MAX_APIS,
  RequestedApis,
  servesUsersOf,
} from '../../flows/oauth/requested-apis.js';
import { type Id, newId } from '../../platform/crypto/id.js';
import {
  isOAuthScope,
  namesIn,
  wasOnceIgnored,
} from '../../platform/policy/oauth-scope.js';
import { providerRequest } from './provider-request.js';
import { describeClient } from './self-registered.js';

/** Tells the provider what a client may ask for, and what it gets. */
@Injectable()
export class ProviderGrants {
  constructor(
    private readonly apis: RequestedApis,
    private readonly consents: Consents,
  ) {}

  /** Builds a grant that is not stored yet. It becomes a session if a code is issued for it. */
  async build({ oidc }: KoaContextWithOIDC): Promise<Grant | undefined> {
    const current = providerRequest();
    const {
      browserLogin,
      requester: { client },
      servers,
    } = current;
    if (!browserLogin || !oidc.client) return undefined;
    const { userId } = browserLogin.session;
    const { scope, redirect_uri: redirectUri } = oidc.params ?? {};
    const asked = authorizationOf(
      client,
      scope,
      [...servers.values()],
      isSelfRegistered(client.id)
        ? describeClient(oidc.client, String(redirectUri))
        : undefined,
    );
    const authorization = oidc.prompts.has('none')
      ? await this.forSilentLogin(userId, asked)
      : asked;
    current.authorization = authorization;
    current.hasConsent = await (oidc.result?.consent
      ? this.consents.isGiven(userId, authorization)
      : this.consents.isGivenWithoutAsking(userId, authorization));
    const grant = new oidc.provider.Grant({
      accountId: userId,
      clientId: client.id,
    });
    grant.jti = newId();
    grant.addOIDCScope(authorization.scope.join(' '));
    for (const api of authorization.apis)
      grant.addResourceScope(api.server.identifier, api.scope.join(' '));
    return grant;
  }

  /** Another tenant's resource server is refused in the same words as an unknown one. */
  async resourceServer(
    context: KoaContextWithOIDC,
    identifier: string,
  ): Promise<ResourceServerInfo> {
    const { errors } = await import('oidc-provider');
    if (identifiersIn(context.oidc.params?.resource).length > MAX_APIS)
      throw new errors.InvalidTarget(
        `a request may name at most ${MAX_APIS} resources`,
      );
    const server = await this.apis.find(identifier);
    const scopes = server && (await this.scopesAt(server, context));
    if (!scopes)
      throw new errors.InvalidTarget(
        'resource must be the identifier of a resource server that this client may use',
      );
    providerRequest().servers.set(identifier, server);
    return {
      audience: server.identifier,
      scope: scopes.join(' '),
      accessTokenFormat: 'jwt',
      accessTokenTTL: server.accessTokenSeconds,
    };
  }

  /** A silent login that worked while a scope was ignored must not fail for want of consent to it. */
  private async forSilentLogin(
    userId: Id,
    asked: Authorization,
  ): Promise<Authorization> {
    const scope = asked.scope.filter((name) => !wasOnceIgnored(name));
    const isNeeded =
      scope.length > 0 &&
      scope.length < asked.scope.length &&
      !(await this.consents.isGiven(userId, asked));
    return isNeeded ? { ...asked, scope } : asked;
  }

  /** The scopes that the request can have. Null if its client may not use this API. */
  private async scopesAt(
    server: ResourceServer,
    context: KoaContextWithOIDC,
  ): Promise<string[] | null> {
    const { route, params, client: named } = context.oidc;
    const current = providerRequest();
    if (route === 'token' && params?.grant_type === 'client_credentials')
      return scopesOfApp(server, context);
    // A self-registered client's pushed request is the first to say which pool is meant.
    current.client ??=
      (await this.apis.clientFor(named?.clientId ?? '', [server.identifier])) ??
      undefined;
    if (!current.client || !servesUsersOf(server, current.client)) return null;
    // A login asks for all that the client wants, and each token gets what the user then holds.
    if (route !== 'token') return Object.keys(server.scopes);
    return heldScopes(
      server,
      (await current.account?.holdings())?.grants ?? [],
    );
  }
}

/** An app's own token has all of its `apiScopes`, unless it asks for fewer. */
async function scopesOfApp(
  server: ResourceServer,
  { oidc: { params = {} } }: KoaContextWithOIDC,
): Promise<string[] | null> {
  const scopes = ownScopes(server, providerRequest().requester.client.app);
  const asked = namesIn(params.scope);
  if (!scopes || asked.some((name) => scopes.includes(name))) return scopes;
  if (asked.length > 0)
    throw await invalidScope(
      "scope must name one of the app's apiScopes, or be left out",
    );
  params.scope = scopes.join(' ') || undefined;
  return scopes;
}

/**
 * Refuses a request without a known scope at once. Otherwise the provider would let the
 * user log in, and then tell the app that the user had denied the request. A request that
 * names an API and no scope asks for all of that API's scopes.
 */
export async function requireScope(
  { oidc: { params = {}, client } }: KoaContextWithOIDC,
  scope: string | undefined,
): Promise<void> {
  const servers = [...providerRequest().servers.values()];
  if (servers.length === 0 && isSelfRegistered(client?.clientId ?? '')) {
    const { errors } = await import('oidc-provider');
    throw new errors.InvalidTarget(
      'a client that has registered itself must name a resource',
    );
  }
  const offered = servers.flatMap(({ scopes }) => Object.keys(scopes));
  const asked = namesIn(scope).filter((name) => name !== 'offline_access');
  if (asked.some((name) => isOAuthScope(name) || offered.includes(name)))
    return;
  if (servers.length === 0 || (asked.length > 0 && offered.length > 0))
    throw await invalidScope(
      `scope must name a known scope, such as ${offered[0] ?? 'openid'}`,
    );
  // The provider grants nothing without a scope, and this one tells no more than the JWT does.
  params.scope = offered.join(' ') || 'openid';
}

async function invalidScope(description: string): Promise<Error> {
  const { errors } = await import('oidc-provider');
  return new errors.InvalidScope(description, '');
}
