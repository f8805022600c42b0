import { Injectable } from '@nestjs/common';
import { AppKey } from '../../app/app-key.entity.js';
import { AppKeyRepository } from '../../app/app-key.repository.js';
import { secretKeyPrivileges } from '../../app/app-context.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { KEY_PATTERN } from '../../platform/crypto/secrets.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { limitsOf } from '../../platform/policy/limits.js';
import { OAuthScope, scopesIn } from '../../platform/policy/oauth-scope.js';
import { inCommon, isBuiltIn } from '../../platform/policy/privileges.js';
import { AccessTokens } from '../../session/access-tokens.js';
import { type Login, LoginRepository } from '../../session/login.repository.js';
import {
  OAUTH_TOKEN_PATTERN,
  OAuthRecordRepository,
  OpenRecord,
} from '../../session/oauth-record.repository.js';
import { SessionRepository } from '../../session/session.repository.js';
import { Callers } from './callers.js';
import { LongLivedKeys } from './long-lived-keys.js';

/**
 * Finds the caller behind a key or token. It asks the database every time,
 * which is what makes revocation immediate on every node.
 */
@Injectable()
export class Identify {
  constructor(
    private readonly callers: Callers,
    private readonly sessions: SessionRepository,
    private readonly logins: LoginRepository,
    private readonly tokens: AccessTokens,
    private readonly apiKeys: ApiKeyRepository,
    private readonly appKeys: AppKeyRepository,
    private readonly records: OAuthRecordRepository,
    private readonly longLivedKeys: LongLivedKeys,
  ) {}

  /**
   * For a JWT whose signature has been verified. A resource server's JWT finds nobody: it
   * names no session, or one that has no `tokenId`.
   */
  async byToken(
    client: Client,
    sessionId: Id | undefined,
    tokenId: Id,
  ): Promise<Caller | null> {
    if (!sessionId) return null;
    const login = await this.logins.byToken(sessionId, tokenId);
    return login && this.callerOfLogin(client, login);
  }

  async byKey(client: Client, key: string): Promise<Caller | null> {
    if (OAUTH_TOKEN_PATTERN.test(key)) return this.byOAuthToken(client, key);
    if (!KEY_PATTERN.test(key)) return null;
    const login = await this.logins.byKey(key);
    if (login) return this.callerOfLogin(client, login);
    const caller = await this.longLivedKeys.callerOf(key);
    return caller && Object.assign({}, caller, { client });
  }

  /** A DPoP-bound token counts only with the thumbprint of the key that the request has proved. */
  async byOAuthToken(
    client: Client,
    token: string,
    keyThumbprint?: string,
  ): Promise<Caller | null> {
    const record = await this.records.find('access', token);
    return record && record.payload.jkt === keyThumbprint
      ? this.byRecord(client, record)
      : null;
  }

  /** For text that may be a key or an unverified JWT, as when an app asks about one. */
  async byText(client: Client, text: string): Promise<Caller | null> {
    const claims = await this.tokens.verify(text);
    return claims
      ? this.byToken(client, claims.sid, claims.jti)
      : this.byKey(client, text);
  }

  /** The caller behind an OAuth token, limited to the token's scope. */
  async byRecord(
    client: Client,
    { sessionId, appKeyId, payload, expiresAt }: OpenRecord,
  ): Promise<Caller | null> {
    const scope = scopesIn(payload.scope);
    if (appKeyId) {
      const key = await this.appKeys.findById(appKeyId);
      return (
        key &&
        this.callers.ofAppToken(
          client,
          tokenFrom(key, payload.scope ? scope : ['admin'], expiresAt),
        )
      );
    }
    const caller = await this.bySession(client, sessionId ?? '');
    return caller && this.callers.withinScope(caller, scope);
  }

  async bySession(client: Client, sessionId: Id): Promise<Caller | null> {
    const login = await this.logins.byId(sessionId);
    return login && this.callerOfLogin(client, login);
  }

  /**
   * Throws if the caller's session or API key has been revoked since the
   * request began. For a flow that runs long, or has waited on another server.
   */
  async reconfirm({ credential, userId }: Caller): Promise<void> {
    const hasEnded =
      credential.kind === 'session'
        ? !(await this.sessions.find(credential.id))
        : credential.kind === 'api-key' &&
          !(
            userId && (await this.apiKeys.find(userId, credential.id))?.enabled
          );
    if (hasEnded)
      throw new Problem(
        'invalid-token',
        'The key or token has just been revoked.',
      );
  }

  /** A session is no stronger than the API key that opened it. */
  private async callerOfLogin(
    client: Client,
    login: Login,
  ): Promise<Caller | null> {
    const key =
      login.apiKeyId && (await this.apiKeys.find(login.id, login.apiKeyId));
    if (login.apiKeyId && !(key && key.enabled)) return null;
    const credential = {
      kind: 'session',
      id: login.sessionId,
      freshUntil: login.freshUntil,
    } as const;
    const caller = await this.callers.ofUser(
      client,
      credential,
      login,
      key ? limitsOf(key) : null,
    );
    caller.appId = login.sessionAppId;
    return caller;
  }
}

/** An app's own token is a restricted key. With no scope, it has all the secret key's privileges. */
function tokenFrom(
  secret: AppKey,
  scope: OAuthScope[],
  expiresAt: number,
): AppKey {
  const asked = scope.filter(isBuiltIn);
  const privileges = secretKeyPrivileges.flatMap((held) =>
    asked.flatMap((name) => inCommon(held, name) ?? []),
  );
  return {
    ...secret,
    kind: 'restricted',
    privileges: { '*': privileges },
    expiresAt,
  };
}
