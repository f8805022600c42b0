import { randomBytes } from 'node:crypto';
import { ok } from './client.js';

// Test data, made through the API. A user is a client with `id`, `href` and `email`.

export const PASSWORD = 'seven green lanterns';

export function newEmail() {
  return `${randomBytes(6).toString('hex')}@people.test`;
}

/** An identifier that no resource server has had. */
export function newIdentifier() {
  return `https://${randomBytes(6).toString('hex')}.apis.test`;
}

export function makeTenant(server, fields = {}) {
  return ok(server.admin.post('/tenant', { name: 'Tenant', ...fields }));
}

export function makeApp(server, fields = {}) {
  return ok(server.admin.post('/app', { name: 'App', ...fields }));
}

export function makeResourceServer(server, fields) {
  return ok(
    server.admin.post('/resource-server', {
      name: 'Orders',
      identifier: newIdentifier(),
      scopes: { 'orders:read': 'See your orders.' },
      ...fields,
    }),
  );
}

/** Makes a user as the root admin, and returns their id. */
export async function addUser(server, fields = {}) {
  const body = { nickname: 'Someone', email: newEmail(), ...fields };
  const response = await server.admin.post('/user', body);
  await ok(response);
  return response.headers.location.split('/').at(-1);
}

/** A logged-in user of `app`, or without one a member of `tenant`'s staff. */
export async function makeUser(server, { privileges, ...fields } = {}) {
  const { email = newEmail(), password = PASSWORD, app } = fields;
  const id = await addUser(server, { ...fields, email, password });
  const href = `/user/${id}`;
  if (privileges) await ok(server.admin.put(`${href}/privileges`, privileges));
  const login = { identifier: email, password, app };
  const session = await ok(server.anyone.post('/session', login));
  return { ...server.as(session.accessToken), id, href, email, login, session };
}

export function makeAdmin(server, tenant) {
  return makeUser(server, {
    tenant: tenant.id,
    privileges: { '*': ['admin'] },
  });
}
