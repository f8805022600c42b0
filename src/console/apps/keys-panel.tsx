import { ActionIcon, Code, Group, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { EyeIcon, EyeOffIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Key } from '../api/documents.js';
import { titleOf } from '../api/hal.js';
import { useDoc } from '../api/queries.js';
import { Actions } from '../forms/actions.js';
import type { Column } from '../lists/item-table.js';
import { idColumn, timeColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { Copyable } from '../parts/copying.js';
import { Panel } from '../parts/screen.js';
import { Grants, TwoLines } from '../parts/values.js';

const FIELDS = ['name', 'expiresAt', 'privileges', 'rules'];
const limits = { rules: 'Allow only certain requests' };

const columns: Column<Key>[] = [
  {
    label: 'Key',
    cell: (key) => (
      <Stack gap={4} align="flex-start">
        <span>{titleOf(key)}</span>
        <KeyText href={key._links.self.href} name={key.name} />
      </Stack>
    ),
  },
  {
    label: 'Restricted to',
    isMinor: true,
    cell: ({ kind, privileges, rules }) =>
      kind === 'restricted' && (
        <TwoLines second={rules && `Path rules: ${rules.length}`}>
          <Grants map={privileges} most={3} />
        </TwoLines>
      ),
  },
  timeColumn('Expires', (key) => key.expiresAt),
  timeColumn('Last used', (key) => key.lastUsedAt),
  idColumn,
];

export function KeysPanel({ href }: { href: string }): ReactNode {
  const paging = usePaging<Key>(href);
  return (
    <Panel
      title="Keys"
      lead="The public key only names the app. The secret key manages its users, so keep it on a server."
      actions={
        paging.query.data && (
          <Actions
            doc={paging.query.data}
            names={['create']}
            only={FIELDS}
            limits={limits}
          />
        )
      }
    >
      <Paged
        paging={paging}
        columns={columns}
        empty={['No keys']}
        actions={(key) => (
          <Actions
            doc={key}
            isRow
            names={['rotate', 'edit', 'delete']}
            only={FIELDS}
            limits={limits}
          />
        )}
      />
    </Panel>
  );
}

/** The list does not include a key's secret text, so it is fetched when the user reveals it. */
function KeyText({ href, name }: { href: string; name: string }): ReactNode {
  const [isShown, { toggle }] = useDisclosure();
  const { data, error } = useDoc<Key>(isShown ? href : undefined);
  return (
    <Group gap={2} wrap="nowrap" maw={380}>
      {data?.key ? (
        <Copyable text={data.key} label={name} />
      ) : (
        <Code>{error?.message ?? '•'.repeat(16)}</Code>
      )}
      <ActionIcon
        variant="subtle"
        color="gray"
        size={24}
        aria-label={`${isShown ? 'Hide' : 'Reveal'} ${name}`}
        onClick={toggle}
      >
        {isShown ? <EyeOffIcon size={14} /> : <EyeIcon size={14} />}
      </ActionIcon>
    </Group>
  );
}
