import type { AppView } from '../../../app/app-key.service.js';
import type { App } from '../../../app/app.entity.js';
import {
  AppChange,
  describingFields,
  NewApp,
} from '../../../app/app.inputs.js';
import type { Page } from '../../../platform/database/paging.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { Action } from '../../../platform/policy/can.js';
import { passkeyLoginForm } from '../factor/second-step.presenter.js';
import type {
  Form,
  Offer,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import {
  deleteForm,
  editForm,
  link,
  listingOf,
  providersForm,
  publicLink,
  timesOf,
} from '../hypermedia/builders.js';
import { resetRequestForm } from '../identity/password.presenter.js';
import { paths } from '../paths.js';
import { newResourceServerForm } from '../resource-server/resource-server.presenter.js';
import { AnonymousLogin } from '../session/login.inputs.js';
import { loginForm } from '../session/session.presenter.js';
import { signUpForm } from '../session/sign-up.presenter.js';
import { contentForms, contentLinks } from '../tenant/contents.js';
import { transferLinks } from '../transfer/transfer.presenter.js';

export const newAppForm: Form = {
  name: 'create',
  title: 'New app',
  method: 'POST',
  href: '/app',
  input: NewApp,
  // Left blank, these are on, unless the app joins a pool that has them off.
  options: {
    allowSignUp: ['true', 'false'],
    allowAnonymous: ['true', 'false'],
  },
  needs: 'app.create',
};

export function presentApps(caller: Caller, page: Page<AppView>): Resource {
  return {
    href: '/app',
    title: 'Apps',
    target: { path: caller.path },
    page: listingOf(page, presentApp),
    forms: [newAppForm],
  };
}

export function presentApp(view: AppView): Resource {
  const { app, target, publicKey, secretKey, providers } = view;
  return {
    href: paths.app(app.id),
    title: app.name,
    target,
    version: app.version,
    data: {
      id: app.id,
      name: app.name,
      slug: app.slug,
      description: app.description,
      tenant: app.tenantId,
      pool: app.poolId,
      publicKey,
      secretKey,
      activation: app.activation,
      allowSignUp: app.allowSignUp,
      allowAnonymous: app.allowAnonymous,
      redirectUris: app.redirectUris,
      postLogoutRedirectUris: app.postLogoutRedirectUris,
      publicClient: app.publicClient,
      thirdParty: app.thirdParty,
      apiScopes: app.apiScopes ?? {},
      claims: app.claims ?? {},
      allowDeviceFlow: app.allowDeviceFlow,
      requirePar: app.requirePar,
      requireDpop: app.requireDpop,
      jwks: app.jwks,
      jwksUri: app.jwksUri,
      backchannelLogoutUri: app.backchannelLogoutUri,
      logoUrl: app.logoUrl,
      color: app.color,
      allowedOrigins: app.allowedOrigins,
      attributeSchema: app.attributeSchema,
      trustAddresses: app.trustAddresses,
      callbackUrl: app.callbackUrl,
      metadata: app.metadata,
      providers,
      baseRules: app.baseRules,
      defaultRole: app.defaultRoleId,
      ...timesOf(app),
    },
    links: appLinks(view),
    forms: [...managementForms(view), ...oauthForms(app), ...loginForms(app)],
  };
}

function appLinks({ app, target, keyIds }: AppView): Offer[] {
  const { id } = app;
  return [
    link('collection', '/app', 'Apps', 'app.list'),
    link('tenant', paths.tenant(app.tenantId), 'Tenant', 'tenant.read'),
    link('pool', paths.pool(app.poolId), 'User pool', 'pool.read'),
    ...contentLinks({ app: id }),
    link(
      'resource-server-collection',
      withQuery('/resource-server', { app: id }),
      'Resource servers',
      'resource-server.list',
    ),
    ...transferLinks({ app, target }),
    publicLink(
      'social-login',
      withQuery('/social-login', { app: id }),
      'Social login',
    ),
    publicLink(
      'hosted-login',
      `/hosted/${id}/login`,
      'Login page',
      'text/html',
    ),
    publicLink(
      'hosted-account',
      `/hosted/${id}/account`,
      'Account page',
      'text/html',
    ),
    link('key-collection', paths.app(id, 'key'), 'Keys', 'app.manage-keys'),
    link(
      'public-key',
      paths.app(id, 'key', keyIds.public),
      'Public key',
      'app.manage-keys',
    ),
    link(
      'secret-key',
      paths.app(id, 'key', keyIds.secret),
      'Secret key',
      'app.manage-keys',
    ),
  ];
}

function managementForms({ app, providers }: AppView): Form[] {
  const href = paths.app(app.id);
  return [
    editForm(href, AppChange, app, 'app.update'),
    {
      ...editForm(
        href,
        AppChange,
        { defaultRole: app.defaultRoleId, baseRules: app.baseRules },
        'app.set-default-role',
      ),
      name: 'set-default-role',
      title: 'Set the default role',
      only: ['defaultRole', 'baseRules'],
    },
    providersForm(href, AppChange, providers, 'app.update'),
    {
      ...editForm(href, AppChange, app, 'app.describe'),
      name: 'describe',
      title: 'Describe',
      only: describingFields,
    },
    ...contentForms({ app: app.id }),
    deleteForm('Delete', href, 'app.delete'),
    {
      ...deleteForm(
        'Delete with all its users',
        `${href}?recursive=true`,
        'app.purge',
      ),
      name: 'purge',
    },
    {
      ...deleteForm(
        'Delete this app and its users',
        '/app/current',
        'app.retire',
      ),
      name: 'retire',
    },
  ];
}

function oauthForms({ id, apiScopes, claims, jwks, jwksUri }: App): Form[] {
  const edit = (values: object, needs: Action, title: string): Form => ({
    ...editForm(paths.app(id), AppChange, values, needs, title),
    only: Object.keys(values),
  });
  return [
    {
      ...edit(
        { apiScopes: apiScopes ?? {} },
        'app.set-api-scopes',
        'Set API scopes',
      ),
      name: 'set-api-scopes',
    },
    {
      ...edit({ claims: claims ?? {} }, 'app.set-claims', 'Set claims'),
      name: 'set-claims',
    },
    {
      ...edit({ jwks, jwksUri }, 'app.manage-keys', 'Set public keys'),
      name: 'set-public-keys',
    },
    {
      ...newResourceServerForm,
      name: 'create-resource-server',
      values: { app: id },
      hide: ['app'],
    },
  ];
}

/** The forms with which the app's own users sign up and log in. */
function loginForms(app: App): ConditionalList<Form> {
  const forThisApp = {
    values: { app: app.id, anonymous: true },
    hide: ['app', 'anonymous'],
  };
  return [
    app.allowSignUp && { ...signUpForm, ...forThisApp },
    { ...loginForm, ...forThisApp },
    { ...passkeyLoginForm, ...forThisApp },
    { ...resetRequestForm, ...forThisApp },
    app.allowAnonymous && {
      ...loginForm,
      ...forThisApp,
      name: 'login-anonymously',
      title: 'Log in anonymously',
      input: AnonymousLogin,
    },
  ];
}
