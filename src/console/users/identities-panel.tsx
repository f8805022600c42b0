import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Resource } from '../api/documents.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, useShortList } from '../lists/paged.js';
import { Panel } from '../parts/screen.js';
import { inWords, TwoLines } from '../parts/values.js';

interface Identity extends Resource {
  type: string;
  value: string;
  label: string | null;
  isPrimary: boolean;
  verifiedAt: string | null;
}

const identityColumns: Column<Identity>[] = [
  {
    label: 'Known as',
    cell: ({ value, type, label }) => (
      <TwoLines second={[inWords(type), label].filter(Boolean).join(' · ')}>
        {value}
      </TwoLines>
    ),
  },
  {
    label: 'Standing',
    cell: ({ isPrimary, verifiedAt }) => (
      <Group gap={4}>
        {isPrimary && <Badge>Primary</Badge>}
        {verifiedAt && <Badge color="green">Verified</Badge>}
      </Group>
    ),
  },
  timeColumn('Added', (identity) => identity.createdAt),
  idColumn,
];

export function IdentitiesPanel({ href }: { href: string }): ReactNode {
  const paging = useShortList<Identity>(href);
  const list = paging.query.data;
  return (
    <Panel
      title="Identities"
      lead="Addresses, names and social providers."
      actions={list && <Actions doc={list} names={['create']} />}
    >
      <Paged
        paging={paging}
        columns={identityColumns}
        empty={['No identities']}
        actions={(identity) => (
          <Actions
            doc={identity}
            isRow
            names={[
              'edit',
              'verify',
              'mark-verified',
              'make-primary',
              'delete',
            ]}
          />
        )}
      />
    </Panel>
  );
}
