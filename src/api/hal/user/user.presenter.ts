import type { Account } from '../../../flows/accounts.js';
import { uriOf } from '../../../identity/identifier.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { profileIn } from '../../../user/profile.js';
import type { Offer, Resource, Several } from '../hypermedia/resource.js';
import { iso, link, listingOf, timesOf } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';
import { newUserForm, userForms } from './user-forms.js';

export function presentUsers(caller: Caller, page: Page<Account>): Resource {
  return {
    href: '/user',
    title: 'Users',
    target: { path: caller.path, poolId: caller.poolId },
    page: listingOf(page, presentUser),
    forms: [newUserForm()],
  };
}

export function presentUser(account: Account): Resource {
  const { user, target, holdings, hasPassword, blockedUntil } = account;
  const privileges = toGrantMap(holdings.grants);
  return {
    href: paths.user(user.id),
    title: user.nickname,
    target,
    version: user.version,
    data: userData(account),
    guardedData: [
      {
        needs: 'user.read-access',
        data: { privileges, hasPassword, lockedUntil: iso(blockedUntil) },
      },
    ],
    lists: ['me', 'group'],
    links: userLinks(account),
    forms: userForms(account),
  };
}

function userData({ user, identities }: Account): object {
  const email = primaryOf(identities, 'email');
  return {
    id: user.id,
    type: 'user',
    kind: user.kind,
    status: user.status,
    active: user.status === 'active',
    email: email?.value ?? null,
    emailVerified: Boolean(email?.verifiedAt),
    username: primaryOf(identities, 'username')?.value ?? null,
    ...profileIn(user),
    tenant: user.tenantId,
    pool: user.poolId,
    app: user.appId,
    activatedAt: iso(user.activatedAt),
    ...timesOf(user),
  };
}

function userLinks({ user, identities }: Account): Several<Offer> {
  const below = (part: string): string => paths.user(user.id, part);
  return [
    ...identities.flatMap(uriOf).map((uri) => link('me', uri, user.nickname)),
    link('up', '/user', 'List of users', 'user.list'),
    link('tenant', paths.tenant(user.tenantId), 'Tenant', 'tenant.read'),
    link('grants', below('privileges'), 'Own grants', 'user.read-access'),
    link(
      'api-key-collection',
      below('api-key'),
      'API keys',
      'user.manage-credentials',
    ),
    user.kind === 'person' && {
      ...link(
        'password',
        below('password'),
        "Change user's password",
        'user.manage-credentials',
      ),
      method: 'PUT',
    },
  ];
}
