import type { ReactNode } from 'react';
import type { Tenant } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome, useLookup, useTenant } from '../api/home.js';
import { CreateButton } from '../forms/create-button.js';
import { useCreateForm } from '../forms/use-create-form.js';
import { Searchable } from '../lists/filters.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { ResourceLink } from '../parts/resource-link.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { TwoLines } from '../parts/values.js';

export function TenantsScreen(): ReactNode {
  const { tenant, within } = useTenant();
  const href = hrefOf(useHome(), 'tenant-collection', {
    below: within,
    sort: 'name',
  });
  const paging = usePaging<Tenant>(href, ['q']);
  const createForm = useCreateForm('tenant', paging.query.data);
  const columns = useColumns(paging.items);
  if (!href) return <Unavailable />;
  return (
    <Screen
      title="Tenants"
      lead={
        within &&
        tenant && (
          <>
            Below <ResourceLink doc={tenant} />
          </>
        )
      }
      actions={<CreateButton {...createForm} only={['name', 'description']} />}
    >
      <Panel>
        <Searchable>
          <Paged
            paging={paging}
            columns={columns}
            empty={[
              'No tenants below this one',
              'A tenant keeps the apps and staff of a customer apart from all others.',
            ]}
          />
        </Searchable>
      </Panel>
    </Screen>
  );
}

function useColumns(tenants: Tenant[]): Column<Tenant>[] {
  const parentOf = useLookup(
    'tenant',
    tenants.map(({ parent }) => parent),
  );
  return [
    {
      label: 'Tenant',
      cell: (tenant) => (
        <TwoLines second={tenant.description}>
          <ResourceLink doc={tenant} />
        </TwoLines>
      ),
    },
    {
      label: 'In',
      cell: ({ parent }) => <ResourceLink doc={parentOf(parent)} />,
    },
    timeColumn('Created', (tenant) => tenant.createdAt),
    idColumn,
  ];
}
