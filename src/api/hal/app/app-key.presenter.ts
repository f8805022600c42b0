import {
  isRevocable,
  type KeyView,
  versionOf,
} from '../../../app/app-key.service.js';
import { KeyChange, KeyRotation } from '../../../app/app.inputs.js';
import { isEditable } from '../../../app/restricted-key.service.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import { KeyTerms } from '../../../platform/policy/limits.js';
import { iso } from '../../../platform/time.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  deleteForm,
  editForm,
  keyData,
  link,
  listingOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';

export function presentAppKeys(appId: Id, page: Page<KeyView>): Resource {
  const href = paths.app(appId, 'key');
  return {
    href,
    title: 'Keys',
    page: listingOf(page, presentAppKey),
    links: [link('up', paths.app(appId), 'App')],
    // Whoever may see an app's keys may also make one.
    forms: [
      {
        name: 'create',
        title: 'New restricted key',
        method: 'POST',
        href,
        input: KeyTerms,
      },
    ],
  };
}

export function presentAppKey({ key, target, text }: KeyView): Resource {
  const href = paths.app(key.appId, 'key', key.id);
  const data = {
    ...keyData(key, text),
    kind: key.kind,
    replacedAt: iso(key.replacedAt),
  };
  return {
    href,
    title: key.replacedAt ? `${key.name} (replaced)` : key.name,
    target,
    version: versionOf(key),
    data,
    links: [
      link('collection', paths.app(key.appId, 'key'), 'Keys'),
      link('app', paths.app(key.appId), 'App'),
    ],
    forms: [
      isEditable(key) && editForm(href, KeyChange, data, 'app.manage-keys'),
      !key.replacedAt && {
        name: 'rotate',
        title: 'Rotate',
        method: 'POST',
        href: `${href}/rotate`,
        input: KeyRotation,
        needs: 'app.manage-keys',
      },
      isRevocable(key) && deleteForm('Revoke', href, 'app.manage-keys'),
    ],
  };
}
