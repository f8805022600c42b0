import type { App } from '../../../app/app.entity.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { metadataText } from '../metadata-texts.js';

/**
 * The origin to put before the app's callback if that is only a path, and otherwise an
 * empty string. The two are concatenated, because a path that is resolved as a URL could
 * name another host.
 */
export function callbackOrigin({ callbackUrl, metadata }: App): string {
  if (!callbackUrl?.startsWith('/')) return '';
  const domain = metadataText(metadata, 'domain') ?? '';
  const url = URL.parse(
    /^https?:\/\//i.test(domain) ? domain : `https://${domain}`,
  );
  if (url && url.href === `${url.origin}/`) return url.origin;
  throw invalidField(
    'domain',
    'must be a host, such as shop.example.com or http://localhost:8080, while the callback is a path',
  );
}
