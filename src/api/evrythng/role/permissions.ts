import { Injectable } from '@nestjs/common';
import { RoleChange } from '../../../access/access.inputs.js';
import type { RoleView } from '../../../access/role-finder.js';
import { Role } from '../../../access/role.entity.js';
import { RoleService } from '../../../access/role.service.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import { checkUnchanged } from '../../../platform/input/check-unchanged.js';
import type { InputClass } from '../../../platform/input/field.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { withMetadataFields } from '../fields.js';
import {
  ADMIN_ROLE,
  BASE_ROLE,
  builtInRoles,
  checkEditable,
} from './built-in-roles.js';
import {
  builtInPermissions,
  grantsAfter,
  type OperatorPermission,
  OperatorPermissionFields,
  operatorPermissionsIn,
} from './operator-permissions.js';
import { RoleCatalogue } from './role-catalogue.js';
import { isUserRole } from './role.presenter.js';
import {
  baseRules,
  rulesAfter,
  UserPermission,
  userPermissionsIn,
} from './user-permissions.js';

export type Permission = UserPermission | OperatorPermission;

const MAX_PERMISSIONS = 50;

/** A user role's permissions are its path rules, and an operator role's are its grants. */
@Injectable()
export class Permissions {
  constructor(
    private readonly roles: RoleService,
    private readonly catalogue: RoleCatalogue,
    private readonly atomically: Atomically,
  ) {}

  async list(caller: Caller, id: string): Promise<Permission[]> {
    if (builtInRoles.includes(id)) {
      await this.catalogue.checkMayReadBuiltIn(caller);
      return id === BASE_ROLE
        ? userPermissionsIn(baseRules)
        : builtInPermissions(id === ADMIN_ROLE);
    }
    const { role, grants } = await this.roles.read(caller, id);
    return isUserRole(role)
      ? userPermissionsIn(role.rules)
      : operatorPermissionsIn(grants);
  }

  async read(caller: Caller, id: string, name: string): Promise<Permission> {
    return named(await this.list(caller, id), name);
  }

  replace(caller: Caller, id: Id, body: unknown): Promise<Permission[]> {
    return this.change(caller, id, ({ role, grants }) =>
      isUserRole(role)
        ? rulesChange(role, itemsIn(UserPermission, body))
        : {
            privileges: toGrantMap(
              itemsIn(OperatorPermissionFields, body).reduce(
                grantsAfter,
                grants,
              ),
            ),
          },
    );
  }

  async update(
    caller: Caller,
    id: Id,
    name: string,
    fields: OperatorPermissionFields,
  ): Promise<Permission> {
    await this.read(caller, id, name);
    checkUnchanged('name', fields.name, name);
    const { enabled, projects } = fields;
    const permissions = await this.change(caller, id, ({ grants }) => ({
      privileges: toGrantMap(grantsAfter(grants, { name, enabled, projects })),
    }));
    return named(permissions, name);
  }

  private change(
    caller: Caller,
    id: Id,
    changeOf: (view: RoleView) => RoleChange,
  ): Promise<Permission[]> {
    checkEditable(id);
    return this.atomically.holding('role', id, async () => {
      const change = parseInput(
        RoleChange,
        changeOf(await this.roles.read(caller, id)),
      );
      await this.roles.update(caller, id, change, undefined);
      return this.list(caller, id);
    });
  }
}

/**
 * A role that loses its last rule also has its type recorded, or it would be mistaken for
 * an operator role.
 */
function rulesChange(
  { rules, metadata }: Role,
  permissions: UserPermission[],
): RoleChange {
  const after = rulesAfter(rules, permissions);
  return {
    rules: after,
    metadata:
      after.length > 0
        ? metadata
        : withMetadataFields(metadata, { type: 'userInApp' }),
  };
}

function named(permissions: Permission[], name: string): Permission {
  const permission = permissions.find(
    (one) => 'name' in one && one.name === name,
  );
  if (!permission) throw notFound('permission');
  return permission;
}

function itemsIn<Input extends object>(
  type: InputClass<Input>,
  body: unknown,
): Input[] {
  if (
    !Array.isArray(body) ||
    body.length > MAX_PERMISSIONS ||
    !body.every(isJsonObject)
  ) {
    throw invalidField(
      'body',
      `must be an array of at most ${MAX_PERMISSIONS} permissions`,
    );
  }
  return body.map((item) => parseInput(type, item));
}
