import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { type Client, nobody } from '../../platform/policy/caller.js';
import { SECOND } from '../../platform/time.js';
import type { IdTokenClaims } from '../../session/access-tokens.js';
import type { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { UserService, userTarget } from '../../user/user.service.js';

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
    if (sessions.length === 0) return;
    await this.database.transaction(async () => {
      for (const session of sessions)
        await this.end(client, appContext, session);
    });
  }

  private async namedBy(
    { sub, sid, iat }: IdTokenClaims,
    { app }: AppContext,
    held: Session | null,
  ): Promise<Session[]> {
    // The ID tokens of version 0.1.0 name no session. Unless the cookie shows which is
    // meant, each that the user then had in the app ends.
    if (!sid) {
      if (held?.userId === sub) return [];
      return this.sessions.findOAuth(sub, app.id, (iat + 1) * SECOND);
    }
    const own = await this.sessions.find(sid);
    if (!own) return [];
    // Ending the browser's login ends every app's session, which is not a third party's to decide.
    const parentId: Id | null = app.thirdParty ? null : own.parentId;
    return [(parentId ? await this.sessions.find(parentId) : null) ?? own];
  }

  private async end(
    client: Client,
    { app, target }: AppContext,
    { id, userId, appId }: Session,
  ): Promise<void> {
    const user = await this.users.lock(userId);
    if (user?.poolId !== app.poolId || !(await this.sessions.find(id))) return;
    await this.sessions.delete(id);
    await this.audit.record({ ...nobody(client), userId }, 'session-ended', {
      ...userTarget(user, target.path),
      appId: appId ?? app.id,
    });
  }
}
