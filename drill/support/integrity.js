import assert from 'node:assert/strict';
import { until } from './until.js';

const IS_CREATION = "event IN ('user-created', 'user-signed-up')";

const lacking = (table, condition = 'TRUE') =>
  `SELECT id FROM user WHERE NOT EXISTS
    (SELECT 1 FROM ${table} WHERE userId = user.id AND ${condition})`;

/** Queries that must find nothing. An import has one entry for each batch of users. */
const flawQueries = (importingApp) => ({
  'a user with no identity': lacking('identity'),
  'a user with no password': lacking('password'),
  'a user that no search finds': lacking('user_term'),
  'a sign-up with no code': `${lacking('activation')} AND status = 'pending'`,
  'a user with no audit entry': `${lacking('audit_entry', IS_CREATION)}
    AND COALESCE(appId, '') <> '${importingApp}'`,
  'an audit entry with no user': `SELECT userId FROM audit_entry WHERE ${IS_CREATION}
    AND userId NOT IN (SELECT id FROM user)
    AND userId NOT IN (SELECT userId FROM audit_entry WHERE event = 'user-deleted')`,
  'a deletion that is only in the log': `SELECT userId FROM audit_entry
    WHERE event = 'user-deleted' AND userId IN (SELECT id FROM user)`,
  'an import that differs from its audit entries': `SELECT id FROM app
    WHERE id = '${importingApp}'
    AND (SELECT COUNT(*) FROM user WHERE poolId = app.poolId) <>
      (SELECT COALESCE(SUM(JSON_EXTRACT(details, '$.count')), 0)
        FROM audit_entry WHERE event = 'users-imported')`,
  'a wrong count of users': `SELECT id FROM pool
    WHERE (SELECT COUNT(*) FROM user WHERE poolId = pool.id) <>
      (SELECT COALESCE(SUM(users), 0) FROM user_count WHERE poolId = pool.id)`,
});

/** Checks that no write is half done, and that the database finds its own files sound. */
export async function checkIntegrity({ sql, mariadb }, importingApp) {
  await (mariadb ? checkMariadb(sql) : checkSqlite(sql));
  for (const [flaw, query] of Object.entries(flawQueries(importingApp))) {
    const rows = await sql(query);
    assert.equal(rows.length, 0, `Found ${flaw}: ${JSON.stringify(rows[0])}`);
  }
}

async function checkSqlite(sql) {
  assert.deepEqual(await sql('PRAGMA integrity_check'), [
    { integrity_check: 'ok' },
  ]);
  assert.deepEqual(await sql('PRAGMA foreign_key_check'), []);
}

async function checkMariadb(sql) {
  // A commit can outlive the client that sent it.
  await until('abandoned statements to end', async () => {
    const running = await sql(
      "SELECT 1 FROM information_schema.processlist WHERE info = 'COMMIT'",
    );
    return running.length === 0;
  });
  const tables = (await sql('SHOW TABLES')).flatMap(Object.values);
  const verdicts = await sql('CHECK TABLE ??', [tables]);
  assert.deepEqual(
    verdicts.filter((verdict) => verdict.Msg_text !== 'OK'),
    [],
  );
}
