import {
  all,
  logged,
  makeAppKey,
  makeAppFixture,
  privilegesOf,
  statusOf,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const LIMITS = {
  privileges: all('read-users'),
  rules: [{ path: '/user', access: 'r' }],
  expiresAt: '2099-01-01T00:00:00.000Z',
};
const read = (href) => ok(server.admin.get(href));
const makeKey = async (terms) =>
  makeAppKey(server, await makeApp(server), terms);
const store = (key, column, time) =>
  server.storage.sql(`UPDATE app_key SET ${column} = ? WHERE id = ?`, [
    time,
    key.id,
  ]);

describe('a restricted key', () => {
  it('can be read again, but is in no list, log or table', async () => {
    const app = await makeApp(server);
    const keys = `/app/${app.id}/key`;
    const { status, headers, body } = await server.admin.post(keys, {
      name: 'Reports',
      ...LIMITS,
    });
    expect([status, headers.location]).toEqual([201, `${keys}/${body.id}`]);
    expect(await read(headers.location)).toMatchObject({
      ...LIMITS,
      kind: 'restricted',
      key: body.key,
    });
    for (const seen of [
      await read(`${keys}?embed=item`),
      await logged(server, { app: app.id }),
      await server.storage.sql('SELECT * FROM app_key'),
    ]) {
      expect(JSON.stringify(seen)).toContain(body.id);
      expect(JSON.stringify(seen)).not.toContain(body.key);
    }
  });

  it('holds nothing that it does not list', async () => {
    const key = await makeKey();
    expect(await privilegesOf(key)).toEqual({});
    expect(await statusOf(key.get('/user'))).toBe(403);
  });

  it("holds its privileges in its app's pool only", async () => {
    const fixture = await makeAppFixture(server);
    const [user, staff] = [await fixture.user(), await fixture.staff()];
    const { privileges } = LIMITS;
    const key = await makeAppKey(server, fixture.app, { privileges });
    expect((await ok(key.get('/user')))._links.item).toMatchObject([
      { href: user.href },
    ]);
    expect(await statusOf(key.get(staff.href))).toBe(404);
    expect(await statusOf(key.put(user.href, { nickname: 'X' }))).toBe(403);
  });

  it.each([
    all('admin'),
    all('read-apps'),
    all('write-tenants'),
    { '/tenant/0123456789abcdef01234567': ['read-users'] },
  ])('is not given %j, which the secret key lacks', async (privileges) => {
    const key = await makeKey();
    const terms = { name: 'Strong', privileges };
    for (const sent of [
      server.admin.post(key._links.collection.href, terms),
      server.admin.put(key.href, terms),
    ]) {
      expect(await sent).toMatchObject(invalid('privileges'));
    }
  });

  it('stops at its expiry, which must lie ahead', async () => {
    const key = await makeKey(LIMITS);
    expect(
      await server.admin.put(key.href, { expiresAt: '2001-01-01' }),
    ).toMatchObject(invalid('expiresAt'));
    expect(await works(key)).toBe(true);
    await store(key, 'expiresAt', Date.now() - 1);
    expect(await works(key)).toBe(false);
    expect(await statusOf(server.admin.get(key.href))).toBe(404);
  });

  it('notes its last use, once a minute', async () => {
    const key = await makeKey();
    expect(key.lastUsedAt).toBeNull();
    const useAfter = async (time) => {
      await store(key, 'lastUsedAt', time);
      await works(key);
      return Date.parse((await read(key.href)).lastUsedAt);
    };
    const now = Date.now();
    expect(await useAfter(null)).toBeGreaterThanOrEqual(now);
    expect(await useAfter(now - 61_000)).toBeGreaterThanOrEqual(now);
    expect(await useAfter(now - 1000)).toBe(now - 1000);
  });

  it('is revoked from the next request, and not through another app', async () => {
    const [key, other] = [await makeKey(), await makeApp(server)];
    const astray = `/app/${other.id}/key/${key.id}`;
    expect(await statusOf(server.admin.delete(astray))).toBe(404);
    expect(await works(key)).toBe(true);
    await ok(server.admin.delete(key.href));
    expect(await works(key)).toBe(false);
  });

  it('is one of at most 100', async () => {
    const keys = `/app/${(await makeApp(server)).id}/key`;
    const made = await atOnce(101, () =>
      server.admin.post(keys, { name: 'K' }),
    );
    expect(tally(made)).toEqual({ 201: 100, 409: 1 });
  });
});

describe("a key's path rules", () => {
  async function makeRuled() {
    const fixture = await makeAppFixture(server);
    const key = await makeAppKey(server, fixture.app, {
      privileges: all('write-users'),
      rules: [{ path: '/user/[^/]+', access: 'cr' }],
    });
    return { key, user: await fixture.user(), fixture };
  }

  it('bound its requests to Hallpass, however the method is sent', async () => {
    const { key, user } = await makeRuled();
    expect(await statusOf(key.get(`${user.href}?embed=item`))).toBe(200);
    for (const sent of [
      key.get('/user'),
      key.get(`${user.href}/identity`),
      key.delete(user.href),
      key.post(`${user.href}?_method=DELETE`),
    ]) {
      expect(await sent).toMatchObject(refusal(403, 'forbidden'));
    }
    expect(await works(user)).toBe(true);
  });

  it('take the links and forms that they forbid out of its documents', async () => {
    const { key, user, fixture } = await makeRuled();
    const seen = await ok(key.get(user.href));
    const full = await ok(fixture.secret.get(user.href));
    for (const part of [`${user.href}/password`, '"DELETE"']) {
      expect(JSON.stringify(full)).toContain(part);
      expect(JSON.stringify(seen)).not.toContain(part);
    }
  });

  it('give no privilege, and if empty leave only /session/current', async () => {
    const rules = [{ path: '.*', access: 'crud' }];
    for (const terms of [{ rules }, { ...LIMITS, rules: [] }]) {
      const key = await makeKey(terms);
      expect(await statusOf(key.get('/user'))).toBe(403);
      expect(await works(key)).toBe(true);
    }
  });
});

describe('an edit of a key', () => {
  it('keeps the limits that it leaves out, and lifts those set to null', async () => {
    const key = await makeKey(LIMITS);
    await ok(server.admin.put(key.href, { name: 'Renamed' }));
    await ok(server.admin.put(key.href, await read(key.href)));
    expect(await read(key.href)).toMatchObject({ ...LIMITS, name: 'Renamed' });
    expect(await statusOf(key.get('/role'))).toBe(403);
    await ok(server.admin.put(key.href, { rules: null, expiresAt: null }));
    expect(await statusOf(key.get('/role'))).toBe(200);
    expect((await read(key.href)).expiresAt).toBeNull();
    await ok(server.admin.put(key.href, { privileges: null }));
    expect(await statusOf(key.get('/role'))).toBe(403);
  });

  it('goes stale by another edit, and not by use of the key', async () => {
    const key = await makeKey(LIMITS);
    const { href } = key;
    const tag = { 'if-match': (await server.admin.get(href)).headers.etag };
    await works(key);
    const edits = await atOnce(4, (at) =>
      server.admin.put(href, { privileges: all(`p${at}`) }, tag),
    );
    expect(tally(edits)).toEqual({ 204: 1, 412: 3 });
    expect(await statusOf(server.admin.post(`${href}/rotate`, {}, tag))).toBe(
      412,
    );
    expect(await statusOf(server.admin.delete(href, tag))).toBe(412);
    expect(await works(key)).toBe(true);
  });

  it.each(['public-key', 'secret-key'])(
    'is refused for the %s',
    async (rel) => {
      const { href } = (await makeApp(server))._links[rel];
      expect(await server.admin.put(href, LIMITS)).toMatchObject(
        refusal(409, 'conflict'),
      );
    },
  );
});

describe('rotation', () => {
  const rotate = (key, terms = {}) =>
    server.admin.post(`${key.href}/rotate`, terms);

  it('hands the limits to a new key, ends the old, and logs both', async () => {
    const app = await makeApp(server);
    const old = await makeAppKey(server, app, LIMITS);
    const { id, key, ...terms } = await ok(rotate(old));
    expect(terms).toMatchObject({ ...LIMITS, kind: 'restricted' });
    expect([await works(old), await works(server.as(key))]).toEqual([
      false,
      true,
    ]);
    expect(
      await logged(server, { app: app.id, event: 'app-key-rotated' }),
    ).toMatchObject([{ details: { id: old.id, successor: id } }]);
  });

  it('lets no grace or edit carry the old key past its expiry', async () => {
    const expiresAt = new Date(Date.now() + 3600_000).toISOString();
    const old = await makeKey({ expiresAt });
    await ok(rotate(old, { graceSeconds: 7200 }));
    expect(await works(old)).toBe(true);
    expect(
      await statusOf(server.admin.put(old.href, { expiresAt: null })),
    ).toBe(409);
    expect((await read(old.href)).expiresAt).toBe(expiresAt);
  });

  it('and revocation at once do not both succeed', async () => {
    const keys = await atOnce(5, () => makeKey());
    for (const key of keys) {
      const both = await Promise.all([
        rotate(key),
        server.admin.delete(key.href),
      ]);
      expect(tally(both)[404]).toBe(1);
    }
  });
});
