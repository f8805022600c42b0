import type { Settings } from '../config/settings.js';
import { failedTo } from '../errors/operator-error.js';
import {
  connectionOptions,
  type Entities,
  sqliteFile,
} from './connection-options.js';
import { Database } from './database.js';
import type { Engine } from './engine.js';
import { MysqlEngine } from './mysql-engine.js';
import { SqliteEngine } from './sqlite-engine.js';
import { checkUsable } from './usable-schema.js';

/** Connects to the configured database and brings its schema up to date. */
export async function openDatabase(
  settings: Settings,
  entities: Entities,
): Promise<Database> {
  const options = connectionOptions(settings, entities);
  const where = `The database at ${locationOf(settings)}`;
  try {
    const engine: Engine = await (settings.databaseUrl
      ? MysqlEngine.open(options)
      : SqliteEngine.open(sqliteFile(settings), options));
    await checkUsable(engine.reader, engine.name, where);
    await engine.migrate();
    // Check again, since `migrate()` may have waited for a newer node to migrate.
    await checkUsable(engine.reader, engine.name, where);
    return new Database(engine, settings.searchMilliseconds);
  } catch (error) {
    throw failedTo(`open the database at ${locationOf(settings)}`, error);
  }
}

/** Names the database without its password. */
export function locationOf(settings: Settings): string {
  const url = settings.databaseUrl;
  return url
    ? `${url.host}${url.pathname} (DATABASE_URL)`
    : `${sqliteFile(settings)} (DATA_DIR)`;
}
