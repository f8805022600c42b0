import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../../app/app-finder.js';
import type { AppView } from '../../../app/app-key.service.js';
import { AppChange, NewApp } from '../../../app/app.inputs.js';
import { AppRemoval } from '../../../app/app-removal.js';
import { AppService } from '../../../app/app.service.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { UpdateApp } from '../../../flows/access/update-app.js';
import { invalidField } from '../../../platform/errors/problem.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { deleteWithContents } from '../deletion.js';
import { withMetadataTexts } from '../metadata-texts.js';
import { sliceOf } from '../request/paging.js';
import type { AppFields, AppQuery } from './app.inputs.js';
import { callingApp } from './chosen-app.js';

const WITH_SECRET_KEY = { withSecretKey: true };

const passwordPolicy = { minLength: 6, maxLength: 128 };

@Injectable()
export class Apps {
  constructor(
    private readonly apps: AppService,
    private readonly removal: AppRemoval,
    private readonly finder: AppFinder,
    private readonly updateApp: UpdateApp,
    private readonly tree: TenantTree,
    private readonly atomically: Atomically,
  ) {}

  /** For an app's token, the list holds that one app. */
  async list(caller: Caller, query: AppQuery): Promise<AppView[]> {
    const slice = sliceOf(query);
    const enterprise = query['app[enterprise_id]'];
    const ownId = callingApp(caller);
    if (ownId) {
      const own = await this.apps.read(caller, ownId);
      return slice.offset === 0 && isIn(enterprise, own) ? [own] : [];
    }
    const tenant =
      enterprise && (await this.tree.idForSlug(caller, enterprise));
    return (await this.apps.list(caller, { ...slice, tenant }, WITH_SECRET_KEY))
      .items;
  }

  async read(caller: Caller, slug: string): Promise<AppView> {
    return this.apps.read(
      caller,
      await this.finder.idForSlug(caller, slug),
      WITH_SECRET_KEY,
    );
  }

  async create(caller: Caller, sent: AppFields): Promise<AppView> {
    const named =
      sent.enterprise_id &&
      (await this.tree.idForSlug(caller, sent.enterprise_id));
    const tenant = tenantAt(await this.tree.locate(caller, 'tenant', named));
    const input = parseInput(NewApp, {
      ...appFields(sent, {}),
      tenant,
      passwordPolicy,
    });
    return this.atomically.holding('tenant', tenant, async () => {
      const view = await this.apps.create(caller, input);
      await this.checkName(caller, view);
      return view;
    });
  }

  async update(
    caller: Caller,
    slug: string,
    sent: AppFields,
  ): Promise<AppView> {
    const found = await this.read(caller, slug);
    if (!isIn(sent.enterprise_id, found))
      throw invalidField('enterprise_id', 'cannot be changed');
    const { id, tenantId } = found.app;
    // The tenant is locked too, so that none of its other apps takes the name meanwhile.
    return this.atomically.holding('tenant', tenantId, () =>
      this.atomically.holding('app', id, async () => {
        const { app } = await this.apps.read(caller, id);
        const change = parseInput(AppChange, appFields(sent, app.metadata));
        await this.updateApp.update(caller, id, change, undefined);
        const after = await this.apps.read(caller, id, WITH_SECRET_KEY);
        if (after.app.name !== app.name) await this.checkName(caller, after);
        return after;
      }),
    );
  }

  async remove(caller: Caller, slug: string): Promise<void> {
    const id = await this.finder.idForSlug(caller, slug);
    await (id === callingApp(caller)
      ? this.removal.retire(caller)
      : deleteWithContents((recursive) =>
          this.removal.remove(caller, id, recursive),
        ));
  }

  /**
   * Refuses a name that is taken, which rolls the write back. It runs after the write so
   * that a missing privilege is reported first.
   */
  private async checkName(caller: Caller, { app }: AppView): Promise<void> {
    if (await this.finder.hasNamesake(caller, app))
      throw invalidField('name', 'is in use', 'taken');
  }
}

function appFields(
  { name, domain, callback }: AppFields,
  metadata: JsonObject,
): object {
  return {
    name,
    callbackUrl: callback,
    metadata: withMetadataTexts(metadata, { domain }),
  };
}

/** Whether the app is in that enterprise, if one is named. */
function isIn(
  enterprise: string | undefined,
  { app, tenant }: AppView,
): boolean {
  return [undefined, app.tenantId, tenant.slug].includes(enterprise);
}
