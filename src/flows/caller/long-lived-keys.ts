import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { AppKeyRepository } from '../../app/app-key.repository.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { system } from '../../platform/policy/caller.js';
import {
  isLastUseOutdated,
  type LimitedKey,
  limitsOf,
} from '../../platform/policy/limits.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import type { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { Callers } from './callers.js';
import { CheckUserStatus } from './check-user-status.js';

/** Finds the caller behind a key that is not a session: an app's key, an API key or a shared key. */
@Injectable()
export class LongLivedKeys {
  /** Simultaneous requests with one key get the same object. Copy it, and set its `client`. */
  readonly callerOf: (key: string) => Promise<Promise<Caller | null>>;

  constructor(
    private readonly callers: Callers,
    private readonly apiKeys: ApiKeyRepository,
    private readonly appKeys: AppKeyRepository,
    private readonly shares: ShareRepository,
    private readonly users: UserRepository,
    private readonly userStatus: CheckUserStatus,
    private readonly database: Database,
  ) {
    this.callerOf = database.batched((keys) =>
      Promise.resolve(this.callersOf(keys)),
    );
  }

  /**
   * An app's server sends the same key with all its requests, so simultaneous
   * requests share one look-up.
   */
  private callersOf(keys: string[]): (key: string) => Promise<Caller | null> {
    const { client } = system;
    const find = async (key: string): Promise<Caller | null> =>
      (await this.byAppKey(client, key)) ??
      (await this.byApiKey(client, key)) ??
      this.bySharedKey(client, key);
    const found = new Map([...new Set(keys)].map((key) => [key, find(key)]));
    return (key) => found.get(key) ?? find(key);
  }

  private async byApiKey(client: Client, text: string): Promise<Caller | null> {
    const key = await this.apiKeys.findByText(text);
    const user = key && (await this.activeUser(key.userId));
    if (!key || !user) return null;
    await this.recordUse(this.apiKeys, key);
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
    await this.recordUse(this.appKeys, key);
    return this.callers.ofApp(client, key);
  }

  private async bySharedKey(
    client: Client,
    text: string,
  ): Promise<Caller | null> {
    const share = await this.shares.findByText(text);
    if (!share || !(await this.activeUser(share.actorId))) return null;
    const grantor = await this.activeUser(share.userId);
    return grantor && this.callers.ofShare(client, share, grantor);
  }

  private async activeUser(id: Id): Promise<User | null> {
    const user = await this.users.find(EVERYWHERE, id);
    return user && !(await this.userStatus.refusalOf(user)) ? user : null;
  }

  private async recordUse(
    keys: ApiKeyRepository | AppKeyRepository,
    key: LimitedKey,
  ): Promise<void> {
    if (!isLastUseOutdated(key)) return;
    await this.database.transaction(() =>
      keys.update(key.id, { lastUsedAt: Date.now() }),
    );
  }
}
