import {
  all,
  giveRoles,
  logged,
  makeApiKey,
  makeAppFixture,
  privilegesOf,
  statusOf,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeTenant, makeUser } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const logIn = (key, carrier) =>
  ok(server.anyone.post('/session', { apiKey: key.token, carrier }));
const refresh = ({ refreshToken }) =>
  server.anyone.post('/session/refresh', { refreshToken });

/** The key itself, and each kind of session that comes from it. */
async function callersFrom(key) {
  const sessions = [
    await logIn(key),
    await logIn(key, 'key'),
    await ok(refresh(await logIn(key))),
  ];
  return [key, ...sessions.map(({ accessToken }) => server.as(accessToken))];
}

describe('a key with privileges, and each session that it opens,', () => {
  it('holds what both it and its user do now', async () => {
    const user = await makeUser(server, { privileges: all('admin') });
    const privileges = all('read-users', 'sail');
    const callers = await callersFrom(
      await makeApiKey(server, user, { privileges }),
    );
    for (const caller of callers) {
      expect(await privilegesOf(caller)).toEqual(privileges);
      expect(await statusOf(caller.get('/user'))).toBe(200);
      expect(await statusOf(caller.get('/app'))).toBe(403);
    }
    await ok(server.admin.put(`${user.href}/privileges`, all('sail', 'row')));
    for (const caller of callers) {
      expect(await privilegesOf(caller)).toEqual(all('sail'));
    }
  });

  it('can be kept to a subtree', async () => {
    const { tenant, staff } = await makeAppFixture(server);
    const child = await makeTenant(server, { parent: tenant.id });
    const privileges = { [`/tenant/${child.id}`]: ['read-tenants'] };
    const user = await staff(all('admin'));
    for (const caller of await callersFrom(
      await makeApiKey(server, user, { privileges }),
    )) {
      expect(await statusOf(caller.get(`/tenant/${child.id}`))).toBe(200);
      expect(await statusOf(caller.get(`/tenant/${tenant.id}`))).toBe(404);
    }
  });

  it("reads its user's record, but not their log, and changes nothing", async () => {
    const user = await makeUser(server);
    const { href } = user;
    const key = await makeApiKey(server, user, { privileges: {} });
    for (const caller of await callersFrom(key)) {
      expect(await statusOf(caller.get(href))).toBe(200);
      expect(await statusOf(caller.get(`${href}/log`))).toBe(403);
      expect(await statusOf(caller.put(href, { nickname: 'X' }))).toBe(403);
      expect(await statusOf(caller.delete(href))).toBe(403);
    }
  });
});

describe('a key with path rules, and each session that it opens,', () => {
  it('makes no other request to Hallpass, but may log out', async () => {
    const user = await makeUser(server, { privileges: all('admin') });
    const rules = [{ path: '/app', access: 'r' }];
    const callers = await callersFrom(
      await makeApiKey(server, user, { rules }),
    );
    for (const caller of callers) {
      expect(await statusOf(caller.get('/app'))).toBe(200);
      expect(await statusOf(caller.get('/user'))).toBe(403);
      expect(await statusOf(caller.post('/app', { name: 'X' }))).toBe(403);
    }
    await ok(callers[1].delete('/session/current'));
    expect(await Promise.all(callers.map(works))).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  it("takes only those of an app's paths that its user may too", async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const role = await fixture.role({
      rules: [{ path: '/boats', access: 'ru' }],
    });
    await ok(giveRoles(fixture.secret, user, role));
    const rules = [{ path: '/boats', access: 'rd' }];
    for (const caller of await callersFrom(
      await makeApiKey(server, user, { rules }),
    )) {
      const allows = async (method) =>
        (await fixture.check(caller, { method, path: '/boats' })).allowed;
      expect(await Promise.all(['GET', 'PUT', 'DELETE'].map(allows))).toEqual([
        true,
        false,
        false,
      ]);
    }
  });
});

describe('an expiring key', () => {
  const inMinutes = (count) =>
    new Date(Date.now() + count * 60_000).toISOString();

  it('must expire in the future', async () => {
    const user = await makeUser(server);
    const terms = { name: 'Late', expiresAt: inMinutes(-1) };
    expect(await user.post(`${user.href}/api-key`, terms)).toMatchObject(
      invalid('expiresAt'),
    );
  });

  it('opens no session that is to last longer, even by a refresh', async () => {
    const expiresAt = inMinutes(10);
    const key = await makeApiKey(server, await makeUser(server), { expiresAt });
    expect((await logIn(key, 'key')).expiresAt).toBe(expiresAt);
    const renewed = await ok(refresh(await logIn(key)));
    expect(renewed.refreshExpiresAt).toBe(expiresAt);
    expect(Date.parse(renewed.expiresAt)).toBeLessThanOrEqual(
      Date.parse(expiresAt),
    );
  });

  it('takes its sessions along when it expires', async () => {
    const user = await makeUser(server);
    const key = await makeApiKey(server, user, { expiresAt: inMinutes(10) });
    const callers = await callersFrom(key);
    await server.storage.sql('UPDATE api_key SET expiresAt = ? WHERE id = ?', [
      Date.now() - 1,
      key.id,
    ]);
    for (const caller of callers) expect(await works(caller)).toBe(false);
    const login = server.anyone.post('/session', { apiKey: key.token });
    expect(await statusOf(login)).toBe(401);
    expect((await ok(user.get(`${user.href}/api-key`))).total).toBe(0);
  });
});

it("shows a key's limits and last use, and logs it by its id", async () => {
  const user = await makeUser(server);
  const limits = { privileges: all('sail'), rules: [] };
  const key = await makeApiKey(server, user, limits);
  expect(key.lastUsedAt).toBeNull();
  await logIn(key);
  const seen = await ok(user.get(key.href));
  expect(seen).toMatchObject({ ...limits, lastUsedAt: expect.any(String) });
  expect(seen).not.toHaveProperty('key');
  await ok(user.delete(key.href));
  for (const event of ['api-key-created', 'api-key-revoked']) {
    expect(await logged(server, { user: user.id, event })).toMatchObject([
      { details: { id: key.id } },
    ]);
  }
});
