import type { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { iso } from '../../../platform/time.js';
import { Profile } from '../../../user/profile.js';
import { UserSearch } from '../../../user/user-search.js';
import type { Resource } from '../hypermedia/resource.js';
import { listingOf, searchForm } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { newUserForm, userForms } from './user-forms.js';
import { userLinks, userSubresources } from './user-links.js';

export function presentUsers(
  caller: Caller,
  page: Page<Account>,
  search: UserSearch,
): Resource {
  return {
    href: '/user',
    title: 'Users',
    target: { path: caller.path, poolId: caller.poolId },
    page: listingOf(page, presentUser),
    forms: [searchForm('/user', UserSearch, search), newUserForm],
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
        data: {
          privileges,
          roles: holdings.roles,
          hasPassword,
          lockedUntil: iso(blockedUntil),
          createdBy: user.createdBy,
          modifiedBy: user.modifiedBy,
        },
      },
    ],
    lists: ['me', 'group'],
    links: userLinks(account),
    subresources: userSubresources(user),
    forms: userForms(account),
  };
}

/** Copies field by field, since in a list of users a spread costs more than all the other work. */
function userData({
  user,
  identities,
}: Account): Required<Profile> & Record<string, unknown> {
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
    phone: primaryOf(identities, 'phone')?.value ?? null,
    clientId: primaryOf(identities, 'clientId')?.value ?? null,
    nickname: user.nickname,
    name: user.name,
    givenName: user.givenName,
    middleName: user.middleName,
    familyName: user.familyName,
    birthdate: user.birthdate,
    gender: user.gender,
    locale: user.locale,
    zoneinfo: user.zoneinfo,
    picture: user.picture,
    address: user.address,
    tags: user.tags,
    attributes: user.attributes,
    tenant: user.tenantId,
    pool: user.poolId,
    app: user.appId,
    sourceId: user.sourceId,
    activatedAt: iso(user.activatedAt),
    lastSeenAt: iso(user.lastSeenAt),
    expiresAt: iso(user.expiresAt),
    createdAt: iso(user.createdAt),
    modifiedAt: iso(user.modifiedAt),
  };
}
