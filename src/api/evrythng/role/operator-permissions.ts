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

interface Meaning {
  name: string;
  projectScoped: boolean;
  privileges: Privilege[];
}

const READ: Privilege[] = ['read-tenants', 'read-apps', 'read-users'];
const UPDATE_RESOURCES: Privilege[] = ['write-users'];
const UPDATE_PROJECTS: Privilege[] = ['write-tenants', 'write-apps'];

/** No grant belongs to two of these, so switching one off leaves the others whole. */
const meanings: Meaning[] = [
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

/** Where a grant holds: a project's id, `*`, or an app's own resource. */
function placeOf({ tenantId, resource }: GrantFields): string {
  return tenantId ?? resource;
}

/** The places in which the grants hold every privilege of a permission. */
function placesOf(
  { projectScoped, privileges }: Meaning,
  grants: GrantFields[],
): string[] {
  const fitting = grants.filter(({ tenantId, resource }) =>
    projectScoped ? tenantId : resource === '*',
  );
  return [...new Set(fitting.map(placeOf))].filter((place) =>
    privileges.every((privilege) =>
      fitting.some(
        (grant) => grant.privilege === privilege && placeOf(grant) === place,
      ),
    ),
  );
}

export function operatorPermissionsIn(
  grants: GrantFields[],
): OperatorPermission[] {
  return meanings.map((meaning) => {
    const { name, projectScoped } = meaning;
    const places = placesOf(meaning, grants);
    return {
      name,
      enabled: places.length > 0,
      projectScoped,
      projects: projectScoped ? places : [],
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

/** Grants that add up to no permission stay as they are. */
export function grantsAfter(
  grants: GrantFields[],
  fields: OperatorPermissionFields,
): GrantFields[] {
  const meaning = meanings.find(({ name }) => name === fields.name);
  if (!meaning)
    throw invalidField(
      'name',
      `must be one of: ${meanings.map(({ name }) => name).join(', ')}`,
    );
  const present = placesOf(meaning, grants);
  const wanted = wantedPlaces(meaning, fields, present);
  const dropped = present.filter((place) => !wanted.includes(place));
  const isDropped = (grant: GrantFields): boolean =>
    dropped.includes(placeOf(grant)) &&
    meaning.privileges.some((privilege) => privilege === grant.privilege);
  const added = wanted
    .filter((place) => !present.includes(place))
    .flatMap((place) =>
      meaning.privileges.map((privilege) => grantAt(place, privilege)),
    );
  return [...grants.filter((grant) => !isDropped(grant)), ...added];
}

function wantedPlaces(
  { projectScoped }: Meaning,
  { enabled, projects }: OperatorPermissionFields,
  present: string[],
): string[] {
  if (enabled === false) return [];
  if (!projectScoped) {
    if (projects?.length)
      throw invalidField(
        'projects',
        'is only for a permission that is projectScoped',
      );
    return enabled ? ['*'] : present;
  }
  const wanted = projects ?? present;
  if (enabled && wanted.length === 0)
    throw invalidField('projects', 'must name a project to enable this in');
  return wanted;
}

function grantAt(place: string, privilege: Privilege): GrantFields {
  return place === '*'
    ? { privilege, resource: place, tenantId: null }
    : { privilege, resource: `/tenant/${place}`, tenantId: place };
}
