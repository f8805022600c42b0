import { parse, serialize } from 'cookie';
import { ownRoute } from '../../../api/hal/session/session-delivery.js';
import { cookieOptions } from '../../../auth/login-cookie.js';
import { HostedRequest } from '../page/hosted-request.js';

const COOKIE = 'hallpass_next';
/** The lifetime of an app's authorization request. */
const SECONDS = 3600;

/**
 * Keeps `next` while the user reads their mail. In the mailed link, `next` would put a
 * stranger's text into our mail, and no other browser could finish that request anyway.
 */
export function rememberNext(hosted: HostedRequest): void {
  write(hosted, hosted.next);
}

/** The path of the login page, with the remembered `next`. It clears the cookie. */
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
