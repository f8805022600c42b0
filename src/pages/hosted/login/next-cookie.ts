import { parse, serialize } from 'cookie';
import { ownRoute } from '../../../api/hal/session/session-delivery.js';
import { cookieOptions } from '../../../auth/login-cookie.js';
import { HostedRequest } from '../page/hosted-request.js';

const COOKIE = 'hallpass_next';
/** As long as an app's request for a login waits. */
const SECONDS = 3600;

/**
 * Keeps `next` while the user reads their mail. In the link, it would be a stranger's
 * text in our mail, and in any other browser it would lead to a login that is not there.
 */
export function rememberNext(hosted: HostedRequest): void {
  write(hosted, hosted.next);
}

/** The login page, on the way to where this browser was going. */
export function loginPathWithRememberedNext(
  hosted: HostedRequest,
  query: Record<string, string>,
): string {
  const kept = parse(hosted.reply.request.headers.cookie ?? '')[COOKIE];
  write(hosted, undefined);
  return hosted.href('login', {
    next: hosted.next ?? ownRoute(kept),
    ...query,
  });
}

function write(
  { reply, publicUrl, app }: HostedRequest,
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
