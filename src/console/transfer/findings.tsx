import { Alert, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Column } from '../lists/item-table.js';
import { PlainTable, timeColumn } from '../lists/item-table.js';
import { inWords, TwoLines } from '../parts/values.js';
import type { FirstUser, Summary } from './import-documents.js';
import { withLabels } from './import-options.js';

const formats: Partial<Record<string, string>> = {
  table: 'a table of users',
  evrythng: 'an export of EVRYTHNG',
};

const columns: Column<FirstUser>[] = [
  { label: 'Line', isMinor: true, cell: ({ line }) => line },
  {
    label: 'User',
    cell: ({ nickname, identifier }) => (
      <TwoLines second={identifier}>{nickname}</TwoLines>
    ),
  },
  {
    label: 'Status',
    cell: ({ status, verified }) => (
      <TwoLines second={verified ? 'Verified' : 'Unverified'}>
        {inWords(status)}
      </TwoLines>
    ),
  },
  { label: 'Password', cell: ({ password }) => password ?? 'None' },
  timeColumn('Joined', ({ createdAt }) => createdAt),
];

/** Shows how the server read the file: its format, its encoding, notes and the first users. */
export function Findings({
  summary,
  isDryRun,
}: {
  summary: Summary;
  isDryRun: boolean;
}): ReactNode {
  const { format, encoding, notes, preview } = summary;
  return (
    <>
      <Text size="sm">
        Read as {formats[format] ?? `an export of ${inWords(format)}`}, in{' '}
        {encoding.toUpperCase()}.{isDryRun && ' Nothing has been written yet.'}
      </Text>
      {notes.map((note) => (
        <Alert key={note} color="yellow" role="note" py="xs">
          {withLabels(note)}
        </Alert>
      ))}
      {isDryRun && preview.length > 0 && (
        <details open>
          <summary>The first users</summary>
          <PlainTable items={preview} columns={columns} />
        </details>
      )}
    </>
  );
}
