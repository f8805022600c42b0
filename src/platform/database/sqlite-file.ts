// A SQLite database as one file, for the commands that copy or replace it. None of this migrates.
import { existsSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { Settings } from '../config/settings.js';
import { codeOf, OperatorError } from '../errors/operator-error.js';
import { SECOND } from '../time.js';
import { sqliteFile } from './connection-options.js';
import {
  checkNotNewer,
  LIST_MIGRATIONS,
  LIST_TABLES,
} from './usable-schema.js';

export type Connection = Sqlite.Database;

export function existingSqliteFile(settings: Settings): string {
  const file = sqliteFile(settings);
  if (existsSync(file)) return file;
  throw new OperatorError(
    `There is no database at ${file}. Use the server's DATA_DIR or DATABASE_URL.`,
  );
}

export function withFile<Result>(
  file: string,
  work: (connection: Connection) => Result,
  { readonly = false } = {},
): Result {
  const connection = new Sqlite(file, { fileMustExist: true, readonly });
  try {
    return work(connection);
  } finally {
    connection.close();
  }
}

/**
 * Opens a connection that keeps all others out until it is closed. Returns null if
 * another process has the file open: with a write-ahead log, even an idle
 * connection holds a lock.
 */
export function openAlone(file: string): Connection | null {
  const connection = new Sqlite(file, { fileMustExist: true, timeout: SECOND });
  try {
    connection.pragma('locking_mode = EXCLUSIVE');
    connection.exec('BEGIN EXCLUSIVE; COMMIT');
    return connection;
  } catch (error) {
    connection.close();
    if (codeOf(error).startsWith('SQLITE_BUSY')) return null;
    throw error;
  }
}

export function refuseInUse(file: string): never {
  throw new OperatorError(
    `Another process is using the database at ${file}. Stop the server first.`,
  );
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));
}

export function tablesIn(connection: Connection): string[] {
  return textsFrom(connection, LIST_TABLES.sqlite);
}

/** Refuses all but a database of this release or an older one. Returns its proof of the master key. */
export function checkOurs(connection: Connection, where: string): string {
  const tables = tablesIn(connection);
  if (tables.includes('migration') && tables.includes('installation')) {
    checkNotNewer(textsFrom(connection, LIST_MIGRATIONS), where);
    const [proof] = textsFrom(
      connection,
      'SELECT sealedProof FROM installation',
    );
    if (proof !== undefined) return proof;
  }
  throw new OperatorError(`${where} holds no installation of Hallpass.`);
}

/** Reads every page and index. */
export function checkIntact(connection: Connection, where: string): void {
  const [verdict] = textsFrom(connection, 'PRAGMA integrity_check(1)');
  if (verdict !== 'ok') {
    throw new OperatorError(
      `${where} is damaged: ${String(verdict).replace(/\s+/g, ' ')}`,
    );
  }
}

/**
 * Refuses a row whose parent is missing. Only MySQL minds such a row, so this is
 * apart from `checkIntact()` and never blocks a backup.
 */
export function checkReferences(connection: Connection, where: string): void {
  const table = connection
    .prepare<[], string>('PRAGMA foreign_key_check')
    .pluck()
    .get();
  if (table === undefined) return;
  throw new OperatorError(
    `${where} has a row of ${table} that refers to one that is missing. "PRAGMA foreign_key_check" lists such rows. Take a backup, and delete them.`,
  );
}

/**
 * Writes the database as it is at one moment, without its free pages, and checks the
 * result. SQLite's backup API would start over whenever the server commits.
 */
export function copyInto(
  connection: Connection,
  emptyFile: string,
  where: string,
): void {
  try {
    connection.prepare('VACUUM INTO ?').run(emptyFile);
  } finally {
    // SQLite leaves the journal behind when the disk is full.
    rmSync(`${emptyFile}-journal`, { force: true });
  }
  withFile(emptyFile, (copy) => {
    checkIntact(copy, where);
  });
}

function textsFrom(connection: Connection, sql: string): string[] {
  return connection.prepare<[], string>(sql).pluck().all();
}
