import { Injectable } from '@nestjs/common';
import { Atomically } from '../../../flows/caller/atomically.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { NewTenant, TenantChange } from '../../../tenant/tenant.inputs.js';
import {
  TenantService,
  type TenantView,
} from '../../../tenant/tenant.service.js';
import { deleteWithContents } from '../deletion.js';
import { withMetadataTexts } from '../metadata-texts.js';
import { type Paging, sliceOf } from '../request/paging.js';
import type { EnterpriseFields } from './enterprise.inputs.js';
import { providersChange } from './providers.js';

/** An enterprise is a tenant, named by its slug or its id. */
@Injectable()
export class Enterprises {
  constructor(
    private readonly tenants: TenantService,
    private readonly tree: TenantTree,
    private readonly atomically: Atomically,
  ) {}

  async list(caller: Caller, paging: Paging): Promise<TenantView[]> {
    const search = { ...sliceOf(paging), root: false };
    return (await this.tenants.list(caller, search)).items;
  }

  async read(caller: Caller, slug: string): Promise<TenantView> {
    return this.tenants.read(caller, await this.tree.idForSlug(caller, slug));
  }

  create(caller: Caller, sent: EnterpriseFields): Promise<TenantView> {
    const input = parseInput(NewTenant, tenantFields(sent));
    return this.atomically.holding(
      'tenant',
      tenantAt(caller.path),
      async () => {
        const view = await this.tenants.create(caller, input);
        await this.checkName(caller, view);
        return view;
      },
    );
  }

  async update(
    caller: Caller,
    slug: string,
    sent: EnterpriseFields,
  ): Promise<TenantView> {
    const { id, parentId } = (await this.read(caller, slug)).tenant;
    // The parent is locked too, so that no sibling takes the name meanwhile.
    return this.atomically.holding('tenant', parentId ?? id, () =>
      this.atomically.holding('tenant', id, async () => {
        const before = await this.tenants.read(caller, id);
        const change = parseInput(TenantChange, tenantFields(sent, before));
        await this.tenants.update(caller, id, change, undefined);
        const after = await this.tenants.read(caller, id);
        if (after.tenant.name !== before.tenant.name)
          await this.checkName(caller, after);
        return after;
      }),
    );
  }

  async remove(caller: Caller, slug: string): Promise<void> {
    const id = await this.tree.idForSlug(caller, slug);
    await deleteWithContents((recursive) =>
      this.tenants.remove(caller, id, recursive),
    );
  }

  /**
   * Refuses a name that is taken, which rolls the write back. It runs after the write so
   * that a missing privilege is reported first.
   */
  private async checkName(
    caller: Caller,
    { tenant }: TenantView,
  ): Promise<void> {
    if (await this.tree.hasNamesake(caller, tenant))
      throw invalidField('name', 'is in use', 'taken');
  }
}

function tenantFields(sent: EnterpriseFields, current?: TenantView): object {
  const { name, domain, home_url } = sent;
  return {
    name,
    metadata: withMetadataTexts(current?.tenant.metadata ?? {}, {
      domain,
      home_url,
    }),
    providers: providersChange(sent, current?.providers),
  };
}
