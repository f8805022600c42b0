import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { App } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome, useTenant } from '../api/home.js';
import { CreateButton } from '../forms/create-button.js';
import { useCreateForm } from '../forms/use-create-form.js';
import { Searchable } from '../lists/filters.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { ResourceLink, useResourceLinks } from '../parts/resource-link.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { TwoLines } from '../parts/values.js';
import { AppKinds } from './app-kinds.js';

export function AppsScreen(): ReactNode {
  const href = hrefOf(useHome(), 'app-collection', {
    within: useTenant().within,
  });
  const paging = usePaging<App>(href, ['q']);
  const createForm = useCreateForm('app', paging.query.data);
  const columns = useColumns(paging.items);
  if (!href) return <Unavailable />;
  return (
    <Screen
      title="Apps"
      actions={
        <CreateButton
          {...createForm}
          only={['name', 'description', 'pool', 'thirdParty']}
          prompts={{ pool: "Id of another app's pool, to share its users" }}
        />
      }
    >
      <Panel>
        <Searchable>
          <Paged
            paging={paging}
            columns={columns}
            empty={[
              'No apps yet',
              'An app has its own users, keys and login pages.',
            ]}
          />
        </Searchable>
      </Panel>
    </Screen>
  );
}

function useColumns(apps: App[]): Column<App>[] {
  const tenantLink = useResourceLinks(
    'tenant',
    apps.map(({ tenant }) => tenant),
  );
  return [
    {
      label: 'App',
      cell: (app) => (
        <TwoLines second={app.description}>
          <Group gap="xs">
            <ResourceLink doc={app} />
            <AppKinds app={app} />
          </Group>
        </TwoLines>
      ),
    },
    {
      label: 'Tenant',
      cell: ({ tenant }) => tenantLink(tenant),
    },
    timeColumn('Created', (app) => app.createdAt),
    idColumn,
  ];
}
