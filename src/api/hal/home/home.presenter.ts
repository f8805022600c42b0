import { version } from '../../../platform/config/version.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { passkeyLoginForm } from '../factor/second-step.presenter.js';
import type {
  Offer,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import { link, publicLink } from '../hypermedia/builders.js';
import { resetRequestForm } from '../identity/password.presenter.js';
import { paths } from '../paths.js';
import { loginForm, logoutForm } from '../session/session.presenter.js';
import { signUpForm } from '../session/sign-up.presenter.js';
import { exchangeForm } from '../session/token.presenter.js';

/** The caller's own resource: a user, or the app whose key it is. A shared key is neither. */
export function ownPath({ userId, actorId, appId }: Caller): string | null {
  if (actorId) return '/session/current';
  if (userId) return paths.user(userId);
  return appId && paths.app(appId);
}

export function presentHome(caller: Caller): Resource {
  const { kind } = caller.credential;
  const isLoggedOut = kind === 'none' || kind === 'app-key';
  return {
    href: '/',
    title: 'Hallpass',
    target: { path: caller.path },
    data: { version },
    links: homeLinks(caller),
    forms: [
      isLoggedOut && loginForm,
      isLoggedOut && passkeyLoginForm,
      // A caller with an app's key finds the sign-up form on that app, if the app allows sign-ups.
      kind === 'none' && signUpForm,
      isLoggedOut && resetRequestForm,
      isLoggedOut && exchangeForm,
      kind === 'session' && logoutForm,
    ],
  };
}

function homeLinks(caller: Caller): ConditionalList<Offer> {
  const own = ownPath(caller);
  return [
    link('user-collection', '/user', 'Users', 'user.list'),
    link('app-collection', '/app', 'Apps', 'app.list'),
    link(
      'resource-server-collection',
      '/resource-server',
      'Resource servers',
      'resource-server.list',
    ),
    link('tenant-collection', '/tenant', 'Tenants', 'tenant.list'),
    link('role-collection', '/role', 'Roles', 'role.list'),
    link('group-collection', '/group', 'Groups', 'group.list'),
    link('session-collection', '/session', 'Sessions', 'session.list'),
    link(
      'credential-collection',
      '/credential',
      'Credentials',
      'credential.list',
    ),
    link('log-collection', '/log', 'Log', 'log.list'),
    link('activity', '/activity', 'Activity', 'log.list'),
    link('check', '/check', 'Check access', 'access.check'),
    link(
      'tenant',
      paths.tenant(tenantAt(caller.path)),
      'Your tenant',
      'tenant.read',
    ),
    own
      ? link('authenticated-as', own, 'Your account')
      : publicLink('login', '/login', 'Log in'),
    link('session', '/session/current', 'Your session', 'caller.read'),
    ...serverLinks,
  ];
}

const serverLinks: Offer[] = [
  publicLink(
    'openid-configuration',
    '/.well-known/openid-configuration',
    'OpenID configuration',
    'application/json',
  ),
  publicLink(
    'jwks',
    '/.well-known/jwks.json',
    'Keys that sign tokens',
    'application/json',
  ),
  publicLink('privilege-collection', '/privilege', 'Built-in privileges'),
  publicLink('console', '/console', 'Admin console', 'text/html'),
  publicLink('service-doc', '/docs', 'API reference', 'text/html'),
  publicLink(
    'service-desc',
    '/openapi.json',
    'OpenAPI description',
    'application/json',
  ),
  publicLink('health', '/health', 'Health'),
  publicLink('ready', '/ready', 'Readiness'),
];
