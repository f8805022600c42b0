import { Button, Group, ScrollArea, Text } from '@mantine/core';
import { DownloadIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Column } from '../lists/item-table.js';
import { PlainTable } from '../lists/item-table.js';
import { TwoLines } from '../parts/values.js';
import { counted } from './amounts.js';
import type { RowReport } from './import-documents.js';
import { withLabels } from './import-options.js';
import type { Run } from './use-run.js';

const lists = [
  ['failed', 'Failed rows'],
  ['skipped', 'Skipped rows'],
  ['imported', 'Warnings'],
] as const;

const columns: Column<RowReport>[] = [
  {
    label: 'Line',
    cell: ({ line }) => <span style={{ whiteSpace: 'nowrap' }}>{line}</span>,
  },
  {
    label: 'Reason',
    cell: ({ reason, identifier }) => (
      <TwoLines second={identifier}>{withLabels(reason)}</TwoLines>
    ),
  },
];

/** Lists the rows that were not imported, and those that were imported with a warning. */
export function RowLists({ run }: { run: Run }): ReactNode {
  const { rows, file, isDryRun } = run;
  if (rows.count === 0) return null;
  const name = `${file.name.replace(/(\.\w+){1,2}$/, '')}-${isDryRun ? 'preview' : 'report'}.csv`;
  return (
    <>
      {lists.map(([outcome, title]) => (
        <RowList
          key={outcome}
          title={title}
          isOpen={outcome !== 'skipped'}
          {...rows.byOutcome[outcome]}
        />
      ))}
      <Group gap="xs">
        <Button
          variant="default"
          size="xs"
          leftSection={<DownloadIcon size={14} />}
          onClick={() => {
            save(rows.toCsv(), name);
          }}
        >
          Download these rows as CSV
        </Button>
        {rows.written < rows.count && (
          <Text size="sm" c="dimmed">
            It has room for the first {counted(rows.written, 'row')}.
          </Text>
        )}
      </Group>
    </>
  );
}

interface ListProps {
  title: string;
  isOpen: boolean;
  count: number;
  first: RowReport[];
}

function RowList({ title, isOpen, count, first }: ListProps): ReactNode {
  if (count === 0) return null;
  return (
    <details open={isOpen}>
      <summary>
        {title} ({count > first.length && `the first ${first.length} of `}
        {count.toLocaleString()})
      </summary>
      <ScrollArea.Autosize
        mah={320}
        type="auto"
        scrollbars="y"
        viewportProps={{ tabIndex: 0, role: 'group', 'aria-label': title }}
      >
        <PlainTable items={first} columns={columns} />
      </ScrollArea.Autosize>
    </details>
  );
}

function save(content: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // Some browsers begin to read the blob only after the click has returned.
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, 60_000);
}
