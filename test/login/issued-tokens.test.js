import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const stale = refusal(400, 'invalid-code', 'token');

let app;
let trusted;

beforeAll(async () => {
  app = await makeApp(server);
  trusted = server.as(app.secretKey);
});

const newUser = () => makeUser(server, { app: app.id });
const whoIs = (token) => ok(server.as(token).get('/session/current'));
const oneTime = (href, terms) =>
  ok(trusted.post(`${href}/one-time-token`, terms));
const exchange = (token, fields) =>
  server.anyone.post('/exchange-one-time-token', { token, ...fields });

async function create(fields) {
  const response = await trusted.post('/user', fields);
  await ok(response);
  return response.headers.location;
}

async function signUp() {
  const fields = { app: app.id, email: newEmail(), password: PASSWORD };
  return `/user/${(await ok(server.anyone.post('/sign-up', fields))).id}`;
}

describe('an access token', () => {
  it("is a session of its user, under OAuth 2's names too", async () => {
    const user = await newUser();
    const { status, body } = await user.post(`${user.href}/access-token`);
    expect(status).toBe(200);
    expect(body).toMatchObject({
      token_type: 'bearer',
      access_token: body.accessToken,
    });
    expect(body.expires_in).toBeGreaterThan(1700);
    expect(body.expires_in).toBeLessThanOrEqual(1800);
    expect(await whoIs(body.access_token)).toMatchObject({
      id: body.id,
      user: user.id,
      app: app.id,
    });
    await ok(
      server.anyone.post('/session/refresh', {
        refreshToken: body.refresh_token,
      }),
    );
  });

  it('from a manager names them in the log, but not their address', async () => {
    const user = await newUser();
    const issued = await ok(
      trusted.post(`${user.href}/access-token`, { carrier: 'key' }),
    );
    expect(issued.access_token).toMatch(/^\w{80}$/);
    expect(issued).not.toHaveProperty('refresh_token');
    const hidden = { address: null, userAgent: null };
    expect(await ok(user.get(issued._links.self.href))).toMatchObject(hidden);
    const [entry] = await everyItem(user, `${user.href}/log`);
    expect(entry).toMatchObject({
      ...hidden,
      actor: app.id,
      details: { method: 'access-token' },
    });
  });

  it('is neither offered nor issued for a user who is not active', async () => {
    const inactive = `/user/${await addUser(server, { app: app.id, active: false })}`;
    for (const [href, part, code] of [
      [inactive, 'access-token', 'user-inactive'],
      [inactive, 'one-time-token', 'user-inactive'],
      [await signUp(), 'access-token', 'not-activated'],
    ]) {
      expect((await ok(trusted.get(href)))._links[part]).toBeUndefined();
      for (const method of ['GET', 'POST']) {
        expect(await trusted.send(method, `${href}/${part}`)).toMatchObject(
          refusal(403, code),
        );
      }
    }
  });
});

describe('a one-time token', () => {
  it('is no key, and is exchanged once even in a race', async () => {
    const user = await newUser();
    const { token, ttl, _templates } = await oneTime(user.href);
    expect(ttl).toBeGreaterThan(7100);
    expect((await server.as(token).get(user.href)).status).toBe(401);
    const answers = await atOnce(8, () =>
      server.anyone.post(_templates.exchange.target, { token }),
    );
    expect(tally(answers)).toEqual({ 200: 1, 400: 7 });
    const { body } = answers.find(({ status }) => status === 200);
    expect(await whoIs(body.access_token)).toMatchObject({
      user: user.id,
      app: app.id,
    });
  });

  it("opens a session in any app of the user's pool, and no other", async () => {
    const { token } = await oneTime((await newUser()).href);
    const stranger = await makeApp(server);
    const sister = await makeApp(server, { pool: app.pool });
    expect(await exchange(token, { client_id: stranger.id })).toMatchObject(
      invalid('client_id'),
    );
    const { access_token } = await ok(
      exchange(token, { client_id: sister.publicKey }),
    );
    expect((await whoIs(access_token)).app).toBe(sister.id);
  });

  it('activates a pending user only on request, and verifies no address', async () => {
    const href = await signUp();
    const { token } = await oneTime(href);
    expect(await exchange(token)).toMatchObject(refusal(403, 'not-activated'));
    const [entry] = await everyItem(trusted, `${href}/log`);
    expect(entry).toMatchObject({
      event: 'login-failed',
      details: { reason: 'not-activated' },
    });
    await ok(exchange(token, { activateUser: true }));
    expect(await ok(trusted.get(href))).toMatchObject({
      status: 'active',
      emailVerified: false,
    });
  });

  it.each([0, 604_801, '60', 1.5])(
    'cannot last %j seconds',
    async (expiresIn) => {
      const { href } = await newUser();
      expect(
        await trusted.post(`${href}/one-time-token`, { expiresIn }),
      ).toMatchObject(invalid('expiresIn'));
    },
  );

  it.each(
    Object.entries({
      'its time': ({ id }) =>
        server.storage.sql(
          'UPDATE one_time_token SET expiresAt = expiresAt - 60000 WHERE userId = ?',
          [id],
        ),
      'a new password': ({ href }) =>
        ok(trusted.put(`${href}/password`, { newPassword: PASSWORD })),
      'the end of all sessions': ({ href }) =>
        ok(trusted.delete(`${href}/sessions`)),
      deactivation: ({ href }) => ok(trusted.put(href, { active: false })),
      deletion: ({ href }) => ok(trusted.delete(href)),
    }),
  )('is dead after %s', async (_what, happen) => {
    const user = await newUser();
    const { token } = await oneTime(user.href, { expiresIn: 60 });
    await happen(user);
    expect(await exchange(token, { activateUser: true })).toMatchObject(stale);
  });
});

