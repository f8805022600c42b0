import type { AppView } from '../../../app/app-key.service.js';
import type { App } from '../../../app/app.entity.js';
import { AppChange, NewApp } from '../../../app/app.inputs.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { Form, Offer, Resource, Several } from '../hypermedia/resource.js';
import { deletion, link, listingOf, timesOf } from '../hypermedia/shapes.js';
import { paths, searching } from '../paths.js';
import { AnonymousLogin } from '../session/login.inputs.js';
import { loginForm } from '../session/session.presenter.js';
import { signUpForm } from '../session/sign-up.presenter.js';
import { newUserForm } from '../user/user-forms.js';

export const newAppForm: Form = {
  name: 'create',
  title: 'New app',
  method: 'POST',
  href: '/app',
  input: NewApp,
  values: { allowSignUp: true, allowAnonymous: true },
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
  const { app, target, publicKey, secretKey } = view;
  return {
    href: paths.app(app.id),
    title: app.name,
    target,
    version: app.version,
    data: {
      id: app.id,
      name: app.name,
      tenant: app.tenantId,
      pool: app.poolId,
      publicKey,
      secretKey,
      activation: app.activation,
      allowSignUp: app.allowSignUp,
      allowAnonymous: app.allowAnonymous,
      redirectUris: app.redirectUris,
      ...timesOf(app),
    },
    links: appLinks(view),
    forms: [...managingForms(app), ...enteringForms(app)],
  };
}

function appLinks({ app, keyIds }: AppView): Offer[] {
  const { id } = app;
  return [
    link('collection', '/app', 'Apps', 'app.list'),
    link('tenant', paths.tenant(app.tenantId), 'Tenant', 'tenant.read'),
    link('pool', paths.pool(app.poolId), 'User pool', 'pool.read'),
    link(
      'user-collection',
      searching('/user', { app: id }),
      'Users',
      'user.list',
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

function managingForms(app: App): Form[] {
  const href = paths.app(app.id);
  return [
    {
      name: 'edit',
      title: 'Edit',
      method: 'PUT',
      href,
      input: AppChange,
      values: app,
      needs: 'app.update',
    },
    { ...newUserForm({ app: app.id }), name: 'create-user' },
    deletion('Delete', href, 'app.delete'),
    {
      ...deletion(
        'Delete with all its users',
        `${href}?recursive=true`,
        'app.purge',
      ),
      name: 'purge',
    },
  ];
}

/** The ways in for the app's own users. */
function enteringForms(app: App): Several<Form> {
  const here = {
    values: { app: app.id, anonymous: true },
    hide: ['app', 'anonymous'],
  };
  return [
    app.allowSignUp && { ...signUpForm, ...here },
    { ...loginForm, ...here },
    app.allowAnonymous && {
      ...loginForm,
      ...here,
      name: 'login-anonymously',
      title: 'Log in anonymously',
      input: AnonymousLogin,
    },
  ];
}
