import {
  all,
  giveRoles,
  join,
  lend,
  makeApiKey,
  makeAppKey,
  makeGroup,
  makeRole,
  makeAppFixture,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import {
  grantRequests,
  TARGET_GRANTS,
  withTargetGrants,
  takeOverRequests,
} from '../support/escalations.js';
import { ok } from '../support/client.js';
import { makeUser, newEmail, PASSWORD } from '../support/make.js';
import { invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

// Each refusal stands beside the same request from someone who may make it.

const server = useServer();

const FORBIDDEN = refusal(403, 'forbidden');
const MANAGER = all('write-users', 'write-access', 'write-apps', 'read-log');

const hasTargetGrants = async (user) =>
  (await statusOf(user.get('/tenant'))) === 200;

describe('a privilege that the caller lacks', () => {
  it.each(grantRequests)('is not given by %s', async (_way, give) => {
    const fixture = await makeAppFixture(server);
    const [manager, user] = [await fixture.user(MANAGER), await fixture.user()];
    const admin = await fixture.staff(all('admin'));
    const limited = await makeApiKey(server, admin, {
      expiresAt: '2099-01-01',
    });
    expect(await give(manager, manager, fixture)).toMatchObject(FORBIDDEN);
    for (const by of [manager, fixture.secret, limited]) {
      expect(await give(by, user, fixture)).toMatchObject(FORBIDDEN);
    }
    expect([
      await hasTargetGrants(manager),
      await hasTargetGrants(user),
    ]).toEqual([false, false]);
    await ok(give(admin, user, fixture));
    expect(await hasTargetGrants(user)).toBe(true);
  });

  it.each(['/role', '/group'])('is not put into a new %s', async (path) => {
    const fixture = await makeAppFixture(server);
    const manager = await fixture.staff(MANAGER);
    const terms = { name: 'Strong', ...withTargetGrants };
    expect(await manager.post(path, terms)).toMatchObject(FORBIDDEN);
    expect((await ok(manager.get(path))).total).toBe(0);
    await ok((await fixture.staff(all('admin'))).post(path, terms));
  });

  it('is not given over a tenant above or beside', async () => {
    const [fixture, beside] = [
      await makeAppFixture(server),
      await makeAppFixture(server),
    ];
    const root = `/tenant/${fixture.tenant.parent}`;
    const admin = await fixture.staff({
      '*': ['admin'],
      [root]: ['read-tenants'],
    });
    for (const resource of [root, `/tenant/${beside.tenant.id}`]) {
      const href = `${(await fixture.staff()).href}/privileges`;
      expect(await admin.put(href, { [resource]: ['admin'] })).toMatchObject(
        FORBIDDEN,
      );
      await ok(server.admin.put(href, { [resource]: ['admin'] }));
    }
  });

  it('is not given by a default role, before or after it becomes one', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const [strong, plain] = [
      await fixture.role(withTargetGrants),
      await fixture.role(),
    ];
    const choose = ({ id }) =>
      server.admin.put(`/app/${fixture.app.id}`, { defaultRole: id });
    expect(await choose(strong)).toMatchObject(invalid('defaultRole'));
    await ok(choose(plain));
    expect(await server.admin.put(plain.href, withTargetGrants)).toMatchObject(
      invalid('privileges'),
    );
    await ok(server.admin.put(plain.href, { privileges: all('sail') }));
    expect(await privilegesOf(user)).toEqual(all('sail'));
    const raced = await fixture.role();
    const both = [
      choose(raced),
      server.admin.put(raced.href, withTargetGrants),
    ];
    expect(tally(await Promise.all(both))).toEqual({ 204: 1, 400: 1 });
  });

  it('is not lent, nor gained by a role that grows once it is lent', async () => {
    const fixture = await makeAppFixture(server);
    const [plain, holder, actor] = [
      await fixture.user(),
      await fixture.user(TARGET_GRANTS),
      await fixture.user(),
    ];
    const role = await fixture.role({ shareable: true });
    const early = await lend(server, plain, actor, role);
    await ok(server.admin.put(role.href, withTargetGrants));
    expect(await hasTargetGrants(early)).toBe(false);
    const terms = { role: role.id, actor: holder.id };
    expect(await plain.post(`${plain.href}/share`, terms)).toMatchObject(
      FORBIDDEN,
    );
    expect(await hasTargetGrants(await lend(server, holder, actor, role))).toBe(
      true,
    );
  });
});

describe.each(takeOverRequests)('a take-over by %s', (_means, takeOver) => {
  it('fails on a user who holds more, in whatever way', async () => {
    const fixture = await makeAppFixture(server);
    const [direct, byRole, byGroup, byShare] = [
      await fixture.user(TARGET_GRANTS),
      await fixture.user(),
      await fixture.user(),
      await fixture.user(),
    ];
    const role = await fixture.role({ ...withTargetGrants, shareable: true });
    await ok(giveRoles(server.admin, byRole, role));
    await ok(
      join(server.admin, await fixture.group(withTargetGrants), byGroup),
    );
    await lend(server, direct, byShare, role);
    const [manager, admin] = [
      await fixture.staff(MANAGER),
      await fixture.staff(all('admin')),
    ];
    for (const user of [direct, byRole, byGroup, byShare]) {
      expect(await takeOver(manager, user)).toMatchObject(FORBIDDEN);
      expect(await takeOver(fixture.secret, user)).toMatchObject(FORBIDDEN);
      await ok(takeOver(admin, user));
    }
    await ok(takeOver(manager, await fixture.user()));
    await ok(takeOver(fixture.secret, await fixture.user()));
  });

  it("fails for a tenant's admin on a user with a grant outside it", async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.staff({
      [`/tenant/${fixture.tenant.parent}`]: ['read-apps'],
    });
    expect(
      await takeOver(await fixture.staff(all('admin')), user),
    ).toMatchObject(FORBIDDEN);
    await ok(takeOver(server.admin, user));
  });

  it('fails for a limited key, and its session, on its own user', async () => {
    const user = await makeUser(server, { privileges: all('admin') });
    for (const limit of [
      { privileges: all('admin') },
      { rules: [{ path: '.*', access: 'crud' }] },
      { expiresAt: '2099-01-01' },
    ]) {
      const key = await makeApiKey(server, user, limit);
      const session = await ok(
        server.anyone.post('/session', { apiKey: key.token }),
      );
      for (const by of [key, server.as(session.accessToken)]) {
        expect(await takeOver(by, user)).toMatchObject(FORBIDDEN);
      }
    }
    await ok(takeOver(await makeApiKey(server, user), user));
  });
});

