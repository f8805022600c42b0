import { existsSync, renameSync, rmSync } from 'node:fs';
import { keepAside, nameAside, writeWhole } from '../whole-file.js';
import {
  type Connection,
  isDamage,
  openAlone,
  refuseInUse,
} from './sqlite-file.js';

/** SQLite would apply these to whichever database it finds beside them. */
const COMPANIONS = ['-wal', '-journal'];

/**
 * Replaces an unused database, in one step, by the file that `fill` writes. Returns
 * the new name of the old database, if there was one.
 */
export function replaceSqliteFile(
  file: string,
  fill: (partial: string) => void,
): string | undefined {
  let lock = lockOn(file);
  let kept: string | undefined;
  try {
    writeWhole(file, (partial) => {
      fill(partial);
      lock ??= lockOn(file);
      if (lock && !checkpointLog(lock)) lock.close();
      kept = setAside(file);
      // Windows does not replace a file that is open.
      if (process.platform === 'win32') lock?.close();
    });
    return kept;
  } finally {
    lock?.close();
  }
}

/** Returns no lock for a file that is missing, or too damaged for a server to open. */
function lockOn(file: string): Connection | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return openAlone(file) ?? refuseInUse(file);
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}

/**
 * Copies the log into the database, since a killed server leaves its last commits
 * there. Returns false if the file is too damaged.
 */
function checkpointLog(connection: Connection): boolean {
  try {
    // With DELETE, a journal would stay beside the file for as long as we hold the lock.
    connection.pragma('journal_mode = MEMORY');
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

function setAside(file: string): string | undefined {
  const isThere = existsSync(file);
  const kept = isThere ? keepAside(file) : nameAside(file);
  for (const end of COMPANIONS)
    if (existsSync(file + end)) renameSync(file + end, kept + end);
  // This file is only an index of the log, so it need not be kept.
  rmSync(`${file}-shm`, { force: true });
  return isThere ? kept : undefined;
}
