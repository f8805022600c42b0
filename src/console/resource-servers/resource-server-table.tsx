import type { ReactNode } from 'react';
import type { ResourceServer } from '../api/documents.js';
import type { Column } from '../lists/item-table.js';
import type { Paging } from '../lists/paged.js';
import { Paged } from '../lists/paged.js';
import { ResourceLink, useResourceLinks } from '../parts/resource-link.js';
import { Grants, TwoLines } from '../parts/values.js';

export function ResourceServerTable({
  paging,
}: {
  paging: Paging<ResourceServer>;
}): ReactNode {
  return (
    <Paged
      paging={paging}
      columns={useColumns(paging.items)}
      empty={[
        'No APIs yet',
        'Add an API of yours, and apps can get tokens that it verifies by itself.',
      ]}
    />
  );
}

function useColumns(apis: ResourceServer[]): Column<ResourceServer>[] {
  const appLink = useResourceLinks(
    'app',
    apis.map(({ app }) => app),
  );
  const tenantLink = useResourceLinks(
    'tenant',
    apis.map(({ tenant }) => tenant),
  );
  return [
    {
      label: 'API',
      cell: (api) => (
        <TwoLines second={api.identifier}>
          <ResourceLink doc={api} />
        </TwoLines>
      ),
    },
    {
      label: 'Scopes',
      isMinor: true,
      cell: ({ scopes }) => (
        <Grants map={{ '*': Object.keys(scopes) }} most={3} />
      ),
    },
    { label: 'App', cell: ({ app }) => appLink(app) },
    {
      label: 'Tenant',
      isMinor: true,
      cell: ({ tenant }) => tenantLink(tenant),
    },
  ];
}
