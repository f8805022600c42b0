import { GroupChange, NewGroup } from '../../../access/access.inputs.js';
import type { GroupView } from '../../../access/group-finder.js';
import type { Group } from '../../../access/group.entity.js';
import { MemberChange } from '../../../flows/access/set-group-membership.js';
import type { Page } from '../../../platform/database/paging.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import type { Form, Offer, Resource } from '../hypermedia/resource.js';
import {
  deleteForm,
  editForm,
  link,
  listingOf,
  timesOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';

export const newGroupForm: Form = {
  name: 'create',
  title: 'New group',
  method: 'POST',
  href: '/group',
  input: NewGroup,
  needs: 'group.create',
};

export function presentGroups(
  { path, poolId }: Caller,
  page: Page<GroupView>,
): Resource {
  return {
    href: '/group',
    title: 'Groups',
    target: { path, poolId },
    page: listingOf(page, presentGroup),
    forms: [newGroupForm],
  };
}

export function presentGroup({
  group,
  grants,
  roleIds,
  target,
}: GroupView): Resource {
  const { id, name, description } = group;
  const href = paths.group(id);
  const access = { privileges: toGrantMap(grants), roles: roleIds };
  return {
    href,
    title: name,
    target,
    version: group.version,
    data: {
      id,
      name,
      description,
      tenant: group.tenantId,
      pool: group.poolId,
      ...timesOf(group),
    },
    guardedData: [{ needs: 'group.read-access', data: access }],
    links: groupLinks(group),
    forms: [
      editForm(
        href,
        GroupChange,
        { name, description, ...access },
        'group.manage',
      ),
      memberForm(href, 'add-member', 'Add a member'),
      memberForm(href, 'remove-member', 'Remove a member'),
      deleteForm('Delete', href, 'group.manage'),
    ],
  };
}

function groupLinks({ id, tenantId }: Group): Offer[] {
  return [
    link('collection', '/group', 'Groups', 'group.list'),
    link('tenant', paths.tenant(tenantId), 'Tenant', 'tenant.read'),
    link(
      'member-collection',
      withQuery('/user', { group: id }),
      'Members',
      'group.read-members',
    ),
  ];
}

function memberForm(
  href: string,
  operation: MemberChange['operation'],
  title: string,
): Form {
  return {
    name: operation,
    title,
    method: 'PATCH',
    href,
    input: MemberChange,
    values: { operation },
    hide: ['operation'],
    needs: 'group.manage',
  };
}
