import { Injectable } from '@nestjs/common';
import { App } from '../../app/app.entity.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Id } from '../../platform/crypto/id.js';
import {
  OAuthScope,
  passesOnPowers,
} from '../../platform/policy/oauth-scope.js';
import { AppPermissionRepository } from '../../session/app-permission.repository.js';
import { Accounts } from '../caller/accounts.js';
import { BrowserLogin } from './browser-logins.js';

/** What users have let apps do through OAuth. `ManageAppPermissions` withdraws it. */
@Injectable()
export class Consents {
  constructor(
    private readonly accounts: Accounts,
    private readonly permissions: AppPermissionRepository,
    private readonly audit: AuditLog,
  ) {}

  /**
   * The part of `scope` that the user has allowed. A first-party app needs
   * consent only for scopes that carry built-in privileges.
   */
  async given(
    { session }: BrowserLogin,
    app: App,
    scope: OAuthScope[],
  ): Promise<OAuthScope[]> {
    const permission = await this.permissions.find(session.userId, app.id);
    return scope.filter(
      (name) =>
        !(app.thirdParty || passesOnPowers(name)) ||
        permission?.scope.includes(name),
    );
  }

  /**
   * The part of `scope` that needs no consent page. Scopes that carry built-in
   * privileges are asked for each time, or whoever may change an app's redirect
   * URIs would inherit what its users have allowed it.
   */
  givenWithoutAsking(
    browser: BrowserLogin,
    app: App,
    scope: OAuthScope[],
  ): Promise<OAuthScope[]> {
    return this.given(
      browser,
      app,
      scope.filter((name) => !passesOnPowers(name)),
    );
  }

  give(
    { caller, session: { userId } }: BrowserLogin,
    appId: Id,
    scope: OAuthScope[],
  ): Promise<void> {
    return this.accounts.change(
      caller,
      'consent.give',
      userId,
      async ({ target }) => {
        await this.permissions.note(userId, appId, scope);
        await this.audit.record(
          caller,
          'app-permission-granted',
          { ...target, appId },
          { scope },
        );
      },
    );
  }
}
