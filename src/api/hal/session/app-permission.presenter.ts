import type { PermissionView } from '../../../flows/sessions/manage-app-permissions.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import { iso } from '../../../platform/time.js';
import { referenceOf } from '../../../session/app-permission.entity.js';
import type { Resource } from '../hypermedia/resource.js';
import { deleteForm, link, listingOf } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { clientData } from './session.presenter.js';

// Whoever may see an app permission may also withdraw it.

export function presentPermissions(
  userId: Id,
  page: Page<PermissionView>,
): Resource {
  return {
    href: paths.user(userId, 'app-permission'),
    title: 'App permissions',
    page: listingOf(page, presentPermission),
    links: ['up', 'principal'].map((rel) =>
      link(rel, paths.user(userId), 'User'),
    ),
  };
}

export function presentPermission({
  permission,
  appName,
  target,
}: PermissionView): Resource {
  const { userId, appId, scope, createdAt, lastUsedAt } = permission;
  const href = paths.user(userId, 'app-permission', referenceOf(permission));
  return {
    href,
    title: appName,
    target,
    data: {
      app: appId,
      appName,
      client: clientData(permission),
      scope,
      apiScopes: permission.apiScopes ?? {},
      createdAt: iso(createdAt),
      lastUsedAt: iso(lastUsedAt),
    },
    links: [
      link(
        'collection',
        paths.user(userId, 'app-permission'),
        'App permissions',
      ),
      link('user', paths.user(userId), 'User'),
      link(
        'app',
        paths.app(appId),
        permission.clientId ? 'App' : appName,
        'app.read',
      ),
    ],
    forms: [deleteForm('Withdraw, and log out of the app', href)],
  };
}
