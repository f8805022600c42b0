import type { App } from '../../../app/app.entity.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { keptText } from '../metadata-texts.js';

/**
 * What goes before the app's callback: nothing, unless that is only a path. A path
 * that follows an origin cannot name another host, as it could if it were resolved.
 */
export function callbackOrigin({ callbackUrl, metadata }: App): string {
  if (!callbackUrl?.startsWith('/')) return '';
  const domain = keptText(metadata, 'domain') ?? '';
  const url = URL.parse(
    /^https?:\/\//i.test(domain) ? domain : `https://${domain}`,
  );
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw invalidField(
    'domain',
    'must be a host, such as shop.example.com or http://localhost:8080, while the callback is a path',
  );
}
