import {
  all,
  giveRoles,
  logged,
  makeRole,
  makeAppFixture,
  NO_ID,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const rules = [{ path: '/boats/[^/]+', access: 'ru' }];
const read = (href) => ok(server.admin.get(href));
const give = (user, ...roles) => giveRoles(server.admin, user, ...roles);

describe('a role', () => {
  it("is made by an app's secret key for that app's pool", async () => {
    const { app, tenant, secret } = await makeAppFixture(server);
    const sent = { name: 'Crew', privileges: all('sail'), rules };
    const { status, headers, body } = await secret.post('/role', sent);
    expect([status, headers.location]).toEqual([201, `/role/${body.id}`]);
    expect(await read(headers.location)).toMatchObject({
      ...sent,
      shareable: false,
      tenant: tenant.id,
      pool: app.pool,
    });
  });

  it('can be sent back as it was read, and keeps what an edit leaves out', async () => {
    const terms = { privileges: all('sail'), rules, shareable: true };
    const role = await makeRole(server, { ...terms, description: 'Hands' });
    const document = await read(role.href);
    await ok(server.admin.put(role.href, { ...document, name: 'Deck' }));
    await ok(server.admin.put(role.href, { description: null }));
    expect(await read(role.href)).toMatchObject({
      ...terms,
      name: 'Deck',
      description: null,
    });
  });

  it('is listed by app or tenant, and to a secret key only in its pool', async () => {
    const fixture = await makeAppFixture(server);
    const own = await fixture.role();
    const wide = await makeRole(server, { tenant: fixture.tenant.id });
    const list = async (by, query = '') =>
      (await ok(by.get(`/role${query}`)))._links.item.map(({ href }) => href);
    expect(await list(fixture.secret)).toEqual([own.href]);
    expect(await list(server.admin, `?app=${fixture.app.id}`)).toEqual([
      own.href,
    ]);
    expect(await list(server.admin, `?tenant=${fixture.tenant.id}`)).toEqual([
      own.href,
      wide.href,
    ]);
    expect(await statusOf(fixture.secret.get(wide.href))).toBe(404);
  });

  it('is read, and no more, with read-users', async () => {
    const fixture = await makeAppFixture(server);
    const reader = await fixture.staff(all('read-users'));
    const role = await fixture.role();
    expect(await ok(reader.get(role.href))).not.toHaveProperty('_templates');
    expect(await statusOf(reader.put(role.href, { name: 'Mine' }))).toBe(403);
    expect(await statusOf(reader.delete(role.href))).toBe(403);
    expect(await statusOf(reader.post('/role', { name: 'Mine' }))).toBe(403);
  });

  it('lets one of several edits of a version through, and no stale deletion', async () => {
    const role = await makeRole(server);
    const tag = {
      'if-match': (await server.admin.get(role.href)).headers.etag,
    };
    const edits = await atOnce(4, (at) =>
      server.admin.put(role.href, { privileges: all(`p${at}`) }, tag),
    );
    expect(tally(edits)).toEqual({ 204: 1, 412: 3 });
    expect(await statusOf(server.admin.delete(role.href, tag))).toBe(412);
  });

  it('has its whole life logged', async () => {
    const fixture = await makeAppFixture(server);
    const { id, href } = await fixture.role();
    const change = { privileges: all('sail'), shareable: true };
    await ok(server.admin.put(href, change));
    await ok(server.admin.delete(href));
    const entries = await logged(server, { tenant: fixture.tenant.id });
    expect(entries.slice(0, 3)).toMatchObject([
      { event: 'role-deleted', details: { id } },
      { event: 'role-updated', details: { id, ...change } },
      { event: 'role-created', details: { id, shareable: false } },
    ]);
  });
});

describe("a user's roles", () => {
  it('count from the next request: given, changed, taken and deleted', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const crew = await fixture.role({ privileges: all('sail') });
    const cook = await fixture.role({ privileges: all('cook') });
    await ok(give(user, crew, cook, crew));
    expect(await privilegesOf(user)).toEqual(all('sail', 'cook'));
    await ok(server.admin.put(crew.href, { privileges: all('row') }));
    expect(await privilegesOf(user)).toEqual(all('row', 'cook'));
    await ok(give(user, crew));
    expect(await ok(user.get(`${user.href}/role`))).toMatchObject({
      roles: [crew.id],
    });
    await ok(server.admin.delete(crew.href));
    expect(await privilegesOf(user)).toEqual({});
  });

  it("take * to be the holder's tenant, not the role's", async () => {
    const tenant = await makeTenant(server);
    const child = await makeTenant(server, { parent: tenant.id });
    const privileges = all('read-tenants');
    const role = await makeRole(server, { tenant: tenant.id, privileges });
    const user = await makeUser(server, { tenant: child.id });
    await ok(give(user, role));
    expect(await statusOf(user.get(`/tenant/${child.id}`))).toBe(200);
    expect(await statusOf(user.get(`/tenant/${tenant.id}`))).toBe(404);
  });

  it('cannot be those of another app, or of a tenant below or beside', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const tenant = fixture.tenant.id;
    for (const belongsTo of [
      { app: (await makeApp(server, { tenant })).id },
      { tenant: (await makeTenant(server, { parent: tenant })).id },
      { tenant: (await makeTenant(server)).id },
    ]) {
      const role = await makeRole(server, belongsTo);
      expect(await give(user, role)).toMatchObject(invalid('roles'));
    }
    expect(await give(user, { id: NO_ID })).toMatchObject(
      refusal(404, 'not-found', 'roles'),
    );
  });

  it('may keep one that the caller cannot see, and gain no other', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const [kept, hidden] = [await makeRole(server), await makeRole(server)];
    const own = await fixture.role();
    await ok(give(user, kept));
    expect(await statusOf(giveRoles(fixture.secret, user, kept, own))).toBe(
      204,
    );
    expect(await statusOf(giveRoles(fixture.secret, user, hidden))).toBe(404);
    expect((await read(`${user.href}/role`)).roles).toEqual([kept.id, own.id]);
  });

  it('are not replaced on a stale If-Match', async () => {
    const user = await makeUser(server);
    const href = `${user.href}/role`;
    const { headers, body } = await server.admin.get(href);
    const role = await makeRole(server);
    await ok(give(user, role));
    expect(
      await server.admin.put(href, body, { 'if-match': headers.etag }),
    ).toMatchObject(refusal(412, 'stale-version'));
    expect((await read(href)).roles).toEqual([role.id]);
  });
});

