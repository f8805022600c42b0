import type { ReactNode } from 'react';
import type { Resource } from '../api/documents.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { useResourceLinks } from '../parts/resource-link.js';
import { Panel } from '../parts/screen.js';

type Share = Resource & { user: string; actor: string; roleName: string };

export function SharesPanel({ href }: { href: string }): ReactNode {
  const paging = usePaging<Share>(href);
  const userLink = useResourceLinks(
    'user',
    paging.items.flatMap(({ user, actor }) => [user, actor]),
  );
  const columns: Column<Share>[] = [
    { label: 'Role', cell: ({ roleName }) => roleName },
    {
      label: 'Lent by',
      cell: ({ user }) => userLink(user),
    },
    {
      label: 'To',
      cell: ({ actor }) => userLink(actor),
    },
    timeColumn('Since', (share) => share.createdAt),
    idColumn,
  ];
  return (
    <Panel
      title="Shares"
      actions={
        paging.query.data && (
          <Actions doc={paging.query.data} names={['create']} />
        )
      }
    >
      <Paged
        paging={paging}
        columns={columns}
        empty={[
          'No shares',
          'Roles that this user has lent, or has been lent, appear here.',
        ]}
        actions={(share) => (
          <Actions doc={share} isRow confirmsByClick names={['delete']} />
        )}
      />
    </Panel>
  );
}
