import {
  all,
  giveRoles,
  join,
  makeApiKey,
  makeAppKey,
  makeAppFixture,
  NO_ID,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const BOAT = 'https://boats.test/1';
const SAIL = { privilege: 'sail', resource: BOAT };
const UNKNOWN = {
  allowed: false,
  active: false,
  user: null,
  actor: null,
  app: null,
  decidedBy: null,
};
const named = ({ id, name }) => ({ id, name });

describe('a check of a privilege', () => {
  it.each([
    [{ [BOAT]: ['sail'] }, BOAT, true],
    [{ [BOAT]: ['sail'] }, `${BOAT}0`, false],
    [{ [BOAT]: ['sail'] }, `${BOAT}/mast`, false],
    [{ [BOAT]: ['sail'] }, undefined, false],
    [{ [BOAT]: ['Sail'] }, BOAT, false],
    [{ [BOAT]: ['admin'] }, BOAT, true],
    [all('sail'), BOAT, true],
    [all('sail'), undefined, true],
    [all('admin'), BOAT, true],
    [all('write-access'), BOAT, false],
  ])('with %j, to sail %s, says %s', async (held, resource, allowed) => {
    const fixture = await makeAppFixture(server);
    const question = { privilege: 'sail', resource };
    expect(
      await fixture.check(await fixture.user(held), question),
    ).toMatchObject({
      allowed,
      active: true,
      decidedBy: allowed ? expect.any(Object) : null,
    });
  });

  it('names the user, the app, and the grant, role and group that decided', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user({ [BOAT]: ['sail'] });
    const [direct, role] = [
      await fixture.role({ name: 'Cook', privileges: all('cook') }),
      await fixture.role({ name: 'Rower', privileges: all('row') }),
    ];
    const terms = { privileges: all('fish'), roles: [role.id, direct.id] };
    const group = await fixture.group(terms);
    await ok(giveRoles(fixture.secret, user, direct));
    await ok(join(fixture.secret, group, user));
    expect(await fixture.check(user, SAIL)).toMatchObject({
      user: user.id,
      actor: null,
      app: fixture.app.id,
      decidedBy: { grant: SAIL },
    });
    for (const [privilege, source] of [
      ['cook', { role: named(direct) }],
      ['fish', { group: named(group) }],
      ['row', { role: named(role), group: named(group) }],
    ]) {
      expect((await fixture.check(user, { privilege })).decidedBy).toEqual({
        grant: { privilege, resource: '*' },
        ...source,
      });
    }
  });

  it("follows the tree for a tenant's URL", async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('write-users'));
    const allows = async (id) => {
      const resource = `${server.url}/tenant/${id}`;
      const question = { privilege: 'read-users', resource };
      return (await fixture.check(user, question)).allowed;
    };
    const below = await makeTenant(server, { parent: fixture.tenant.id });
    expect(await allows(below.id)).toBe(true);
    expect(await allows(fixture.tenant.parent)).toBe(false);
    expect(await allows((await makeTenant(server)).id)).toBe(false);
    expect(await allows(NO_ID)).toBe(false);
  });

  it("does not let a key's limits reveal which tenants exist", async () => {
    const user = await (await makeAppFixture(server)).user(all('sail'));
    for (const id of [NO_ID, (await makeTenant(server)).id]) {
      const privileges = { [`/tenant/${id}`]: ['sail'] };
      const key = await makeApiKey(server, user, { privileges });
      expect(await privilegesOf(key)).toEqual({});
    }
  });
});

