// Another process takes SQLite's write lock, and keeps it.
import assert from 'node:assert/strict';
import { readdir, readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { defer } from '../bench/support/cleanup.js';
import { ok } from '../test/support/client.js';
import { atOnce } from '../test/support/refusal.js';
import { stablePort } from './support/port.js';
import { launchNode, makeDeployment, startNode } from './support/deployment.js';
import { withTimeout, until } from './support/until.js';

const WRITES = 10;

export async function contendForSqlite() {
  const deployment = await makeDeployment('sqlite');
  const node = await startNode(deployment);
  const otherClient = new Sqlite(join(deployment.dir, 'hallpass.sqlite'));
  defer(() => otherClient.close());
  otherClient.exec('BEGIN IMMEDIATE');
  const second = launchNode(deployment, { PORT: String(await stablePort()) });
  await until('the second node to open the database', () => hasOpened(second));
  const write = () => node.admin.post('/tenant', { name: 'Patient' });
  const waits = await withTimeout('refusals', waitsUntilRefused(write));
  // The waits are compared with each other, not with a fixed time, so that a slow machine passes.
  assert.ok(
    Math.max(...waits) < (Math.min(...waits) * WRITES) / 2,
    `The writes waited one after another: ${waits} ms.`,
  );
  await ok(node.admin.get('/user'));
  // A starting node must wait for the lock clearly longer than a request does.
  await sleep(1000);
  otherClient.exec('ROLLBACK');
  await second.listening();
  await ok(write());
  const made = await deployment.sql(
    "SELECT id FROM tenant WHERE name = 'Patient'",
  );
  assert.equal(made.length, 1);
  return `${WRITES} writes got 503 within ${Math.max(...waits)} ms, reads went on, a starting node waited`;
}

function waitsUntilRefused(write) {
  const began = Date.now();
  return atOnce(WRITES, async () => {
    assert.equal((await write()).status, 503);
    return Date.now() - began;
  });
}

async function hasOpened({ pid }) {
  const dir = `/proc/${pid}/fd`;
  const files = await Promise.all(
    (await readdir(dir)).map((fd) => readlink(join(dir, fd)).catch(() => '')),
  );
  return files.some((file) => file.endsWith('hallpass.sqlite'));
}
