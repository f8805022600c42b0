import { Injectable } from '@nestjs/common';
import { scopesAmong } from '../../app/resource-server/api-scopes.js';
import {
  isSelfRegistered,
  OAuthClients,
} from '../../flows/oauth/oauth-clients.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import {
  identifiersIn,
  MAX_APIS,
  RequestedApis,
} from '../../flows/oauth/requested-apis.js';
import { invalidField } from '../../platform/errors/problem.js';
import {
  grantsAccess,
  isOAuthScope,
  namesIn,
  scopesIn,
  wasOnceIgnored,
} from '../../platform/policy/oauth-scope.js';
import type { ProviderRequest } from './provider-request.js';

/** Rewrites a request's parameters into what the provider is to act on. */
@Injectable()
export class ProviderParameters {
  constructor(
    private readonly clients: OAuthClients,
    private readonly apis: RequestedApis,
    private readonly tokens: OAuthTokens,
  ) {}

  /** Changes `parameters` in place, and looks up the client if it is an app. Only `/token` has a `grantType`. */
  async prepare(
    current: ProviderRequest,
    clientId: string,
    parameters: URLSearchParams,
    grantType?: string | null,
  ): Promise<void> {
    current.client = (await this.clients.find(clientId)) ?? undefined;
    const asked = [
      ...parameters.getAll('resource'),
      ...parameters.getAll('audience'),
    ];
    const identifiers = await this.apis.spellAsRegistered(
      // One more than the limit is enough for the request to be refused.
      [...new Set(asked)].filter(Boolean).slice(0, MAX_APIS + 1),
      current.client?.app,
    );
    parameters.delete('resource');
    for (const identifier of identifiers)
      parameters.append('resource', identifier);
    const [scope, repeated] = parameters.getAll('scope');
    if (!scope || repeated !== undefined) return;
    const kept = await this.scopesToKeep(
      namesIn(scope),
      clientId,
      parameters,
      grantType,
    );
    parameters.set('scope', kept.join(' '));
  }

  private async scopesToKeep(
    asked: string[],
    clientId: string,
    parameters: URLSearchParams,
    grantType?: string | null,
  ): Promise<string[]> {
    if (grantType === 'refresh_token')
      return this.knownAtRefresh(
        asked,
        clientId,
        parameters.get('refresh_token') ?? '',
      );
    if (grantType === 'client_credentials')
      return parameters.has('resource') ? asked : knownForApp(asked);
    return asked.filter((name) => !isWithheld(name, clientId));
  }

  /** The provider would refuse a refresh that repeats a scope which the login ignored. */
  private async knownAtRefresh(
    asked: string[],
    clientId: string,
    token: string,
  ): Promise<string[]> {
    const { scope, resource } =
      (await this.tokens.find('refresh', token))?.payload ?? {};
    const granted = namesIn(scope);
    const others = asked.filter((name) => !granted.includes(name));
    const servers =
      others.length > 0 ? await this.apis.findAll(identifiersIn(resource)) : [];
    const ofApis = servers.flatMap((server) => scopesAmong(server, others));
    const isIgnored = (name: string): boolean =>
      isOAuthScope(name)
        ? wasOnceIgnored(name) || isWithheld(name, clientId)
        : !ofApis.includes(name);
    return asked.filter((name) => granted.includes(name) || !isIgnored(name));
  }
}

/**
 * A self-registered client gets no access to Hallpass's own API. It is not refused for
 * asking, since some ask for every scope that discovery lists.
 */
function isWithheld(name: string, clientId: string): boolean {
  return isSelfRegistered(clientId) && grantsAccess(name);
}

/** The provider would treat a misspelt scope as none, which gives a token all of the app's privileges. */
function knownForApp(asked: string[]): string[] {
  const known = scopesIn(asked.join(' '));
  if (known.length > 0) return known;
  throw invalidField(
    'scope',
    "must name a known scope, or be left out. An API's scopes need resource too",
  );
}