describe('a check of a request', () => {
  const request = { method: 'PUT', path: '/boats/1' };

  it('names the rule and its role, until the role is lost', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('sail'));
    const rule = { path: '/boats/[^/]+', access: 'u' };
    const role = await fixture.role({
      rules: [{ ...rule, access: 'r' }, rule],
    });
    await ok(giveRoles(fixture.secret, user, role));
    expect((await fixture.check(user, request)).decidedBy).toEqual({
      rule,
      role: named(role),
    });
    await ok(giveRoles(fixture.secret, user));
    expect((await fixture.check(user, request)).allowed).toBe(false);
  });

  it('lets an admin take any path', async () => {
    const fixture = await makeAppFixture(server);
    const admin = await fixture.user(all('admin'));
    expect((await fixture.check(admin, request)).decidedBy).toEqual({
      grant: { privilege: 'admin', resource: '*' },
    });
  });
});

describe('the subject of a check', () => {
  it('is any kind of key or token, bare or as a header holds it', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('sail'));
    const login = { ...user.login, carrier: 'key' };
    for (const token of [
      `Bearer ${user.token}`,
      (await ok(server.anyone.post('/session', login))).accessToken,
      (await makeApiKey(server, user)).token,
      (await makeAppKey(server, fixture.app, { privileges: all('sail') }))
        .token,
    ]) {
      expect((await fixture.check({ token }, SAIL)).allowed).toBe(true);
    }
    expect(
      await fixture.check({ token: fixture.app.publicKey }, SAIL),
    ).toMatchObject({
      allowed: false,
      active: true,
      user: null,
      app: fixture.app.id,
    });
  });

  it("is unknown if it is ended, made up, or not of the asker's pool", async () => {
    const fixture = await makeAppFixture(server);
    const privileges = all('sail');
    const ended = await fixture.user(privileges);
    await ok(ended.delete('/session/current'));
    const app = await makeApp(server, { tenant: fixture.tenant.id });
    const live = await fixture.user(privileges);
    for (const subject of [
      ended,
      { token: 'x'.repeat(80) },
      { token: live.token.replace(/[^.]+$/, '') },
      { token: live.session.refreshToken },
      await makeUser(server, { app: app.id, privileges }),
      await fixture.staff(privileges),
      server.admin,
    ]) {
      expect(await fixture.check(subject, SAIL)).toMatchObject(UNKNOWN);
    }
  });

  it("may be a user's id, for those who may see their privileges", async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('sail'));
    const ask = (by) => by.post('/check', { user: user.id, ...SAIL });
    expect((await ok(ask(fixture.secret))).allowed).toBe(true);
    expect(await statusOf(ask(await fixture.staff(all('read-users'))))).toBe(
      403,
    );
    expect(await ask((await makeAppFixture(server)).secret)).toMatchObject(
      refusal(404, 'not-found', 'user'),
    );
    await ok(server.admin.put(user.href, { active: false }));
    expect(await ok(ask(fixture.secret))).toMatchObject(UNKNOWN);
  });
});

describe('asking', () => {
  it('takes read-users', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const ask = (by) =>
      statusOf(by.post('/check', { token: user.token, ...SAIL }));
    const privileges = all('read-users');
    expect(
      await ask(await makeAppKey(server, fixture.app, { privileges })),
    ).toBe(200);
    expect(await ask(await makeAppKey(server, fixture.app))).toBe(403);
    expect(await ask(server.as(fixture.app.publicKey))).toBe(403);
    expect(await ask(user)).toBe(403);
    expect(await ask(server.anyone)).toBe(401);
  });

  it.each([
    ['token', { token: undefined, ...SAIL }],
    ['token', { user: NO_ID, ...SAIL }],
    ['privilege', {}],
    ['privilege', { ...SAIL, method: 'GET', path: '/' }],
    ['path', { ...SAIL, path: '/' }],
    ['path', { method: 'GET' }],
    ['path', { method: 'GET', path: 'boats' }],
    ['resource', { method: 'GET', path: '/', resource: BOAT }],
    ['method', { method: 'TRACE', path: '/' }],
  ])('is refused for its %s in %j', async (field, question) => {
    expect(
      await server.admin.post('/check', { token: 'x', ...question }),
    ).toMatchObject(invalid(field));
  });
});
