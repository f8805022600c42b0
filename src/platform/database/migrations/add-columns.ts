import type { QueryRunner } from 'typeorm';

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
