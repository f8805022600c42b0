import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { GrantService } from '../../access/grant.service.js';
import { RoleFinder } from '../../access/role-finder.js';
import { Role } from '../../access/role.entity.js';
import { AppFinder } from '../../app/app-finder.js';
import { App } from '../../app/app.entity.js';
import type { AppChange } from '../../app/app.inputs.js';
import { AppService, changeAction } from '../../app/app.service.js';
import { isAndroidOrigin } from '../../app/url-checks.js';
import { removesClientKey } from '../../app/client-keys.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Expected } from '../../platform/database/versioned.js';
import { invalidField } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { OAuthRecordRepository } from '../../session/oauth-record.repository.js';

@Injectable()
export class UpdateApp {
  constructor(
    private readonly apps: AppService,
    private readonly finder: AppFinder,
    private readonly roles: RoleFinder,
    private readonly grants: GrantService,
    private readonly records: OAuthRecordRepository,
    private readonly database: Database,
  ) {}

  update(
    caller: Caller,
    id: Id,
    change: AppChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.apps.lock(id);
      const { app, target } = await this.finder.require(
        caller,
        changeAction(change),
        id,
      );
      const { defaultRole = app.defaultRoleId } = change;
      if (defaultRole !== app.defaultRoleId) {
        authorize(caller, 'app.set-default-role', target);
        if (defaultRole)
          await this.checkDefaultRole(caller, target, defaultRole);
      }
      const { baseRules = app.baseRules } = change;
      if (!isDeepStrictEqual(baseRules, app.baseRules))
        authorize(caller, 'app.set-default-role', target);
      if (redirectsLogins(app, change))
        authorize(caller, 'app.receive-logins', target);
      // Once an app is not a third party, its secret key manages all users of
      // the pool.
      if (app.thirdParty && change.thirdParty === false)
        authorize(caller, 'app.manage-keys', target);
      await this.apps.update(caller, id, change, expected);
      // What was got with a private key ends with that key.
      if (removesClientKey(app, change))
        await this.records.deleteIssuedToApp(id);
    });
  }

  /** Anyone who signs up gets the default role, so it must hold no built-in privilege. */
  private async checkDefaultRole(
    caller: Caller,
    target: Target,
    roleId: Id,
  ): Promise<void> {
    await this.database.lock(Role, roleId);
    const grants = await this.roles.grantsOf(
      caller,
      target,
      [roleId],
      [],
      'defaultRole',
    );
    if ((await this.grants.powersFrom(grants, target.path)).length === 0)
      return;
    throw invalidField('defaultRole', 'must hold no built-in privilege');
  }
}

/**
 * Whether the change lets logins be redirected to a new URL. That URL would
 * inherit the consents that users have given the app, even if it is a third
 * party.
 */
function redirectsLogins(app: App, change: AppChange): boolean {
  const {
    redirectUris = [],
    allowedOrigins = [],
    callbackUrl = app.callbackUrl,
    metadata = app.metadata,
  } = change;
  if (redirectUris.some((uri) => !app.redirectUris.includes(uri))) return true;
  // Whoever can start the device flow gets the logins that users allow under the app's name.
  const { allowDeviceFlow = app.allowDeviceFlow, publicClient } = change;
  if (
    allowDeviceFlow &&
    (!app.allowDeviceFlow || (publicClient && !app.publicClient))
  )
    return true;
  // An Android app logs users in with the passkeys that they have on the hosted pages.
  const androidApps = allowedOrigins.filter(isAndroidOrigin);
  if (androidApps.some((one) => !app.allowedOrigins.includes(one))) return true;
  if (!callbackUrl) return false;
  if (callbackUrl !== app.callbackUrl) return true;
  // A callback that is only a path takes its host from the metadata.
  return (
    callbackUrl.startsWith('/') && !isDeepStrictEqual(metadata, app.metadata)
  );
}
