import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import { type Id, newId } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import type { Caller, Client } from '../platform/policy/caller.js';
import type { Target } from '../platform/policy/conditions.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { Member } from '../user/user.entity.js';
import { UserService, userTarget } from '../user/user.service.js';
import { AccessTokens } from './access-tokens.js';
import { AppPermissionRepository } from './app-permission.repository.js';
import type { Carrier, Session } from './session.entity.js';
import { SessionRepository } from './session.repository.js';

const NO_CLIENT: Client = { address: null, userAgent: null };

/** A session with its secrets, which are shown this once. */
export interface IssuedSession {
  session: Session;
  /** The JWT, or the opaque key. */
  accessToken: string;
  expiresAt: number;
  refreshToken?: string;
}

export interface Opening {
  /** How the user proved who they are, for the audit log. */
  method: string;
  appId: Id | null;
  apiKeyId?: Id;
  /** When that API key expires. */
  endsBy?: number | null;
  carrier?: Carrier;
  /** Opened by someone else, whose address the user is not to see. */
  isForAnother?: boolean;
}

/** Issues sessions. Call it in a transaction that has made or locked the user. */
@Injectable()
export class SessionService {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly tokens: AccessTokens,
    private readonly permissions: AppPermissionRepository,
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  async open(
    caller: Caller,
    user: Member,
    opening: Opening,
  ): Promise<IssuedSession> {
    const { method, appId, apiKeyId, endsBy, carrier = 'jwt' } = opening;
    const path = await this.tree.pathOf(user.tenantId);
    const settings = await this.tree.settingsAt(path);
    const createdAt = Date.now();
    const endsAt = Math.min(
      createdAt + settings.sessionSeconds * SECOND,
      endsBy ?? Infinity,
    );
    const key = carrier === 'key' ? newKey() : null;
    const session: Session = {
      ...(opening.isForAnother ? NO_CLIENT : caller.client),
      ...(key ? { tokenId: null, expiresAt: endsAt } : turn(endsAt, settings)),
      id: newId(),
      userId: user.id,
      appId,
      apiKeyId: apiKeyId ?? null,
      carrier,
      keyHash: key && hashKey(key),
      createdAt,
      endsAt,
    };
    await this.sessions.insert(session);
    await this.users.markSeen(user.id);
    if (appId) await this.permissions.noteLogin(user.id, appId);
    const target: Target = { ...userTarget(user, path), appId };
    await this.audit.record(caller, 'login-success', target, { method });
    return key
      ? { session, accessToken: key, expiresAt: endsAt }
      : this.issuePair(session, settings);
  }

  /** A new pair of tokens. The JWT before it stops working. */
  async renew(old: Session, settings: TenantSettings): Promise<IssuedSession> {
    const change = turn(old.endsAt, settings);
    await this.sessions.update(old.id, change);
    await this.users.markSeen(old.userId);
    return this.issuePair({ ...old, ...change }, settings);
  }

  private async issuePair(
    session: Session,
    settings: TenantSettings,
  ): Promise<IssuedSession> {
    const latest = Math.min(
      Date.now() + settings.accessTokenSeconds * SECOND,
      session.expiresAt,
    );
    // A JWT counts in whole seconds.
    const expiresAt = latest - (latest % SECOND);
    return {
      session,
      accessToken: this.tokens.sign(session, expiresAt),
      expiresAt,
      refreshToken: await this.sessions.addRefreshToken(session),
    };
  }
}

function turn(
  endsAt: number,
  { refreshTokenSeconds }: TenantSettings,
): Pick<Session, 'tokenId' | 'expiresAt'> {
  const expiresAt = Math.min(Date.now() + refreshTokenSeconds * SECOND, endsAt);
  return { tokenId: newId(), expiresAt };
}
