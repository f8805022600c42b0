import { fetchUserInfo } from 'openid-client';
import { makeParty } from '../oidc/relying-party.js';
import { makeAppKey } from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import {
  addUser,
  makeAdmin,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

const statusOf = async (pending) => (await pending).status;
const check = (token) => statusOf(server.as(token).get('/session/current'));
const read = (href) => ok(server.admin.get(href));
const naming = (field) => ({ status: 400, body: { errors: [{ field }] } });
const makeKey = (user) =>
  ok(user.post(`${user.href}/api-key`, { name: 'Script' }));

describe('a user', () => {
  it('is made with a Location and no body, and keeps their profile', async () => {
    const app = await makeApp(server);
    const fields = {
      app: app.id,
      nickname: 'Ìgbà 🐙',
      email: newEmail(),
      birthdate: '1988-02-29',
      tags: ['crew'],
      attributes: { berth: { deck: 2 } },
    };
    const { status, headers, text } = await server.admin.post('/user', fields);
    expect({ status, text }).toEqual({ status: 201, text: '' });
    expect(await read(headers.location)).toMatchObject({
      ...fields,
      pool: app.pool,
      active: true,
      hasPassword: false,
    });
  });

  it("cannot join the staff under another tenant's staff address", async () => {
    const { email } = await makeUser(server);
    const tenant = (await makeTenant(server)).id;
    expect(
      await statusOf(
        server.admin.post('/user', { nickname: 'Twin', email, tenant }),
      ),
    ).toBe(409);
    expect((await read(`/user?tenant=${tenant}`)).total).toBe(0);
  });

  it('keeps the fields that an edit leaves out, and loses those set to null', async () => {
    const user = await makeUser(server, { givenName: 'Ana', locale: 'pt' });
    const edit = { nickname: 'Skipper', locale: null };
    await ok(user.put(user.href, edit));
    const after = await read(user.href);
    expect(after).toMatchObject({ ...edit, givenName: 'Ana' });
  });

  it('can send their document back, and gains nothing by editing it', async () => {
    const user = await makeUser(server);
    const document = await ok(user.get(user.href));
    await ok(
      user.put(user.href, {
        ...document,
        name: 'Ana Reis',
        emailVerified: true,
        privileges: { '*': ['admin'] },
      }),
    );
    const after = await read(user.href);
    expect(after).toMatchObject({ name: 'Ana Reis', emailVerified: false });
    expect(after.privileges).toEqual({});
    expect(await user.put(user.href, { email: newEmail() })).toMatchObject(
      naming('email'),
    );
  });

  it('is neither changed nor deleted on a stale If-Match', async () => {
    const user = await makeUser(server);
    const tag = { 'if-match': (await user.get(user.href)).headers.etag };
    await ok(user.put(user.href, { nickname: 'First' }, tag));
    expect(
      await statusOf(user.put(user.href, { nickname: 'Second' }, tag)),
    ).toBe(412);
    expect(
      await statusOf(server.admin.put(`${user.href}/privileges`, {}, tag)),
    ).toBe(412);
    expect(await statusOf(user.delete(user.href, tag))).toBe(412);
  });

  it('is out from the request after deactivation, until activated again', async () => {
    const user = await makeUser(server);
    const { key } = await makeKey(user);
    const logIn = () => server.anyone.post('/session', user.login);
    await ok(server.admin.put(user.href, { active: false }));
    expect([await check(user.token), await check(key)]).toEqual([401, 401]);
    expect((await logIn()).body.code).toBe('user-inactive');
    await ok(server.admin.put(user.href, { active: true }));
    expect([await check(user.token), await check(key)]).toEqual([401, 200]);
    expect(await statusOf(logIn())).toBe(201);
  });

  it('keeps no part of an edit that they may not make', async () => {
    const before = { nickname: 'Before', active: true };
    const user = await makeUser(server, before);
    expect(
      await statusOf(user.put(user.href, { nickname: 'After', active: false })),
    ).toBe(403);
    expect(await read(user.href)).toMatchObject(before);
  });

  it('is deleted with their logins, and frees their address', async () => {
    const user = await makeUser(server);
    const { key } = await makeKey(user);
    expect(await statusOf(server.admin.delete(user.href))).toBe(204);
    expect(await statusOf(server.admin.get(user.href))).toBe(404);
    expect([await check(user.token), await check(key)]).toEqual([401, 401]);
    expect(await addUser(server, { email: user.email })).not.toBe(user.id);
  });
});

describe('the list of users', () => {
  const idsIn = (page) =>
    page._links.item.map(({ href }) => href.split('/').at(-1));

  it('is narrowed by tenant, app or pool', async () => {
    const tenant = (await makeTenant(server)).id;
    const app = await makeApp(server, { tenant });
    const staff = await addUser(server, { tenant });
    const member = await addUser(server, { app: app.id });
    expect(idsIn(await read(`/user?tenant=${tenant}`))).toEqual([
      staff,
      member,
    ]);
    expect(idsIn(await read(`/user?app=${app.id}`))).toEqual([member]);
    expect(idsIn(await read(`/user?pool=${tenant}`))).toEqual([staff]);
  });

  it('has no gap or repeat when users come and go between pages', async () => {
    const app = (await makeApp(server)).id;
    const ids = [];
    while (ids.length < 4) ids.push(await addUser(server, { app }));
    const first = await read(`/user?app=${app}&limit=3`);
    await ok(server.admin.delete(`/user/${ids[2]}`));
    ids.push(await addUser(server, { app }));
    const second = await read(first._links.next.href);
    expect([...idsIn(first), ...idsIn(second)]).toEqual(ids);
  });
});

describe('an API key', () => {
  it('is shown once, and acts as its user', async () => {
    const user = await makeUser(server);
    const { id, key, _links } = await makeKey(user);
    expect(
      (await server.anyone.get('/me', { authorization: key })).headers.location,
    ).toBe(user.href);
    const later = [
      await read(_links.self.href),
      await read(`${user.href}/api-key?embed=item`),
      await server.storage.sql('SELECT * FROM api_key'),
    ];
    for (const text of later.map((one) => JSON.stringify(one))) {
      expect(text).toContain(id);
      expect(text).not.toContain(key);
    }
  });

  it('takes the sessions that it opened along when it is revoked', async () => {
    const user = await makeUser(server);
    const { key, _links } = await makeKey(user);
    const { accessToken } = await ok(
      server.anyone.post('/session', { apiKey: key }),
    );
    await ok(user.delete(_links.self.href));
    expect(
      await Promise.all([key, accessToken, user.token].map(check)),
    ).toEqual([401, 401, 200]);
  });
});

describe('privileges', () => {
  const grant = (by, user, map) =>
    statusOf(by.put(`${user.href}/privileges`, map));

  it('are replaced as a whole, and count from the next request', async () => {
    const user = await makeUser(server, {
      privileges: { '*': ['read-users'] },
    });
    expect(await statusOf(user.get('/user'))).toBe(200);
    const map = { 'https://charts.test/7': ['edit', 'Edit'] };
    expect(await grant(server.admin, user, map)).toBe(204);
    expect(await statusOf(user.get('/user'))).toBe(403);
    expect((await ok(user.get('/session/current'))).privileges).toEqual(map);
    expect(await read(`${user.href}/privileges`)).toMatchObject(map);
  });

  it("reach the subtree that a tenant's URL names, and no further", async () => {
    const tenant = await makeTenant(server);
    const child = await makeTenant(server, { parent: tenant.id });
    const privileges = {
      [`${server.url}/tenant/${tenant.id}`]: ['read-tenants'],
    };
    const user = await makeUser(server, { privileges });
    expect((await ok(user.get('/tenant'))).total).toBe(2);
    expect(await statusOf(user.get(`/tenant/${tenant.parent}`))).toBe(404);
    expect(
      await statusOf(user.put(`/tenant/${child.id}`, { name: 'Mine' })),
    ).toBe(403);
  });

  it('are given only by those who hold them', async () => {
    const clerk = await makeUser(server, {
      privileges: { '*': ['write-access'] },
    });
    const user = await makeUser(server);
    expect(await grant(user, user, { '*': ['sail'] })).toBe(403);
    expect(await grant(clerk, user, { '*': ['read-users', 'sail'] })).toBe(204);
    expect(await grant(clerk, user, { '*': ['write-users'] })).toBe(403);
    expect(await grant(clerk, clerk, { '*': ['admin'] })).toBe(403);
  });

  it("cannot be widened to the tenant by an app's secret key", async () => {
    const app = await makeApp(server);
    const user = await makeUser(server, { app: app.id });
    const secret = server.as(app.secretKey);
    expect(await grant(secret, user, { '*': ['sail'] })).toBe(204);
    expect(await grant(secret, user, { '*': ['read-users'] })).toBe(403);
  });

  it.each([
    ['PUT', '/password', { newPassword: 'a borrowed oilskin' }, 204],
    ['POST', '/api-key', { name: 'Borrowed' }, 201],
    ['PUT', '/privileges', {}, 204],
    ['PUT', '', { active: false }, 204],
    ['DELETE', '', undefined, 204],
  ])(
    'shield their holder from a lesser manager: %s /user/:id%s',
    async (method, part, body, success) => {
      const tenant = await makeTenant(server);
      const privileges = { '*': ['write-users', 'write-access'] };
      const manager = await makeUser(server, { tenant: tenant.id, privileges });
      const send = ({ href }) =>
        statusOf(manager.send(method, href + part, body));
      expect(await send(await makeAdmin(server, tenant))).toBe(403);
      expect(await send(await makeUser(server, { tenant: tenant.id }))).toBe(
        success,
      );
    },
  );
});

describe("the root's last admin", () => {
  // A server of its own, since these tests count its admins.
  const lone = useServer();
  const privileges = { '*': ['admin'] };
  const removals = [
    ['deleted', (by, { id }) => by.delete(`/user/${id}`)],
    ['deactivated', (by, { id }) => by.put(`/user/${id}`, { active: false })],
    [
      'set to inactive',
      (by, { id }) => by.put(`/user/${id}`, { status: 'inactive' }),
    ],
    [
      'demoted',
      (by, { id }) =>
        by.put(`/user/${id}/privileges`, { '*': ['write-access'] }),
    ],
  ];

  it.each(removals)('cannot be %s', async (_how, remove) => {
    // None of these could stand in: one is below, one inactive, one an app's user.
    await makeAdmin(lone, await makeTenant(lone));
    const inactive = await makeUser(lone, { privileges });
    await ok(lone.admin.put(inactive.href, { active: false }));
    await makeUser(lone, { app: (await makeApp(lone)).id, privileges });

    expect(await remove(lone.admin, lone.admin)).toMatchObject({
      status: 409,
      body: { code: 'last-admin' },
    });
    expect(await statusOf(lone.admin.get('/tenant'))).toBe(200);
  });

  it.each(removals)(
    'remains when two admins have each other %s at once',
    async (_how, remove) => {
      const pair = [lone.admin, await makeUser(lone, { privileges })];
      const statuses = await Promise.all(
        [remove(pair[0], pair[1]), remove(pair[1], pair[0])].map(statusOf),
      );
      expect(statuses.filter((status) => status === 204)).toHaveLength(1);
      lone.admin = pair[statuses.indexOf(204)];
      expect(await statusOf(lone.admin.get('/tenant'))).toBe(200);
    },
  );
});

describe("a new user's address", () => {
  const person = (more) => ({ nickname: 'Ana', email: newEmail(), ...more });

  it('is verified if the caller vouches for it, as the ID token, userinfo and the log say', async () => {
    const party = await makeParty(server);
    const fields = person({
      emailVerified: true,
      phone: '+351210000000',
      phoneVerified: true,
      password: PASSWORD,
    });
    const { status, headers } = await server
      .as(party.app.secretKey)
      .post('/user', fields);
    expect(status).toBe(201);
    const { id, emailVerified } = await read(headers.location);
    expect(emailVerified).toBe(true);
    const tokens = await party.logIn(fields, { scope: 'openid email phone' });
    const verified = { email_verified: true, phone_number_verified: true };
    expect(tokens.claims()).toMatchObject(verified);
    expect(
      await fetchUserInfo(party.config, tokens.access_token, id),
    ).toMatchObject(verified);
    const log = await everyItem(
      server.admin,
      `/log?user=${id}&event=identity-verified`,
    );
    expect(log).toHaveLength(2);
  });

  it('is verified only for the type that is named, which must be given', async () => {
    const id = await addUser(server, {
      emailVerified: false,
      phone: '+351210000001',
      phoneVerified: true,
    });
    expect((await read(`/user/${id}`)).emailVerified).toBe(false);
    expect(
      await server.admin.post('/user', person({ phoneVerified: true })),
    ).toMatchObject(naming('phoneVerified'));
  });

  it('is not verified by a restricted key, whose form has no field for it', async () => {
    const app = await makeApp(server);
    const restricted = await makeAppKey(server, app, {
      privileges: { '*': ['read-users', 'write-users'] },
    });
    const offersIt = async (caller) =>
      (await ok(caller.get('/user')))._templates.create.properties.some(
        ({ name }) => name === 'emailVerified',
      );
    expect(await offersIt(server.as(app.secretKey))).toBe(true);
    expect(await offersIt(restricted)).toBe(false);
    const fields = person({ emailVerified: true });
    expect(await restricted.post('/user', fields)).toMatchObject({
      status: 403,
      body: { detail: expect.stringContaining('Leave out emailVerified') },
    });
    await ok(restricted.post('/user', { ...fields, emailVerified: false }));
  });
});
