import {
  Alert,
  Button,
  Group,
  Progress,
  SimpleGrid,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { useEffect, useId, useRef } from 'react';
import { Failure } from '../parts/states.js';
import { counted } from './amounts.js';
import { Findings } from './findings.js';
import type { Counts } from './import-documents.js';
import { withLabels } from './import-options.js';
import { RowLists } from './row-lists.js';
import type { Run } from './use-run.js';

interface Props {
  run: Run;
  onStop: () => void;
}

const titles: Record<Run['state'], { preview: string; import: string }> = {
  running: { preview: 'Checking the file', import: 'Importing' },
  done: { preview: 'Preview', import: 'Import finished' },
  stopped: { preview: 'Preview stopped', import: 'Import stopped' },
  failed: { preview: 'No preview', import: 'Import not finished' },
};

/** How a run is going, or how it went. */
export function Outcome({ run, onStop }: Props): ReactNode {
  const { state, isDryRun, counts, summary, error } = run;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // The button that was pressed is gone, and may have been far below.
    if (state === 'running' || document.activeElement === document.body)
      heading.current?.focus();
  }, [state]);
  // An unfinished preview has no useful result, but an unfinished import has already written users.
  const hasResult = isDryRun ? state === 'done' : state !== 'running';
  return (
    <Stack>
      <Title
        ref={heading}
        order={3}
        size="h5"
        tabIndex={-1}
        className="outcome"
        aria-live="polite"
      >
        {titles[state][isDryRun ? 'preview' : 'import']}
      </Title>
      {state === 'running' && <RunProgress run={run} onStop={onStop} />}
      {error && <Failure error={new Error(withLabels(error.message))} />}
      {!isDryRun && state === 'stopped' && (
        <Alert color="yellow">
          Those imported so far stay, and may be a few more than is counted
          here. Running it again is safe: nobody is imported twice.
        </Alert>
      )}
      {hasResult && counts && <Totals counts={counts} isDryRun={isDryRun} />}
      {summary && <Findings summary={summary} isDryRun={isDryRun} />}
      {hasResult && <RowLists run={run} />}
    </Stack>
  );
}

function RunProgress({ run: { counts, isDryRun }, onStop }: Props): ReactNode {
  const id = useId();
  const done = counts ? counts.imported + counts.skipped + counts.failed : 0;
  const share = counts && Math.floor((100 * done) / (counts.total || 1));
  return (
    <>
      <Progress.Root size="lg">
        <Progress.Section
          withAria={false}
          role="progressbar"
          aria-labelledby={id}
          aria-valuenow={share}
          value={share ?? 100}
          animated={!counts}
        />
      </Progress.Root>
      <Group justify="space-between" wrap="nowrap">
        <Text id={id} size="sm">
          {counts
            ? `${done.toLocaleString()} of ${counted(counts.total, 'row')}.`
            : 'Sending and reading the file.'}
          {!isDryRun && ' Leaving this screen stops the import.'}
        </Text>
        <Button variant="default" flex="none" onClick={onStop}>
          Stop
        </Button>
      </Group>
    </>
  );
}

function Totals({
  counts,
  isDryRun,
}: {
  counts: Counts;
  isDryRun: boolean;
}): ReactNode {
  const totals: [string, number][] = [
    ['Rows', counts.total],
    [isDryRun ? 'To import' : 'Imported', counts.imported],
    ['With a password', counts.withPassword],
    [isDryRun ? 'To skip' : 'Skipped', counts.skipped],
    [isDryRun ? 'Would fail' : 'Failed', counts.failed],
  ];
  return (
    <SimpleGrid
      component="dl"
      cols={{ base: 2, xs: 3, md: 5 }}
      verticalSpacing="xs"
      m={0}
    >
      {totals.map(([label, count]) => (
        <div key={label}>
          <Text component="dt" size="sm" c="dimmed">
            {label}
          </Text>
          <Text component="dd" size="xl" fw={650} m={0}>
            {count.toLocaleString()}
          </Text>
        </div>
      ))}
    </SimpleGrid>
  );
}
