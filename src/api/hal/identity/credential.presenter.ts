import type { CredentialView } from '../../../flows/credentials/manage-credentials.js';
import {
  CredentialChange,
  CredentialSearch,
} from '../../../identity/credential.js';
import type { Page } from '../../../platform/database/paging.js';
import { iso } from '../../../platform/time.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  authorsOf,
  deleteForm,
  editForm,
  link,
  listingOf,
  searchForm,
  timesOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export function presentCredentials(
  page: Page<CredentialView>,
  search: CredentialSearch,
): Resource {
  return {
    href: '/credential',
    title: 'Credentials',
    page: listingOf(page, presentCredential),
    forms: [searchForm('/credential', CredentialSearch, search)],
  };
}

/** Whoever may see a credential may also change and remove it. */
export function presentCredential({
  credential,
  owner,
  target,
  blockedUntil,
  failures,
}: CredentialView): Resource {
  const { id, type, enabled, expiresAt, version } = credential;
  const href = paths.credential(id);
  const data = {
    id,
    type,
    user: owner.id,
    enabled,
    expiresAt: iso(expiresAt),
    failedLogins: failures?.count ?? 0,
    lockedUntil: iso(blockedUntil),
    ...timesOf(credential),
    ...authorsOf(credential),
  };
  return {
    href,
    title: `${type === 'password' ? 'Password' : 'API key'} of ${owner.nickname}`,
    target,
    version,
    data,
    links: [
      link('collection', '/credential', 'Credentials'),
      userLink(owner, 'user'),
    ],
    forms: [editForm(href, CredentialChange, data), deleteForm('Remove', href)],
  };
}
