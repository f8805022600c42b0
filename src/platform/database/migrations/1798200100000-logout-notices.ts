import { type MigrationInterface, type QueryRunner, TableIndex } from 'typeorm';
import { addColumns, dropColumns } from './add-columns.js';
import {
  createTable,
  id,
  key,
  nullable,
  reference,
  varchar,
} from './create-table.js';

const OUTBOX = 'queued_mail';
const BY_RECEIVER = 'ix_queued_mail_kind_receiver_dueAt';

const outboxColumns = {
  kind: "varchar(20) NOT NULL DEFAULT 'mail'",
  receiver: "varchar(24) NOT NULL DEFAULT 'smtp'",
};

export class LogoutNotices1798200100000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, OUTBOX, outboxColumns);
    const outbox = await runner.getTable(OUTBOX);
    if (!outbox?.indices.some(({ name }) => name === BY_RECEIVER)) {
      const columnNames = ['kind', 'receiver', 'dueAt'];
      const index = new TableIndex({ name: BY_RECEIVER, columnNames });
      await runner.createIndex(OUTBOX, index);
    }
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
    await runner.dropIndex(OUTBOX, BY_RECEIVER);
    await dropColumns(runner, OUTBOX, outboxColumns);
  }
}
