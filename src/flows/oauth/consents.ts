import { Injectable } from '@nestjs/common';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { passesOnPowers } from '../../platform/policy/oauth-scope.js';
import { AppPermissionRepository } from '../../session/app-permission.repository.js';
import { Accounts } from '../caller/accounts.js';
import {
  auditDetailsOf,
  type Authorization,
  columnsOf,
} from './authorization.js';
import type { BrowserLogin } from './browser-logins.js';
import { isSelfRegistered, isThirdParty } from './oauth-clients.js';

/** What users have let apps do through OAuth. `ManageAppPermissions` withdraws it. */
@Injectable()
export class Consents {
  constructor(
    private readonly accounts: Accounts,
    private readonly permissions: AppPermissionRepository,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Whether the user has allowed all that is asked. A first-party app needs consent only
   * for scopes that carry built-in privileges.
   */
  async isGiven(userId: Id, authorization: Authorization): Promise<boolean> {
    const { client } = authorization;
    const { scope, apis } = isThirdParty(client)
      ? authorization
      : { scope: authorization.scope.filter(passesOnPowers), apis: [] };
    if (scope.length + apis.length === 0) return true;
    const { clientId } = columnsOf(authorization);
    const given = await this.permissions.find(userId, client.app.id, clientId);
    return (
      includesAll(given?.scope, scope) &&
      apis.every(({ server, scope: asked }) =>
        includesAll(given?.apiScopes?.[server.identifier], asked),
      )
    );
  }

  /**
   * Whether no consent page is needed. Scopes that carry built-in privileges are asked for
   * each time, or whoever may change an app's redirect URIs would inherit what its users
   * have allowed it. So is all that a self-registered client wants, since any program on
   * the user's computer could use such a client's id.
   */
  async isGivenWithoutAsking(
    userId: Id,
    authorization: Authorization,
  ): Promise<boolean> {
    const { client, scope } = authorization;
    if (isSelfRegistered(client.id) || scope.some(passesOnPowers)) return false;
    return this.isGiven(userId, authorization);
  }

  give(
    { caller, session: { userId } }: BrowserLogin,
    authorization: Authorization,
  ): Promise<void> {
    const { client, scope } = authorization;
    const appId = client.app.id;
    return this.accounts.change(
      caller,
      'consent.give',
      userId,
      async ({ target }) => {
        const columns = columnsOf(authorization);
        await this.permissions.note(userId, appId, scope, columns);
        await this.audit.record(
          caller,
          'app-permission-granted',
          { ...target, appId },
          auditDetailsOf(authorization),
        );
      },
    );
  }

  /** Records a login to the client. Call it with the user locked. */
  noteUse(userId: Id, authorization: Authorization): Promise<void> {
    const { client, scope } = authorization;
    const columns = { ...columnsOf(authorization), apiScopes: null };
    return this.permissions.note(userId, client.app.id, scope, columns);
  }
}

function includesAll(given: string[] | undefined, asked: string[]): boolean {
  return given !== undefined && asked.every((name) => given.includes(name));
}
