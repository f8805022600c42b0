import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Problem } from '../../../../platform/errors/problem.js';
import { codeOf } from '../../../../platform/errors/operator-error.js';
import { chunksOf } from '../../../../platform/scratch-file.js';
import { unreadable } from '../refusals.js';

/** Reads a file's content. Each call starts from the beginning. */
export type Bytes = () => AsyncGenerator<Buffer>;

const GZIP = '\x1f\x8b';

const containers: [start: string, advice: string][] = [
  ['PK\x03\x04', 'a ZIP archive or a workbook. Unpack it, or save it as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save it as CSV'],
  ['-----BEGIN PGP', 'encrypted. Decrypt it with gpg --decrypt'],
  ['SQLite format 3', 'a database. Export its table of users as CSV'],
  [GZIP, 'compressed twice. Unpack it once'],
];

/** Unpacks gzip. `maxBytes` counts what comes out. */
export async function bytesIn(
  file: FileHandle,
  maxBytes: number,
): Promise<Bytes> {
  const isPacked = (await startOf(() => chunksOf(file))).startsWith(GZIP);
  const bytes: Bytes = () =>
    limited(isPacked ? unpacked(file) : chunksOf(file), maxBytes);
  const start = await startOf(bytes);
  const [, advice] = containers.find(([mark]) => start.startsWith(mark)) ?? [];
  if (advice) throw unreadable(`The file is ${advice}.`);
  return bytes;
}

export async function* limited(
  chunks: AsyncIterable<Buffer>,
  maxBytes: number,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    yield chunk;
  }
}

export function tooLarge(maxBytes: number): Problem {
  return new Problem(
    'body-too-large',
    `The file must be at most ${maxBytes / 2 ** 20} MiB, also once it is unpacked (IMPORT_MAX_MIB). Split it, or use the command hallpass import.`,
  );
}

/** The first bytes, one character each. */
export async function startOf(bytes: Bytes): Promise<string> {
  for await (const chunk of bytes()) return chunk.toString('latin1', 0, 512);
  return '';
}

async function* unpacked(file: FileHandle): AsyncGenerator<Buffer> {
  try {
    yield* pipeline(
      chunksOf(file),
      createGunzip({ chunkSize: 64 * 1024 }),
      () => undefined,
    );
  } catch (error) {
    if (!codeOf(error).startsWith('Z_')) throw error;
    throw unreadable(
      'The gzip file is damaged or cut short. Download it again.',
    );
  }
}
