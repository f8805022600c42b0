import { Injectable } from '@nestjs/common';
import { AuditEvent } from '../../platform/audit/audit-event.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { Target } from '../../platform/policy/conditions.js';
import { SECOND } from '../../platform/time.js';
import { LoginRepository } from '../../session/login.repository.js';
import { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { UserService, userTarget } from '../../user/user.service.js';
import {
  auditDetailsOf,
  type Authorization,
  columnsOf,
} from './authorization.js';
import { BrowserLogin } from './browser-logins.js';
import { Consents } from './consents.js';
import { LogoutNotices } from './logout-notices.js';
import { RegisteredClients } from './registered-clients.js';

interface Opening {
  id: Id;
  codeExpiresAt: number;
  isForDevice?: boolean;
}

/**
 * Each OAuth authorization is stored as a session of its user. Call these
 * methods in a transaction.
 */
@Injectable()
export class OAuthSessions {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly logins: LoginRepository,
    private readonly registered: RegisteredClients,
    private readonly consents: Consents,
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
    private readonly logoutNotices: LogoutNotices,
  ) {}

  /**
   * The session expires with its code, unless redeeming the code extends it. A device's
   * session does not end with the login of the browser that allowed it.
   */
  async open(
    browser: BrowserLogin,
    authorization: Authorization,
    { id, codeExpiresAt, isForDevice = false }: Opening,
  ): Promise<void> {
    const { caller, session: parent } = browser;
    const { client, scope } = authorization;
    const { userId } = parent;
    // Checked again under the lock, because the user may have just logged out
    // or withdrawn their consent.
    await this.lock(parent.id);
    if (!(await this.consents.isGiven(userId, authorization))) throw ended();
    const { apiScopes, clientId, clientName } = columnsOf(authorization);
    await this.sessions.insert({
      ...parent,
      address: caller.client.address,
      userAgent: caller.client.userAgent,
      id,
      appId: client.app.id,
      parentId: isForDevice ? null : parent.id,
      carrier: 'oauth',
      keyHash: null,
      scope,
      apiScopes,
      clientId: clientId || null,
      clientName,
      createdAt: Date.now(),
      expiresAt: Math.min(codeExpiresAt, parent.endsAt),
    });
    await this.consents.noteUse(userId, authorization);
    if (clientId) await this.registered.keepFor(clientId, parent);
    await this.audit.record(
      caller,
      'login-success',
      { ...client.target, userId },
      {
        method: isForDevice ? 'device' : 'oauth',
        ...auditDetailsOf(authorization),
      },
    );
  }

  /** Extends the session when its code or a refresh token is spent. */
  async extend(caller: Caller, id: Id, isRefresh: boolean): Promise<void> {
    const { session, target } = await this.lock(id);
    const { refreshTokenSeconds } = await this.tree.settingsAt(target.path);
    await this.sessions.update(id, {
      expiresAt: Math.min(
        Date.now() + refreshTokenSeconds * SECOND,
        session.endsAt,
      ),
    });
    await this.users.markSeen(session.userId);
    if (isRefresh) await this.audit.record(caller, 'session-refreshed', target);
    else await this.logoutNotices.prepare(session);
  }

  async end(caller: Caller, id: Id, event: AuditEvent): Promise<void> {
    const found = await this.tryLock(id);
    if (!found) return;
    await this.sessions.delete(id);
    await this.audit.record(caller, event, found.target);
  }

  /** Null if the session has ended, or if its user is inactive or has expired. */
  async find(id: Id): Promise<Session | null> {
    return (await this.logins.byId(id)) && this.sessions.find(id);
  }

  private async lock(id: Id): Promise<Locked> {
    const found = await this.tryLock(id);
    if (found) return found;
    throw ended();
  }

  private async tryLock(id: Id): Promise<Locked | null> {
    const known = await this.sessions.find(id);
    const user = known && (await this.users.lock(known.userId));
    const session = user && (await this.find(id));
    if (!user || !session) return null;
    return {
      session,
      target: {
        ...userTarget(user, await this.tree.pathOf(user.tenantId)),
        appId: session.appId,
      },
    };
  }
}

interface Locked {
  session: Session;
  target: Target;
}

function ended(): Problem {
  return new Problem('conflict', 'The session has just ended. Log in again.');
}
