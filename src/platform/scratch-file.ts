import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, open, unlink } from 'node:fs/promises';
import { join } from 'node:path';

const CHUNK_BYTES = 64 * 1024;

/** A file without a name, so that not even a killed process leaves it behind. */
export async function openScratchFile(folder: string): Promise<FileHandle> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const path = join(folder, `scratch-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

/** Reads the file from its start, however often it has been read, and leaves it open. */
export async function* chunksOf(file: FileHandle): AsyncGenerator<Buffer> {
  for (let position = 0; ;) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const { bytesRead } = await file.read(chunk, 0, CHUNK_BYTES, position);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}

/**
 * Runs `work` on a temporary copy of a stream that can be read only once, such as
 * an upload or a pipe.
 */
export async function withCopyOf<Result>(
  chunks: AsyncIterable<Buffer>,
  folder: string,
  work: (file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await openScratchFile(folder);
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
    return await work(file);
  } finally {
    await file.close();
  }
}
