import { Injectable } from '@nestjs/common';
import { NewRole, RoleChange } from '../../../access/access.inputs.js';
import { Role } from '../../../access/role.entity.js';
import { RoleService } from '../../../access/role.service.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, Problem } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { withMetadataFields } from '../fields.js';
import { Created } from '../http/responses.js';
import { changesTo } from '../http/changes.js';
import { ItemQuery } from '../http/queries.js';
import { builtInRoles, checkEditable } from './built-in-roles.js';
import { RoleScopes } from './role-scopes.js';
import { RoleFields } from './role.inputs.js';
import {
  isUserRole,
  type RoleDocument,
  roleDocument,
  scopesOfRole,
} from './role.presenter.js';
import { defaultRules } from './user-permissions.js';

/** Makes, changes and deletes roles. */
@Injectable()
export class Roles {
  constructor(
    private readonly roles: RoleService,
    private readonly scopes: RoleScopes,
    private readonly atomically: Atomically,
  ) {}

  create(
    caller: Caller,
    fields: RoleFields,
    query: ItemQuery,
  ): Promise<Created<RoleDocument>> {
    const { name, description, customFields, type = 'operator' } = fields;
    const { roles = [], projects = query.project ? [query.project] : [] } =
      fields.scopes ?? {};
    const isForUsers = type === 'userInApp';
    checkUnscoped(isForUsers, fields);
    return this.atomically.holding(
      'tenant',
      tenantAt(caller.path),
      async () => {
        const input = parseInput(NewRole, {
          name,
          description,
          metadata: withMetadataFields({}, { type, customFields }),
          ...(isForUsers && {
            rules: defaultRules,
            ...(await this.scopes.termsFor(caller, { roles, projects })),
          }),
        });
        const { role } = await this.roles.create(caller, input);
        await this.checkName(caller, role);
        return new Created(`/roles/${role.id}`, roleDocument(role, query));
      },
    );
  }

  async update(
    caller: Caller,
    id: Id,
    body: unknown,
    query: ItemQuery,
  ): Promise<RoleDocument> {
    checkEditable(id);
    const { tenantId } = (await this.roles.read(caller, id)).role;
    return this.atomically.holding('tenant', tenantId, () =>
      this.atomically.holding('role', id, async () => {
        const change = await this.changeIn(caller, id, body);
        await this.roles.update(caller, id, change, undefined);
        const { role } = await this.roles.read(caller, id);
        if (change.name) await this.checkName(caller, role);
        return roleDocument(role, query);
      }),
    );
  }

  /** The holders of a deleted operator role are left without a role. */
  remove(caller: Caller, id: Id): Promise<void> {
    checkEditable(id);
    return this.atomically.holding('role', id, async () => {
      const { role } = await this.roles.read(caller, id);
      if (isUserRole(role) && (await this.roles.isInUse(caller, id))) {
        throw new Problem(
          'conflict',
          "This role is held, shared or an application's default. End that first.",
        );
      }
      await this.roles.remove(caller, id, undefined);
    });
  }

  private async changeIn(
    caller: Caller,
    id: Id,
    body: unknown,
  ): Promise<RoleChange> {
    const { role } = await this.roles.read(caller, id);
    const fields = changesTo(roleDocument(role), RoleFields, body);
    const { name, description, customFields, type, scopes } = fields;
    if (type) throw invalidField('type', 'cannot be changed');
    checkUnscoped(isUserRole(role), fields);
    return parseInput(RoleChange, {
      name,
      description,
      metadata: withMetadataFields(role.metadata, { customFields }),
      ...(isUserRole(role) &&
        (await this.scopes.termsFor(caller, scopes ?? {}, scopesOfRole(role)))),
    });
  }

  /**
   * Refuses a name that is taken. It runs after the write, so that only a caller who may
   * write the role learns which names are taken.
   */
  private async checkName(
    caller: Caller,
    { id, name, tenantId }: Role,
  ): Promise<void> {
    // In a search, a final * is a wildcard. Adding a second makes the name's own * literal.
    const pattern = name.endsWith('*') ? `${name}*` : name;
    const { items } = await this.roles.list(caller, {
      tenant: tenantId,
      name: [pattern],
    });
    const isTaken = items.some(
      ({ role }) => role.name === name && role.id !== id,
    );
    if (isTaken || builtInRoles.includes(name))
      throw invalidField('name', 'is already taken', 'taken');
  }
}

function checkUnscoped(isForUsers: boolean, { scopes }: RoleFields): void {
  if (isForUsers || !(scopes?.roles?.length || scopes?.projects?.length))
    return;
  throw invalidField('scopes', 'is only for a role of type userInApp');
}
