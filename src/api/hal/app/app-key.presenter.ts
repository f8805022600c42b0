import { isRevocable, type KeyView } from '../../../app/app-key.service.js';
import { KeyRotation } from '../../../app/app.inputs.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Resource } from '../hypermedia/resource.js';
import { deletion, iso, link, listingOf } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';

export function presentAppKeys(appId: Id, page: Page<KeyView>): Resource {
  return {
    href: paths.app(appId, 'key'),
    title: 'Keys',
    page: listingOf(page, presentAppKey),
    links: [link('up', paths.app(appId), 'App')],
  };
}

export function presentAppKey({ key, target, text }: KeyView): Resource {
  const href = paths.app(key.appId, 'key', key.id);
  return {
    href,
    title: `${key.replacedAt ? 'Replaced' : 'Present'} ${key.kind} key`,
    target,
    data: {
      id: key.id,
      kind: key.kind,
      key: text,
      createdAt: iso(key.createdAt),
      replacedAt: iso(key.replacedAt),
      expiresAt: iso(key.expiresAt),
    },
    links: [
      link('collection', paths.app(key.appId, 'key'), 'Keys'),
      link('app', paths.app(key.appId), 'App'),
    ],
    forms: [
      !key.replacedAt && {
        name: 'rotate',
        title: 'Rotate',
        method: 'POST',
        href: `${href}/rotate`,
        input: KeyRotation,
        needs: 'app.manage-keys',
      },
      isRevocable(key) && deletion('Revoke', href, 'app.manage-keys'),
    ],
  };
}
