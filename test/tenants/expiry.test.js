import {
  all,
  lend,
  makeApiKey,
  makeAppFixture,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import {
  makeAdmin,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const PAST = '2020-01-01T00:00:00.000Z';
const FUTURE = '2099-01-01T00:00:00.000Z';

describe.each([
  ['a user', ({ user }) => user.href],
  ["a user's tenant", ({ fixture }) => `/tenant/${fixture.tenant.id}`],
])('the expiry of %s', (_what, hrefOf) => {
  it('blocks every login and credential, until it is lifted', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('moor'));
    const role = await fixture.role({ shareable: true });
    const ways = [
      user,
      await makeApiKey(server, user),
      await lend(server, user, await fixture.user(), role),
    ];
    const { token } = await ok(user.post(`${user.href}/one-time-token`));
    const { refreshToken } = user.session;
    const expire = (expiresAt) =>
      ok(server.admin.put(hrefOf({ fixture, user }), { expiresAt }));
    const alive = () => Promise.all(ways.map(works));

    await expire(FUTURE);
    expect(await alive()).toEqual([true, true, true]);

    await expire(PAST);
    expect(await alive()).toEqual([false, false, false]);
    const { anyone, admin } = server;
    const expired = refusal(403, 'user-inactive');
    expect(await anyone.post('/session', user.login)).toMatchObject(expired);
    expect(
      await anyone.post('/exchange-one-time-token', { token }),
    ).toMatchObject(expired);
    expect(await admin.post(`${user.href}/access-token`)).toMatchObject(
      expired,
    );
    expect(
      await anyone.post('/session/refresh', { refreshToken }),
    ).toMatchObject(refusal(401, 'invalid-token'));
    expect(
      await ok(admin.post('/check', { user: user.id, privilege: 'moor' })),
    ).toMatchObject({ allowed: false, active: false });

    await expire(null);
    expect(await alive()).toEqual([true, true, true]);
  });
});

it("reaches the apps and staff below an expired tenant, and not a sibling's", async () => {
  const top = await makeTenant(server);
  const child = await makeTenant(server, { parent: top.id });
  const app = await makeApp(server, { tenant: child.id });
  const staff = await makeAdmin(server, child);
  const sibling = await makeAdmin(server, await makeTenant(server));
  const { id, activationCode } = await ok(
    server.anyone.post('/sign-up', {
      app: app.id,
      email: newEmail(),
      password: PASSWORD,
    }),
  );
  await ok(server.admin.put(`/tenant/${top.id}`, { expiresAt: PAST }));

  const callers = [server.as(app.secretKey), staff, sibling];
  expect(await Promise.all(callers.map(works))).toEqual([false, false, true]);
  expect(
    await server.anyone.post('/session', { app: app.id, anonymous: true }),
  ).toMatchObject(refusal(403, 'user-inactive'));
  expect(
    await server.anyone.post('/activate', { user: id, code: activationCode }),
  ).toMatchObject(refusal(400, 'invalid-code'));
});

it('lets nobody put off their own expiry', async () => {
  const tenant = await makeTenant(server, { expiresAt: FUTURE });
  const admin = await makeAdmin(server, tenant);
  const user = await makeUser(server, { tenant: tenant.id, expiresAt: FUTURE });
  for (const [caller, href] of [
    [admin, `/tenant/${tenant.id}`],
    [user, user.href],
  ]) {
    expect(await caller.put(href, { expiresAt: null })).toMatchObject(
      refusal(403, 'forbidden'),
    );
    const document = await ok(caller.get(href));
    expect(document.expiresAt).toBe(FUTURE);
    expect((await caller.put(href, document)).status).toBe(204);
  }
});

it('lets neither the root nor its last admin expire', async () => {
  const { admin } = server;
  const { tenant } = await ok(admin.get('/session/current'));
  expect(
    await admin.put(`/tenant/${tenant}`, { expiresAt: FUTURE }),
  ).toMatchObject(refusal(403, 'forbidden'));
  expect(
    await admin.put(`/user/${admin.id}`, { expiresAt: FUTURE }),
  ).toMatchObject(refusal(409, 'last-admin'));
});
