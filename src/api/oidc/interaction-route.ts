import type { Id } from '../../platform/crypto/id.js';
import { withQuery } from '../../platform/http/with-query.js';

/**
 * The URL names the app only so that the page keeps the app's branding after the
 * authorization request has expired.
 */
export function interactionRoute(uid: string, appId: Id): string {
  return withQuery(`/interaction/${encodeURIComponent(uid)}`, {
    client_id: appId,
  });
}
