import assert from 'node:assert/strict';
import { Load } from './support/load.js';
import {
  launchNode,
  makeDeployment,
  onBothDatabases,
  startNode,
} from './support/deployment.js';
import { until } from './support/until.js';

async function killUnderLoad(engine, { random, short }) {
  const kills = short ? 2 : 20;
  const deployment = await makeDeployment(engine);
  if (deployment.mariadb) await killWhileMigrating(deployment, random);
  let node = await startNode(deployment);
  const load = await Load.on(deployment, node, random);
  for (let kill = 1; kill <= kills; kill++) {
    load.start(node, { mayDie: true });
    await load.randomMoment();
    const [{ code }] = await Promise.all([node.stop('SIGKILL'), load.stop()]);
    assert.equal(code, null, 'It had ended before it was killed.');
    node = await startNode(deployment);
    await load.check(node, { everyone: kill === kills });
  }
  assert.ok(load.inDoubt > 0, 'No kill met a write.');
  return `${kills} kills, ${load.summary}`;
}

/** MariaDB cannot roll a new table back, so the next start finds half a schema. */
async function killWhileMigrating(deployment, random) {
  const node = launchNode(deployment);
  const tables = random.between(2, 15);
  await until(
    'the migration to begin',
    async () => (await deployment.sql('SHOW TABLES')).length >= tables,
  );
  await node.stop('SIGKILL');
}

export const crashDrills = onBothDatabases('crash', killUnderLoad);
