import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { AppKey } from '../../app/app-key.entity.js';
import { AppKeyRepository } from '../../app/app-key.repository.js';
import { secretKeyPrivileges } from '../../app/app-context.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { KEY_PATTERN } from '../../platform/crypto/secrets.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { system } from '../../platform/policy/caller.js';
import {
  isLastUseOutdated,
  type LimitedKey,
  limitsOf,
} from '../../platform/policy/limits.js';
import { OAuthScope, scopesIn } from '../../platform/policy/oauth-scope.js';
import { inCommon, isBuiltIn } from '../../platform/policy/privileges.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { AccessTokens } from '../../session/access-tokens.js';
import { type Login, LoginRepository } from '../../session/login.repository.js';
import {
  OAUTH_TOKEN_PATTERN,
  OAuthRecordRepository,
  OpenRecord,
} from '../../session/oauth-record.repository.js';
import { SessionRepository } from '../../session/session.repository.js';
import type { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { Callers } from './callers.js';
import { CheckUserStatus } from './check-user-status.js';

/**
 * Finds who holds a key or token. It asks the database every time, which is
 * what makes revocation immediate on every node.
 */
@Injectable()
export class Identify {
  private readonly holderOf: (key: string) => Promise<Promise<Caller | null>>;

  constructor(
    private readonly callers: Callers,
    private readonly sessions: SessionRepository,
    private readonly logins: LoginRepository,
    private readonly tokens: AccessTokens,
    private readonly apiKeys: ApiKeyRepository,
    private readonly appKeys: AppKeyRepository,
    private readonly shares: ShareRepository,
    private readonly records: OAuthRecordRepository,
    private readonly users: UserRepository,
    private readonly standing: CheckUserStatus,
    private readonly database: Database,
  ) {
    this.holderOf = database.batched((keys) =>
      Promise.resolve(this.holdersOf(keys)),
    );
  }

  /** For a JWT whose signature has been verified. */
  async byToken(
    client: Client,
    sessionId: Id,
    tokenId: Id,
  ): Promise<Caller | null> {
    const login = await this.logins.byToken(sessionId, tokenId);
    return login && this.loggedIn(client, login);
  }

  async byKey(client: Client, key: string): Promise<Caller | null> {
    if (OAUTH_TOKEN_PATTERN.test(key)) {
      const record = await this.records.find('access', key);
      return record && this.byRecord(client, record);
    }
    if (!KEY_PATTERN.test(key)) return null;
    const login = await this.logins.byKey(key);
    if (login) return this.loggedIn(client, login);
    const holder = await this.holderOf(key);
    return holder && Object.assign({}, holder, { client });
  }

  /** An app's server sends one key with all its requests, so those that come at once share its look-up. */
  private holdersOf(keys: string[]): (key: string) => Promise<Caller | null> {
    const { client } = system;
    const find = async (key: string): Promise<Caller | null> =>
      (await this.byAppKey(client, key)) ??
      (await this.byApiKey(client, key)) ??
      this.bySharedKey(client, key);
    const found = new Map([...new Set(keys)].map((key) => [key, find(key)]));
    return (key) => found.get(key) ?? find(key);
  }

  /** For a key or token that an app asks about. */
  async byText(client: Client, text: string): Promise<Caller | null> {
    const claims = await this.tokens.verify(text);
    return claims
      ? this.byToken(client, claims.sid, claims.jti)
      : this.byKey(client, text);
  }

  /** The holder of an OAuth token, within its scope. */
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
    return login && this.loggedIn(client, login);
  }

  /** For a flow that has waited on another server, during which a user's login may have ended. */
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
  private async loggedIn(client: Client, login: Login): Promise<Caller | null> {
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

  private async byApiKey(client: Client, text: string): Promise<Caller | null> {
    const key = await this.apiKeys.findByText(text);
    const user = key && (await this.active(key.userId));
    if (!key || !user) return null;
    await this.noteUse(this.apiKeys, key);
    return this.callers.ofUser(
      client,
      { kind: 'api-key', id: key.id },
      user,
      limitsOf(key),
    );
  }

  private async byAppKey(client: Client, text: string): Promise<Caller | null> {
    const key = await this.appKeys.findByText(text);
    if (!key) return null;
    await this.noteUse(this.appKeys, key);
    return this.callers.ofApp(client, key);
  }

  private async bySharedKey(
    client: Client,
    text: string,
  ): Promise<Caller | null> {
    const share = await this.shares.findByText(text);
    if (!share || !(await this.active(share.actorId))) return null;
    const grantor = await this.active(share.userId);
    return grantor && this.callers.ofShare(client, share, grantor);
  }

  private async active(id: Id): Promise<User | null> {
    const user = await this.users.find(EVERYWHERE, id);
    return user && !(await this.standing.refusalOf(user)) ? user : null;
  }

  private async noteUse(
    keys: ApiKeyRepository | AppKeyRepository,
    key: LimitedKey,
  ): Promise<void> {
    if (!isLastUseOutdated(key)) return;
    await this.database.transaction(() =>
      keys.update(key.id, { lastUsedAt: Date.now() }),
    );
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
