import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

const mysqlServer = process.env.TEST_DATABASE_URL;

export const engine = mysqlServer ? 'mysql' : 'sqlite';

/** An empty data directory and database. `env` points a server at them. */
export async function makeStorage(kind = engine) {
  const dir = await mkdtemp(join(tmpdir(), 'hallpass-test-'));
  const database = await (kind === 'mysql'
    ? mysqlDatabase()
    : sqliteDatabase(dir));
  return {
    dir,
    engine: kind,
    env: { DATA_DIR: dir, ...database.env },
    /** For what HTTP cannot show or do: what is stored, and the passing of time. */
    sql: database.sql,
    async drop() {
      await database.drop();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

async function mysqlDatabase() {
  // Loaded here, since every test file would otherwise pay for it on SQLite too.
  const { default: mysql } = await import('mysql2/promise');
  const name = `hallpass_test_${randomBytes(8).toString('hex')}`;
  const connection = await mysql.createConnection(mysqlServer);
  // The worst defaults, to show that Hallpass depends on none of them.
  await connection.query(`CREATE DATABASE ${name} COLLATE latin1_swedish_ci`);
  await connection.query(`USE ${name}`);
  return {
    env: { DATABASE_URL: new URL(`/${name}`, mysqlServer).href },
    sql: async (text, values) => (await connection.query(text, values))[0],
    async drop() {
      await connection.query(`DROP DATABASE ${name}`);
      await connection.end();
    },
  };
}

function sqliteDatabase(dir) {
  return {
    env: {},
    async sql(text, values = []) {
      const connection = new Sqlite(join(dir, 'hallpass.sqlite'));
      try {
        const statement = connection.prepare(text);
        return statement.reader ? statement.all(values) : statement.run(values);
      } finally {
        connection.close();
      }
    },
    async drop() {},
  };
}
