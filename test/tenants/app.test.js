import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

const hrefOf = ({ id }) => `/app/${id}`;
const read = (app) => ok(server.admin.get(hrefOf(app)));
const statusOf = async (pending) => (await pending).status;
const works = async (key) =>
  (await statusOf(server.as(key).get('/session/current'))) === 200;
const logIn = (user, app) =>
  server.anyone.post('/session', { ...user.login, app });
const signUp = (app, password = PASSWORD) =>
  server.anyone.post('/sign-up', { app, email: newEmail(), password });
const naming = (field) => ({ status: 400, body: { errors: [{ field }] } });

describe('an app', () => {
  it('is made with two keys, and shows the secret one only then', async () => {
    const tenant = await makeTenant(server);
    const sent = { name: 'Tides', tenant: tenant.id };
    const { status, headers, body } = await server.admin.post('/app', sent);
    expect(status).toBe(201);
    expect(headers.location).toBe(hrefOf(body));
    expect(body).toMatchObject({
      ...sent,
      activation: 'returned',
      publicKey: expect.stringMatching(/^[A-Za-z0-9]{80}$/),
      secretKey: expect.stringMatching(/^[A-Za-z0-9]{80}$/),
    });
    for (const path of [hrefOf(body), `/app?tenant=${tenant.id}&embed=item`]) {
      const { text } = await server.admin.get(path);
      expect(text).toContain(body.publicKey);
      expect(text).not.toContain(body.secretKey);
    }
  });

  it('can be sent back as it was read, with changes', async () => {
    const app = await makeApp(server);
    const changes = {
      name: 'Charts',
      allowSignUp: false,
      redirectUris: ['https://charts.test/back'],
    };
    await ok(server.admin.put(hrefOf(app), { ...app, ...changes }));
    expect(await read(app)).toMatchObject({ ...changes, allowAnonymous: true });
  });

  it('is neither changed nor deleted on a stale If-Match', async () => {
    const app = await makeApp(server);
    const { etag } = (await server.admin.get(hrefOf(app))).headers;
    const tag = { 'if-match': etag };
    await ok(server.admin.put(hrefOf(app), { name: 'First' }, tag));
    expect(
      await statusOf(server.admin.put(hrefOf(app), { name: 'Second' }, tag)),
    ).toBe(412);
    expect(await statusOf(server.admin.delete(hrefOf(app), tag))).toBe(412);
    expect((await read(app)).name).toBe('First');
  });

  it.each(['tenant', 'pool'])('does not move to another %s', async (field) => {
    const app = await makeApp(server);
    const other = await makeApp(server, {
      tenant: (await makeTenant(server)).id,
    });
    expect(
      await server.admin.put(hrefOf(app), { [field]: other[field] }),
    ).toMatchObject(naming(field));
  });

  it('cannot mail its codes on a server with no mail', async () => {
    expect(
      await server.admin.post('/app', { name: 'Post', activation: 'mailed' }),
    ).toMatchObject(naming('activation'));
  });
});

