import assert from 'node:assert/strict';
import bcrypt from 'bcrypt';
import { stringify } from 'csv-stringify/sync';
import { client, ok } from '../../test/support/client.js';
import { hallpass } from '../../test/support/command.js';
import { ADMIN } from '../../test/support/server.js';
import { person } from './people.js';
import { BCRYPT_COST, callersAmong, USERS } from './plan.js';

export const PASSWORD = 'an old but good password';

const AT_ONCE = 8;

/** Creates an app with `USERS` users. `serverOptions` holds the server's `cwd` and `env`. */
export async function seed(url, serverOptions) {
  const login = { identifier: 'admin', password: ADMIN.password };
  const { accessToken } = await ok(client(url).post('/session', login));
  const admin = client(url, accessToken);
  // In the root tenant, a lister's pages would hold the admin too.
  const tenant = await ok(admin.post('/tenant', { name: 'Benchmark' }));
  const app = await ok(
    admin.post('/app', { name: 'Benchmark', tenant: tenant.id }),
  );
  const backEnd = client(url, app.secretKey);
  const csv = csvOf(await exportedUser(backEnd, app, serverOptions));
  const { withPassword } = await ok(backEnd.post(`/app/${app.id}/import`, csv));
  assert.equal(withPassword, USERS);
  const pages = await pagesOf(backEnd);
  const users = pages.flatMap((page) => page.users);
  assert.equal(users.length, USERS);
  return { url, app, admin, pages, users };
}

/** Users with no privilege, each with a new `token`. */
export function loggedIn({ admin, users }, carrier) {
  return inBatches(callersAmong(users), (user) =>
    withToken(admin, user, carrier),
  );
}

/** Users other than those of `loggedIn`, with a role that lets them list users. */
export async function listersOf({ admin, app, users }) {
  const privileges = { '*': ['read-users'] };
  const role = await ok(
    admin.post('/role', { name: 'Lister', app: app.id, privileges }),
  );
  return inBatches(callersAmong(users, 1), async (user) => {
    await ok(admin.put(`${user.href}/role`, { roles: [role.id] }));
    return withToken(admin, user, 'key');
  });
}

/**
 * Creates and exports a user, to get a hash in Hallpass's own scheme. With a plain bcrypt
 * hash, each login would be the first after an import, which hashes three times.
 */
async function exportedUser(backEnd, app, serverOptions) {
  const fields = {
    nickname: 'Model',
    email: 'model@people.test',
    password: PASSWORD,
  };
  const { headers } = await backEnd.post('/user', fields);
  const { code, stdout, stderr } = await hallpass(
    ['export', '--app', app.id, '--hashes'],
    serverOptions,
  );
  assert.equal(code, 0, stderr);
  await ok(backEnd.delete(headers.location));
  const user = JSON.parse(stdout);
  assert.equal(bcrypt.getRounds(user.password.hash), BCRYPT_COST);
  return user;
}

function csvOf({ hallpass: version, password }) {
  const rows = Array.from({ length: USERS }, (_, number) => {
    const { email, givenName, familyName } = person(number);
    return {
      hallpass: version,
      identities: '',
      email,
      emailVerified: 'true',
      givenName,
      familyName,
      password,
    };
  });
  return stringify(rows, { header: true });
}

async function pagesOf(backEnd) {
  const pages = [];
  let path = '/user?embed=item';
  while (path) {
    const { _links, _embedded } = await ok(backEnd.get(path));
    const users = _embedded.item.map(({ id, email }) => ({
      id,
      email,
      href: `/user/${id}`,
    }));
    pages.push({ path, users });
    path = _links.next?.href;
  }
  return pages;
}

async function withToken(admin, user, carrier) {
  const { accessToken } = await ok(
    admin.post(`${user.href}/access-token`, { carrier }),
  );
  return { ...user, token: accessToken };
}

async function inBatches(items, change) {
  const changed = [];
  for (let start = 0; start < items.length; start += AT_ONCE) {
    changed.push(
      ...(await Promise.all(items.slice(start, start + AT_ONCE).map(change))),
    );
  }
  return changed;
}