describe('an external user', () => {
  it("needs no identifier, and gets tokens from the app's trusted key alone", async () => {
    const href = await create({ kind: 'external', attributes: { crm: 41 } });
    const path = `${href}/access-token`;
    const self = server.as((await ok(trusted.post(path))).access_token);
    expect(await ok(self.get(href))).toMatchObject({
      kind: 'external',
      app: app.id,
      hasPassword: false,
      attributes: { crm: 41 },
    });
    expect((await self.post(path)).status).toBe(403);
    expect((await self.post(`${href}/one-time-token`)).status).toBe(403);
    expect((await server.as(app.publicKey).post(path)).status).toBe(404);
    expect(
      (await server.as((await makeApp(server)).secretKey).post(path)).status,
    ).toBe(404);
  });

  it('can be given no credential', async () => {
    const href = await create({ kind: 'external', email: newEmail() });
    const conflict = refusal(409, 'conflict');
    expect(
      await trusted.put(`${href}/password`, { newPassword: PASSWORD }),
    ).toMatchObject(conflict);
    expect(
      await trusted.post(`${href}/api-key`, { name: 'Key' }),
    ).toMatchObject(conflict);
    await ok(trusted.put(href, { kind: 'person' }));
    expect((await ok(trusted.get(href))).kind).toBe('external');
  });

  it('is the only kind for whom a restricted key issues tokens', async () => {
    const terms = { name: 'Minter', privileges: { '*': ['write-users'] } };
    const { key } = await ok(server.admin.post(`/app/${app.id}/key`, terms));
    const mint = async (href) =>
      (await server.as(key).post(`${href}/access-token`)).status;
    expect(await mint(await create({ kind: 'external' }))).toBe(200);
    expect(await mint((await newUser()).href)).toBe(403);
  });
});

describe('a device', () => {
  it('logs in with an API key, and never with its client id', async () => {
    const href = await create({ kind: 'device', clientId: 'pump-7' });
    const { key } = await ok(trusted.post(`${href}/api-key`, { name: 'Key' }));
    const { accessToken } = await ok(
      server.anyone.post('/session', { apiKey: key }),
    );
    expect(await ok(server.as(accessToken).get(href))).toMatchObject({
      kind: 'device',
      clientId: 'pump-7',
      nickname: 'pump-7',
    });
    const login = { app: app.id, identifier: 'pump-7', password: key };
    expect((await server.anyone.post('/session', login)).status).toBe(401);
    expect(
      (await trusted.put(`${href}/password`, { newPassword: PASSWORD })).status,
    ).toBe(409);
  });

  it('keeps a client id that is unique in its pool, case and all', async () => {
    const device = { kind: 'device', clientId: 'valve-1' };
    const href = await create(device);
    expect(await trusted.post('/user', device)).toMatchObject(
      refusal(409, 'taken', 'clientId'),
    );
    await create({ ...device, clientId: 'Valve-1' });
    await ok(server.admin.post('/user', device));
    const [{ _links }] = await everyItem(trusted, `${href}/identity`);
    expect(await trusted.delete(_links.self.href)).toMatchObject(
      refusal(409, 'conflict'),
    );
  });
});

it.each([
  [{ kind: 'device' }, 'clientId'],
  [{ kind: 'external', clientId: 'pump-8' }, 'clientId'],
  [{ kind: 'external', password: PASSWORD }, 'password'],
  [{ kind: 'device', clientId: 'pump-9', password: PASSWORD }, 'password'],
  [{ kind: 'anonymous' }, 'kind'],
])('makes no user from %j', async (fields, field) => {
  expect(await trusted.post('/user', fields)).toMatchObject(invalid(field));
});
