import { Injectable } from '@nestjs/common';
import { GrantService } from '../access/grant.service.js';
import { AppFinder } from '../app/app-finder.js';
import { AppKeyRepository } from '../app/app-key.repository.js';
import { secretKeyPowers } from '../app/app-target.js';
import { ApiKeyRepository } from '../identity/api-key.repository.js';
import type { Id } from '../platform/crypto/id.js';
import { KEY_PATTERN } from '../platform/crypto/secrets.js';
import {
  type Caller,
  type Client,
  type Credential,
  nobody,
} from '../platform/policy/caller.js';
import { EVERYWHERE } from '../platform/policy/scope.js';
import {
  type Login,
  SessionRepository,
} from '../session/session.repository.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { Member } from '../user/user.entity.js';
import { UserRepository } from '../user/user.repository.js';

/**
 * Finds who holds a key or token. It asks the database every time, which is
 * what makes revocation immediate on every node.
 */
@Injectable()
export class Identify {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly apiKeys: ApiKeyRepository,
    private readonly appKeys: AppKeyRepository,
    private readonly apps: AppFinder,
    private readonly users: UserRepository,
    private readonly grants: GrantService,
    private readonly tree: TenantTree,
  ) {}

  /** For a JWT whose signature has been verified. */
  async byToken(
    client: Client,
    sessionId: Id,
    tokenId: Id,
  ): Promise<Caller | null> {
    const login = await this.sessions.loginByToken(sessionId, tokenId);
    return login && this.loggedIn(client, login);
  }

  async byKey(client: Client, key: string): Promise<Caller | null> {
    if (!KEY_PATTERN.test(key)) return null;
    const login = await this.sessions.loginByKey(key);
    if (login) return this.loggedIn(client, login);
    return (await this.byAppKey(client, key)) ?? this.byApiKey(client, key);
  }

  async asUser(
    client: Client,
    credential: Credential,
    user: Member,
    appId: Id | null,
  ): Promise<Caller> {
    return {
      ...(await this.grants.holdings([user]))(user),
      credential,
      client,
      userId: user.id,
      appId,
      poolId: user.poolId,
      path: await this.tree.pathOf(user.tenantId),
    };
  }

  private loggedIn(client: Client, login: Login): Promise<Caller> {
    const credential = { kind: 'session', id: login.sessionId } as const;
    return this.asUser(client, credential, login, login.sessionAppId);
  }

  private async byApiKey(client: Client, text: string): Promise<Caller | null> {
    const key = await this.apiKeys.findByText(text);
    const user = key && (await this.users.find(EVERYWHERE, key.userId));
    if (!key || user?.status !== 'active') return null;
    const credential = { kind: 'api-key', id: key.id } as const;
    return this.asUser(client, credential, user, user.appId);
  }

  private async byAppKey(client: Client, text: string): Promise<Caller | null> {
    const key = await this.appKeys.findByText(text);
    if (!key) return null;
    const { app, target } = await this.apps.find(EVERYWHERE, key.appId);
    const powers = key.kind === 'secret' ? secretKeyPowers(target) : [];
    return {
      ...nobody(client),
      credential: { kind: 'app-key', id: key.id },
      appId: app.id,
      poolId: app.poolId,
      path: target.path,
      grants: powers.map(({ privilege }) => ({ privilege, resource: '*' })),
      powers,
    };
  }
}
