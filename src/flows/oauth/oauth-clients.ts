import { Injectable } from '@nestjs/common';
import { AppKeyRepository } from '../../app/app-key.repository.js';
import { AppContext, appContextOf } from '../../app/app-context.js';
import { AppRepository } from '../../app/app.repository.js';
import { ID_PATTERN } from '../../platform/crypto/id.js';
import type { Client } from '../../platform/policy/caller.js';
import { Caller } from '../../platform/policy/caller.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { TenantSettings } from '../../tenant/tenant-settings.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { Callers } from '../caller/callers.js';

export interface OAuthClient extends AppContext {
  settings: TenantSettings;
}

/** Apps, as OAuth's clients: their id, and their secret key. */
@Injectable()
export class OAuthClients {
  constructor(
    private readonly apps: AppRepository,
    private readonly keys: AppKeyRepository,
    private readonly callers: Callers,
    private readonly tree: TenantTree,
  ) {}

  async find(id: string): Promise<OAuthClient | null> {
    const app = ID_PATTERN.test(id)
      ? await this.apps.find(EVERYWHERE, id)
      : null;
    if (!app || (await this.tree.hasExpired(app.tenantId))) return null;
    const path = await this.tree.pathOf(app.tenantId);
    return {
      ...appContextOf(app, path),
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
}
