import { DataSource } from 'typeorm';
import { Environment } from '../../platform/config/environment.js';
import { loadSettings, Settings } from '../../platform/config/settings.js';
import { sourceOfKey } from '../../platform/crypto/master-key.js';
import { connectionOptions } from '../../platform/database/connection-options.js';
import { copyToMysql } from '../../platform/database/copy-to-mysql.js';
import { checkUnused } from '../../platform/database/other-connections.js';
import {
  checkIntact,
  checkReferences,
  existingSqliteFile,
  openAlone,
  refuseInUse,
} from '../../platform/database/sqlite-file.js';
import {
  failedTo,
  reasonOf,
  OperatorError,
} from '../../platform/errors/operator-error.js';
import { openPlatform } from '../../server/open-platform.js';
import { commandEnvironment } from './command-environment.js';

export async function copyDatabase(url: string | undefined): Promise<void> {
  const settings = loadSettings();
  if (settings.databaseUrl) {
    throw new OperatorError(
      'This command copies from SQLite, and DATABASE_URL is set. Leave it empty until the copy is done, and give the target as TARGET_DATABASE_URL.',
    );
  }
  const target = targetAt(
    url ?? commandEnvironment().text('TARGET_DATABASE_URL'),
  );
  const file = existingSqliteFile(settings);
  try {
    await checkUnused(settings);
    // Opening the source checks the master key, and migrates it to the schema
    // that the target will get.
    const { database } = await openPlatform(settings, { mayInstall: false });
    await database.close();
    await copy(file, target);
  } catch (error) {
    throw failedTo(`copy ${file}`, error);
  }
  process.stdout.write(
    `The copy is complete. Set DATABASE_URL to it, and start the server.\n${sourceOfKey(settings)} is still the master key, and every node needs it.\n`,
  );
}

/**
 * Locks the source for the whole copy. Otherwise a logout made meanwhile could
 * be missed, and so be undone in the target.
 */
async function copy(file: string, target: DataSource): Promise<void> {
  await target.initialize().catch((error: unknown) => {
    throw failedTo('open the target database', error);
  });
  const source = openAlone(file) ?? refuseInUse(file);
  try {
    checkIntact(source, `The database at ${file}`);
    checkReferences(source, `The database at ${file}`);
    const foreign = await copyToMysql(source, target, (table, rows) => {
      process.stdout.write(`${String(rows).padStart(11)} ${table}\n`);
    });
    for (const table of foreign)
      process.stdout.write(`Left out, since it is not Hallpass's: ${table}\n`);
  } finally {
    source.close();
    await target.destroy();
  }
}

function targetAt(url: string | undefined): DataSource {
  if (!url?.trim()) {
    throw new OperatorError(
      'Name the MySQL database to copy to, as an argument or as TARGET_DATABASE_URL.',
    );
  }
  try {
    const settings = new Settings(new Environment({ DATABASE_URL: url }));
    return new DataSource(connectionOptions(settings, []));
  } catch (error) {
    throw new OperatorError(
      reasonOf(error).replace('DATABASE_URL', 'The target'),
    );
  }
}
