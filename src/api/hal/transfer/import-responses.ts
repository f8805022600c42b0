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
import { RawResponse } from '../http/hal.interceptor.js';

export const JSON_LINES = 'application/x-ndjson';

/** Runs the import, and tells `listener` of its progress. */
export type RunImport = (listener: Listener) => Promise<Summary>;

/** Responds with one document when the import ends. It may list a million rows, so they wait on disk. */
export async function respondAtEnd(
  runImport: RunImport,
  folder: string,
  self: string,
): Promise<RawResponse> {
  const lists = {
    rows: new SpooledList(folder),
    warnings: new SpooledList(folder),
  };
  const close = (): Promise<unknown> =>
    Promise.all([lists.rows.close(), lists.warnings.close()]);
  try {
    const summary = await runImport(async (_counts, rows) => {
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
    return new RawResponse(
      'application/hal+json',
      body.once('close', () => void close()),
    );
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Responds with a line for each event as it happens. The response starts once the file has
 * been found readable, so a refusal of the whole file still has its own status.
 */
export function respondWithProgress(
  runImport: RunImport,
  onFailure: (error: unknown) => Problem,
): Promise<RawResponse> {
  const body = new PassThrough();
  const disconnected = new AbortController();
  body.once('close', () => {
    disconnected.abort();
  });
  const linesOf = (events: object[]): string =>
    events.map((event) => `${JSON.stringify(event)}\n`).join('');
  return new Promise((resolve, reject) => {
    let hasBegun = false;
    runImport(async (progress, rows) => {
      hasBegun = true;
      resolve(new RawResponse(JSON_LINES, body, { 'x-accel-buffering': 'no' }));
      disconnected.signal.throwIfAborted();
      if (!body.write(linesOf([...rows.map((row) => ({ row })), { progress }])))
        await drained(body, disconnected.signal);
    }).then(
      (summary) => body.end(linesOf([{ summary }])),
      (error: unknown) => {
        if (!hasBegun)
          reject(error instanceof Error ? error : new Error(String(error)));
        else if (!disconnected.signal.aborted) {
          const { status, code, message } = onFailure(error);
          body.end(linesOf([{ problem: { status, code, detail: message } }]));
        }
      },
    );
  });
}

/** A client that has stopped reading must not keep one of the few slots for running imports. */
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

/** Collects the items of a JSON array in a temporary file, one on each line. */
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
