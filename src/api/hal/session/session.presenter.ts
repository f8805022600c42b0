import type { CompletedLogin } from '../../../flows/login/complete-login.js';
import type { SessionView } from '../../../flows/sessions/manage-sessions.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { iso } from '../../../platform/time.js';
import type { Session } from '../../../session/session.entity.js';
import { SessionSearch } from '../../../session/session.inputs.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import {
  deleteForm,
  link,
  listingOf,
  searchForm,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { PasswordLogin, Refresh } from './login.inputs.js';

export const loginForm: Form = {
  name: 'login',
  title: 'Log in',
  method: 'POST',
  href: '/session',
  input: PasswordLogin,
  isPublic: true,
};

export const logoutForm: Form = {
  ...deleteForm('Log out', '/session/current'),
  name: 'logout',
};

const refreshForm: Form = {
  name: 'refresh',
  title: 'Refresh',
  method: 'POST',
  href: '/session/refresh',
  input: Refresh,
  isPublic: true,
};

export function presentSessions(userId: Id, page: Page<SessionView>): Resource {
  const href = paths.user(userId, 'sessions');
  return {
    href,
    title: 'Sessions',
    page: listingOf(page, presentSession),
    links: [link('up', paths.user(userId), 'User')],
    forms: [{ ...deleteForm('End all sessions', href), name: 'end-all' }],
  };
}

export function presentAllSessions(
  page: Page<SessionView>,
  search: SessionSearch,
): Resource {
  return {
    href: '/session',
    title: 'Sessions',
    page: listingOf(page, presentSession),
    forms: [searchForm('/session', SessionSearch, search)],
  };
}

export function presentSession({
  session,
  target,
  token,
}: SessionView): Resource {
  const href = paths.session(session.id);
  return {
    href,
    title: `Session of ${iso(session.createdAt)}`,
    target,
    data: { ...sessionData(session), accessToken: token },
    links: [
      link(
        'collection',
        paths.user(session.userId, 'sessions'),
        'Sessions',
        'user.manage-credentials',
      ),
      link('user', paths.user(session.userId), 'User', 'user.read'),
    ],
    forms: [deleteForm('End this session', href, 'session.manage')],
  };
}

/** A new session. Its links need no permission check, since the client has just been given it. */
export function presentIssued(issued: CompletedLogin): Resource {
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
      recoveryCodes: issued.recoveryCodes,
    },
    links: [link('user', paths.user(session.userId), 'User')],
    forms: [refreshToken !== undefined && refreshForm, { ...logoutForm, href }],
  };
}

/** The session check that an app makes on each request. `id` is null if the credential is not a session. */
export function presentCaller(caller: Caller): Resource {
  const { credential, userId, appId, path, poolId } = caller;
  const sessionId = credential.kind === 'session' ? credential.id : null;
  return {
    href: '/session/current',
    title: 'Your session',
    target: { path, poolId, userId: userId ?? undefined },
    data: {
      id: sessionId,
      credential: credential.kind,
      user: userId,
      anonymous: caller.isAnonymous || undefined,
      actor: caller.actorId,
      app: appId,
      tenant: tenantAt(path),
      scope: caller.oauthScope ?? undefined,
      privileges: toGrantMap(caller.grants),
      roles: caller.roles,
      groups: caller.groups,
    },
    links: [
      userId !== null && link('user', paths.user(userId), 'User', 'user.read'),
      sessionId !== null &&
        link('session', paths.session(sessionId), 'Details'),
    ],
    forms: [sessionId !== null && logoutForm],
  };
}

/** The self-registered client that a session or a permission is for, if any. */
export function clientData({
  clientId,
  clientName,
}: Pick<Session, 'clientId' | 'clientName'>): object | null {
  return clientId ? { id: clientId, name: clientName } : null;
}

function sessionData(session: Session): object {
  return {
    id: session.id,
    user: session.userId,
    app: session.appId,
    carrier: session.carrier,
    methods: session.methods,
    scope: session.scope,
    apiScopes: session.apiScopes,
    client: clientData(session),
    address: session.address,
    userAgent: session.userAgent,
    createdAt: iso(session.createdAt),
    expiresAt: iso(session.expiresAt),
  };
}
