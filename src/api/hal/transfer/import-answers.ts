import { once } from 'node:events';
import type { FileHandle } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import type {
  Listener,
  Summary,
} from '../../../flows/transfer/import/report.js';
import { Problem } from '../../../platform/errors/problem.js';
import { chunksOf, openScratchFile } from '../../../platform/scratch-file.js';
import { MINUTE } from '../../../platform/time.js';
import { Plain } from '../http/hal.interceptor.js';

export const JSON_LINES = 'application/x-ndjson';

/** Runs the import. */
export type Importing = (listener: Listener) => Promise<Summary>;

/** One document at the end. A million rows may be in it, so they wait on disk. */
export async function answerAtEnd(
  importing: Importing,
  folder: string,
  self: string,
): Promise<Plain> {
  const lists = {
    rows: new SpooledList(folder),
    warnings: new SpooledList(folder),
  };
  const close = (): Promise<unknown> =>
    Promise.all([lists.rows.close(), lists.warnings.close()]);
  try {
    const summary = await importing(async (_counts, rows) => {
      await lists.rows.add(
        rows.filter(({ outcome }) => outcome !== 'imported'),
      );
      await lists.warnings.add(
        rows.filter(({ outcome }) => outcome === 'imported'),
      );
    });
    const head = JSON.stringify({
      _links: { self: { href: self } },
      ...summary,
    }).slice(0, -1);
    const body = Readable.from(documentOf(head, lists), { objectMode: false });
    return new Plain(
      'application/hal+json',
      body.once('close', () => void close()),
    );
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * A line for each event as it happens. The answer starts once the file has been found
 * readable, so a refusal of the whole file still has its own status.
 */
export function answerAsItGoes(
  importing: Importing,
  onFailure: (error: unknown) => Problem,
): Promise<Plain> {
  const body = new PassThrough();
  const gone = new AbortController();
  body.once('close', () => {
    gone.abort();
  });
  const linesOf = (events: object[]): string =>
    events.map((event) => `${JSON.stringify(event)}\n`).join('');
  return new Promise((resolve, reject) => {
    let hasBegun = false;
    importing(async (progress, rows) => {
      hasBegun = true;
      resolve(new Plain(JSON_LINES, body, { 'x-accel-buffering': 'no' }));
      gone.signal.throwIfAborted();
      if (!body.write(linesOf([...rows.map((row) => ({ row })), { progress }])))
        await drained(body, gone.signal);
    }).then(
      (summary) => body.end(linesOf([{ summary }])),
      (error: unknown) => {
        if (!hasBegun)
          reject(error instanceof Error ? error : new Error(String(error)));
        else if (!gone.signal.aborted) {
          const { status, code, message } = onFailure(error);
          body.end(linesOf([{ problem: { status, code, detail: message } }]));
        }
      },
    );
  });
}

/** A client that has stopped reading must not keep its place among the running imports. */
async function drained(body: PassThrough, signal: AbortSignal): Promise<void> {
  const stall = setTimeout(() => body.destroy(), MINUTE);
  try {
    await once(body, 'drain', { signal });
  } finally {
    clearTimeout(stall);
  }
}

async function* documentOf(
  head: string,
  lists: Record<string, SpooledList>,
): AsyncGenerator<string | Buffer> {
  yield head;
  for (const [name, list] of Object.entries(lists)) {
    yield `,\n"${name}":[`;
    if (list.file) yield* chunksOf(list.file);
    yield ']';
  }
  yield '}\n';
}

/** The items of a JSON array, one a line. */
class SpooledList {
  file?: FileHandle;

  constructor(private readonly folder: string) {}

  async add(items: object[]): Promise<void> {
    if (items.length === 0) return;
    const text = items.map((item) => `\n${JSON.stringify(item)}`).join(',');
    const comma = this.file ? ',' : '';
    this.file ??= await openScratchFile(this.folder);
    await this.file.appendFile(comma + text);
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}
