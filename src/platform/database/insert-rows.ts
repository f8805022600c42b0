import { setImmediate as pause } from 'node:timers/promises';
import type { EntityMetadata, ObjectLiteral, Repository } from 'typeorm';

const MOST_AT_ONCE = 64;
const STATEMENTS_BETWEEN_PAUSES = 8;

/** Writes prepared rows, in whichever transaction it is called. */
export type Insert = () => Promise<void>;

/** Inserts whole rows, at a fraction of the query builder's cost. */
export function insertRows<Row extends ObjectLiteral>(
  table: Repository<Row>,
  rows: Row[],
): Promise<void> {
  return prepareRows(table, rows)();
}

/** Each statement takes a power of two of the rows, so that few different ones have to be compiled. */
export function prepareRows<Row extends ObjectLiteral>(
  table: Repository<Row>,
  rows: Row[],
): Insert {
  const { metadata } = table;
  const queries: [string, unknown[]][] = [];
  for (let start = 0, size = MOST_AT_ONCE; start < rows.length; start += size) {
    while (start + size > rows.length) size /= 2;
    const values: unknown[] = [];
    for (const row of rows.slice(start, start + size)) {
      for (const { propertyName, type } of metadata.columns) {
        const value: unknown = row[propertyName] ?? null;
        values.push(
          type === 'simple-json' && value !== null
            ? JSON.stringify(value)
            : value,
        );
      }
    }
    queries.push([statementFor(metadata, size), values]);
  }
  return async () => {
    for (const [index, [sql, values]] of queries.entries()) {
      await table.query(sql, values);
      // SQLite never yields to the event loop by itself.
      if ((index + 1) % STATEMENTS_BETWEEN_PAUSES === 0) await pause();
    }
  };
}

export function inOrder(inserts: Insert[]): Insert {
  return async () => {
    for (const insert of inserts) await insert();
  };
}

const statements = new Map<string, string>();

function statementFor(
  { tableName, columns }: EntityMetadata,
  size: number,
): string {
  const key = `${tableName} ${size}`;
  let statement = statements.get(key);
  if (!statement) {
    const names = columns.map(({ databaseName }) => `\`${databaseName}\``);
    const row = `(${columns.map(() => '?').join(',')})`;
    statement = `INSERT INTO \`${tableName}\` (${names.join(',')}) VALUES ${Array(size).fill(row).join(',')}`;
    statements.set(key, statement);
  }
  return statement;
}
