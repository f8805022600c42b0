import { join } from 'node:path';
import type Sqlite from 'better-sqlite3';
import type { PoolOptions } from 'mysql2';
import type { DataSourceOptions, ObjectType } from 'typeorm';
import type { DatabaseSecurity } from '../config/database-security.js';
import type { Settings } from '../config/settings.js';
import { migrations } from './migrations/index.js';
import { MysqlPool } from './mysql-pool.js';
import { ReadableNames } from './naming.js';
import { addFunctions } from './sqlite-functions.js';

export type Entities = ObjectType<unknown>[];

export function sqliteFile(settings: Settings): string {
  return join(settings.dataDir, 'hallpass.sqlite');
}

export function connectionOptions(
  settings: Settings,
  entities: Entities,
): DataSourceOptions {
  const { databaseUrl, databaseSecurity } = settings;
  return {
    ...(databaseUrl
      ? mysqlOptions(databaseUrl, databaseSecurity)
      : sqliteOptions(settings)),
    entities,
    migrations,
    migrationsTableName: 'migration',
    synchronize: false,
    namingStrategy: new ReadableNames(),
    invalidWhereValuesBehavior: { null: 'throw', undefined: 'throw' },
  };
}

function sqliteOptions(settings: Settings): DataSourceOptions {
  return {
    type: 'better-sqlite3',
    database: sqliteFile(settings),
    enableWAL: true,
    prepareDatabase: (connection: Sqlite.Database): void => {
      // With WAL, anything less can lose the last commits in a power cut.
      connection.pragma('synchronous = FULL');
      addFunctions(connection);
    },
  };
}

function mysqlOptions(
  url: URL,
  security?: DatabaseSecurity,
): DataSourceOptions {
  return {
    type: 'mysql',
    driver: {
      createPool: (options: PoolOptions): MysqlPool => new MysqlPool(options),
    },
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 3306),
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password),
    database: decodeURIComponent(url.pathname.slice(1)),
    extra: security,
    charset: 'utf8mb4',
    timezone: 'Z',
    bigNumberStrings: false,
    connectTimeout: 5000,
    // Otherwise the driver would take a stack trace for each query.
    trace: false,
  };
}
