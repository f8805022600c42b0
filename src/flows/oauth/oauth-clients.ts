import { Injectable } from '@nestjs/common';
import { AppKeyRepository } from '../../app/app-key.repository.js';
import { AppContext, appContextOf } from '../../app/app-context.js';
import { App } from '../../app/app.entity.js';
import { AppRepository } from '../../app/app.repository.js';
import { removesClientKey } from '../../app/client-keys.js';
import { ID_PATTERN } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Client } from '../../platform/policy/caller.js';
import { Caller } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { TenantSettings } from '../../tenant/tenant-settings.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { Callers } from '../caller/callers.js';

/**
 * An app, or a client that has registered itself. The latter belongs to no pool, so `app` is
 * that of the resource server that it asks for.
 */
export interface OAuthClient extends AppContext {
  /** Its `client_id`. */
  id: string;
  settings: TenantSettings;
}

/** An app's `client_id` is its id. Any other can only be that of a self-registered client. */
export function isSelfRegistered(clientId: string): boolean {
  return !ID_PATTERN.test(clientId);
}

export function isThirdParty({ id, app }: OAuthClient): boolean {
  return app.thirdParty || isSelfRegistered(id);
}

/** Apps, as OAuth's clients: their id, and their secret key. */
@Injectable()
export class OAuthClients {
  constructor(
    private readonly apps: AppRepository,
    private readonly keys: AppKeyRepository,
    private readonly callers: Callers,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {}

  /** `appId` is for a self-registered client, which is found only through an app. */
  async find(id: string, appId = id): Promise<OAuthClient | null> {
    const app = ID_PATTERN.test(appId)
      ? await this.apps.find(EVERYWHERE, appId)
      : null;
    if (!app || (await this.tree.hasExpired(app.tenantId))) return null;
    const path = await this.tree.pathOf(app.tenantId);
    return {
      ...appContextOf(app, path),
      id,
      settings: await this.tree.settingsAt(path),
    };
  }

  /** A secret key that has been rotated is still accepted during its grace period. */
  async authenticate(
    client: Client,
    appId: string,
    secret: string,
  ): Promise<Caller | null> {
    const key = await this.keys.findByText(secret);
    return key?.kind === 'secret' && key.appId === appId
      ? this.callers.ofApp(client, key)
      : null;
  }

  /**
   * Call it in the transaction that stores an app's own token. Removing a public key deletes
   * such tokens, and would miss one whose assertion was checked just before.
   */
  async checkKeysRemain({ app }: OAuthClient): Promise<void> {
    if (!app.jwks && !app.jwksUri) return;
    await this.database.lock(App, app.id);
    const now = await this.apps.find(EVERYWHERE, app.id);
    if (now && !removesClientKey(app, now)) return;
    throw new Problem(
      'unauthenticated',
      "The app's public keys have just changed.",
    );
  }

  /** For an app that has proved its private key. It acts as it would with its secret key. */
  async callerOf(client: Client, appId: string): Promise<Caller | null> {
    const keys = await this.keys.current([appId]);
    const key = keys.find(({ kind }) => kind === 'secret');
    return key ? this.callers.ofApp(client, key) : null;
  }
}
