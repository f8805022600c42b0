import type { MigrationInterface, QueryRunner } from 'typeorm';
import {
  createTable,
  flag,
  key,
  reference,
  time,
  varchar,
} from './create-table.js';

const NINETY_DAYS = 90 * 24 * 3600 * 1000;

export class KnownClients1798157100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'known_client', {
      columns: {
        userId: key(reference('user')),
        name: key(varchar(39)),
        isFormer: flag,
        expiresAt: time,
      },
      indexes: [['expiresAt']],
      isClustered: true,
    });
    // An interrupted run on MySQL may have added some rows already.
    await runner.query('DELETE FROM known_client');
    await runner.query("DELETE FROM login_failures WHERE subject LIKE '%@%'");
    // The IPv4 address of each user's latest login in person is known from the start.
    await runner.query(
      `INSERT INTO known_client (userId, name, isFormer, expiresAt)
       SELECT userId, address, 0, createdAt + ${NINETY_DAYS} FROM session
       WHERE id IN (SELECT MAX(id) FROM session
         WHERE freshUntil IS NOT NULL AND address NOT LIKE '%:%' AND methods NOT LIKE '%anonymous%'
         GROUP BY userId)`,
    );
    // Failures so far may have come from that address, so a present lock holds there too.
    await runner.query(
      `INSERT INTO login_failures (subject, failures, blockedUntil, expiresAt)
       SELECT CONCAT(k.userId, '@', k.name), f.failures, f.blockedUntil, f.expiresAt
       FROM known_client k JOIN login_failures f ON f.subject = k.userId`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE known_client');
  }
}
