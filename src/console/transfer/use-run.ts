import { useEffect, useRef, useState } from 'react';
import type { Template } from '../api/hal.js';
import { refresh } from '../api/queries.js';
import { notifyFailure } from '../parts/states.js';
import type { Counts, FileColumn, Summary } from './import-documents.js';
import { RowLog } from './row-log.js';
import type { Job } from './send-file.js';
import { sendFile } from './send-file.js';

/** One preview, or one import. */
export interface Run extends Job {
  state: 'running' | 'done' | 'stopped' | 'failed';
  rows: RowLog;
  /** Undefined until the server has read the whole file once. */
  counts?: Counts;
  summary?: Summary;
  error?: Error;
  /**
   * The columns last found in this file. They are kept after an error, so that a refused
   * mapping can be changed.
   */
  columns: FileColumn[];
}

interface Runner {
  run?: Run;
  start: (job: Job) => void;
  stop: () => void;
  clear: () => void;
}

export function useRun(template: Template): Runner {
  const [run, setRun] = useState<Run>();
  const current = useRef<{ job: Job; controller: AbortController }>(undefined);
  const stop = (): void => current.current?.controller.abort();
  const clear = (): void => {
    stop();
    current.current = undefined;
    setRun(undefined);
  };
  const start = (job: Job): void => {
    stop();
    const own = { job, controller: new AbortController() };
    const rows = new RowLog();
    const columns = run?.file === job.file ? run.columns : [];
    const update = (change: Partial<Run>): void => {
      if (current.current === own)
        setRun((now) => now && { ...now, ...change });
    };
    current.current = own;
    setRun({ ...job, state: 'running', rows, columns });
    void perform(
      template,
      { ...job, rows, columns },
      own.controller.signal,
      update,
    ).then(() => {
      if (current.current === own) current.current = undefined;
    });
  };
  useEffect(
    () => (): void => {
      if (current.current?.job.isDryRun === false)
        notifyFailure(new Error(STOPPED_ON_LEAVING));
      current.current?.controller.abort();
    },
    [],
  );
  return { run, start, stop, clear };
}

const STOPPED_ON_LEAVING =
  'The import stopped when you left it. Running it again is safe: nobody is imported twice.';

/**
 * Keeps the columns in their order on the screen, although the server lists a column first
 * once its use is chosen.
 */
function inOrderOf(before: FileColumn[], now: FileColumn[]): FileColumn[] {
  const positions = new Map(before.map(({ name }, at) => [name, at]));
  const positionOf = ({ name }: FileColumn): number =>
    positions.get(name) ?? before.length;
  return now.toSorted((one, other) => positionOf(one) - positionOf(other));
}

async function perform(
  template: Template,
  job: Job & Pick<Run, 'rows' | 'columns'>,
  signal: AbortSignal,
  update: (change: Partial<Run>) => void,
): Promise<void> {
  try {
    const summary = await sendFile(template, job, signal, (events) => {
      for (const { row } of events) if (row) job.rows.add(row);
      const counts = events.findLast(({ progress }) => progress)?.progress;
      if (counts) update({ counts });
    });
    const columns = inOrderOf(job.columns, summary.columns);
    update({ state: 'done', counts: summary, summary, columns });
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    update(signal.aborted ? { state: 'stopped' } : { state: 'failed', error });
  }
  if (!job.isDryRun) void refresh();
}
