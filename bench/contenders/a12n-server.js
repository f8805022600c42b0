import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { freePort } from '../../test/support/server.js';
import { freshDatabase } from '../support/database.js';
import { listReads, userReads } from '../support/hal-workloads.js';
import { httpLoad } from '../support/load.js';
import { installPeers, PEERS, peerVersion } from '../support/peers.js';
import { person } from '../support/people.js';
import { callersAmong, PAGE, USERS } from '../support/plan.js';
import { serve } from '../support/processes.js';

// The ids start above that of the built-in group which a12n-server's migrations create.
const FIRST_ID = 1000;

export async function setUp({ server, cores }) {
  await installPeers();
  const database = await freshDatabase(server);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const pid = await serve([join(PEERS, 'serve-a12n-server.js')], {
    core: cores.server,
    env: { PORT: port, PUBLIC_URI: `${url}/`, ...settingsFor(database.url) },
  });
  const users = Array.from({ length: USERS }, (_, number) => userOf(number));
  const callers = callersAmong(users).map((user) => ({
    ...user,
    token: secret(32),
  }));
  await storeUsers(database, users);
  await storeCallers(database, callers);
  await database.analyze();
  const pages = Array.from({ length: USERS / PAGE }, (_, index) => ({
    path: `/user?embed=item&page=${index + 1}`,
    users: users.slice(index * PAGE, (index + 1) * PAGE),
  }));
  const workloads = {
    user: userReads(callers),
    list: listReads(callers, pages),
  };
  return {
    pid,
    version: peerVersion('@curveball/a12n-server'),
    load: (name) => httpLoad(url, workloads[name], cores.load),
  };
}

/** a12n-server ignores the host and the port under their newer names, `DB_HOST` and `DB_PORT`. */
function settingsFor({ hostname, port, username, password, pathname }) {
  return {
    MYSQL_HOST: hostname.replace(/[[\]]/g, ''),
    MYSQL_PORT: port,
    MYSQL_USER: decodeURIComponent(username),
    MYSQL_PASSWORD: decodeURIComponent(password),
    MYSQL_DATABASE: pathname.slice(1),
  };
}

const secret = (bytes) => randomBytes(bytes).toString('base64url');

function userOf(number) {
  const externalId = secret(8);
  return {
    ...person(number),
    id: FIRST_ID + number,
    externalId,
    href: `/user/${externalId}`,
  };
}

async function storeUsers({ insert }, users) {
  const now = Date.now();
  const times = { created_at: now, modified_at: now };
  await insert(
    'principals',
    users.map((user) => ({
      id: user.id,
      external_id: user.externalId,
      nickname: `${user.givenName} ${user.familyName}`,
      type: 1,
      active: 1,
      ...times,
    })),
  );
  await insert(
    'principal_identities',
    users.map((user) => ({
      principal_id: user.id,
      external_id: secret(8),
      uri: `mailto:${user.email}`,
      is_primary: 1,
      verified_at: now,
      ...times,
    })),
  );
  await insert(
    'user_info',
    users.map((user) => ({
      principal_id: user.id,
      given_name: user.givenName,
      family_name: user.familyName,
      ...times,
    })),
  );
}

async function storeCallers({ insert }, callers) {
  const now = Math.floor(Date.now() / 1000);
  // Without this privilege, a12n-server refuses users even their own record.
  await insert(
    'user_privileges',
    callers.map(({ id }) => ({
      user_id: id,
      resource: '*',
      privilege: 'a12n:principals:list',
    })),
  );
  // These tokens belong to no client, like those from a12n-server's `access-token` route. They are
  // the cheapest for it to check.
  await insert(
    'oauth2_tokens',
    callers.map(({ id, token }) => ({
      user_id: id,
      app_client_id: 0,
      access_token: token,
      refresh_token: secret(32),
      access_token_expires: now + 86_400,
      refresh_token_expires: now + 86_400,
      created_at: now,
    })),
  );
}
