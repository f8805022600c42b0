import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Page, PageRequest } from '../platform/database/paging.js';
import { checkVersion, type Expected } from '../platform/database/versioned.js';
import { notFound, Problem } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { can } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { SECOND } from '../platform/time.js';
import {
  ProviderCredentials,
  type ShownProviders,
} from '../tenant/provider-credentials.js';
import { type TenantLabel, TenantTree } from '../tenant/tenant-tree.js';
import { AppFinder } from './app-finder.js';
import type { AppKey } from './app-key.entity.js';
import { AppKeyRepository } from './app-key.repository.js';
import { type AppContext, appContextOf } from './app-context.js';
import { App } from './app.entity.js';
import type { KeyRotation } from './app.inputs.js';

export interface AppView extends AppContext {
  /** Whoever may read an app may also see the name of its tenant. */
  tenant: TenantLabel;
  publicKey: string;
  providers: ShownProviders;
  /** Set only if it was asked for, and the caller may manage the app's keys. */
  secretKey?: string;
  keyIds: { public: Id; secret: Id };
}

export interface AppViewOptions {
  withSecretKey?: boolean;
}

export interface KeyView {
  key: AppKey;
  target: Target;
  /** The key itself. Lists leave it out. */
  text?: string;
}

@Injectable()
export class AppKeyService {
  constructor(
    private readonly keys: AppKeyRepository,
    private readonly apps: AppFinder,
    private readonly tree: TenantTree,
    private readonly providers: ProviderCredentials,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Gives a new app its two keys. */
  async addInitialKeys(
    caller: Caller,
    appContext: AppContext,
  ): Promise<AppView> {
    const fields = {
      appId: appContext.app.id,
      privileges: null,
      rules: null,
      expiresAt: null,
    };
    await this.keys.add({
      ...fields,
      kind: 'public',
      name: 'Public key',
    });
    await this.keys.add({
      ...fields,
      kind: 'secret',
      name: 'Secret key',
    });
    return this.view(caller, appContext.app, { withSecretKey: true });
  }

  async view(
    caller: Caller,
    app: App,
    options?: AppViewOptions,
  ): Promise<AppView> {
    const [view] = await this.views(caller, [app], options);
    if (!view) throw notFound('app');
    return view;
  }

  /** Takes two queries in all. An app that has been deleted meanwhile is left out. */
  async views(
    caller: Caller,
    apps: App[],
    { withSecretKey = false }: AppViewOptions = {},
  ): Promise<AppView[]> {
    const keys = await this.keys.current(apps.map(({ id }) => id));
    const tenants = await this.tree.labelsOf(apps.map((app) => app.tenantId));
    return apps.flatMap((app) => {
      const tenant = tenants.get(app.tenantId);
      const own = keys.filter(({ appId }) => appId === app.id);
      return (
        (tenant && this.viewOf(caller, app, tenant, own, withSecretKey)) ?? []
      );
    });
  }

  async list(
    caller: Caller,
    appId: Id,
    request: PageRequest,
  ): Promise<Page<KeyView>> {
    const { target } = await this.apps.require(
      caller,
      'app.manage-keys',
      appId,
    );
    const page = await this.keys.page(appId, request);
    return { ...page, items: page.items.map((key) => ({ key, target })) };
  }

  async read(caller: Caller, appId: Id, id: Id): Promise<KeyView> {
    const { target } = await this.apps.require(
      caller,
      'app.manage-keys',
      appId,
    );
    const key = await this.keys.find(appId, id);
    if (!key) throw notFound('key');
    return { key, target, text: this.keys.reveal(key) };
  }

  /** Replaces a key. The old one stops at once, or after the grace asked for. */
  rotate(
    caller: Caller,
    appId: Id,
    id: Id,
    { graceSeconds = 0 }: KeyRotation,
    expected: Expected,
  ): Promise<KeyView> {
    return this.change(
      caller,
      appId,
      id,
      expected,
      async ({ key: old, target }) => {
        if (old.replacedAt) {
          throw new Problem('conflict', 'A newer key has replaced this one.');
        }
        const graceEnd = Date.now() + graceSeconds * SECOND;
        await (graceSeconds > 0
          ? this.keys.update(id, {
              replacedAt: Date.now(),
              expiresAt: Math.min(graceEnd, old.expiresAt ?? graceEnd),
            })
          : this.keys.delete(id));
        const key = await this.keys.add(old);
        await this.audit.record(caller, 'app-key-rotated', target, {
          id,
          kind: key.kind,
          successor: key.id,
          graceSeconds,
        });
        return { key, target, text: this.keys.reveal(key) };
      },
    );
  }

  revoke(caller: Caller, appId: Id, id: Id, expected: Expected): Promise<void> {
    return this.change(caller, appId, id, expected, async ({ key, target }) => {
      if (!isRevocable(key)) {
        const detail = `An app always has a ${key.kind} key. Rotate it instead.`;
        throw new Problem('conflict', detail);
      }
      await this.keys.delete(id);
      await this.audit.record(caller, 'app-key-revoked', target, {
        id,
        kind: key.kind,
      });
    });
  }

  /** Runs `work` in a transaction in which nobody else can change the app's keys. */
  change<Result>(
    caller: Caller,
    appId: Id,
    id: Id,
    expected: Expected,
    work: (view: KeyView) => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(async () => {
      await this.database.lock(App, appId);
      const view = await this.read(caller, appId, id);
      checkVersion({ version: versionOf(view.key) }, expected);
      return work(view);
    });
  }

  private viewOf(
    caller: Caller,
    app: App,
    tenant: TenantLabel,
    keys: AppKey[],
    withSecretKey: boolean,
  ): AppView | null {
    const publicKey = keys.find(({ kind }) => kind === 'public');
    const secret = keys.find(({ kind }) => kind === 'secret');
    if (!publicKey || !secret) return null;
    const appContext = appContextOf(app, tenant.path);
    return {
      ...appContext,
      tenant,
      publicKey: this.keys.reveal(publicKey),
      ...(withSecretKey &&
        can(caller, 'app.manage-keys', appContext.target) && {
          secretKey: this.keys.reveal(secret),
        }),
      providers: this.providers.shown(
        appContext.app,
        can(caller, 'app.update', appContext.target),
      ),
      keyIds: { public: publicKey.id, secret: secret.id },
    };
  }
}

/**
 * A key's version is a digest of its editable fields, so that using the key does
 * not make an edit stale.
 */
export function versionOf(key: AppKey): number {
  const { name, privileges, rules, expiresAt, replacedAt } = key;
  const fields = JSON.stringify([
    name,
    privileges,
    rules,
    expiresAt,
    replacedAt,
  ]);
  return createHash('sha256').update(fields).digest().readUIntBE(0, 6);
}

export function isRevocable(key: AppKey): boolean {
  return key.kind === 'restricted' || key.replacedAt !== null;
}
