import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import type { Page } from '../platform/database/paging.js';
import {
  checkVersion,
  type Expected,
  firstVersion,
  nextVersion,
} from '../platform/database/versioned.js';
import { invalidField } from '../platform/errors/problem.js';
import { checkUnchanged } from '../platform/input/check-unchanged.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import { tenantAt, type TenantPath } from '../platform/policy/tenant-path.js';
import { EVERYWHERE, scopeOf } from '../platform/policy/scope.js';
import { Pool } from '../tenant/pool.entity.js';
import { PoolService } from '../tenant/pool.service.js';
import { ProviderCredentials } from '../tenant/provider-credentials.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { AppFinder } from './app-finder.js';
import {
  AppKeyService,
  type AppView,
  type AppViewOptions,
} from './app-key.service.js';
import { appContextOf } from './app-context.js';
import { App } from './app.entity.js';
import type { AppChange, AppSearch, NewApp } from './app.inputs.js';
import { describingFields } from './app.inputs.js';
import { AppRepository } from './app.repository.js';
import { OAuthSettingsCheck } from './oauth-settings-check.js';
import { PoolOpenness } from './pool-openness.js';
import { isAndroidOrigin } from './url-checks.js';

@Injectable()
export class AppService {
  constructor(
    private readonly apps: AppRepository,
    private readonly finder: AppFinder,
    private readonly keys: AppKeyService,
    private readonly pools: PoolService,
    private readonly tree: TenantTree,
    private readonly providers: ProviderCredentials,
    private readonly openness: PoolOpenness,
    private readonly oauthSettings: OAuthSettingsCheck,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewApp): Promise<AppView> {
    const path = await this.tenantPathFor(caller, input);
    authorize(caller, 'app.create', { path });
    if (input.baseRules?.length)
      authorize(caller, 'app.set-default-role', { path });
    if (receivesLoginsWithoutConsent(input))
      authorize(caller, 'app.receive-logins', { path, poolId: input.pool });
    return this.database.transaction(async () => {
      const app = await this.add(tenantAt(path), input);
      await this.openness.limitThirdParties(caller, app, path, input);
      const appContext = appContextOf(app, path);
      await this.oauthSettings.check(caller, appContext);
      await this.audit.record(caller, 'app-created', appContext.target, {
        name: app.name,
      });
      return this.keys.addInitialKeys(caller, appContext);
    });
  }

  async read(
    caller: Caller,
    id: Id,
    options?: AppViewOptions,
  ): Promise<AppView> {
    const appContext = await this.finder.require(caller, 'app.read', id);
    return this.keys.view(caller, appContext.app, options);
  }

  async list(
    caller: Caller,
    search: AppSearch,
    options?: AppViewOptions,
  ): Promise<Page<AppView>> {
    authorize(caller, 'app.list');
    const page = await this.apps.page(scopeOf(caller, 'read-apps'), search);
    const items = await this.keys.views(caller, page.items, options);
    return { ...page, items };
  }

  /** Call it through `UpdateApp`, which knows of roles and checks the default one. */
  update(
    caller: Caller,
    id: Id,
    sent: AppChange,
    expected: Expected,
  ): Promise<void> {
    const { tenant, pool, defaultRole, providers, ...change } = sent;
    return this.database.transaction(async () => {
      await this.lock(id);
      const { app, target } = await this.finder.require(
        caller,
        changeAction(sent),
        id,
      );
      checkVersion(app, expected);
      checkUnchanged('tenant', tenant, app.tenantId);
      checkUnchanged('pool', pool, app.poolId);
      if (change.activation !== app.activation) {
        this.openness.checkActivation(change.activation);
      }
      const defaultRoleId =
        defaultRole === undefined ? app.defaultRoleId : defaultRole;
      await this.apps.update(id, {
        ...change,
        defaultRoleId,
        providers: this.providers.after(app, providers),
        ...nextVersion(app),
      });
      await this.oauthSettings.check(
        caller,
        await this.finder.find(EVERYWHERE, id),
        app,
      );
      await this.audit.record(caller, 'app-updated', target, {
        fields: Object.keys({ ...change, ...(providers && { providers }) }),
        defaultRole: defaultRoleId,
      });
      await this.openness.limitThirdParties(caller, app, target.path, sent);
    });
  }

  /** Locks the app's pool first, since a change to one app can change the pool's others. */
  async lock(id: Id): Promise<void> {
    const app = await this.apps.find(EVERYWHERE, id);
    if (app) await this.database.lock(Pool, app.poolId);
    await this.database.lock(App, id);
  }

  private async add(tenantId: Id, input: NewApp): Promise<App> {
    const stamp = firstVersion();
    const poolId =
      input.pool ??
      (await this.pools.add(tenantId, 'app', input.passwordPolicy)).id;
    return this.apps.insert({
      ...stamp,
      ...(await this.openness.forNewApp(poolId, input)),
      tenantId,
      poolId,
      name: input.name,
      description: input.description ?? null,
      metadata: input.metadata ?? {},
      providers: this.providers.after(
        { id: stamp.id, providers: {} },
        input.providers,
      ),
      redirectUris: input.redirectUris ?? [],
      postLogoutRedirectUris: input.postLogoutRedirectUris ?? [],
      publicClient: input.publicClient ?? false,
      thirdParty: input.thirdParty ?? false,
      apiScopes: input.apiScopes ?? null,
      claims: input.claims ?? null,
      allowDeviceFlow: input.allowDeviceFlow ?? false,
      requirePar: input.requirePar ?? false,
      requireDpop: input.requireDpop ?? false,
      jwks: input.jwks ?? null,
      jwksUri: input.jwksUri ?? null,
      backchannelLogoutUri: input.backchannelLogoutUri ?? null,
      logoUrl: input.logoUrl ?? null,
      color: input.color ?? null,
      callbackUrl: input.callbackUrl ?? null,
      allowedOrigins: input.allowedOrigins ?? [],
      attributeSchema: input.attributeSchema ?? null,
      defaultRoleId: null,
      baseRules: input.baseRules ?? [],
    });
  }

  private async tenantPathFor(
    caller: Caller,
    input: NewApp,
  ): Promise<TenantPath> {
    if (!input.pool) return this.tree.locate(caller, 'tenant', input.tenant);
    if (input.passwordPolicy) {
      throw invalidField(
        'passwordPolicy',
        'is only for an app with a pool of its own',
      );
    }
    const scope = scopeOf(caller);
    const { pool, target } = await this.pools.find(scope, input.pool, 'pool');
    if (pool.kind === 'staff') {
      throw invalidField('pool', "must be another app's pool, not the staff's");
    }
    if (input.tenant && input.tenant !== pool.tenantId) {
      throw invalidField('pool', "must belong to the app's tenant");
    }
    return target.path;
  }
}

/**
 * Whether the new app would be sent the logins of an existing pool's users without
 * their consent.
 */
function receivesLoginsWithoutConsent(app: NewApp): boolean {
  const { pool, thirdParty, redirectUris = [], callbackUrl } = app;
  const hasAndroidApp = app.allowedOrigins?.some(isAndroidOrigin) ?? false;
  return Boolean(
    pool &&
    !thirdParty &&
    (redirectUris.length > 0 ||
      hasAndroidApp ||
      app.allowDeviceFlow === true ||
      callbackUrl),
  );
}

export function changeAction(change: AppChange): Action {
  return Object.keys(change).every((name) => describingFields.includes(name))
    ? 'app.describe'
    : 'app.update';
}
