import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LogEntry } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useLookup } from '../api/home.js';
import { FilterFields } from '../lists/filters.js';
import type { Column } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { Copyable, Snippet } from '../parts/copying.js';
import { Dialog } from '../parts/dialog.js';
import { ResourceLink, ResourceLinkById } from '../parts/resource-link.js';
import { Panel } from '../parts/screen.js';
import { Facts, inWords, TwoLines, Timestamp } from '../parts/values.js';
import { useParam } from '../url-state.js';

const FILTERS = ['event', 'user', 'app', 'since', 'before'];

export function LogPanel({ href }: { href: string }): ReactNode {
  const paging = usePaging<LogEntry>(href, FILTERS);
  const { items, query } = paging;
  const [open, setOpen] = useParam('entry');
  const columns = useColumns(items);
  const entry = items.find(({ id }) => id === open);
  const csv = hrefOf(query.data, 'alternate');
  return (
    <Panel>
      <Group gap="xs" align="flex-start">
        <FilterFields list={query.data} names={FILTERS} />
      </Group>
      <Paged
        paging={paging}
        columns={columns}
        empty={['Nothing has happened yet']}
      />
      {csv && items.length > 0 && (
        <Anchor href={csv} download size="sm" px="xs">
          Download this page as CSV
        </Anchor>
      )}
      {entry && (
        <Dialog
          closeOnClickOutside
          size="lg"
          onClose={() => {
            setOpen(null);
          }}
          title={inWords(entry.event)}
        >
          <Entry entry={entry} />
        </Dialog>
      )}
    </Panel>
  );
}

function Entry({ entry }: { entry: LogEntry }): ReactNode {
  return (
    <Stack>
      <Group gap="sm">
        <Copyable text={entry.id} label="id" />
        <Text size="sm">
          In <ResourceLinkById noun="tenant" id={entry.tenant} />
        </Text>
      </Group>
      <Facts doc={entry} names={['address', 'userAgent', 'createdAt']} />
      {Object.keys(entry.details).length > 0 && (
        <Snippet
          label="details"
          text={JSON.stringify(entry.details, null, 2)}
        />
      )}
    </Stack>
  );
}

function useColumns(items: LogEntry[]): Column<LogEntry>[] {
  const userOf = useLookup(
    'user',
    items.flatMap(({ user, actor }) => [user, actor]),
  );
  const appOf = useLookup(
    'app',
    items.flatMap(({ app, actor }) => [app, actor]),
  );
  return [
    {
      label: 'Event',
      cell: (entry) => <EventLink entry={entry} />,
    },
    {
      label: 'User',
      cell: ({ user }) => <ResourceLink doc={userOf(user)} id={user} />,
    },
    {
      label: 'App',
      isMinor: true,
      cell: ({ app }) => <ResourceLink doc={appOf(app)} id={app} />,
    },
    {
      label: 'Done by',
      isMinor: true,
      cell: ({ actor }) => (
        <ResourceLink doc={userOf(actor) ?? appOf(actor)} id={actor} />
      ),
    },
    { label: 'From', isMinor: true, cell: ({ address }) => address },
  ];
}

function EventLink({
  entry: { id, event, createdAt, details },
}: {
  entry: LogEntry;
}): ReactNode {
  const [, setOpen] = useParam('entry');
  const name = details.name ?? details.clientName;
  return (
    <TwoLines second={<Timestamp time={createdAt} />}>
      <Anchor
        component="button"
        inherit
        fw={500}
        ta="left"
        c={
          /failed|locked|replayed|denied/.test(event) &&
          event !== 'user-unlocked'
            ? 'var(--mantine-color-error)'
            : undefined
        }
        onClick={() => {
          setOpen(id);
        }}
      >
        {inWords(event)}
      </Anchor>
      {typeof name === 'string' && `: ${name}`}
    </TwoLines>
  );
}
