import { type ApiKeyView, NewApiKey } from '../../../flows/manage-api-keys.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Resource } from '../hypermedia/resource.js';
import { deletion, iso, link, listingOf } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';

// Whoever may see a user's keys may also make and revoke them.

export function presentApiKeys(userId: Id, page: Page<ApiKeyView>): Resource {
  const href = paths.user(userId, 'api-key');
  return {
    href,
    title: 'API keys',
    page: listingOf(page, presentApiKey),
    links: [link('up', paths.user(userId), 'User')],
    forms: [
      {
        name: 'create',
        title: 'New API key',
        method: 'POST',
        href,
        input: NewApiKey,
      },
    ],
  };
}

export function presentApiKey({ key, text }: ApiKeyView): Resource {
  const href = paths.user(key.userId, 'api-key', key.id);
  return {
    href,
    title: key.name,
    data: {
      id: key.id,
      name: key.name,
      key: text,
      createdAt: iso(key.createdAt),
    },
    links: [
      link('collection', paths.user(key.userId, 'api-key'), 'API keys'),
      link('user', paths.user(key.userId), 'User'),
    ],
    forms: [deletion('Revoke', href)],
  };
}
