import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { dump } from '../../support/snapshot.js';

const END = ';\n';

/** The schema and every row, as SQL that the engine's own client can load too. */
export async function dumpSql(storage) {
  const dumpOf = storage.engine === 'mysql' ? dumpMysql : dumpSqlite;
  return (await dumpOf(storage, await dump(storage))).join(END) + END;
}

export async function loadSql(storage, text) {
  await (storage.engine === 'mysql' ? loadMysql : loadSqlite)(storage, text);
}

function insertsOf(table, rows, quote) {
  return rows.map(
    (row) =>
      `INSERT INTO \`${table}\` VALUES (${Object.values(row).map(quote).join(', ')})`,
  );
}

async function dumpSqlite({ sql }, tables) {
  const schema = await sql(
    "SELECT sql FROM sqlite_master WHERE name NOT LIKE 'sqlite%' ORDER BY rowid",
  );
  return [
    'PRAGMA foreign_keys = OFF',
    'BEGIN',
    ...schema.map((row) => row.sql),
    ...Object.entries(tables).flatMap(([table, rows]) =>
      insertsOf(table, rows, quoteForSqlite),
    ),
    'COMMIT',
  ];
}

function quoteForSqlite(value) {
  if (Buffer.isBuffer(value)) return `X'${value.toString('hex')}'`;
  return typeof value === 'string'
    ? `'${value.replaceAll("'", "''")}'`
    : String(value ?? 'NULL');
}

function loadSqlite({ dir }, text) {
  new Sqlite(join(dir, 'hallpass.sqlite')).exec(text).close();
}

async function dumpMysql({ sql }, tables) {
  const { default: mysql } = await import('mysql2');
  const [schema, inserts] = [[], []];
  for (const table of Object.keys(tables).sort()) {
    const [row] = await sql(`SHOW CREATE TABLE \`${table}\``);
    schema.push(row['Create Table']);
    inserts.push(
      ...insertsOf(table, tables[table], (value) => mysql.escape(value)),
    );
  }
  return [
    'SET NAMES utf8mb4',
    'SET foreign_key_checks = 0',
    ...schema,
    'BEGIN',
    ...inserts,
    'COMMIT',
    'SET foreign_key_checks = 1',
  ];
}

/** MariaDB and MySQL have different names for the collation that the migrations choose. */
async function loadMysql({ sql }, text) {
  const [{ version }] = await sql('SELECT VERSION() AS version');
  const collation = version.includes('MariaDB') ? 'nopad' : '0900';
  await sql(
    text.replace(/utf8mb4_(nopad|0900)_bin/g, `utf8mb4_${collation}_bin`),
  );
}