describe("an app's default role", () => {
  const setDefault = (by, app, defaultRole) =>
    by.put(`/app/${app.id}`, { defaultRole });

  it('is held by present, later and anonymous users, and by no staff', async () => {
    const fixture = await makeAppFixture(server);
    const present = await fixture.user();
    const role = await fixture.role({ privileges: all('sail') });
    await ok(setDefault(server.admin, fixture.app, role.id));
    const { accessToken } = await ok(
      server.anyone.post('/session', { app: fixture.app.id, anonymous: true }),
    );
    for (const user of [
      present,
      await fixture.user(),
      server.as(accessToken),
    ]) {
      expect(await privilegesOf(user)).toEqual(all('sail'));
    }
    expect(await privilegesOf(await fixture.staff())).toEqual({});
    expect((await read(`${present.href}/role`)).roles).toEqual([]);
  });

  it.each([
    ['null', (fixture) => setDefault(server.admin, fixture.app, null)],
    ['its deletion', (_site, role) => server.admin.delete(role.href)],
  ])('outlasts other edits, and ends with %s', async (_how, end) => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const role = await fixture.role({ privileges: all('sail') });
    const href = `/app/${fixture.app.id}`;
    await ok(setDefault(server.admin, fixture.app, role.id));
    await ok(server.admin.put(href, { name: 'Renamed' }));
    expect((await read(href)).defaultRole).toBe(role.id);
    await ok(end(fixture, role));
    expect((await read(href)).defaultRole).toBeNull();
    expect(await privilegesOf(user)).toEqual({});
  });

  it('takes write-apps and write-access, and nothing more', async () => {
    const fixture = await makeAppFixture(server);
    const role = await fixture.role();
    const tryWith = async (...held) =>
      statusOf(
        setDefault(await fixture.staff(all(...held)), fixture.app, role.id),
      );
    expect(await tryWith('write-apps', 'write-users')).toBe(403);
    expect(await tryWith('read-apps', 'write-access')).toBe(403);
    expect(await tryWith('write-apps', 'write-access')).toBe(204);
  });

  it("cannot be another app's role", async () => {
    const [fixture, other] = [
      await makeAppFixture(server),
      await makeAppFixture(server),
    ];
    expect(
      await setDefault(server.admin, fixture.app, (await other.role()).id),
    ).toMatchObject(invalid('defaultRole'));
  });
});
