import type { Target } from '../platform/policy/conditions.js';
import type {
  TenantOrPool,
  Power,
  TenantPath,
} from '../platform/policy/tenant-path.js';
import type { Privilege } from '../platform/policy/privileges.js';
import type { App } from './app.entity.js';

/** What an app's secret key may do, and only in the app's pool. */
export const secretKeyPrivileges: Privilege[] = [
  'write-users',
  'write-access',
  'read-log',
];

function secretKeyPowers({ path, poolId }: TenantOrPool): Power[] {
  return secretKeyPrivileges.map((privilege) => ({ privilege, path, poolId }));
}

export interface AppContext {
  app: App;
  target: Target;
}

/** The app as the home of its users, without the powers of its keys. */
export function poolOf({ app, target }: AppContext): Target {
  return { path: target.path, poolId: app.poolId, appId: app.id };
}

export function appContextOf(app: App, path: TenantPath): AppContext {
  const place = { path, poolId: app.poolId };
  return {
    app,
    target: { ...place, appId: app.id, powers: secretKeyPowers(place) },
  };
}
