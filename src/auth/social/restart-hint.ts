import type { SocialAuthorization } from '../../flows/federation/social-authorizations.js';
import { withQuery } from '../../platform/http/with-query.js';

// A used or expired `state` has no row left to say which app it was for. So the `state`
// ends with the app's id and the hosted page's `next`. Anyone can write these, as they
// can in a hosted page's own URL, and they only choose the page on which to start again.

/** X takes 500 characters of `state`, and the random part comes first. */
const MAX_HINT = 400;

const HINT = /^[A-Za-z0-9]+_([0-9a-f]{24})([\w-]*)$/;

export function restartHintFor({
  appContext: { app },
  ownUrl,
}: SocialAuthorization): string {
  const next = URL.parse(ownUrl ?? '')?.searchParams.get('next') ?? '';
  const hint = `_${app.id}${Buffer.from(next).toString('base64url')}`;
  return hint.length <= MAX_HINT ? hint : `_${app.id}`;
}

/** The route of the hosted page that offers to start again, unless the `state` names no app. */
export function restartRouteIn(state: string): string | undefined {
  const [, appId, next = ''] = HINT.exec(state) ?? [];
  return (
    appId &&
    withQuery(`/hosted/${appId}/social`, {
      error: 'invalid-code',
      next: Buffer.from(next, 'base64url').toString(),
    })
  );
}
