import { Injectable } from '@nestjs/common';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { SECOND } from '../../platform/time.js';
import { AccessTokens } from '../../session/access-tokens.js';
import type { FurtherClaims } from '../../session/new-session.js';
import type { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import {
  type IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';

/**
 * Trades a refresh token for a new pair of tokens. A second use within the
 * grace period is assumed to come from another tab of the same client, and is
 * only refused. A later use means that the token was copied, and ends the
 * session for both parties.
 */
@Injectable()
export class RefreshSession {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly issuer: SessionService,
    private readonly tokens: AccessTokens,
    private readonly users: UserService,
    private readonly apiKeys: ApiKeyRepository,
    private readonly userStatus: CheckUserStatus,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** If the client also sends its JWT, expired or not, that must be of the same session. */
  async refresh(
    caller: Caller,
    token: string,
    accessToken?: string,
    claims?: FurtherClaims,
  ): Promise<IssuedSession> {
    const known = await this.sessions.findRefreshToken(token);
    const session = known && (await this.sessions.find(known.sessionId));
    if (!known || !session || (await this.hasOutlivedKey(session)))
      throw ended();
    if (accessToken !== undefined) {
      const sent = await this.tokens.verify(accessToken, {
        ignoreExpiration: true,
      });
      if (sent?.sid !== session.id) throw ended();
    }
    return this.database.commitThenRefuse(async () => {
      const user = await this.users.lock(session.userId);
      if (!user || (await this.userStatus.refusalOf(user))) return ended();
      const path = await this.tree.pathOf(user.tenantId);
      const target = { ...userTarget(user, path), appId: session.appId };
      const settings = await this.tree.settingsAt(path);
      if (await this.sessions.spendRefreshToken(token)) {
        await this.audit.record(caller, 'session-refreshed', target);
        return this.issuer.renew(session, user, settings, claims);
      }
      const spentAt = (await this.sessions.findRefreshToken(token))?.spentAt;
      if (!spentAt) return ended();
      if (Date.now() <= spentAt + settings.refreshGraceSeconds * SECOND) {
        return new Problem(
          'refresh-token-spent',
          'Another request has just used this refresh token. Use the pair that it got.',
        );
      }
      await this.sessions.delete(session.id);
      await this.audit.record(caller, 'refresh-token-replayed', target);
      return ended();
    });
  }

  /** The API key that opened a session may since have been given an earlier expiry. */
  private async hasOutlivedKey({
    userId,
    apiKeyId,
  }: Session): Promise<boolean> {
    return apiKeyId !== null && !(await this.apiKeys.find(userId, apiKeyId));
  }
}

function ended(): Problem {
  return new Problem(
    'invalid-token',
    'The refresh token is unknown, expired or revoked. Log in again.',
  );
}
