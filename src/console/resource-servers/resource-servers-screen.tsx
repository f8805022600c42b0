import type { ReactNode } from 'react';
import type { ResourceServer } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome, useTenant } from '../api/home.js';
import { Searchable } from '../lists/filters.js';
import { usePaging } from '../lists/paged.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { NewResourceServer } from './new-resource-server.js';
import { ResourceServerTable } from './resource-server-table.js';

export function ResourceServersScreen(): ReactNode {
  const href = hrefOf(useHome(), 'resource-server-collection', {
    within: useTenant().within,
  });
  const paging = usePaging<ResourceServer>(href, ['q']);
  if (!href) return <Unavailable />;
  return (
    <Screen
      title="APIs"
      actions={
        <NewResourceServer template={paging.query.data?._templates?.create} />
      }
    >
      <Panel>
        <Searchable>
          <ResourceServerTable paging={paging} />
        </Searchable>
      </Panel>
    </Screen>
  );
}
