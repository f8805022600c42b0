import type { Target } from '../platform/policy/conditions.js';
import type { Place, Power, TenantPath } from '../platform/policy/tenant-path.js';
import type { Privilege } from '../platform/policy/privileges.js';
import type { App } from './app.entity.js';

/** What an app's secret key may do, and only in the app's pool. */
export const secretKeyPrivileges: Privilege[] = [
  'write-users',
  'write-access',
  'read-log',
];

function secretKeyPowers({ path, poolId }: Place): Power[] {
  return secretKeyPrivileges.map((privilege) => ({ privilege, path, poolId }));
}

export interface PlacedApp {
  app: App;
  target: Target;
}

/** The app as the home of its users, without the powers of its keys. */
export function poolOf({ app, target }: PlacedApp): Target {
  return { path: target.path, poolId: app.poolId, appId: app.id };
}

export function placeApp(app: App, path: TenantPath): PlacedApp {
  const place = { path, poolId: app.poolId };
  return {
    app,
    target: { ...place, appId: app.id, powers: secretKeyPowers(place) },
  };
}
