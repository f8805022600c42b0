import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GrantMap, Named, Resource } from '../api/documents.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { useResourceLinks } from '../parts/resource-link.js';
import { Panel } from '../parts/screen.js';
import { ApiScopes, inWords, TwoLines, Timestamp } from '../parts/values.js';
import { ClientName } from './client-name.js';

interface Session extends Resource {
  app: string | null;
  apiScopes: GrantMap | null;
  client: Named | null;
  methods: string[];
  address: string | null;
  userAgent: string | null;
  expiresAt: string;
}

export function SessionsPanel({ href }: { href: string }): ReactNode {
  const paging = usePaging<Session>(href);
  const { data } = paging.query;
  const columns = useSessionColumns(paging.items);
  return (
    <Panel
      title="Sessions"
      actions={
        data &&
        data.total > 0 && (
          <Actions doc={data} confirmsByClick names={['end-all']} />
        )
      }
    >
      <div className="stacked">
        <Paged
          paging={paging}
          columns={columns}
          empty={['Not logged in anywhere']}
          actions={(session) => (
            <Actions doc={session} isRow confirmsByClick names={['delete']} />
          )}
        />
      </div>
    </Panel>
  );
}

function useSessionColumns(sessions: Session[]): Column<Session>[] {
  const appLink = useResourceLinks(
    'app',
    sessions.map(({ app }) => app),
  );
  return [
    {
      label: 'Opened',
      cell: ({ createdAt, methods }) => (
        <TwoLines second={methods.map(inWords).join(' + ')}>
          <Timestamp time={createdAt} />
        </TwoLines>
      ),
    },
    {
      label: 'From',
      isMinor: true,
      cell: ({ address, userAgent }) => (
        <TwoLines
          second={
            <Text inherit truncate maw={220} title={userAgent ?? ''}>
              {userAgent}
            </Text>
          }
        >
          {address}
        </TwoLines>
      ),
    },
    {
      label: 'App',
      cell: ({ app, client, apiScopes }) => (
        <TwoLines second={<ApiScopes map={apiScopes} />}>
          {client ? <ClientName client={client} /> : appLink(app)}
        </TwoLines>
      ),
    },
    timeColumn('Expires', (session) => session.expiresAt),
    idColumn,
  ];
}