describe('a restricted, limited or shared key', () => {
  async function makeWeakKeys() {
    const fixture = await makeAppFixture(server);
    const [admin, actor] = [
      await fixture.user(all('admin')),
      await fixture.user(),
    ];
    const privileges = all('admin');
    const role = await fixture.role({ privileges, shareable: true });
    const weak = [
      await makeAppKey(server, fixture.app, {
        privileges: all('write-users', 'write-access', 'read-log'),
      }),
      await makeApiKey(server, admin, { privileges }),
      await lend(server, admin, actor, role),
    ];
    return { fixture, admin, actor, weak };
  }

  it.each([
    ['list keys', (by, { _links }) => by.get(_links['key-collection'].href)],
    [
      'read the secret key',
      (by, { _links }) => by.get(_links['secret-key'].href),
    ],
    ['make a key', (by, { id }) => by.post(`/app/${id}/key`, { name: 'K' })],
    ['rotate a key', (by, _app, { href }) => by.post(`${href}/rotate`, {})],
    ['lift a limit', (by, _app, { href }) => by.put(href, { rules: null })],
  ])('cannot %s of an app', async (_what, send) => {
    const { fixture, admin, weak } = await makeWeakKeys();
    for (const by of [...weak, fixture.secret]) {
      expect(await send(by, fixture.app, weak[0])).toMatchObject(FORBIDDEN);
    }
    await ok(send(admin, fixture.app, weak[0]));
  });

  it('is not shown the secret key of an app that it makes', async () => {
    const { fixture, admin, weak } = await makeWeakKeys();
    const make = (by) =>
      ok(by.post('/app', { name: 'A', pool: fixture.app.pool }));
    for (const by of weak.slice(1)) {
      expect(await make(by)).not.toHaveProperty('secretKey');
    }
    expect(await make(admin)).toHaveProperty('secretKey');
  });

  it.each(takeOverRequests)(
    'cannot get %s for a plain user',
    async (_what, mint) => {
      const { fixture, weak } = await makeWeakKeys();
      const user = await fixture.user();
      for (const by of weak)
        expect(await mint(by, user)).toMatchObject(FORBIDDEN);
      await ok(mint(fixture.secret, user));
    },
  );

  it('cannot give an anonymous user a password, nor import one', async () => {
    const { fixture, weak } = await makeWeakKeys();
    const { id: app } = fixture.app;
    const guest = await ok(
      server.anyone.post('/session', { app, anonymous: true }),
    );
    const sends = [
      (by) =>
        by.post(`/user/${guest.user}/upgrade`, {
          email: newEmail(),
          password: PASSWORD,
        }),
      (by) =>
        by.post(`/app/${app}/import`, Buffer.from(`email\n${newEmail()}\n`), {
          'content-type': 'application/octet-stream',
        }),
    ];
    for (const send of sends) {
      for (const by of weak) expect(await send(by)).toMatchObject(FORBIDDEN);
      await ok(send(fixture.secret));
    }
  });

  it('cannot read a shared key', async () => {
    const { actor, weak } = await makeWeakKeys();
    const href = `${actor.href}/share/${weak[2].id}`;
    const own = await makeApiKey(server, actor, { expiresAt: '2099-01-01' });
    for (const by of [...weak, own]) {
      expect(await by.get(href)).toMatchObject(FORBIDDEN);
    }
    expect((await ok(actor.get(href))).key).toBe(weak[2].token);
  });
});

