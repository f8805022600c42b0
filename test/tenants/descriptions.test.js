import { all, makeAppKey, makeAppFixture, works } from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { makeAdmin, makeApp, makeTenant } from '../support/make.js';
import { atOnce, invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';

const server = useServer();
const forbidden = refusal(403, 'forbidden');

describe.each([
  ['tenant', makeTenant],
  ['app', makeApp],
])('a %s', (noun, make) => {
  it('has a slug of its own, which a new name does not change', async () => {
    const made = await atOnce(4, () =>
      make(server, { name: 'Café São João & Co.' }),
    );
    const slugs = made.map(({ slug }) => slug).sort();
    expect(new Set(slugs).size).toBe(4);
    expect(slugs[0]).toBe('cafe-sao-joao-co');
    expect(slugs[1]).toMatch(/^cafe-sao-joao-co-[0-9a-f]{10}$/);
    const [{ id, slug }] = made;
    await ok(server.admin.put(`/${noun}/${id}`, { name: 'Other' }));
    expect(
      await everyItem(server.admin, `/${noun}?slug=${slug}`),
    ).toMatchObject([{ id, name: 'Other' }]);
  });

  it.each(['港', '---', 'a'.repeat(24), 'long '.repeat(39)])(
    'named %s gets a slug that is no id',
    async (name) => {
      expect((await make(server, { name })).slug).toMatch(
        /^(?![0-9a-f]{24}$)[a-z0-9][a-z0-9-]{0,99}$/,
      );
    },
  );

  it('seals provider secrets, and shows them only to who may change them', async () => {
    const fixture = await makeAppFixture(server);
    const href = `/${noun}/${fixture[noun].id}`;
    const github = { clientId: 'gh-41', clientSecret: 'tarred-rope-9' };
    await ok(
      server.admin.put(href, { providers: { github, x: { clientId: 'x-7' } } }),
    );
    await ok(
      server.admin.put(href, {
        providers: { github: { clientId: 'gh-42' }, x: null },
      }),
    );
    await ok(server.admin.put(href, await ok(server.admin.get(href))));
    expect((await ok(server.admin.get(href))).providers).toEqual({
      github: { ...github, clientId: 'gh-42' },
    });

    const readers = [await fixture.staff(all(`read-${noun}s`))];
    if (noun === 'app')
      readers.push(fixture.secret, server.as(fixture.app.publicKey));
    for (const reader of readers) {
      expect((await ok(reader.get(href))).providers).toEqual({
        github: { clientId: 'gh-42' },
      });
    }
    expect(JSON.stringify(await dump(server.storage))).not.toContain(
      github.clientSecret,
    );
    expect(
      await server.admin.put(href, { providers: { myspace: {} } }),
    ).toMatchObject(invalid('providers.myspace'));
  });
});

it('finds tenants by their metadata as it now is', async () => {
  const top = await makeTenant(server);
  const make = (name, metadata) =>
    makeTenant(server, { name, metadata, parent: top.id });
  const quay = await make('Quay', {
    billing: { plan: 'gold', seats: 5 },
    tags: ['north', 'wet'],
  });
  await make('Pier', { billing: { plan: 'Gold' }, tags: ['north'] });
  const found = async (query) =>
    (await everyItem(server.admin, `/tenant?below=${top.id}&${query}`)).map(
      ({ name }) => name,
    );
  expect(await found('metadata=billing.plan=gold')).toEqual(['Quay']);
  expect(await found('metadata=tags=north&sort=name')).toEqual([
    'Pier',
    'Quay',
  ]);
  expect(await found('metadata=tags=north&metadata=billing.seats=5')).toEqual([
    'Quay',
  ]);
  await ok(server.admin.put(`/tenant/${quay.id}`, { metadata: {} }));
  expect(await found('metadata=tags=north')).toEqual(['Pier']);
});

it('names who made and who last changed a tenant and a user', async () => {
  const fixture = await makeAppFixture(server);
  const admin = await makeAdmin(server, fixture.tenant);
  const user = await fixture.user();
  await ok(admin.put(`/tenant/${fixture.tenant.id}`, { description: 'Tidal' }));
  await ok(fixture.secret.put(user.href, { nickname: 'Ola' }));
  expect(await ok(admin.get(`/tenant/${fixture.tenant.id}`))).toMatchObject({
    createdBy: server.admin.id,
    modifiedBy: admin.id,
  });
  expect(await ok(admin.get(user.href))).toMatchObject({
    createdBy: server.admin.id,
    modifiedBy: fixture.app.id,
  });
});

describe("an app's secret key", () => {
  it('describes its own app, and changes nothing else of it', async () => {
    const { app, secret } = await makeAppFixture(server);
    const change = {
      name: 'Ferry',
      description: 'Crossings',
      metadata: { a: 1 },
      callbackUrl: '/back',
    };
    await ok(secret.put(`/app/${app.id}`, change));
    expect(await ok(secret.get(`/app/${app.id}`))).toMatchObject(change);
    for (const more of [
      { allowSignUp: false },
      { providers: {} },
      { baseRules: [] },
      { trustAddresses: true },
    ]) {
      expect(
        await secret.put(`/app/${app.id}`, { name: 'Other', ...more }),
      ).toMatchObject(forbidden);
    }
  });

  it('deletes its own app, which no other key does', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('write-users'));
    const restricted = await makeAppKey(server, fixture.app, {
      privileges: all('write-users'),
    });
    for (const caller of [server.as(fixture.app.publicKey), restricted, user]) {
      expect(await caller.delete('/app/current')).toMatchObject(forbidden);
      expect(
        await caller.put(`/app/${fixture.app.id}`, { name: 'Other' }),
      ).toMatchObject(forbidden);
    }
    await ok(fixture.secret.delete('/app/current'));
    expect([await works(fixture.secret), await works(user)]).toEqual([
      false,
      false,
    ]);
  });
});

it.each([
  'javascript:alert(1)',
  '//elsewhere.test',
  '/\\elsewhere.test',
  'https://a.test/#x',
  'back',
])('refuses %s as a callback URL', async (callbackUrl) => {
  expect(
    await server.admin.post('/app', { name: 'App', callbackUrl }),
  ).toMatchObject(invalid('callbackUrl'));
});

it("starts a new app's own pool with the policy that is sent", async () => {
  const passwordPolicy = { minLength: 6, maxLength: 30 };
  const { pool } = await makeApp(server, { passwordPolicy });
  expect(await ok(server.admin.get(`/pool/${pool}`))).toMatchObject({
    passwordPolicy,
  });
  expect(
    await server.admin.post('/app', { name: 'App', pool, passwordPolicy }),
  ).toMatchObject(invalid('passwordPolicy'));
});
