import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { client, ok } from '../../test/support/client.js';
import { ADMIN, freePort } from '../../test/support/server.js';
import { withCleanup } from '../support/cleanup.js';
import { freshDatabase } from '../support/database.js';
import { bearer, listReads, userReads } from '../support/hal-workloads.js';
import { httpLoad } from '../support/load.js';
import { manifestIn } from '../support/peers.js';
import { callersAmong } from '../support/plan.js';
import { serve, temporaryDirectory } from '../support/processes.js';
import {
  listersOf,
  loggedIn,
  PASSWORD,
  seed,
} from '../support/seed-hallpass.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const MAIN = join(ROOT, 'dist/main.js');

const preparations = {
  user: async (pool) => userReads(await loggedIn(pool, 'key')),
  list: async (pool) => listReads(await listersOf(pool), pool.pages),
  'session-key': async (pool) => sessionChecks(await loggedIn(pool, 'key')),
  'session-jwt': async (pool) => sessionChecks(await loggedIn(pool, 'jwt')),
  login: logins,
  'sign-up-key': (pool) => signUps(pool, { carrier: 'key' }),
  'sign-up-jwt': (pool) => signUps(pool, {}),
};

export async function setUp({ server, cores, names, nodeOptions }) {
  const database = await freshDatabase(server);
  const [port, cwd] = [await freePort(), await temporaryDirectory()];
  const url = `http://127.0.0.1:${port}`;
  const env = { PORT: port, DATABASE_URL: database.url.href, RATE_LIMIT: '0' };
  const workloads = {};
  // A separate server process is used for seeding, to keep that out of the peak memory and of any
  // profile. It uses the same port, because a JWT's issuer includes the port.
  await withCleanup(async () => {
    const admin = { ADMIN_EMAIL: ADMIN.email, ADMIN_PASSWORD: ADMIN.password };
    await serve([MAIN, 'serve'], { cwd, env: { ...env, ...admin } });
    const pool = await seed(url, { cwd, env });
    for (const name of names) workloads[name] = await preparations[name](pool);
  });
  await database.analyze();
  // Without this flag, a profile would be written to `cwd`, and removed with it.
  const flags = [`--diagnostic-dir=${process.cwd()}`, ...nodeOptions];
  return {
    pid: await serve([...flags, MAIN, 'serve'], {
      core: cores.server,
      cwd,
      env,
    }),
    version: manifestIn(ROOT).version,
    load: (name) => httpLoad(url, workloads[name], cores.load),
  };
}

function sessionChecks(callers) {
  return {
    marker: '"credential":"session"',
    requests: callers.map(({ id, token }) => ({
      path: '/session/current',
      headers: bearer(token),
      check: (body) => assert.equal(body.user, id),
    })),
  };
}

function logins({ url, app, users }) {
  return {
    marker: '"accessToken"',
    requests: callersAmong(users).map(({ id, email }) => ({
      path: '/session',
      body: { app: app.id, identifier: email, password: PASSWORD },
      check: async (body) =>
        assert.equal((await userOfSession(url, body)).id, id),
    })),
  };
}

function signUps({ url, app }, choice) {
  const request = {
    path: '/session',
    body: { app: app.id, anonymous: true, ...choice },
    async check(body) {
      assert.equal((await userOfSession(url, body)).kind, 'anonymous');
      assert.equal('refreshToken' in body, choice.carrier !== 'key');
    },
  };
  return { marker: '"accessToken"', requests: [request] };
}

function userOfSession(url, { accessToken, user }) {
  return ok(client(url, accessToken).get(`/user/${user}`));
}