describe('pools', () => {
  it('keep the users of two apps apart, even under one address', async () => {
    const [one, two] = [await makeApp(server), await makeApp(server)];
    const user = await makeUser(server, { app: one.id });
    expect(await statusOf(logIn(user, two.id))).toBe(401);
    expect(await statusOf(logIn(user, undefined))).toBe(401);
    const twin = await makeUser(server, { app: two.id, email: user.email });
    expect(twin.session.user).not.toBe(user.id);
  });

  it('give apps that share one the same users', async () => {
    const one = await makeApp(server, {
      tenant: (await makeTenant(server)).id,
    });
    const two = await makeApp(server, { pool: one.pool });
    expect(two).toMatchObject({ tenant: one.tenant, pool: one.pool });
    const user = await makeUser(server, { app: one.id });
    expect((await ok(logIn(user, two.id))).user).toBe(user.id);
    expect((await ok(server.as(two.secretKey).get('/user'))).total).toBe(1);
    expect(
      await statusOf(
        server.admin.post('/user', {
          nickname: 'Twin',
          app: two.id,
          email: user.email,
        }),
      ),
    ).toBe(409);
  });

  it('are not shared across tenants, nor with staff', async () => {
    const tenant = await makeTenant(server);
    for (const pool of [(await makeApp(server)).pool, tenant.id]) {
      expect(
        await server.admin.post('/app', {
          name: 'App',
          tenant: tenant.id,
          pool,
        }),
      ).toMatchObject(naming('pool'));
    }
  });

  it('hold the password policy of all their apps, and of no other', async () => {
    const { pool } = await makeApp(server);
    const [inside, outside] = [
      await makeApp(server, { pool }),
      await makeApp(server),
    ];
    await ok(
      server.admin.put(`/pool/${pool}`, { passwordPolicy: { minLength: 12 } }),
    );
    expect(
      (await ok(server.admin.get(`/pool/${pool}`))).passwordPolicy,
    ).toMatchObject({ minLength: 12, maxLength: 128 });
    expect(await signUp(inside.id, 'brief kelp')).toMatchObject(
      naming('password'),
    );
    expect(await statusOf(signUp(outside.id, 'brief kelp'))).toBe(201);
  });

  it.each([
    ['minLength', { minLength: 50, maxLength: 40 }],
    ['refuseCommon', { refuseCommon: false }],
  ])(
    "refuse an unsound %s in the staff's policy",
    async (field, passwordPolicy) => {
      const { id } = await makeTenant(server);
      expect(
        await server.admin.put(`/pool/${id}`, { passwordPolicy }),
      ).toMatchObject(naming(`passwordPolicy.${field}`));
    },
  );
});

