import { type QueryRunner, TableIndex } from 'typeorm';

// Released migrations run through this file, so what it makes must not change.

/**
 * Adds columns by their SQL definitions. TypeORM's own method would copy the whole table
 * on SQLite. A column left by an interrupted run on MySQL is kept.
 */
export async function addColumns(
  runner: QueryRunner,
  table: string,
  definitions: Record<string, string>,
): Promise<void> {
  const present = await runner.getTable(table);
  const quote = (name: string): string => runner.dataSource.driver.escape(name);
  for (const [name, definition] of Object.entries(definitions)) {
    if (present?.findColumnByName(name)) continue;
    await runner.query(
      `ALTER TABLE ${quote(table)} ADD COLUMN ${quote(name)} ${definition}`,
    );
  }
}

export async function dropColumns(
  runner: QueryRunner,
  table: string,
  definitions: Record<string, string>,
): Promise<void> {
  for (const name of Object.keys(definitions))
    await runner.query(`ALTER TABLE \`${table}\` DROP COLUMN \`${name}\``);
}

/** The new index comes first, since MySQL needs one for a foreign key at all times. */
export async function replaceIndex(
  runner: QueryRunner,
  table: string,
  from: string[],
  to: string[],
): Promise<void> {
  const { indices = [] } = (await runner.getTable(table)) ?? {};
  const nameOf = (columns: string[]): string =>
    ['ix', table, ...columns].join('_');
  const old = indices.find(({ name }) => name === nameOf(from));
  // An interrupted run on MySQL may have done either step already.
  if (!indices.some(({ name }) => name === nameOf(to)))
    await runner.createIndex(
      table,
      new TableIndex({
        name: nameOf(to),
        columnNames: to,
        isUnique: old?.isUnique,
      }),
    );
  if (old) await runner.dropIndex(table, old);
}