describe("the root's last admin", () => {
  // A server of its own, since these tests count its admins.
  const lone = useServer();
  const privileges = all('admin');

  it.each([
    ['deleted', (by, href) => by.delete(href)],
    ['deactivated', (by, href) => by.put(href, { active: false })],
    ['made inactive', (by, href) => by.put(href, { status: 'inactive' })],
    ['demoted', (by, href) => by.put(`${href}/privileges`, MANAGER)],
    [
      'demoted by the form',
      (by, href) => by.post(`${href}/edit/privileges`, { policyBody: {} }),
    ],
    [
      'deactivated by the form',
      (by, href) => by.post(`${href}/edit`, { active: false }),
    ],
  ])(
    'is not %s, even by an admin through a role or a group',
    async (_how, remove) => {
      const [byRole, byGroup] = [await makeUser(lone), await makeUser(lone)];
      await ok(
        giveRoles(lone.admin, byRole, await makeRole(lone, { privileges })),
      );
      await ok(
        join(lone.admin, await makeGroup(lone, { privileges }), byGroup),
      );
      const href = `/user/${lone.admin.id}`;
      for (const by of [lone.admin, byRole, byGroup]) {
        expect(await remove(by, href)).toMatchObject(
          refusal(409, 'last-admin'),
        );
      }
      const heir = await makeUser(lone, { privileges });
      await ok(remove(byRole, href));
      lone.admin = heir;
    },
  );

  it('does not lose their tenant', async () => {
    const { tenant } = await makeAppFixture(lone);
    const purge = (id) => lone.admin.delete(`/tenant/${id}?recursive=true`);
    expect(await purge(tenant.parent)).toMatchObject(FORBIDDEN);
    await ok(purge(tenant.id));
  });

  it('does not lose their last means of logging in', async () => {
    const identities = `/user/${lone.admin.id}/identity`;
    const { item } = (await ok(lone.admin.get(identities)))._links;
    for (const { href } of item.slice(1)) await ok(lone.admin.delete(href));
    expect(await statusOf(lone.admin.delete(item[0].href))).toBe(409);
  });
});
