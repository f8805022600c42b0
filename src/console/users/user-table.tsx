import type { ReactNode } from 'react';
import type { User } from '../api/documents.js';
import { useLookup } from '../api/home.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import type { Paging } from '../lists/paged.js';
import { Paged } from '../lists/paged.js';
import { ResourceLink, useResourceLinks } from '../parts/resource-link.js';
import { inWords, TwoLines } from '../parts/values.js';
import { UserStatus } from './user-status.js';

export function UserTable({
  paging,
  empty,
  actions,
}: {
  paging: Paging<User>;
  empty: [string, string?];
  actions?: (user: User) => ReactNode;
}): ReactNode {
  const columns = useColumns(paging.items);
  return (
    <Paged paging={paging} columns={columns} empty={empty} actions={actions} />
  );
}

function useColumns(users: User[]): Column<User>[] {
  const appLink = useResourceLinks(
    'app',
    users.map(({ app }) => app),
  );
  const tenantOf = useLookup(
    'tenant',
    users.map(({ tenant }) => tenant),
  );
  return [
    {
      label: 'User',
      cell: (user) => (
        <TwoLines
          second={
            user.email ?? user.username ?? user.phone ?? inWords(user.kind)
          }
        >
          <ResourceLink doc={user} />
        </TwoLines>
      ),
    },
    { label: 'Status', cell: (user) => <UserStatus user={user} /> },
    {
      label: 'Belongs to',
      isMinor: true,
      cell: ({ app, tenant, pool }) => (
        <TwoLines second={tenantOf(tenant)?._links.self.title}>
          {pool === tenant ? 'Staff' : appLink(app)}
        </TwoLines>
      ),
    },
    timeColumn('Last seen', (user) => user.lastSeenAt),
    idColumn,
  ];
}
