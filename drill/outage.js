import assert from 'node:assert/strict';
import { Load } from './support/load.js';
import { checkProbes, makeProbes } from './support/probes.js';
import { isReady, makeDeployment, startNode } from './support/deployment.js';
import { withTimeout, until } from './support/until.js';

const faults = {
  killed: {
    begin: (mariadb) => mariadb.stop('SIGKILL'),
    end: (mariadb) => mariadb.start(),
  },
  stopped: {
    begin: (mariadb) => mariadb.stop('SIGTERM'),
    end: (mariadb) => mariadb.start(),
  },
  frozen: {
    begin: (mariadb) => mariadb.signal('SIGSTOP'),
    end: (mariadb) => mariadb.signal('SIGCONT'),
  },
};

const usual = (status) => [status];
const either = (status) => [status, 503];
const refused = () => [503];

async function loseDatabase(fault, { random, short }) {
  const times = short ? 1 : 5;
  const deployment = await makeDeployment('mariadb');
  const node = await startNode(deployment);
  const probes = await makeProbes(node);
  const load = await Load.on(deployment, node, random);
  await checkProbes(probes, usual);
  let slowest = 0;
  for (let time = 1; time <= times; time++) {
    load.start(node);
    await load.randomMoment();
    slowest = Math.max(
      slowest,
      await runOutage(fault, deployment, node, probes),
    );
    await load.randomMoment();
    await load.stop();
    await load.check(node, { everyone: time === times });
  }
  await fault.begin(deployment.mariadb);
  const { code, stderr } = await withTimeout(
    'a shutdown',
    node.stop('SIGTERM'),
  );
  assert.equal(code, 0, `It did not stop cleanly in an outage: ${stderr}`);
  return `×${times}, ${probes.length} kinds of request got 503 within ${slowest} ms, ${load.summary}`;
}

/** Returns how long it took until requests were refused. */
async function runOutage(fault, { mariadb }, node, probes) {
  const began = Date.now();
  // These requests are under way when the database fails.
  await Promise.all([checkProbes(probes, either), fault.begin(mariadb)]);
  await checkProbes(probes, refused);
  const milliseconds = Date.now() - began;
  await Promise.all([checkProbes(probes, either), fault.end(mariadb)]);
  await until('Hallpass to recover', () => isReady(node));
  await checkProbes(probes, usual);
  return milliseconds;
}

export const outageDrills = Object.fromEntries(
  Object.entries(faults).map(([name, fault]) => [
    `outage-${name}`,
    (options) => loseDatabase(fault, options),
  ]),
);
