// Another client of the same MariaDB holds locks that a request needs.
import assert from 'node:assert/strict';
import { ok } from '../test/support/client.js';
import { addUser } from '../test/support/make.js';
import { isReady, makeDeployment, startNode } from './support/deployment.js';
import { withTimeout, until } from './support/until.js';

const POOL_SIZE = 10;

export async function contendForMariadb({ short }) {
  const deployment = await makeDeployment('mariadb');
  const node = await startNode(deployment);
  const otherClient = await deployment.mariadb.connect();
  await otherClient('CREATE TABLE ballast (weight INT)');
  const checks = {
    'a deadlock was retried': checkDeadlock,
    'a killed transaction left nothing': checkKilledTransaction,
    'a full pool gave 503 and cut no slow statement off': checkFullPool,
    ...(!short && { 'locks that were never freed gave 503': checkHeldLocks }),
  };
  for (const check of Object.values(checks)) {
    const id = await addUser(node);
    const rename = () => node.admin.put(`/user/${id}`, { nickname: 'Moved' });
    await otherClient('START TRANSACTION');
    const renames = await check({ deployment, node, otherClient, id, rename });
    const { nickname } = await ok(node.admin.get(`/user/${id}`));
    const entries = await deployment.sql(
      "SELECT id FROM audit_entry WHERE event = 'user-updated' AND userId = ?",
      [id],
    );
    assert.equal(nickname, renames ? 'Moved' : 'Someone');
    assert.equal(entries.length, renames);
    assert.ok(await isReady(node));
  }
  return Object.keys(checks).join(', ');
}

async function counter({ sql }, name) {
  const [{ Value }] = await sql('SHOW GLOBAL STATUS LIKE ?', [name]);
  return Number(Value);
}

function untilBlocked(deployment, count) {
  return until(
    `${count} statements to wait for a lock`,
    async () =>
      (await counter(deployment, 'Innodb_row_lock_current_waits')) >= count,
  );
}

const lockUser = (otherClient, id) =>
  otherClient('SELECT id FROM user WHERE id = ? FOR UPDATE', [id]);

/**
 * An audit entry refers to its tenant, so with the tenants locked a change waits just before
 * it writes that entry.
 */
const lockTenants = (otherClient) =>
  otherClient('UPDATE tenant SET version = version + 1');

async function checkDeadlock({ deployment, otherClient, id, rename }) {
  // InnoDB rolls back the transaction that has written less, which must be Hallpass's.
  await otherClient('INSERT INTO ballast SELECT seq FROM seq_1_to_1000');
  await lockTenants(otherClient);
  const renaming = rename();
  await untilBlocked(deployment, 1);
  await lockUser(otherClient, id);
  await otherClient('ROLLBACK');
  await ok(renaming);
  assert.equal(await counter(deployment, 'Innodb_deadlocks'), 1);
  return 1;
}

async function checkKilledTransaction({ deployment, otherClient, rename }) {
  await lockTenants(otherClient);
  const renaming = rename();
  await untilBlocked(deployment, 1);
  const [{ id }] = await deployment.sql(
    "SELECT id FROM information_schema.processlist WHERE info LIKE 'INSERT%'",
  );
  await deployment.sql('KILL CONNECTION ?', [id]);
  assert.equal((await renaming).status, 503);
  await otherClient('ROLLBACK');
  return 0;
}

/**
 * A request waits longer for a connection than Hallpass waits for a silent database. The
 * statements that hold the connections must survive that wait.
 */
async function checkFullPool({ deployment, node, otherClient, id, rename }) {
  await lockUser(otherClient, id);
  const renamings = [];
  while (renamings.length < POOL_SIZE) {
    renamings.push(rename());
    await untilBlocked(deployment, renamings.length);
  }
  const extraRequest = await withTimeout('a refusal', node.admin.get('/me'));
  assert.equal(extraRequest.status, 503);
  await otherClient('ROLLBACK');
  await Promise.all(renamings.map(ok));
  return 1;
}

/** One request waits for a row lock, and another for a table lock, as during a dump. */
async function checkHeldLocks({ deployment, node, otherClient, id, rename }) {
  const dumper = await deployment.mariadb.connect();
  await dumper('LOCK TABLES signing_key WRITE');
  await lockUser(otherClient, id);
  const answers = await withTimeout(
    'two refusals',
    Promise.all([rename(), node.anyone.get('/.well-known/jwks.json')]),
  );
  assert.deepEqual(
    answers.map(({ status }) => status),
    [503, 503],
  );
  await dumper('UNLOCK TABLES');
  await otherClient('ROLLBACK');
  return 0;
}
