import type { Id } from '../../../platform/crypto/id.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { newGroupForm } from '../access/group.presenter.js';
import { newRoleForm } from '../access/role.presenter.js';
import type { Form, Offer } from '../hypermedia/resource.js';
import { link } from '../hypermedia/builders.js';

import { newUserForm } from '../user/user-forms.js';

// Both a tenant and an app hold users, roles and groups, and have a log.

type TenantOrApp = { app: Id } | { tenant: Id };

export function contentLinks(owner: TenantOrApp): Offer[] {
  return [
    link('user-collection', withQuery('/user', owner), 'Users', 'user.list'),
    link('role-collection', withQuery('/role', owner), 'Roles', 'role.list'),
    link(
      'group-collection',
      withQuery('/group', owner),
      'Groups',
      'group.list',
    ),
    link('log-collection', withQuery('/log', owner), 'Log', 'log.list'),
  ];
}

export function contentForms(owner: TenantOrApp): Form[] {
  const isApp = 'app' in owner;
  const prefilled = (name: string, form: Form): Form => ({
    ...form,
    name,
    values: owner,
    hide: Object.keys(owner),
    omit: [...(form.omit ?? []), isApp ? 'tenant' : 'app'],
  });
  return [
    {
      ...prefilled('create-user', newUserForm),
      title: isApp ? 'New user' : 'New member of staff',
    },
    prefilled('create-role', newRoleForm),
    prefilled('create-group', newGroupForm),
  ];
}
