import { DefaultNamingStrategy, type Table } from 'typeorm';

/** Index and key names that a migration can spell, in place of TypeORM's hashes. */
export class ReadableNames extends DefaultNamingStrategy {
  override indexName(table: Table | string, columns: string[]): string {
    return ['ix', this.getTableName(table), ...columns].join('_');
  }

  override foreignKeyName(table: Table | string, columns: string[]): string {
    return ['fk', this.getTableName(table), ...columns].join('_');
  }
}
