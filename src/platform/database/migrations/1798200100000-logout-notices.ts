import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumns, dropColumns, replaceIndex } from './alter-table.js';
import {
  createTable,
  id,
  key,
  nullable,
  reference,
  varchar,
} from './create-table.js';

const OUTBOX = 'queued_mail';
const BY_TIME = ['dueAt'];
const BY_RECEIVER = ['kind', 'receiver', 'dueAt'];

const outboxColumns = {
  kind: "varchar(20) NOT NULL DEFAULT 'mail'",
  receiver: "varchar(24) NOT NULL DEFAULT 'smtp'",
};

export class LogoutNotices1798200100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, OUTBOX, outboxColumns);
    await replaceIndex(runner, OUTBOX, BY_TIME, BY_RECEIVER);
    await createTable(runner, 'logout_notice', {
      columns: {
        id: key(id),
        sessionId: nullable(reference('session', 'SET NULL')),
        tenantId: id,
        poolId: id,
        appId: id,
        userId: id,
        uri: nullable(varchar(1000)),
      },
      indexes: [['sessionId']],
    });
    // An interrupted run on MySQL may have left rows.
    await runner.query('DELETE FROM logout_notice');
    await runner.query(
      `INSERT INTO logout_notice (id, sessionId, tenantId, poolId, appId, userId, uri)
       SELECT s.id, s.id, app.tenantId, app.poolId, app.id, s.userId, app.backchannelLogoutUri
       FROM session s JOIN app ON app.id = s.appId
       WHERE s.carrier = 'oauth' AND s.clientId IS NULL AND s.scope LIKE '%"openid"%'`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE logout_notice');
    await runner.query(`DELETE FROM ${OUTBOX} WHERE kind <> 'mail'`);
    await replaceIndex(runner, OUTBOX, BY_RECEIVER, BY_TIME);
    await dropColumns(runner, OUTBOX, outboxColumns);
  }
}
