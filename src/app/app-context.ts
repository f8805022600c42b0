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

/** An app, with the target that `can()` takes for actions on that app. */
export interface AppContext {
  app: App;
  target: Target;
}

/** The target for actions on the app's users. It leaves out the powers of the app's keys. */
export function poolOf({ app, target }: AppContext): Target {
  return { path: target.path, poolId: app.poolId, appId: app.id };
}

export function appContextOf(app: App, path: TenantPath): AppContext {
  const pool = { path, poolId: app.poolId };
  return {
    app,
    target: { ...pool, appId: app.id, powers: secretKeyPowers(pool) },
  };
}
