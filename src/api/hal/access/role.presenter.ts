import {
  NewRole,
  RoleChange,
  RolesChange,
} from '../../../access/access.inputs.js';
import type { RoleView } from '../../../access/role-finder.js';
import type { OwnRoles } from '../../../flows/access/set-roles.js';
import type { Page } from '../../../platform/database/paging.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import {
  deleteForm,
  editForm,
  link,
  listingOf,
  timesOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export const newRoleForm: Form = {
  name: 'create',
  title: 'New role',
  method: 'POST',
  href: '/role',
  input: NewRole,
  needs: 'role.create',
};

export function presentRoles(
  { path, poolId }: Caller,
  page: Page<RoleView>,
): Resource {
  return {
    href: '/role',
    title: 'Roles',
    target: { path, poolId },
    page: listingOf(page, presentRole),
    forms: [newRoleForm],
  };
}

export function presentRole({ role, grants, target }: RoleView): Resource {
  const { id, name, description, rules, shareable } = role;
  const href = paths.role(id);
  const data = {
    id,
    name,
    description,
    privileges: toGrantMap(grants),
    rules,
    shareable,
    lenders: role.lenders,
    lendableIn: role.lendableIn,
    metadata: role.metadata,
    tenant: role.tenantId,
    pool: role.poolId,
    ...timesOf(role),
  };
  return {
    href,
    title: name,
    target,
    version: role.version,
    data,
    links: [
      link('collection', '/role', 'Roles', 'role.list'),
      link('tenant', paths.tenant(role.tenantId), 'Tenant', 'tenant.read'),
      link(
        'user-collection',
        withQuery('/user', { role: id }),
        'Users who were given it',
        'user.list',
      ),
    ],
    forms: [
      editForm(href, RoleChange, data, 'role.manage'),
      deleteForm('Delete', href, 'role.manage'),
    ],
  };
}

export function presentOwnRoles({ user, target, own }: OwnRoles): Resource {
  const href = paths.user(user.id, 'role');
  const data = { roles: own.map(({ role }) => role.id) };
  return {
    href,
    title: `Roles of ${user.nickname}`,
    target,
    version: user.version,
    data,
    lists: ['role'],
    links: [
      userLink(user),
      ...own.map(({ role, target: on }) => ({
        ...link('role', paths.role(role.id), role.name, 'role.read'),
        on,
      })),
    ],
    forms: [editForm(href, RolesChange, data, 'user.set-privileges')],
  };
}
