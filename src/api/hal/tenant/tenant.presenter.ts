import type { Page } from '../../../platform/database/paging.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { parentOf } from '../../../platform/policy/tenant-path.js';
import { iso } from '../../../platform/time.js';
import type { Tenant } from '../../../tenant/tenant.entity.js';
import { NewTenant, TenantChange } from '../../../tenant/tenant.inputs.js';
import type { TenantView } from '../../../tenant/tenant.service.js';
import { newAppForm } from '../app/app.presenter.js';
import type {
  Form,
  Offer,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import {
  authorsOf,
  deleteForm,
  editForm,
  expiryForm,
  link,
  listingOf,
  providersForm,
  timesOf,
} from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { contentForms, contentLinks } from './contents.js';

const newTenantForm: Form = {
  name: 'create',
  title: 'New tenant',
  method: 'POST',
  href: '/tenant',
  input: NewTenant,
  needs: 'tenant.create',
};

export function presentTenants(
  caller: Caller,
  page: Page<TenantView>,
): Resource {
  return {
    href: '/tenant',
    title: 'Tenants',
    target: { path: caller.path },
    page: listingOf(page, presentTenant),
    forms: [newTenantForm],
  };
}

export function presentTenant(view: TenantView): Resource {
  const { tenant, inherited, providers } = view;
  return {
    href: paths.tenant(tenant.id),
    title: tenant.name,
    target: { path: tenant.path },
    version: tenant.version,
    data: {
      id: tenant.id,
      name: tenant.name,
      slug: tenant.slug,
      description: tenant.description,
      parent: tenant.parentId,
      metadata: tenant.metadata,
      providers,
      expiresAt: iso(tenant.expiresAt),
      settings: tenant.settings,
      effectiveSettings: inherited.values,
      settingSources: inherited.sources,
      ...timesOf(tenant),
      ...authorsOf(tenant),
    },
    links: tenantLinks(tenant),
    forms: tenantForms(view),
  };
}

function tenantLinks({ id, parentId, path }: Tenant): ConditionalList<Offer> {
  return [
    link('collection', '/tenant', 'Tenants', 'tenant.list'),
    parentId !== null && {
      ...link('up', paths.tenant(parentId), 'Parent tenant', 'tenant.read'),
      on: { path: parentOf(path) },
    },
    link(
      'tenant-collection',
      withQuery('/tenant', { parent: id }),
      'Child tenants',
      'tenant.list',
    ),
    link(
      'app-collection',
      withQuery('/app', { tenant: id }),
      'Apps',
      'app.list',
    ),
    ...contentLinks({ tenant: id }),
    link('pool', paths.pool(id), 'Staff pool', 'pool.read'),
  ];
}

function tenantForms({ tenant, inherited, providers }: TenantView): Form[] {
  const { id } = tenant;
  const href = paths.tenant(id);

  return [
    {
      ...editForm(href, TenantChange, tenant, 'tenant.update'),
      placeholders: { settings: inherited.values },
    },
    providersForm(href, TenantChange, providers, 'tenant.update'),
    expiryForm(href, TenantChange, tenant, 'tenant.set-expiry'),
    {
      ...newTenantForm,
      name: 'create-tenant',
      title: 'New child tenant',
      values: { parent: id },
      hide: ['parent'],
    },
    {
      ...newAppForm,
      name: 'create-app',
      hide: ['tenant'],
      values: { tenant: id },
    },
    ...contentForms({ tenant: id }),
    deleteForm('Delete', href, 'tenant.delete'),
    {
      ...deleteForm(
        'Delete with all that it holds',
        `${href}?recursive=true`,
        'tenant.purge',
      ),
      name: 'purge',
    },
  ];
}
