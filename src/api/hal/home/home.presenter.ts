import { version } from '../../../platform/config/version.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/place.js';
import type { Offer, Resource, Several } from '../hypermedia/resource.js';
import { link } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';
import { loginForm, logoutForm } from '../session/session.presenter.js';
import { signUpForm } from '../session/sign-up.presenter.js';

/** The caller's own resource: a user, or the app whose key it is. */
export function ownPath({ userId, appId }: Caller): string | null {
  if (userId) return paths.user(userId);
  return appId && paths.app(appId);
}

export function presentHome(caller: Caller): Resource {
  const { kind } = caller.credential;
  const isVisitor = kind === 'none' || kind === 'app-key';
  return {
    href: '/',
    title: 'Hallpass',
    target: { path: caller.path },
    data: { version },
    links: homeLinks(caller),
    forms: [
      isVisitor && loginForm,
      isVisitor && signUpForm,
      kind === 'session' && logoutForm,
    ],
  };
}

function homeLinks(caller: Caller): Several<Offer> {
  const own = ownPath(caller);
  return [
    link('user-collection', '/user', 'Users', 'user.list'),
    link('app-collection', '/app', 'Apps', 'app.list'),
    link('tenant-collection', '/tenant', 'Tenants', 'tenant.list'),
    link(
      'tenant',
      paths.tenant(tenantAt(caller.path)),
      'Your tenant',
      'tenant.read',
    ),
    own
      ? link('authenticated-as', own, 'Your account')
      : link('login', '/login', 'Log in'),
    link('session', '/session/current', 'Your session', 'caller.read'),
    {
      ...link('jwks', '/.well-known/jwks.json', 'Keys that sign tokens'),
      type: 'application/json',
    },
    link('health', '/health', 'Health'),
  ];
}
