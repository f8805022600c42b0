import {
  type DataSource,
  type EntityManager,
  MigrationExecutor,
  type QueryRunner,
} from 'typeorm';
import { failedTo, OperatorError } from '../errors/operator-error.js';
import { type Connection, tablesIn } from './sqlite-file.js';
import { LIST_TABLES, namesFrom, UNFINISHED_COPY } from './usable-schema.js';

const ROWS_AT_ONCE = 1000;
/**
 * Even escaped and at three bytes each, this many characters are far less than a
 * server takes in one packet.
 */
const CHARACTERS_AT_ONCE = 500_000;
const LOCK_NAME = "CONCAT('hallpass-copy:', LEFT(SHA2(DATABASE(), 256), 48))";

type Listener = (table: string, rows: number) => void;

/**
 * Fills an empty MySQL database from a SQLite one of the same schema. Returns the
 * tables that were left behind, since no migration has made them.
 */
export async function copyToMysql(
  source: Connection,
  target: DataSource,
  onCopied: Listener,
): Promise<string[]> {
  const runner = target.createQueryRunner();
  const { manager } = runner;
  try {
    // Without the checks, tables can be copied in any order. The source's
    // references have been checked.
    await manager.query('SET SESSION foreign_key_checks = 0');
    await claim(manager, tablesIn(source));
    const tables = await makeTables(runner);
    for (const table of tables) {
      const rows = await copyTable(source, manager, table).catch(
        (error: unknown) => {
          throw failedTo(`copy the table ${table}`, error);
        },
      );
      onCopied(table, rows);
    }
    await manager.query(`DROP TABLE ${UNFINISHED_COPY}`);
    return tablesIn(source).filter(
      (table) => table !== 'migration' && !tables.includes(table),
    );
  } finally {
    await runner.release();
  }
}

/** Marks the target as unfinished before all else. What an earlier try has left there is dropped. */
async function claim(target: EntityManager, ours: string[]): Promise<void> {
  const [lock] = await target.query<{ held: number }[]>(
    `SELECT GET_LOCK(${LOCK_NAME}, 2) AS held`,
  );
  if (lock?.held !== 1)
    throw new OperatorError('Another process is copying into that database.');
  const found = await namesFrom(target, LIST_TABLES.mysql);
  const tables = found.filter((table) => table !== UNFINISHED_COPY);
  const isRetry = tables.length < found.length;
  const obstacle = tables.find((table) => !isRetry || !ours.includes(table));
  if (obstacle !== undefined) {
    throw new OperatorError(
      `The target is not empty: it has the table ${obstacle}. Create a new database, and start no server on it before the copy.`,
    );
  }
  await target.query(
    `CREATE TABLE IF NOT EXISTS ${UNFINISHED_COPY} (id int PRIMARY KEY)`,
  );
  for (const table of tables) await target.query('DROP TABLE ??', [table]);
}

async function makeTables(runner: QueryRunner): Promise<string[]> {
  const migrations = new MigrationExecutor(runner.dataSource, runner);
  await migrations.executePendingMigrations();
  const tables = await namesFrom(runner.manager, LIST_TABLES.mysql);
  return tables.filter(
    (table) => table !== UNFINISHED_COPY && table !== 'migration',
  );
}

async function copyTable(
  source: Connection,
  target: EntityManager,
  table: string,
): Promise<number> {
  const select = source.prepare<[], unknown[]>(`SELECT * FROM \`${table}\``);
  const columns = select.columns().map(({ name }) => name);
  // A migration may have put rows in, which the source has too.
  await target.query('DELETE FROM ??', [table]);
  for (const rows of batchesOf(select.raw().iterate()))
    await target.query('INSERT INTO ?? (??) VALUES ?', [table, columns, rows]);

  const count = `SELECT COUNT(*) AS total FROM \`${table}\``;
  const expected = source.prepare<[], number>(count).pluck().get();
  const [{ total }] = await target.query<[{ total: number }]>(count);
  if (total !== expected)
    throw new Error(`${total} of its ${String(expected)} rows have arrived.`);
  return total;
}

function* batchesOf(rows: Iterable<unknown[]>): Generator<unknown[][]> {
  let batch: unknown[][] = [];
  let characters = 0;
  for (const row of rows) {
    batch.push(row);
    for (const value of row)
      if (typeof value === 'string') characters += value.length;
    if (batch.length < ROWS_AT_ONCE && characters < CHARACTERS_AT_ONCE)
      continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  if (batch.length > 0) yield batch;
}
