import assert from 'node:assert/strict';
import { defer } from '../bench/support/cleanup.js';
import { migrations } from '../dist/platform/database/migrations/index.js';
import { ok } from '../test/support/client.js';
import { openMailbox } from '../test/support/mailbox.js';
import { makeApp, makeTenant, makeUser } from '../test/support/make.js';
import { atOnce } from '../test/support/refusal.js';
import { stablePort } from './support/port.js';
import {
  makeDeployment,
  onBothDatabases,
  startNode,
} from './support/deployment.js';
import { singleUseSecrets } from './support/single-uses.js';

const RACERS = 8;

async function shareOneDatabase(engine, { short }) {
  const rounds = short ? 2 : 20;
  const deployment = await makeDeployment(engine);
  const mailbox = await openMailbox();
  defer(() => mailbox.stop());
  const nodes = await Promise.all(
    [deployment.port, await stablePort()].map((port) =>
      startNode(deployment, { PORT: String(port), SMTP_URL: mailbox.url }),
    ),
  );
  await checkMadeOnce(deployment, nodes);
  const secrets = await singleUseSecrets(nodes[0], mailbox);
  for (let round = 0; round < rounds; round++) {
    const [here, there] = round % 2 ? nodes : nodes.toReversed();
    for (const check of [checkLogout, checkLostGrant, checkLockOut])
      await check(here, there);
    for (const [name, issue] of Object.entries(secrets))
      await race(name, await issue(), [here, there]);
  }
  const races = rounds * Object.keys(secrets).length;
  return `one of each at start, ${rounds * 3} revocations held, ${races} races had one winner`;
}

async function checkMadeOnce({ sql }, nodes) {
  const count = async (rows) => (await sql(`SELECT 1 FROM ${rows}`)).length;
  assert.equal(await count('migration'), migrations.length);
  for (const rows of [
    'installation',
    'tenant',
    'user',
    "access_grant WHERE privilege = 'admin'",
    "signing_key WHERE algorithm = 'ES256'",
    "signing_key WHERE algorithm = 'RS256'",
  ])
    assert.equal(await count(rows), 1, `There must be one ${rows}.`);
  const [first, second] = await Promise.all(
    nodes.map(({ anyone }) => ok(anyone.get('/.well-known/jwks.json'))),
  );
  assert.deepEqual(first, second);
}

/** Asks the other node before the change too, so that any cache of its answer would show. */
async function checkChange(what, ask, change, [before, after]) {
  assert.equal((await ask()).status, before, `Before ${what}`);
  await change();
  assert.equal((await ask()).status, after, `After ${what}`);
}

async function checkLogout(here, there) {
  const user = await makeUser(here);
  await checkChange(
    'a logout',
    () => there.as(user.token).get('/session/current'),
    () => ok(user.delete(`/session/${user.session.id}`)),
    [200, 401],
  );
}

async function checkLostGrant(here, there) {
  const user = await makeUser(here, { privileges: { '*': ['read-users'] } });
  await checkChange(
    'the loss of a grant',
    () => there.as(user.token).get('/user'),
    () => ok(here.admin.put(`${user.href}/privileges`, {})),
    [200, 403],
  );
}

async function checkLockOut(here, there) {
  const tenant = await makeTenant(here, { settings: { lockoutThreshold: 2 } });
  const app = await makeApp(here, { tenant: tenant.id });
  const { login } = await makeUser(here, { app: app.id });
  const guess = () =>
    here.anyone.post('/session', { ...login, password: 'a wrong guess' });
  await checkChange(
    'a lock-out',
    () => there.anyone.post('/session', login),
    () => guess().then(guess),
    [201, 429],
  );
}

async function race(name, spend, nodes) {
  const answers = await atOnce(RACERS, (index) => spend(nodes[index % 2]));
  const statuses = answers.map(({ status }) => status);
  const message = `A race for one ${name} ended in ${statuses}.`;
  assert.equal(statuses.filter((status) => status < 300).length, 1, message);
  assert.ok(Math.max(...statuses) < 500, message);
}

export const twoNodeDrills = onBothDatabases('two-nodes', shareOneDatabase);
