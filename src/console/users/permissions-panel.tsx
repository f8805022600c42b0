import type { ReactNode } from 'react';
import type { GrantMap, Named } from '../api/documents.js';
import type { Doc } from '../api/hal.js';
import { titleOf } from '../api/hal.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { Panel } from '../parts/screen.js';
import { ApiScopes, TwoLines } from '../parts/values.js';
import { ClientName } from './client-name.js';

interface Permission extends Doc {
  scope: string[];
  apiScopes: GrantMap;
  client: Named | null;
  lastUsedAt: string;
}

export function PermissionsPanel({ href }: { href: string }): ReactNode {
  const columns: Column<Permission>[] = [
    {
      label: 'App',
      cell: (permission) => (
        <TwoLines
          second={
            <>
              {permission.scope
                .map((name) => (name === '*' ? 'direct login' : name))
                .join(', ')}
              <ApiScopes map={permission.apiScopes} />
            </>
          }
        >
          {permission.client ? (
            <ClientName client={permission.client} />
          ) : (
            titleOf(permission)
          )}
        </TwoLines>
      ),
    },
    timeColumn('Last used', (permission) => permission.lastUsedAt),
  ];
  return (
    <Panel title="App permissions">
      <div className="stacked">
        <Paged
          paging={usePaging<Permission>(href, [], 'permissions')}
          columns={columns}
          empty={['No app acts for this user']}
          actions={(permission) => (
            <Actions
              doc={permission}
              isRow
              confirmsByClick
              names={['delete']}
            />
          )}
        />
      </div>
    </Panel>
  );
}
