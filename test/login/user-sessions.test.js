import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { makeApp, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

let app;
let sister;
let user;

beforeEach(async () => {
  app = await makeApp(server, { name: 'Ferry' });
  sister = await makeApp(server, { name: 'Harbour', pool: app.pool });
  user = await makeUser(server, { app: app.id });
});

const logIn = (fields, headers) =>
  ok(server.anyone.post('/session', { ...user.login, ...fields }, headers));
const isLive = async ({ accessToken }) =>
  (await server.as(accessToken).get('/session/current')).status === 200;

describe("a user's sessions", () => {
  const list = () => everyItem(user, `${user.href}/sessions?limit=2`);

  it('are listed newest first, with their clients and no secret', async () => {
    const second = await logIn({ carrier: 'key' }, { 'user-agent': 'Kiosk/2' });
    const third = await logIn({ app: sister.id });
    await makeUser(server, { app: app.id });
    const sessions = await list();
    expect(sessions).toMatchObject([
      { id: third.id, app: sister.id, carrier: 'jwt' },
      {
        id: second.id,
        carrier: 'key',
        userAgent: 'Kiosk/2',
        address: '127.0.0.1',
      },
      { id: user.session.id, app: app.id },
    ]);
    expect(JSON.stringify(sessions)).not.toMatch(/\w{64}|eyJ/);
  });

  it('leave out one that has expired', async () => {
    const { id } = await logIn();
    await server.storage.sql('UPDATE session SET expiresAt = 1 WHERE id = ?', [
      id,
    ]);
    expect(await list()).toMatchObject([{ id: user.session.id }]);
  });

  it("end one at a time, by the item's form", async () => {
    const other = await logIn();
    const [{ _templates }] = await list();
    await ok(user.send(_templates.delete.method, _templates.delete.target));
    expect(await isLive(other)).toBe(false);
    expect(await list()).toMatchObject([{ id: user.session.id }]);
  });

  it("end all at once, but not the API keys or a neighbour's", async () => {
    const others = [
      await logIn({ app: sister.id }),
      await logIn({ carrier: 'key' }),
    ];
    const neighbour = await makeUser(server, { app: app.id });
    const { key } = await ok(
      user.post(`${user.href}/api-key`, { name: 'Key' }),
    );
    expect((await neighbour.delete(`${user.href}/sessions`)).status).toBe(404);
    const { _templates } = await ok(user.get(`${user.href}/sessions`));
    expect((await user.delete(_templates['end-all'].target)).status).toBe(204);
    for (const session of [user.session, ...others])
      expect(await isLive(session)).toBe(false);
    const { refreshToken } = user.session;
    expect(
      (await server.anyone.post('/session/refresh', { refreshToken })).status,
    ).toBe(401);
    expect(await isLive(neighbour.session)).toBe(true);
    expect((await ok(server.as(key).get(`${user.href}/sessions`))).total).toBe(
      0,
    );
  });
});

describe("a user's app permissions", () => {
  const list = (who = user) =>
    everyItem(who, `${user.href}/app-permission?limit=1`);

  it('name each app that they have logged in to, once', async () => {
    const [before] = await list();
    await server.storage.sql(
      'UPDATE app_permission SET lastUsedAt = 1 WHERE userId = ?',
      [user.id],
    );
    await logIn();
    await logIn({ app: sister.id });
    const permissions = await list();
    expect(permissions).toMatchObject([
      {
        app: app.id,
        appName: 'Ferry',
        scope: ['*'],
        createdAt: before.createdAt,
      },
      { app: sister.id, appName: 'Harbour' },
    ]);
    expect(permissions[0].lastUsedAt >= before.lastUsedAt).toBe(true);
  });

  it('link to the app for those who may read it', async () => {
    await logIn({ app: sister.id });
    const links = async (who) =>
      (await list(who)).map(({ _links }) => _links.app?.href);
    expect(await links(user)).toEqual([undefined, undefined]);
    expect(await links(server.as(app.secretKey))).toEqual([
      `/app/${app.id}`,
      undefined,
    ]);
    expect(await links(server.admin)).toEqual([
      `/app/${app.id}`,
      `/app/${sister.id}`,
    ]);
  });

  it("end that app's sessions when withdrawn, until the next login", async () => {
    const there = await logIn({ app: sister.id });
    const href = `${user.href}/app-permission/${sister.id}`;
    expect((await user.delete(href)).status).toBe(204);
    expect(await isLive(there)).toBe(false);
    expect(await list()).toMatchObject([{ app: app.id }]);
    expect((await user.delete(href)).status).toBe(404);
    await logIn({ app: sister.id });
    expect((await user.get(href)).status).toBe(200);
  });

  it('go with their app', async () => {
    await logIn({ app: sister.id });
    await ok(server.admin.delete(`/app/${sister.id}`));
    expect(await list()).toMatchObject([{ app: app.id }]);
  });
});

it.each(['sessions', 'app-permission', 'identity', 'auth-factor', 'log'])(
  "shows a user's %s to them, and not to a mere reader",
  async (part) => {
    const reader = await makeUser(server, {
      privileges: { '*': ['read-users'] },
    });
    expect((await user.get(`${user.href}/${part}`)).status).toBe(200);
    expect((await reader.get(`${user.href}/${part}`)).status).toBe(403);
  },
);
