import { randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname } from 'node:path';

/**
 * Writes a file atomically, readable only by its owner. `fill` writes it under
 * another name, so that whatever is found at `path` is complete and on the disk.
 */
export function writeWhole(
  path: string,
  fill: (partial: string) => void,
): void {
  const partial = `${path}.partial-${randomUUID().slice(0, 8)}`;
  closeSync(openSync(partial, 'wx', 0o600));
  try {
    fill(partial);
    flush(partial, 'r+');
    moveDurably(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

export function moveDurably(from: string, to: string): void {
  renameSync(from, to);
  // Windows cannot open a folder.
  if (process.platform !== 'win32') flush(dirname(to), 'r');
}

/**
 * An unused name, with the present time in it, under which to keep a file that is
 * being replaced.
 */
export function nameAside(path: string): string {
  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '');
  let name = `${path}.until-${time}`;
  for (let count = 2; existsSync(name); count++)
    name = `${path}.until-${time}-${count}`;
  return name;
}

/** Gives a file that is about to be replaced a second name, and returns that. */
export function keepAside(path: string): string {
  const kept = nameAside(path);
  try {
    linkSync(path, kept);
  } catch {
    // Some file systems have no hard links.
    copyFileSync(path, kept, constants.COPYFILE_EXCL);
    flush(kept, 'r+');
  }
  return kept;
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
