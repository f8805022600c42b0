import { existsSync, mkdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadSettings, type Settings } from '../../platform/config/settings.js';
import { fits, readProofs } from '../../platform/crypto/key-proof.js';
import { presentKey, sourceOfKey } from '../../platform/crypto/master-key.js';
import { Sealer } from '../../platform/crypto/sealer.js';
import { sqliteFile } from '../../platform/database/connection-options.js';
import { replaceSqliteFile } from '../../platform/database/replace-sqlite-file.js';
import {
  checkIntact,
  checkOurs,
  type Connection,
  copyInto,
  isDamage,
  withFile,
} from '../../platform/database/sqlite-file.js';
import {
  failedTo,
  reasonOf,
  OperatorError,
} from '../../platform/errors/operator-error.js';

/**
 * The database that is replaced may be damaged, or from a newer release, since
 * a restore is also the way back from an upgrade.
 */
export function restore(path: string): void {
  const settings = loadSettings();
  if (settings.databaseUrl) {
    throw new OperatorError(
      'This command is for SQLite, and DATABASE_URL is set. Load your dump into an empty database with "mysql" or "mariadb".',
    );
  }
  const file = sqliteFile(settings);
  try {
    checkIsAnotherFile(path, file);
    const kept = withFile(
      resolve(path),
      (backup) => {
        checkBackup(backup, path, settings);
        mkdirSync(settings.dataDir, { recursive: true, mode: 0o700 });
        return replaceSqliteFile(file, (partial) => {
          copyInto(backup, partial, path);
        });
      },
      { readonly: true },
    );
    const aside = kept ? `The database that was there is now ${kept}\n` : '';
    process.stdout.write(`Restored ${path} to ${file}\n${aside}`);
  } catch (error) {
    if (!isDamage(error)) throw failedTo(`restore ${path}`, error);
    throw new OperatorError(
      `${path} is damaged, or is no backup: ${reasonOf(error)}. If it is compressed, unpack it first.`,
    );
  }
}

function checkIsAnotherFile(path: string, file: string): void {
  const backup = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!backup?.isFile()) throw new OperatorError(`There is no file ${path}.`);
  if (!existsSync(file)) return;
  const { dev, ino } = statSync(file, { bigint: true });
  if (backup.dev === dev && backup.ino === ino)
    throw new OperatorError(`${path} is the database itself. Name a backup.`);
}

function checkBackup(
  backup: Connection,
  path: string,
  settings: Settings,
): void {
  const { present } = readProofs(checkOurs(backup, path));
  if (!fits(new Sealer(presentKey(settings)), present)) {
    throw new OperatorError(
      `${sourceOfKey(settings)} does not fit ${path}. Use the master key that was in force when the backup was made.`,
    );
  }
  checkIntact(backup, path);
}
