import { Injectable } from '@nestjs/common';
import { Atomically } from '../../../flows/caller/atomically.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import {
  NewTenant,
  TenantChange,
  TenantSearch,
} from '../../../tenant/tenant.inputs.js';
import { TenantService } from '../../../tenant/tenant.service.js';
import { withMetadataFields, metadataSearchTerm } from '../fields.js';
import { Created, Listed } from '../http/responses.js';
import { changesTo } from '../http/changes.js';
import { type Clause, clausesIn, filterOn } from '../http/filter.js';
import { ItemQuery, ListQuery, selectionOf } from '../http/queries.js';
import { checkScopes } from '../scopes.js';
import { ProjectFields } from './project.inputs.js';
import { type ProjectDocument, projectDocument } from './project.presenter.js';

/** A project is a tenant below the operator's own. */
@Injectable()
export class Projects {
  constructor(
    private readonly tenants: TenantService,
    private readonly atomically: Atomically,
  ) {}

  async create(
    caller: Caller,
    fields: ProjectFields,
    query: ItemQuery,
  ): Promise<Created<ProjectDocument>> {
    const { name, description, scopes, ...metadataFields } = fields;
    if (scopes?.projects?.length || scopes?.users?.length) {
      throw invalidField(
        'scopes',
        'must be empty, since a project is in no other',
      );
    }
    const input = parseInput(NewTenant, {
      name,
      description,
      metadata: withMetadataFields({}, metadataFields),
    });
    const { tenant } = await this.tenants.create(caller, input);
    return new Created(
      `/projects/${tenant.id}`,
      projectDocument(tenant, query),
    );
  }

  async list(
    caller: Caller,
    query: ListQuery,
  ): Promise<Listed<ProjectDocument>> {
    const clauses = clausesIn(query.filter);
    const search = parseInput(TenantSearch, {
      ...selectionOf(query),
      parent: tenantAt(caller.path),
      name: filterOn(
        ['name'],
        clauses.filter((clause) => !isOnMetadataField(clause)),
      ).name,
      metadata: clauses.filter(isOnMetadataField).map(termOf),
    });
    const { items, total } = await this.tenants.list(caller, search);
    return new Listed(
      items.map(({ tenant }) => projectDocument(tenant, query)),
      total,
      query,
    );
  }

  async read(
    caller: Caller,
    id: Id,
    query: ItemQuery,
  ): Promise<ProjectDocument> {
    return projectDocument((await this.tenants.read(caller, id)).tenant, query);
  }

  update(
    caller: Caller,
    id: Id,
    body: unknown,
    query: ItemQuery,
  ): Promise<ProjectDocument> {
    return this.atomically.holding('tenant', id, async () => {
      const { tenant } = await this.tenants.read(caller, id);
      const { name, description, scopes, ...metadataFields } = changesTo(
        projectDocument(tenant),
        ProjectFields,
        body,
      );
      checkScopes(id, scopes);
      const change = parseInput(TenantChange, {
        name,
        description,
        metadata: withMetadataFields(tenant.metadata, metadataFields),
      });
      await this.tenants.update(caller, id, change, undefined);
      return this.read(caller, id, query);
    });
  }

  async remove(caller: Caller, id: Id): Promise<void> {
    const { tenant } = await this.tenants.read(caller, id);
    await this.tenants.remove(caller, id, can(caller, 'tenant.purge', tenant));
  }
}

function isOnMetadataField({ field }: Clause): boolean {
  return field === 'tags' || field.startsWith('identifiers.');
}

function termOf({ field, values: [value = '', ...more] }: Clause): string {
  if (more.length === 0 && !value.endsWith('*'))
    return metadataSearchTerm(field, value);
  throw invalidField(
    'filter',
    'takes one whole value for a tag or an identifier',
  );
}
