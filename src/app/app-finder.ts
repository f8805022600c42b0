import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { KEY_PATTERN } from '../platform/crypto/secrets.js';
import { notFound } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import { EVERYWHERE, type Scope, scopeOf } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import { AppKeyRepository } from './app-key.repository.js';
import { appContextOf, type AppContext } from './app-context.js';
import type { App } from './app.entity.js';
import { AppRepository } from './app.repository.js';
import { type AttributeRules, mappedBy } from './mapped-attributes.js';

@Injectable()
export class AppFinder {
  constructor(
    private readonly apps: AppRepository,
    private readonly keys: AppKeyRepository,
    private readonly tree: TenantTree,
  ) {}

  /** `field` is the part of the request that named the app. */
  async find(scope: Scope, id: Id, field?: string): Promise<AppContext> {
    const app = await this.apps.find(scope, id);
    if (!app) throw notFound('app', field);
    return appContextOf(app, await this.tree.pathOf(app.tenantId));
  }

  /** The id of the app in the caller's scope that has this slug, or else the text itself. */
  async idForSlug(caller: Caller, text: string): Promise<Id> {
    return (await this.apps.findBySlug(scopeOf(caller), text))?.id ?? text;
  }

  /** Whether another app of its tenant, which the caller may read, has the same name. */
  hasNamesake(caller: Caller, app: App): Promise<boolean> {
    return this.apps.hasNamesake(scopeOf(caller, 'read-apps'), app);
  }

  async require(caller: Caller, action: Action, id: Id): Promise<AppContext> {
    const appContext = await this.find(scopeOf(caller), id);
    authorize(caller, action, appContext.target);
    return appContext;
  }

  /** The app that a login or sign-up names, by its id or its public key. */
  async named(reference: string, field = 'app'): Promise<AppContext> {
    return this.find(EVERYWHERE, await this.idOf(reference), field);
  }

  /** The app that a login names, by its slug or its id. */
  async namedBySlug(text: string): Promise<AppContext> {
    const found = await this.apps.findBySlug(EVERYWHERE, text);
    return this.find(EVERYWHERE, found?.id ?? text);
  }

  /** The rules for the attributes of a pool's users who came through `appId`. */
  async attributeRules(poolId: Id, appId: Id | null): Promise<AttributeRules> {
    const apps = await this.apps.withAttributeRules(poolId, appId);
    return {
      schema: apps.find(({ id }) => id === appId)?.attributeSchema ?? null,
      mapped: apps.flatMap(mappedBy),
    };
  }

  names(ids: Id[]): Promise<Map<Id, string>> {
    return this.apps.names(ids);
  }

  /**
   * Whether the app lets this origin call from a browser. With no app named,
   * whether any app does.
   */
  async allowsOrigin(origin: string, reference?: string): Promise<boolean> {
    return this.apps.allowsOrigin(
      origin,
      reference && (await this.idOf(reference)),
    );
  }

  private async idOf(reference: string): Promise<Id> {
    const key = KEY_PATTERN.test(reference)
      ? await this.keys.findByText(reference)
      : null;
    return key?.kind === 'public' ? key.appId : reference;
  }
}
