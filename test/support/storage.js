import { randomBytes } from 'node:crypto';
import { existsSync, statfsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

const mysqlServer = process.env.TEST_DATABASE_URL;

export const engine = mysqlServer ? 'mysql' : 'sqlite';

/** An empty data directory and database. `env` points a server at them. */
export async function makeStorage(kind = engine) {
  const dir = await mkdtemp(join(parentFolder(), 'hallpass-test-'));
  const database = await (kind === 'mysql'
    ? mysqlDatabase()
    : sqliteDatabase(dir));
  return {
    ...database,
    dir,
    engine: kind,
    env: { DATA_DIR: dir, ...database.env },
    async drop() {
      await database.drop();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

/** Tests keep their files in memory if there is room, which spares each commit a disk's flush. */
function parentFolder() {
  const memory = '/dev/shm';
  if (!process.env.JEST_WORKER_ID || !existsSync(memory)) return tmpdir();
  const { bavail, bsize } = statfsSync(memory);
  return bavail * bsize > 2 ** 30 ? memory : tmpdir();
}

const allRowsOf = ({ name }) => `SELECT * FROM \`${name}\` ORDER BY 1, 2`;

// Each database has `sql`, for what HTTP cannot show or do: what is stored, and the
// passing of time. `readTables`, `writeAll` and `disconnect` are for `snapshot.js`.

async function mysqlDatabase() {
  // Loaded here, since every test file would otherwise pay for it on SQLite too.
  const { default: mysql } = await import('mysql2/promise');
  const name = `hallpass_test_${randomBytes(8).toString('hex')}`;
  const options = {
    uri: mysqlServer,
    multipleStatements: true,
    allowPublicKeyRetrieval: true,
  };
  const connection = await mysql.createConnection(options);
  const sql = async (text, values) => (await connection.query(text, values))[0];
  // The worst defaults, to show that Hallpass depends on none of them.
  await sql(`CREATE DATABASE ${name} COLLATE latin1_swedish_ci; USE ${name}`);
  return {
    env: { DATABASE_URL: new URL(`/${name}`, mysqlServer).href },
    sql,
    async readTables() {
      const tables = (await sql('SHOW TABLES')).map((row) => ({
        name: Object.values(row)[0],
      }));
      // The last statement makes the answer a list of results even for one table.
      const rows = await sql([...tables.map(allRowsOf), 'DO 0'].join(';'));
      return Object.fromEntries(
        tables.map((table, at) => [table.name, rows[at]]),
      );
    },
    async writeAll(statements) {
      const texts = statements.map((one) => connection.format(...one));
      await sql(
        `SET foreign_key_checks = 0; BEGIN; ${texts.join(';')}; COMMIT; SET foreign_key_checks = 1`,
      );
    },
    disconnect() {},
    async drop() {
      await sql(`DROP DATABASE ${name}`);
      await connection.end();
    },
  };
}

function sqliteDatabase(dir) {
  const connect = () => new Sqlite(join(dir, 'hallpass.sqlite'));
  // One connection stays open between reads, since each new one has to parse the schema.
  let kept, last;
  const disconnect = () => {
    kept?.close();
    kept = last = undefined;
  };
  return {
    env: {},
    async sql(text, values = []) {
      const connection = connect();
      try {
        const statement = connection.prepare(text);
        return statement.reader ? statement.all(values) : statement.run(values);
      } finally {
        connection.close();
      }
    },
    async readTables() {
      kept ??= connect();
      // This number changes whenever another connection has committed.
      const version = kept.pragma('data_version', { simple: true });
      if (last?.version !== version) last = { version, tables: tablesIn(kept) };
      return last.tables;
    },
    async writeAll(statements) {
      kept ??= connect();
      last = undefined;
      kept.exec('PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF');
      const write = () =>
        statements.forEach(([text, values]) => kept.prepare(text).run(values));
      kept.transaction(write).immediate();
    },
    disconnect,
    drop: disconnect,
  };
}

function tablesIn(connection) {
  const read = (text) => connection.prepare(text).all();
  const tables = read(
    "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  return Object.fromEntries(
    tables.map((table) => [table.name, read(allRowsOf(table))]),
  );
}
