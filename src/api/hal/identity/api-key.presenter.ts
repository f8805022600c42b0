import type { Subject } from '../../../flows/caller/accounts.js';
import type { ApiKeyView } from '../../../flows/credentials/manage-api-keys.js';
import type { Page } from '../../../platform/database/paging.js';
import { KeyTerms } from '../../../platform/policy/limits.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  deleteForm,
  keyData,
  link,
  listingOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export function presentApiKeys(keys: Subject & Page<ApiKeyView>): Resource {
  const { user, target } = keys;
  const href = paths.user(user.id, 'api-key');
  return {
    href,
    title: 'API keys',
    target,
    page: listingOf(keys, presentApiKey),
    links: [userLink(user)],
    forms: [
      user.kind !== 'external' && {
        name: 'create',
        title: 'New API key',
        method: 'POST',
        href,
        input: KeyTerms,
        needs: 'user.mint',
      },
    ],
  };
}

/** Whoever may see a user's key may also revoke it. */
export function presentApiKey({ key, text }: ApiKeyView): Resource {
  const href = paths.user(key.userId, 'api-key', key.id);
  return {
    href,
    title: key.name,
    data: { ...keyData(key, text), enabled: key.enabled },
    links: [
      link('collection', paths.user(key.userId, 'api-key'), 'API keys'),
      link('user', paths.user(key.userId), 'User'),
    ],
    forms: [deleteForm('Revoke', href)],
  };
}
