import assert from 'node:assert/strict';
import { rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from '../test/support/client.js';
import { Load } from './support/load.js';
import {
  isReady,
  makeDeployment,
  onBothDatabases,
  startNode,
} from './support/deployment.js';
import { makeSmallDisk } from './support/small-disk.js';
import { until } from './support/until.js';

// With all tables in one file that grows in small steps, a limit on file size is soon reached.
const mariadbOptions = [
  '--innodb-file-per-table=0',
  '--innodb-autoextend-increment=1',
];

async function fillDisk(engine, { random, short }) {
  const times = short ? 1 : 3;
  const disk = await makeSmallDisk();
  const deployment = await makeDeployment(engine, {
    dir: disk.dir,
    mariadbOptions,
  });
  const node = await startNode(deployment);
  const writer = deployment.mariadb?.pid() ?? node.pid;
  const load = await Load.on(deployment, node, random);
  load.attributes = { ballast: 'x'.repeat(12_000) };
  for (let time = 1; time <= times; time++) {
    const meetsCheckpoint =
      time === 1 && !deployment.mariadb && disk.kind === 'tmpfs';
    await disk.leave(
      meetsCheckpoint
        ? await roomBeforeCheckpoint(deployment)
        : random.between(100_000, 1_000_000),
      writer,
    );
    const enough = load.inDoubt + 30;
    load.start(node);
    await until('the disk to fill', () => load.inDoubt >= enough);
    await ok(node.admin.get('/session/current'));
    await load.stop();
    await until('/ready to fail', async () => !(await isReady(node)));
    // With no other request, only its own test writes can tell it how things are.
    await sleep(1100);
    assert.equal(await isReady(node), false, 'It is ready on a full disk.');
    await disk.makeRoom(writer);
    await until('/ready to recover', () => isReady(node));
    load.start(node);
    await load.randomMoment();
    await load.stop();
    await load.check(node);
  }
  // Kill and restart everything, so that the last check reads from the files and not from a cache.
  await node.stop('SIGKILL');
  await deployment.mariadb?.stop('SIGKILL');
  await deployment.mariadb?.start();
  await load.check(await startNode(deployment), { everyone: true });
  return `×${times} by ${disk.kind}, ${load.summary}`;
}

/** Enough room for SQLite's log to reach its first checkpoint, but not for the checkpoint itself. */
async function roomBeforeCheckpoint({ dir }) {
  const log = await stat(join(dir, 'hallpass.sqlite-wal'));
  return 17_000_000 - log.size;
}

async function failFlush({ random }) {
  const deployment = await makeDeployment('sqlite');
  const node = await startNode(deployment, {
    NODE_OPTIONS: `--import=${import.meta.resolve('./support/failing-flush.js')}`,
  });
  const load = await Load.on(deployment, node, random);
  load.start(node);
  await load.randomMoment();
  await writeFile(join(deployment.dir, 'broken'), '');
  await until('a write to fail', () => load.inDoubt > 0);
  await load.stop();
  // The system has dropped what it could not write, so a flush that works now proves nothing.
  await rm(join(deployment.dir, 'broken'));
  assert.equal(await isReady(node), false, 'It says that it is ready.');
  const late = await node.admin.post('/tenant', { name: 'Late' });
  assert.equal(late.status, 503);
  assert.deepEqual(
    await deployment.sql("SELECT id FROM tenant WHERE name = 'Late'"),
    [],
  );
  assert.equal((await node.stop('SIGTERM')).code, 0);
  const restarted = await startNode(deployment);
  assert.ok(await isReady(restarted));
  await load.check(restarted);
  return `not ready and no write until a restart, ${load.summary}`;
}

export const diskDrills = {
  ...onBothDatabases('full-disk', fillDisk),
  'failed-flush': failFlush,
};
