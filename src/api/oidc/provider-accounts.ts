import { Injectable } from '@nestjs/common';
import type {
  AccessToken,
  Account,
  AccountClaims,
  ClientCredentials,
  KoaContextWithOIDC,
} from 'oidc-provider';
import { AppFinder } from '../../app/app-finder.js';
import type { App } from '../../app/app.entity.js';
import { isThirdParty } from '../../flows/oauth/oauth-clients.js';
import {
  type ClaimSources,
  ReadUserClaims,
} from '../../flows/oauth/read-user-claims.js';
import type { Id } from '../../platform/crypto/id.js';
import type { JsonObject } from '../../platform/input/json.js';
import { namesIn } from '../../platform/policy/oauth-scope.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { declaredClaimsOf } from '../../user/declared-claims.js';
import { cappedClaims, cappedNames } from './capped-claims.js';
import { claimsOf } from './claims.js';
import { providerRequest } from './provider-request.js';

/** Gives the provider the claims about a user, for the ID token, userinfo and an API's JWT. */
@Injectable()
export class ProviderAccounts {
  constructor(
    private readonly userClaims: ReadUserClaims,
    private readonly apps: AppFinder,
  ) {}

  async find(id: Id): Promise<Account | undefined> {
    const current = providerRequest();
    const { app } = current.requester.client;
    const found = await this.userClaims.of(app, id);
    if (!found) return undefined;
    current.account = found;
    const claims = async (
      _use: string,
      scope: string,
    ): Promise<AccountClaims> => {
      const scopes = namesIn(scope);
      current.declaredClaims = declaredBy(app, found, scopes);
      return {
        ...claimsOf(found.user, found.identities),
        ...(await membershipClaims(found, scopes)),
      };
    };
    return { accountId: id, claims };
  }

  /** A JWT has the claims that its API's own app declares, whichever client it is issued to. */
  async jwtClaims(
    { oidc: { entities, params } }: KoaContextWithOIDC,
    token: AccessToken | ClientCredentials,
  ): Promise<Record<string, unknown> | undefined> {
    const { account, servers, requester } = providerRequest();
    const server = servers.get(String(token.aud));
    const source =
      entities.AuthorizationCode ??
      entities.DeviceCode ??
      entities.RefreshToken;
    if (!server || !account || !source) return undefined;
    const { app } =
      server.appId === requester.client.app.id
        ? requester.client
        : await this.apps.find(EVERYWHERE, server.appId);
    const scopes = namesIn(params?.scope ?? source.scope);
    return {
      ...declaredBy(app, account, scopes),
      ...(await membershipClaims(account, scopes)),
      sid: source.grantId,
      auth_time: source.authTime,
      amr: source.amr,
    };
  }
}

/** Declared claims come from the profile, which a third party may see only with that scope. */
function declaredBy(
  { claims }: App,
  { user }: ClaimSources,
  scopes: string[],
): JsonObject {
  const { client } = providerRequest().requester;
  return isThirdParty(client) && !scopes.includes('profile')
    ? {}
    : cappedClaims(declaredClaimsOf(claims, user));
}

async function membershipClaims(
  { holdings }: ClaimSources,
  scopes: string[],
): Promise<JsonObject> {
  const claims: JsonObject = {};
  for (const claim of ['roles', 'groups'] as const) {
    if (scopes.includes(claim))
      Object.assign(claims, cappedNames(claim, (await holdings())[claim]));
  }
  return claims;
}
