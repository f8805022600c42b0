import { covers, type HeldGrant } from '../../platform/policy/holdings.js';
import type { App } from '../app.entity.js';
import type { ResourceServer } from './resource-server.entity.js';

/** The API's scopes that these grants hold as privileges, on `*` or on its identifier. */
export function heldScopes(
  { scopes, identifier }: ResourceServer,
  grants: HeldGrant[],
): string[] {
  return Object.keys(scopes).filter((privilege) =>
    grants.some((grant) =>
      covers(grant, { privilege, resource: identifier, reach: null }),
    ),
  );
}

/** The API's scopes that an app's own tokens may have. Null if they may not be for this API. */
export function ownScopes(server: ResourceServer, app: App): string[] | null {
  const listed = app.apiScopes?.[server.identifier];
  return listed && server.tenantId === app.tenantId
    ? scopesAmong(server, listed)
    : null;
}

/** Those of `names` that are scopes of the API. */
export function scopesAmong(
  { scopes }: ResourceServer,
  names: string[],
): string[] {
  return names.filter((name) => Object.hasOwn(scopes, name));
}
