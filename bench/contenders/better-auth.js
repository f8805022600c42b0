import assert from 'node:assert/strict';
import { createHmac, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { client, ok } from '../../test/support/client.js';
import { freePort } from '../../test/support/server.js';
import { freshDatabase } from '../support/database.js';
import { httpLoad } from '../support/load.js';
import { installPeers, PEERS, peerVersion } from '../support/peers.js';
import { person } from '../support/people.js';
import { callersAmong, USERS } from '../support/plan.js';
import { serve } from '../support/processes.js';

const GET_SESSION = '/api/auth/get-session';

// Better Auth's default lifetime. It would renew a session with much less time left on each check.
const SESSION_MS = 7 * 86_400_000;

export async function setUp({ server, cores }) {
  await installPeers();
  const database = await freshDatabase(server);
  const [port, secret] = [await freePort(), randomBytes(32).toString('base64')];
  const url = `http://127.0.0.1:${port}`;
  const pid = await serve([join(PEERS, 'serve-better-auth.js')], {
    core: cores.server,
    env: {
      PORT: port,
      DATABASE_URL: database.url.href,
      BETTER_AUTH_SECRET: secret,
      BETTER_AUTH_TELEMETRY: '0',
    },
  });
  const callers = await seed(database);
  await database.analyze();
  const workloads = {
    'session-key': sessionChecks(callers, secret),
    'sign-up-key': signUps(url),
  };
  return {
    pid,
    version: peerVersion('better-auth'),
    load: (name) => httpLoad(url, workloads[name], cores.load),
  };
}

async function seed({ insert }) {
  const newId = () => randomBytes(16).toString('hex');
  const times = { createdAt: new Date(), updatedAt: new Date() };
  const users = Array.from({ length: USERS }, (_, number) => {
    const { email, givenName, familyName } = person(number);
    return {
      id: newId(),
      name: `${givenName} ${familyName}`,
      email,
      emailVerified: true,
      ...times,
    };
  });
  const sessions = callersAmong(users).map((user) => ({
    id: newId(),
    userId: user.id,
    token: newId(),
    expiresAt: new Date(Date.now() + SESSION_MS),
    ...times,
  }));
  await insert('user', users);
  await insert('session', sessions);
  return sessions;
}

function sessionChecks(sessions, secret) {
  return {
    marker: '"userId"',
    requests: sessions.map(({ token, userId }) => {
      const signature = createHmac('sha256', secret)
        .update(token)
        .digest('base64');
      const value = encodeURIComponent(`${token}.${signature}`);
      return {
        path: GET_SESSION,
        headers: { cookie: `better-auth.session_token=${value}` },
        check: (body) => assert.equal(body?.user.id, userId),
      };
    }),
  };
}

function signUps(url) {
  const request = {
    path: '/api/auth/sign-in/anonymous',
    headers: { origin: url },
    body: {},
    async check(body, headers) {
      const [cookie] = headers['set-cookie'].split(';');
      const { user } = await ok(client(url).get(GET_SESSION, { cookie }));
      assert.equal(user.id, body.user.id);
      assert.equal(user.isAnonymous, true);
    },
  };
  return { marker: '"token"', requests: [request] };
}