describe('keys', () => {
  const keyHref = (app, kind) => app._links[`${kind}-key`].href;
  const rotate = (app, kind, body = {}) =>
    server.admin.post(`${keyHref(app, kind)}/rotate`, body);

  it('are not in the database as they are sent', async () => {
    const app = await makeApp(server);
    const rows = await server.storage.sql(
      'SELECT * FROM app_key WHERE appId = ?',
      [app.id],
    );
    expect(rows).toHaveLength(2);
    expect(JSON.stringify(rows)).not.toContain(app.secretKey);
    expect((await ok(server.admin.get(keyHref(app, 'secret')))).key).toBe(
      app.secretKey,
    );
  });

  it('give the secret one the users, and the public one nothing', async () => {
    const app = await makeApp(server);
    const body = { nickname: 'Bo', email: newEmail() };
    const [open, secret] = [server.as(app.publicKey), server.as(app.secretKey)];
    const { location } = (await secret.post('/user', body)).headers;
    expect(await ok(secret.get(location))).toMatchObject({ app: app.id });
    expect(await statusOf(open.get(location))).toBe(404);
    expect(await statusOf(open.get('/user'))).toBe(403);
    expect(await statusOf(open.post('/user', body))).toBe(403);
    for (const caller of [open, secret]) {
      expect(await statusOf(caller.get(keyHref(app, 'secret')))).toBe(403);
      expect(
        await statusOf(caller.put(hrefOf(app), { allowSignUp: false })),
      ).toBe(403);
    }
    expect(await statusOf(open.put(hrefOf(app), { name: 'Mine' }))).toBe(403);
  });

  it('stay hidden from staff who could do more with them than without', async () => {
    const maker = await makeUser(server, {
      privileges: { '*': ['write-apps'] },
    });
    const app = await ok(maker.post('/app', { name: 'App' }));
    expect(app).not.toHaveProperty('secretKey');
    const href = keyHref(await read(app), 'secret');
    expect(await statusOf(maker.get(href))).toBe(403);
    expect(await statusOf(maker.post(`${href}/rotate`, {}))).toBe(403);
  });

  it.each(['public', 'secret'])(
    'stop at once when the %s one is rotated',
    async (kind) => {
      const app = await makeApp(server);
      const { key } = await ok(rotate(app, kind));
      expect(await works(key)).toBe(true);
      expect(await works(app.publicKey)).toBe(kind !== 'public');
      expect(await works(app.secretKey)).toBe(kind !== 'secret');
      expect(
        (await ok(server.admin.get(keyHref(await read(app), kind)))).key,
      ).toBe(key);
    },
  );

  it('name the app at sign-up, if public and present', async () => {
    const app = await makeApp(server);
    const { key } = await ok(rotate(app, 'public'));
    expect(await statusOf(signUp(key))).toBe(201);
    expect(await statusOf(signUp(app.publicKey))).toBe(404);
    expect(await statusOf(signUp(app.secretKey))).toBe(404);
  });

  it('work on until the grace of a rotation ends', async () => {
    const app = await makeApp(server);
    const { key } = await ok(rotate(app, 'secret', { graceSeconds: 600 }));
    const letPass = (seconds) =>
      server.storage.sql(
        'UPDATE app_key SET expiresAt = expiresAt - ? WHERE appId = ?',
        [seconds * 1000, app.id],
      );
    await letPass(570);
    expect(await works(app.secretKey)).toBe(true);
    await letPass(30);
    expect(await works(app.secretKey)).toBe(false);
    expect(await works(key)).toBe(true);
    expect((await ok(server.admin.get(`${hrefOf(app)}/key`))).total).toBe(2);
  });

  it('can be revoked in their grace, and not while they are the only one', async () => {
    const app = await makeApp(server);
    const revoke = () => statusOf(server.admin.delete(keyHref(app, 'secret')));
    expect(await revoke()).toBe(409);
    await ok(rotate(app, 'secret', { graceSeconds: 600 }));
    expect(await revoke()).toBe(204);
    expect(await works(app.secretKey)).toBe(false);
  });

  it('get one successor from simultaneous rotations', async () => {
    const app = await makeApp(server);
    const rotations = [1, 2, 3, 4].map(() =>
      statusOf(rotate(app, 'secret', { graceSeconds: 60 })),
    );
    expect((await Promise.all(rotations)).toSorted()).toEqual([
      201, 409, 409, 409,
    ]);
  });
});

describe('deleting an app', () => {
  it('takes its keys and its empty pool', async () => {
    const app = await makeApp(server);
    expect(await statusOf(server.admin.delete(hrefOf(app)))).toBe(204);
    expect(await statusOf(server.admin.get(hrefOf(app)))).toBe(404);
    expect(await statusOf(server.admin.get(`/pool/${app.pool}`))).toBe(404);
    expect(await works(app.secretKey)).toBe(false);
  });

  it("takes its users only on an admin's explicit request", async () => {
    const app = await makeApp(server);
    const href = `/user/${await addUser(server, { app: app.id })}`;
    const maker = await makeUser(server, {
      privileges: { '*': ['write-apps'] },
    });
    const purge = `${hrefOf(app)}?recursive=true`;
    expect(await server.admin.delete(hrefOf(app))).toMatchObject({
      status: 409,
      body: { code: 'not-empty' },
    });
    expect(await statusOf(maker.delete(purge))).toBe(403);
    expect(await statusOf(server.admin.get(href))).toBe(200);
    await ok(server.admin.delete(purge));
    expect(await statusOf(server.admin.get(href))).toBe(404);
  });

  it('ends its sessions, but leaves a shared pool its users', async () => {
    const one = await makeApp(server);
    const two = await makeApp(server, { pool: one.pool });
    const user = await makeUser(server, { app: one.id });
    const { accessToken } = await ok(logIn(user, two.id));
    await ok(server.admin.delete(`${hrefOf(one)}?recursive=true`));
    expect(await works(user.token)).toBe(false);
    expect(await works(accessToken)).toBe(true);
  });
});
