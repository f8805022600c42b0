import {
  all,
  giveRoles,
  join,
  lend,
  makeApiKey,
  makeAppKey,
  makeGroup,
  makeRole,
  makeSite,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { givings, PRIZE, prized, takeOvers } from '../support/escalations.js';
import { ok } from '../support/client.js';
import { makeUser, newEmail, PASSWORD } from '../support/make.js';
import { invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

// Each refusal stands beside the same request from someone who may make it.

const server = useServer();

const FORBIDDEN = refusal(403, 'forbidden');
const MANAGER = all('write-users', 'write-access', 'write-apps', 'read-log');

const hasPrize = async (user) => (await statusOf(user.get('/tenant'))) === 200;

describe('a privilege that the caller lacks', () => {
  it.each(givings)('is not given by %s', async (_way, give) => {
    const site = await makeSite(server);
    const [manager, user] = [await site.user(MANAGER), await site.user()];
    const admin = await site.staff(all('admin'));
    const limited = await makeApiKey(server, admin, {
      expiresAt: '2099-01-01',
    });
    expect(await give(manager, manager, site)).toMatchObject(FORBIDDEN);
    for (const by of [manager, site.secret, limited]) {
      expect(await give(by, user, site)).toMatchObject(FORBIDDEN);
    }
    expect([await hasPrize(manager), await hasPrize(user)]).toEqual([
      false,
      false,
    ]);
    await ok(give(admin, user, site));
    expect(await hasPrize(user)).toBe(true);
  });

  it.each(['/role', '/group'])('is not put into a new %s', async (path) => {
    const site = await makeSite(server);
    const manager = await site.staff(MANAGER);
    const terms = { name: 'Strong', ...prized };
    expect(await manager.post(path, terms)).toMatchObject(FORBIDDEN);
    expect((await ok(manager.get(path))).total).toBe(0);
    await ok((await site.staff(all('admin'))).post(path, terms));
  });

  it('is not given over a tenant above or beside', async () => {
    const [site, beside] = [await makeSite(server), await makeSite(server)];
    const root = `/tenant/${site.tenant.parent}`;
    const admin = await site.staff({
      '*': ['admin'],
      [root]: ['read-tenants'],
    });
    for (const resource of [root, `/tenant/${beside.tenant.id}`]) {
      const href = `${(await site.staff()).href}/privileges`;
      expect(await admin.put(href, { [resource]: ['admin'] })).toMatchObject(
        FORBIDDEN,
      );
      await ok(server.admin.put(href, { [resource]: ['admin'] }));
    }
  });

  it('is not given by a default role, before or after it becomes one', async () => {
    const site = await makeSite(server);
    const user = await site.user();
    const [strong, plain] = [await site.role(prized), await site.role()];
    const choose = ({ id }) =>
      server.admin.put(`/app/${site.app.id}`, { defaultRole: id });
    expect(await choose(strong)).toMatchObject(invalid('defaultRole'));
    await ok(choose(plain));
    expect(await server.admin.put(plain.href, prized)).toMatchObject(
      invalid('privileges'),
    );
    await ok(server.admin.put(plain.href, { privileges: all('sail') }));
    expect(await privilegesOf(user)).toEqual(all('sail'));
    const raced = await site.role();
    const both = [choose(raced), server.admin.put(raced.href, prized)];
    expect(tally(await Promise.all(both))).toEqual({ 204: 1, 400: 1 });
  });

  it('is not lent, nor gained by a role that grows once it is lent', async () => {
    const site = await makeSite(server);
    const [plain, holder, actor] = [
      await site.user(),
      await site.user(PRIZE),
      await site.user(),
    ];
    const role = await site.role({ shareable: true });
    const early = await lend(server, plain, actor, role);
    await ok(server.admin.put(role.href, prized));
    expect(await hasPrize(early)).toBe(false);
    const terms = { role: role.id, actor: holder.id };
    expect(await plain.post(`${plain.href}/share`, terms)).toMatchObject(
      FORBIDDEN,
    );
    expect(await hasPrize(await lend(server, holder, actor, role))).toBe(true);
  });
});

describe.each(takeOvers)('a take-over by %s', (_means, takeOver) => {
  it('fails on a user who holds more, in whatever way', async () => {
    const site = await makeSite(server);
    const [direct, byRole, byGroup, byShare] = [
      await site.user(PRIZE),
      await site.user(),
      await site.user(),
      await site.user(),
    ];
    const role = await site.role({ ...prized, shareable: true });
    await ok(giveRoles(server.admin, byRole, role));
    await ok(join(server.admin, await site.group(prized), byGroup));
    await lend(server, direct, byShare, role);
    const [manager, admin] = [
      await site.staff(MANAGER),
      await site.staff(all('admin')),
    ];
    for (const user of [direct, byRole, byGroup, byShare]) {
      expect(await takeOver(manager, user)).toMatchObject(FORBIDDEN);
      expect(await takeOver(site.secret, user)).toMatchObject(FORBIDDEN);
      await ok(takeOver(admin, user));
    }
    await ok(takeOver(manager, await site.user()));
    await ok(takeOver(site.secret, await site.user()));
  });

  it("fails for a tenant's admin on a user with a grant outside it", async () => {
    const site = await makeSite(server);
    const user = await site.staff({
      [`/tenant/${site.tenant.parent}`]: ['read-apps'],
    });
    expect(await takeOver(await site.staff(all('admin')), user)).toMatchObject(
      FORBIDDEN,
    );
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
    const site = await makeSite(server);
    const [admin, actor] = [await site.user(all('admin')), await site.user()];
    const privileges = all('admin');
    const role = await site.role({ privileges, shareable: true });
    const weak = [
      await makeAppKey(server, site.app, {
        privileges: all('write-users', 'write-access', 'read-log'),
      }),
      await makeApiKey(server, admin, { privileges }),
      await lend(server, admin, actor, role),
    ];
    return { site, admin, actor, weak };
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
    const { site, admin, weak } = await makeWeakKeys();
    for (const by of [...weak, site.secret]) {
      expect(await send(by, site.app, weak[0])).toMatchObject(FORBIDDEN);
    }
    await ok(send(admin, site.app, weak[0]));
  });

  it('is not shown the secret key of an app that it makes', async () => {
    const { site, admin, weak } = await makeWeakKeys();
    const make = (by) =>
      ok(by.post('/app', { name: 'A', pool: site.app.pool }));
    for (const by of weak.slice(1)) {
      expect(await make(by)).not.toHaveProperty('secretKey');
    }
    expect(await make(admin)).toHaveProperty('secretKey');
  });

  it.each(takeOvers)('cannot get %s for a plain user', async (_what, mint) => {
    const { site, weak } = await makeWeakKeys();
    const user = await site.user();
    for (const by of weak)
      expect(await mint(by, user)).toMatchObject(FORBIDDEN);
    await ok(mint(site.secret, user));
  });

  it('cannot give an anonymous user a password, nor import one', async () => {
    const { site, weak } = await makeWeakKeys();
    const { id: app } = site.app;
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
      await ok(send(site.secret));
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
    const { tenant } = await makeSite(lone);
    const purge = (id) => lone.admin.delete(`/tenant/${id}?recursive=true`);
    expect(await purge(tenant.parent)).toMatchObject(FORBIDDEN);
    await ok(purge(tenant.id));
  });

  it('does not lose the last thing that they log in by', async () => {
    const identities = `/user/${lone.admin.id}/identity`;
    const { item } = (await ok(lone.admin.get(identities)))._links;
    for (const { href } of item.slice(1)) await ok(lone.admin.delete(href));
    expect(await statusOf(lone.admin.delete(item[0].href))).toBe(409);
  });
});
