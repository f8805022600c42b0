import { Injectable } from '@nestjs/common';
import type { ObjectLiteral, ObjectType, Repository } from 'typeorm';
import { Database } from './database.js';

const BATCH = 500;

/** Deletes expired rows, in batches small enough not to hold up requests. */
@Injectable()
export class OldRows {
  constructor(private readonly database: Database) {}

  /** One batch of the rows whose `column` is before a time. True if more may wait. */
  async deleteBatch<Row extends ObjectLiteral>(
    entity: ObjectType<Row>,
    column: keyof Row & string,
    before: number,
  ): Promise<boolean> {
    const rows = (): Repository<Row> =>
      this.database.manager.getRepository(entity);
    const [key = 'id'] = rows().metadata.primaryColumns.map(
      ({ propertyName }) => propertyName,
    );
    const isOld = `${column} < :before`;
    const old = await rows()
      .createQueryBuilder('aged')
      .select(`aged.${key}`, 'id')
      .where(isOld, { before })
      .limit(BATCH)
      .getRawMany<{ id: string }>();
    if (old.length === 0) return false;
    const keys = old.map(({ id }) => id);
    // The age is tested again, since a row may have been renewed meanwhile.
    await this.database.transaction(() =>
      rows()
        .createQueryBuilder()
        .delete()
        .where(`${key} IN (:...keys) AND ${isOld}`, { keys, before })
        .execute(),
    );
    return old.length === BATCH;
  }
}
