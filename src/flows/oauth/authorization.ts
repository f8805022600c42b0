import { scopesAmong } from '../../app/resource-server/api-scopes.js';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import type { JsonObject } from '../../platform/input/json.js';
import {
  namesIn,
  type OAuthScope,
  scopesIn,
} from '../../platform/policy/oauth-scope.js';
import type { AppPermission } from '../../session/app-permission.entity.js';
import type { OAuthClient } from './oauth-clients.js';

/** What a user is told of a client that has registered itself. */
export interface ClientDescription {
  /** Anyone can give any name, so it is never shown without `host`. */
  name: string;
  /** The host of its metadata document, or else that of its redirect URI. */
  host: string;
}

/** What a client asks a user for. */
export interface Authorization {
  client: OAuthClient;
  /** Set for a client that has registered itself. */
  description?: ClientDescription;
  scope: OAuthScope[];
  apis: { server: ResourceServer; scope: string[] }[];
}

/** Divides a `scope` parameter between Hallpass and the resource servers. */
export function authorizationOf(
  client: OAuthClient,
  scope: unknown,
  servers: ResourceServer[],
  description?: ClientDescription,
): Authorization {
  const apis = servers.map((server) => ({
    server,
    scope: scopesAmong(server, namesIn(scope)),
  }));
  return { client, description, scope: scopesIn(scope), apis };
}

/** The columns that a session and an app permission share. */
export function columnsOf({
  client,
  description,
  apis,
}: Authorization): Pick<
  AppPermission,
  'apiScopes' | 'clientId' | 'clientName'
> {
  const entries = apis.map(({ server, scope }): [string, string[]] => [
    server.identifier,
    scope,
  ]);
  return {
    apiScopes: entries.length > 0 ? Object.fromEntries(entries) : null,
    clientId: client.id === client.app.id ? '' : client.id,
    clientName: description
      ? `${description.name} (${description.host})`
      : null,
  };
}

export function auditDetailsOf(authorization: Authorization): JsonObject {
  const { apiScopes, clientId, clientName } = columnsOf(authorization);
  return {
    scope: authorization.scope,
    ...(apiScopes && { apiScopes }),
    ...(clientId && { client: clientId, clientName }),
  };
}
