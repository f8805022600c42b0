import type { RoleView } from '../../../access/role-finder.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField } from '../../../platform/errors/problem.js';
import {
  checkId,
  Flag,
  Ignores,
  List,
  Text,
} from '../../../platform/input/fields.js';
import type { Privilege } from '../../../platform/policy/privileges.js';

type GrantFields = RoleView['grants'][number];

interface PermissionDefinition {
  name: string;
  projectScoped: boolean;
  privileges: Privilege[];
}

const READ: Privilege[] = ['read-tenants', 'read-apps', 'read-users'];
const UPDATE_RESOURCES: Privilege[] = ['write-users'];
const UPDATE_PROJECTS: Privilege[] = ['write-tenants', 'write-apps'];

/** No grant belongs to two of these permissions, so disabling one leaves the others intact. */
const definitions: PermissionDefinition[] = [
  { name: 'global_read', projectScoped: false, privileges: READ },
  {
    name: 'gl_resource_update',
    projectScoped: false,
    privileges: UPDATE_RESOURCES,
  },
  {
    name: 'gl_project_update',
    projectScoped: false,
    privileges: UPDATE_PROJECTS,
  },
  { name: 'project_read', projectScoped: true, privileges: READ },
  { name: 'project_update', projectScoped: true, privileges: UPDATE_PROJECTS },
  {
    name: 'project_resource_update',
    projectScoped: true,
    privileges: UPDATE_RESOURCES,
  },
];

export interface OperatorPermission {
  name: string;
  enabled: boolean;
  projectScoped: boolean;
  projects: Id[];
  children: OperatorPermission[];
}

@Ignores('projectScoped', 'children')
export class OperatorPermissionFields {
  @Text({ prompt: 'Name', max: 100, optional: true })
  name?: string;

  @Flag({ prompt: 'Enabled', optional: true })
  enabled?: boolean;

  @List({
    prompt: 'Projects',
    maxItems: 100,
    max: 24,
    check: checkId,
    optional: true,
  })
  projects?: Id[];
}

/** A grant's scope: a project's id, `*`, or an app's own resource. */
function grantScopeOf({ tenantId, resource }: GrantFields): string {
  return tenantId ?? resource;
}

/** The scopes in which the grants include every privilege of a permission. */
function grantScopesOf(
  { projectScoped, privileges }: PermissionDefinition,
  grants: GrantFields[],
): string[] {
  const fitting = grants.filter(({ tenantId, resource }) =>
    projectScoped ? tenantId : resource === '*',
  );
  return [...new Set(fitting.map(grantScopeOf))].filter((grantScope) =>
    privileges.every((privilege) =>
      fitting.some(
        (grant) =>
          grant.privilege === privilege && grantScopeOf(grant) === grantScope,
      ),
    ),
  );
}

export function operatorPermissionsIn(
  grants: GrantFields[],
): OperatorPermission[] {
  return definitions.map((definition) => {
    const { name, projectScoped } = definition;
    const grantScopes = grantScopesOf(definition, grants);
    return {
      name,
      enabled: grantScopes.length > 0,
      projectScoped,
      projects: projectScoped ? grantScopes : [],
      children: [],
    };
  });
}

export function builtInPermissions(enabled: boolean): OperatorPermission[] {
  return operatorPermissionsIn([]).map((permission) => ({
    ...permission,
    enabled,
  }));
}

/**
 * The grants after a change to one permission. Grants that are part of no complete
 * permission are left as they are.
 */
export function grantsAfter(
  grants: GrantFields[],
  fields: OperatorPermissionFields,
): GrantFields[] {
  const definition = definitions.find(({ name }) => name === fields.name);
  if (!definition)
    throw invalidField(
      'name',
      `must be one of: ${definitions.map(({ name }) => name).join(', ')}`,
    );
  const current = grantScopesOf(definition, grants);
  const wanted = wantedGrantScopes(definition, fields, current);
  const dropped = current.filter((grantScope) => !wanted.includes(grantScope));
  const isDropped = (grant: GrantFields): boolean =>
    dropped.includes(grantScopeOf(grant)) &&
    definition.privileges.some((privilege) => privilege === grant.privilege);
  const added = wanted
    .filter((grantScope) => !current.includes(grantScope))
    .flatMap((grantScope) =>
      definition.privileges.map((privilege) => grantAt(grantScope, privilege)),
    );
  return [...grants.filter((grant) => !isDropped(grant)), ...added];
}

function wantedGrantScopes(
  { projectScoped }: PermissionDefinition,
  { enabled, projects }: OperatorPermissionFields,
  current: string[],
): string[] {
  if (enabled === false) return [];
  if (!projectScoped) {
    if (projects?.length)
      throw invalidField(
        'projects',
        'is only for a permission that is projectScoped',
      );
    return enabled ? ['*'] : current;
  }
  const wanted = projects ?? current;
  if (enabled && wanted.length === 0)
    throw invalidField('projects', 'must name a project to enable this in');
  return wanted;
}

function grantAt(grantScope: string, privilege: Privilege): GrantFields {
  return grantScope === '*'
    ? { privilege, resource: grantScope, tenantId: null }
    : { privilege, resource: `/tenant/${grantScope}`, tenantId: grantScope };
}
