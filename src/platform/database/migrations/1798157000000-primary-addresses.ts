import type { MigrationInterface, QueryRunner } from 'typeorm';
import { slicesOf } from '../../slices.js';

const WITHOUT_PRIMARY = `
  SELECT MIN(i.id) AS id FROM identity i
  WHERE i.isPrimary = 0 AND i.verifiedAt IS NOT NULL AND i.type = 'email'
    AND NOT EXISTS (SELECT 1 FROM identity p WHERE p.userId = i.userId AND p.type = i.type AND p.isPrimary = 1)
  GROUP BY i.userId`;

/** Where a user has verified e-mail addresses and no primary one, makes the oldest primary, so that resets reach them. */
export class PrimaryAddresses1798157000000 implements MigrationInterface {
  async up({ manager }: QueryRunner): Promise<void> {
    const rows = await manager.query<{ id: string }[]>(WITHOUT_PRIMARY);
    for (const some of slicesOf(rows, 500)) {
      await manager.query(
        `UPDATE identity SET isPrimary = 1 WHERE id IN (${some.map(() => '?').join()})`,
        some.map(({ id }) => id),
      );
    }
  }

  /** The schema is unchanged, and the earlier release reads these rows like any other primary address. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
