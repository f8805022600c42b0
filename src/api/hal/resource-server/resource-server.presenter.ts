import {
  NewResourceServer,
  ResourceServerChange,
  ResourceServerSearch,
} from '../../../app/resource-server/resource-server.inputs.js';
import type { ResourceServerView } from '../../../app/resource-server/resource-server.service.js';
import type { Page } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import {
  deleteForm,
  editForm,
  link,
  listingOf,
  searchForm,
  timesOf,
} from '../hypermedia/builders.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';

export const newResourceServerForm: Form = {
  name: 'create',
  title: 'New resource server',
  method: 'POST',
  href: '/resource-server',
  input: NewResourceServer,
  needs: 'resource-server.manage',
};

export function presentResourceServers(
  { path }: Caller,
  page: Page<ResourceServerView>,
  search: ResourceServerSearch,
): Resource {
  return {
    href: '/resource-server',
    title: 'Resource servers',
    target: { path },
    page: listingOf(page, presentResourceServer),
    forms: [
      searchForm('/resource-server', ResourceServerSearch, search),
      newResourceServerForm,
    ],
  };
}

export function presentResourceServer({
  server,
  target,
}: ResourceServerView): Resource {
  const href = paths.resourceServer(server.id);
  return {
    href,
    title: server.name,
    target,
    version: server.version,
    data: {
      id: server.id,
      name: server.name,
      identifier: server.identifier,
      scopes: server.scopes,
      allowSelfRegistered: server.allowSelfRegistered,
      accessTokenSeconds: server.accessTokenSeconds,
      app: server.appId,
      tenant: server.tenantId,
      pool: server.poolId,
      ...timesOf(server),
    },
    links: [
      link(
        'collection',
        '/resource-server',
        'Resource servers',
        'resource-server.list',
      ),
      link('app', paths.app(server.appId), 'App', 'app.read'),
      link('tenant', paths.tenant(server.tenantId), 'Tenant', 'tenant.read'),
    ],
    forms: [
      editForm(href, ResourceServerChange, server, 'resource-server.manage'),
      deleteForm('Delete', href, 'resource-server.manage'),
    ],
  };
}
