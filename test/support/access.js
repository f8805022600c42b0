import { ok } from './client.js';
import { makeApp, makeTenant, makeUser } from './make.js';

// Roles, groups, shares and keys, made through the API. Each has its `href`.

export const NO_ID = 'f'.repeat(24);

/** A grant map with these privileges on `*`. */
export const all = (...privileges) => ({ '*': privileges });

export const statusOf = async (pending) => (await pending).status;

/** What `/session/current` says that this client holds. */
export async function privilegesOf(client) {
  return (await ok(client.get('/session/current'))).privileges;
}

export async function works(client) {
  return (await statusOf(client.get('/session/current'))) === 200;
}

async function make(by, path, fields) {
  const body = await ok(by.post(path, fields));
  return { ...body, href: body._links.self.href };
}

export function makeRole(server, fields = {}) {
  return make(server.admin, '/role', { name: 'Role', ...fields });
}

export function makeGroup(server, fields = {}) {
  return make(server.admin, '/group', { name: 'Group', ...fields });
}

export function giveRoles(by, user, ...roles) {
  return by.put(`${user.href}/role`, { roles: roles.map(({ id }) => id) });
}

export function join(by, group, user, operation = 'add-member') {
  return by.patch(group.href, { operation, memberHref: user.href });
}

/** A client that holds a new restricted key of `app`. */
export async function makeAppKey(server, app, terms = {}) {
  const fields = { name: 'Key', ...terms };
  const key = await make(server.admin, `/app/${app.id}/key`, fields);
  return { ...key, ...server.as(key.key) };
}

/** A client that holds a new API key of `user`. */
export async function makeApiKey(server, user, terms = {}) {
  const fields = { name: 'Key', ...terms };
  const key = await make(user, `${user.href}/api-key`, fields);
  return { ...key, ...server.as(key.key) };
}

/** A client that holds the key to a role which `grantor` lends to `actor`. */
export async function lend(server, grantor, actor, role) {
  const terms = { role: role.id, actor: actor.id };
  const { id, href } = await make(grantor, `${grantor.href}/share`, terms);
  const { key } = await ok(actor.get(`${actor.href}/share/${id}`));
  return { ...server.as(key), id, href };
}

/** A tenant with one app, and functions that add users, roles and groups. */
export async function makeAppFixture(server) {
  const tenant = await makeTenant(server);
  const app = await makeApp(server, { tenant: tenant.id });
  const secret = server.as(app.secretKey);
  return {
    tenant,
    app,
    secret,
    root: server.admin,
    user: (privileges) => makeUser(server, { app: app.id, privileges }),
    staff: (privileges) => makeUser(server, { tenant: tenant.id, privileges }),
    role: (fields) => makeRole(server, { app: app.id, ...fields }),
    group: (fields) => makeGroup(server, { app: app.id, ...fields }),
    /** The answer of `/check` to the app's server about a client's token. */
    check: ({ token }, question) =>
      ok(secret.post('/check', { token, ...question })),
  };
}

/** The log's entries that match a search, newest first. */
export async function logged(server, search) {
  const query = new URLSearchParams({ ...search, embed: 'item' });
  return (await ok(server.admin.get(`/log?${query}`)))._embedded?.item ?? [];
}
