import { Injectable } from '@nestjs/common';
import { AppKeyService, type AppView } from '../../../app/app-key.service.js';
import { AppProviders } from '../../../app/app-providers.js';
import { AppChange, AppSearch, NewApp } from '../../../app/app.inputs.js';
import { AppRemoval } from '../../../app/app-removal.js';
import { AppService } from '../../../app/app.service.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { UpdateApp } from '../../../flows/access/update-app.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { actorTypeOf } from '../actor.js';
import { withMetadataFields } from '../fields.js';
import { Created, Listed } from '../http/responses.js';
import { changesTo } from '../http/changes.js';
import { clausesIn, filterOn } from '../http/filter.js';
import { ItemQuery, ListQuery, selectionOf } from '../http/queries.js';
import { BASE_ROLE } from '../role/built-in-roles.js';
import { baseRules } from '../role/user-permissions.js';
import { checkScopes } from '../scopes.js';
import {
  ApplicationFields,
  type ApplicationPath,
} from './application.inputs.js';
import {
  type ApplicationDocument,
  applicationDocument,
} from './application.presenter.js';

/** The settings that make a new app behave as an application did at EVRYTHNG. */
const INITIAL_SETTINGS = {
  activation: 'returned',
  trustAddresses: true,
  passwordPolicy: { minLength: 8, maxLength: 30 },
};

@Injectable()
export class Applications {
  constructor(
    private readonly apps: AppService,
    private readonly removal: AppRemoval,
    private readonly updateApp: UpdateApp,
    private readonly keys: AppKeyService,
    private readonly providers: AppProviders,
    private readonly tree: TenantTree,
    private readonly atomically: Atomically,
  ) {}

  async create(
    caller: Caller,
    inPath: Id | undefined,
    fields: ApplicationFields,
    query: ItemQuery,
  ): Promise<Created<ApplicationDocument>> {
    const project = inPath ?? query.project;
    if (!project) throw invalidField('project', 'is required');
    const path = await this.tree.locate(caller, 'project', project);
    const { defaultRole = null, ...coreFields } = coreFieldsFrom(
      fields,
      project,
      {},
    );
    const input = parseInput(NewApp, {
      ...INITIAL_SETTINGS,
      ...coreFields,
      tenant: project,
      baseRules: can(caller, 'app.set-default-role', { path }) ? baseRules : [],
    });
    return this.atomically.holding('tenant', project, async () => {
      const { id } = (await this.apps.create(caller, input)).app;
      if (defaultRole)
        await this.updateApp.update(
          caller,
          id,
          parseInput(AppChange, { defaultRole }),
          undefined,
        );
      return new Created(
        `/projects/${project}/applications/${id}`,
        await this.read(caller, { id }, query),
      );
    });
  }

  async list(
    caller: Caller,
    inPath: Id | undefined,
    query: ListQuery,
  ): Promise<Listed<ApplicationDocument>> {
    await this.tree.locate(caller, 'project', inPath);
    const { name, project = [] } = filterOn(
      ['name', 'project'],
      clausesIn(query.filter),
    );
    const [tenant, ...others] = new Set(
      [inPath, query.project, ...project].filter(Boolean),
    );
    if (others.length > 0)
      throw invalidField(
        'project',
        'must be one and the same throughout a request',
      );
    const search = parseInput(AppSearch, {
      ...selectionOf(query),
      name,
      tenant,
    });
    const { items, total } = await this.apps.list(caller, search);
    return new Listed(
      items.map((view) => applicationDocument(view, query)),
      total,
      query,
    );
  }

  async read(
    caller: Caller,
    path: ApplicationPath,
    query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return applicationDocument(await this.find(caller, path, query), query);
  }

  async secretKey(
    caller: Caller,
    path: ApplicationPath,
    query: ItemQuery,
  ): Promise<{ secretApiKey?: string }> {
    const { keyIds } = await this.find(caller, path, query);
    return {
      secretApiKey: (await this.keys.read(caller, path.id, keyIds.secret)).text,
    };
  }

  update(
    caller: Caller,
    path: ApplicationPath,
    body: unknown,
    query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return this.atomically.holding('app', path.id, async () => {
      const view = await this.find(caller, path, query);
      const fields = changesTo(
        applicationDocument(view),
        ApplicationFields,
        body,
      );
      const change = parseInput(
        AppChange,
        coreFieldsFrom(fields, view.app.tenantId, view.app.metadata),
      );
      await this.updateApp.update(caller, path.id, change, undefined);
      return this.read(caller, path, query);
    });
  }

  async remove(
    caller: Caller,
    path: ApplicationPath,
    query: ItemQuery,
  ): Promise<void> {
    const { target } = await this.find(caller, path, query);
    await this.removal.remove(
      caller,
      path.id,
      can(caller, 'app.purge', target),
    );
  }

  private async find(
    caller: Caller,
    path: ApplicationPath,
    query: ItemQuery,
  ): Promise<AppView> {
    const view = await this.apps.read(caller, path.id);
    const isElsewhere = [path.project, query.project].some(
      (project) => project && project !== view.app.tenantId,
    );
    if (isElsewhere) throw notFound('app');
    return actorTypeOf(caller) === 'app'
      ? this.withFacebookInForce(view)
      : view;
  }

  /**
   * An application needs the Facebook app id that is in force to start Facebook's SDK.
   * That id may be inherited from a tenant.
   */
  private async withFacebookInForce(view: AppView): Promise<AppView> {
    const { facebook } = await this.providers.all(view);
    return {
      ...view,
      providers: facebook ? { facebook: { clientId: facebook.clientId } } : {},
    };
  }
}

/** The fields under the core's names, still to be checked. */
function coreFieldsFrom(
  fields: ApplicationFields,
  project: Id,
  metadata: JsonObject,
): Record<string, unknown> {
  const {
    name,
    description,
    socialNetworks,
    defaultRole,
    scopes,
    ...metadataFields
  } = fields;
  checkScopes(project, scopes);
  const facebook = socialNetworks?.facebook;
  return {
    name,
    description,
    metadata: withMetadataFields(metadata, metadataFields),
    defaultRole: defaultRole === BASE_ROLE ? null : defaultRole,
    providers: socialNetworks && {
      facebook: facebook
        ? { clientId: facebook.appId, clientSecret: facebook.appSecret }
        : null,
    },
  };
}
