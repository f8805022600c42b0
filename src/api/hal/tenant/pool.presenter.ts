import { withQuery } from '../../../platform/http/with-query.js';
import { PoolChange } from '../../../tenant/pool.inputs.js';
import { type PoolView, updateAction } from '../../../tenant/pool.service.js';
import type { Resource } from '../hypermedia/resource.js';
import { editForm, link, timesOf } from '../hypermedia/builders.js';
import { paths } from '../paths.js';

export function presentPool({ pool, target }: PoolView): Resource {
  const { id, tenantId, kind, passwordPolicy, requireSecondFactor } = pool;
  const href = paths.pool(id);
  return {
    href,
    title: kind === 'staff' ? 'Staff pool' : 'User pool',
    target,
    version: pool.version,
    data: {
      id,
      tenant: tenantId,
      kind,
      passwordPolicy,
      requireSecondFactor,
      ...timesOf(pool),
    },
    links: [
      link('tenant', paths.tenant(tenantId), 'Tenant', 'tenant.read'),
      link(
        'user-collection',
        withQuery('/user', { pool: id }),
        'Users',
        'user.list',
      ),
    ],
    forms: [editForm(href, PoolChange, pool, updateAction(pool))],
  };
}
