import { parse, serialize } from 'cookie';
import { ownRoute } from '../../../api/hal/session/session-delivery.js';
import { cookieOptions } from '../../../auth/login-cookie.js';
import { Visit } from '../page/hosted-request.js';

const COOKIE = 'hallpass_next';
/** As long as an app's request for a login waits. */
const SECONDS = 3600;

/**
 * Keeps `next` while the user reads their mail. In the link, it would be a stranger's
 * text in our mail, and in any other browser it would lead to a login that is not there.
 */
export function leaveBookmark(visit: Visit): void {
  write(visit, visit.next);
}

/** The login page, on the way to where this browser was going. */
export function loginAtBookmark(
  visit: Visit,
  query: Record<string, string>,
): string {
  const kept = parse(visit.reply.request.headers.cookie ?? '')[COOKIE];
  write(visit, undefined);
  return visit.href('login', { next: visit.next ?? ownRoute(kept), ...query });
}

function write(
  { reply, publicUrl, app }: Visit,
  next: string | undefined,
): void {
  reply.header(
    'set-cookie',
    serialize(COOKIE, next ?? '', {
      ...cookieOptions(publicUrl),
      path: publicUrl.path(`/hosted/${app.id}`),
      maxAge: next ? SECONDS : 0,
    }),
  );
}
