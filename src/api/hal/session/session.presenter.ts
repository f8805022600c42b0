import type { SessionView } from '../../../flows/manage-sessions.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { tenantAt } from '../../../platform/policy/place.js';
import type { Session } from '../../../session/session.entity.js';
import type { IssuedSession } from '../../../session/session.service.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { deletion, iso, link } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';
import { PasswordLogin, Refresh } from './login.inputs.js';

export const loginForm: Form = {
  name: 'login',
  title: 'Log in',
  method: 'POST',
  href: '/session',
  input: PasswordLogin,
};

export const logoutForm: Form = {
  ...deletion('Log out', '/session/current'),
  name: 'logout',
};

const refreshForm: Form = {
  name: 'refresh',
  title: 'Refresh',
  method: 'POST',
  href: '/session/refresh',
  input: Refresh,
};

export function presentSession({ session, target }: SessionView): Resource {
  const href = paths.session(session.id);
  return {
    href,
    title: `Session of ${iso(session.createdAt) ?? ''}`,
    target,
    data: sessionData(session),
    links: [link('user', paths.user(session.userId), 'User', 'user.read')],
    forms: [deletion('End this session', href, 'session.manage')],
  };
}

/** For whoever has just been given the session, and so may use all its links. */
export function presentIssued(issued: IssuedSession): Resource {
  const { session, accessToken, refreshToken } = issued;
  const href = paths.session(session.id);
  return {
    href,
    title: 'New session',
    data: {
      id: session.id,
      user: session.userId,
      accessToken,
      refreshToken,
      expiresAt: iso(issued.expiresAt),
      refreshExpiresAt: refreshToken && iso(session.expiresAt),
    },
    links: [link('user', paths.user(session.userId), 'User')],
    forms: [refreshToken !== undefined && refreshForm, { ...logoutForm, href }],
  };
}

/** What an app asks on each request. A key that is no session's has no `id`. */
export function presentCaller(caller: Caller): Resource {
  const { credential, userId, appId } = caller;
  const sessionId = credential.kind === 'session' ? credential.id : null;
  return {
    href: '/session/current',
    title: 'Your session',
    data: {
      id: sessionId,
      credential: credential.kind,
      user: userId,
      app: appId,
      tenant: tenantAt(caller.path),
      privileges: toGrantMap(caller.grants),
    },
    links: [
      userId !== null && link('user', paths.user(userId), 'User'),
      sessionId !== null &&
        link('session', paths.session(sessionId), 'Details'),
    ],
    forms: [sessionId !== null && logoutForm],
  };
}

function sessionData(session: Session): object {
  return {
    id: session.id,
    user: session.userId,
    app: session.appId,
    carrier: session.carrier,
    address: session.address,
    userAgent: session.userAgent,
    createdAt: iso(session.createdAt),
    expiresAt: iso(session.expiresAt),
  };
}
