import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, id, key, text, time } from './create-table.js';

export class ClockAndWriteProbe1798156900000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'write_probe', {
      columns: { id: key(id), filler: text },
    });
    await createTable(runner, 'clock', {
      columns: {
        id: key(id),
        trustedAt: time,
        countedTo: time,
        highestTrusted: time,
        highestSeen: time,
        longestGap: time,
      },
    });
    // The clock may be wrong at this very start, so stored data tells the time.
    const [{ latest }] = await runner.manager.query<
      [{ latest: number | null }]
    >(
      `SELECT COALESCE(
         (SELECT MAX(createdAt) FROM audit_entry),
         (SELECT MAX(createdAt) FROM installation)
       ) AS latest`,
    );
    // An interrupted run on MySQL may have left the row.
    await runner.query('DELETE FROM clock');
    await runner.query(
      `INSERT INTO clock (id, trustedAt, countedTo, highestTrusted, highestSeen, longestGap)
       VALUES ('clock', ?, ?, ?, ?, 0)`,
      Array<number>(4).fill(latest ?? Date.now()),
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE clock');
    await runner.query('DROP TABLE write_probe');
  }
}
