import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, id, key, reference, varchar } from './create-table.js';

export class ProviderUnlink1798156800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'provider_unlink', {
      columns: {
        id: key(id),
        userId: reference('user'),
        poolId: id,
        provider: varchar(20),
        subject: varchar(254),
      },
      indexes: [['userId'], ['subject', 'poolId']],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE `provider_unlink`');
  }
}
