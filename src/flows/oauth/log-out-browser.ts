import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import type { App } from '../../app/app.entity.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { type Client, nobody } from '../../platform/policy/caller.js';
import { SECOND } from '../../platform/time.js';
import type { IdTokenClaims } from '../../session/access-tokens.js';
import type { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { isSelfRegistered } from './oauth-clients.js';

export interface BrowserLogout {
  /** The key in the browser's cookie for the app's pool. */
  key?: string;
  /** The verified ID token with which the app asks for the logout. */
  hint?: IdTokenClaims;
}

/**
 * Ends a browser's login to a pool, and the app sessions that were opened through it. It also
 * ends a login that is of no use at the moment, because the pool has come to require a second
 * factor or the account has expired. Such a login's tokens work, or would work again.
 */
@Injectable()
export class LogOutBrowser {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async run(
    client: Client,
    appContext: AppContext,
    { key, hint }: BrowserLogout,
  ): Promise<void> {
    const held = key ? await this.sessions.findByKey(key) : null;
    const sessions = [
      ...(held?.carrier === 'cookie' ? [held] : []),
      ...(hint ? await this.namedBy(hint, appContext, held) : []),
    ];
    await this.endAll(client, sessions, appContext.app);
  }

  /** For a logout that names no app. `keys` are those in the browser's cookies, one for each pool. */
  async fromEveryPool(client: Client, keys: string[]): Promise<void> {
    const logins: Session[] = [];
    for (const key of keys) {
      const held = await this.sessions.findByKey(key);
      if (held?.carrier === 'cookie') logins.push(held);
    }
    await this.endAll(client, logins);
  }

  /** The app's session that the ID token is from, and the browser's login behind it. */
  private async namedBy(
    hint: IdTokenClaims,
    { app }: AppContext,
    held: Session | null,
  ): Promise<Session[]> {
    const { sub: userId, sid, iat } = hint;
    const own = sid ? await this.sessions.find(sid) : null;
    if (!own && held?.userId === userId) return [];
    // Ending the browser's login ends every app's session, which is not a third party's to decide.
    const logins = isFromThirdParty(hint, app)
      ? []
      : await this.loginsBehind(hint, own);
    if (sid) return own ? [...logins, own] : logins;
    // The ID tokens of version 0.1.0 name no session, so each that the user then had in the app ends.
    const inApp = { userId, appId: app.id, carrier: 'oauth' } as const;
    return [
      ...logins,
      ...(await this.sessions.findOpened(inApp, 0, endOf(iat))),
    ];
  }

  /** Many apps revoke their tokens before a logout. The login is then known only by its time. */
  private async loginsBehind(
    { sub: userId, auth_time: opened = 0 }: IdTokenClaims,
    own: Session | null,
  ): Promise<Session[]> {
    if (!own)
      return this.sessions.findOpened(
        { userId, carrier: 'cookie' },
        opened * SECOND,
        endOf(opened),
      );
    const parent = await this.sessions.find(own.parentId ?? '');
    return parent ? [parent] : [];
  }

  private async endAll(
    client: Client,
    sessions: Session[],
    app?: App,
  ): Promise<void> {
    if (sessions.length === 0) return;
    await this.database.transaction(async () => {
      for (const session of sessions) await this.end(client, session, app);
    });
  }

  private async end(
    client: Client,
    { id, userId, appId }: Session,
    app?: App,
  ): Promise<void> {
    const user = await this.users.lock(userId);
    if (!user || (app && user.poolId !== app.poolId)) return;
    if (!(await this.sessions.find(id))) return;
    await this.sessions.delete(id);
    await this.audit.record({ ...nobody(client), userId }, 'session-ended', {
      ...userTarget(user, await this.tree.pathOf(user.tenantId)),
      appId: appId ?? app?.id,
    });
  }
}

export function isFromThirdParty({ aud }: IdTokenClaims, app: App): boolean {
  return app.thirdParty || isSelfRegistered(aud);
}

/** The last millisecond of a time that a JWT gives in seconds. */
function endOf(seconds: number): number {
  return (seconds + 1) * SECOND - 1;
}
