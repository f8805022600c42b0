import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dictionary } from '@zxcvbn-ts/language-common';
import * as oidc from 'openid-client';
import { accountBrowser, SECTIONS } from '../hosted/account-support.js';
import { makeParty, passPages } from '../oidc/relying-party.js';
import { works } from '../support/access.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
} from '../support/make.js';
import {
  ADMIN_LOGIN,
  logInToPages,
  pageClient,
} from '../support/page-client.js';
import { startNode, useServer } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

// What docs/security.md claims, where no test of a feature shows it.

const server = useServer();

it('starts with no account at all', async () => {
  const storage = await makeStorage();
  const node = await startNode(storage, {
    ADMIN_EMAIL: '',
    ADMIN_PASSWORD: '',
  });
  await node.stop();
  const users = await storage.sql('SELECT id FROM `user`');
  await storage.drop();
  expect(users).toEqual([]);
});

it('knows 3,000 common passwords that are long enough, and refuses the last of them', async () => {
  const long = dictionary['passwords-common'].filter(
    ({ length }) => length >= 8,
  );
  expect(long.length).toBeGreaterThan(3000);
  const staff = { nickname: 'Staff', email: newEmail(), password: long.at(-1) };
  expect((await server.admin.post('/user', staff)).body.detail).toContain(
    'most used',
  );
});

it('gives a password no expiry of its own accord', async () => {
  const { id } = await makeUser(server);
  const { _embedded } = await ok(
    server.admin.get(`/credential?user=${id}&embed=item`),
  );
  expect(_embedded.item).toMatchObject([{ type: 'password', expiresAt: null }]);
});

it('hashes as much for a failed login, whoever it names', async () => {
  const app = (await makeApp(server)).id;
  const [current, inactive, passwordless] = [
    newEmail(),
    newEmail(),
    newEmail(),
  ];
  const cheaplyHashed = await makeUser(server, { app });
  const HASH_LOG = join(server.storage.dir, 'hashes');
  const node = await startNode(server.storage, {
    BCRYPT_COST: '6',
    HASH_LOG,
    NODE_OPTIONS: `--import=${new URL('../support/note-hashes.js', import.meta.url)}`,
  });
  const rounds = [];
  try {
    const costly = {
      admin: node.as(server.admin.token),
      anyone: node.anyone,
      as: node.as,
    };
    await makeUser(costly, { app, email: current });
    const { href } = await makeUser(costly, { app, email: inactive });
    await ok(server.admin.put(href, { active: false }));
    await addUser(server, { app, email: passwordless });
    for (const identifier of [
      current,
      inactive,
      passwordless,
      cheaplyHashed.email,
      newEmail(),
    ]) {
      await writeFile(HASH_LOG, '');
      await node.anyone.post('/session', {
        app,
        identifier,
        password: 'a near miss',
      });
      const costs = (await readFile(HASH_LOG, 'utf8')).match(/\d+/g) ?? [];
      rounds.push(costs.reduce((sum, cost) => sum + 2 ** cost, 0));
    }
  } finally {
    await node.stop();
  }
  expect(rounds).toEqual(Array(5).fill(2 ** 6));
});

describe('a second login in one browser', () => {
  it("to an app's pages gets a new cookie, and ends the old one", async () => {
    const app = await makeApp(server);
    const user = await makeUser(server, { app: app.id });
    const browser = accountBrowser(server, app);
    await browser.logIn(user);
    const before = new Map(browser.agent.cookies);
    await browser.logIn(user);
    expect((await browser.show()).url.pathname).toMatch(/\/account$/);
    for (const [name, cookie] of before)
      browser.agent.cookies.set(name, cookie);
    expect((await browser.show()).url.pathname).toMatch(/\/login$/);
  });

  it("to the API's pages gets a new cookie, and ends the old one", async () => {
    const first = await logInToPages(server);
    const { headers } = await first.submit('/session', ADMIN_LOGIN);
    const second = pageClient(server, headers['set-cookie'].split(';')[0]);
    expect((await second.get('/session/current')).status).toBe(200);
    expect((await first.get('/session/current')).status).toBe(303);
  });
});

it('offers a logout on each account page, and on the pages of the API', async () => {
  const app = await makeApp(server);
  const browser = accountBrowser(server, app);
  await browser.logIn(await makeUser(server, { app: app.id }));
  const staff = await logInToPages(server);
  const pages = [
    ...SECTIONS.map(browser.show),
    ...['/', '/user', '/tenant'].map((path) => staff.get(path)),
  ];
  for (const { text } of await Promise.all(pages))
    expect(text).toMatch(/>\s*Log out\s*</);
});

it("refreshes an app's tokens no longer than the login lasts", async () => {
  const tenant = await makeTenant(server, {
    settings: { sessionSeconds: 600 },
  });
  const party = await makeParty(server, { tenant: tenant.id });
  const user = await party.addUser();
  const { refresh_token } = await oidc.refreshTokenGrant(
    party.config,
    (await party.logIn(user)).refresh_token,
  );
  const { exp } = await oidc.tokenIntrospection(party.config, refresh_token);
  expect(exp).toBeLessThanOrEqual(Date.now() / 1000 + 601);
  await server.storage.sql(
    'UPDATE session SET expiresAt = expiresAt - 601000, endsAt = endsAt - 601000 WHERE userId = ?',
    [user.id],
  );
  await expect(
    oidc.refreshTokenGrant(party.config, refresh_token),
  ).rejects.toMatchObject({ error: 'invalid_grant' });
});

it('gives an authorization code a minute', async () => {
  const party = await makeParty(server);
  const [user, browser] = [await party.addUser(), browserAgent(server.url)];
  const { url } = await party.begin();
  await server.storage.sql('DELETE FROM oauth_record');
  await passPages(browser, await browser.open(url), user);
  const codes = await server.storage.sql(
    'SELECT expiresAt FROM oauth_record WHERE sessionId IS NOT NULL',
  );
  expect(codes).toHaveLength(1);
  expect(Number(codes[0].expiresAt)).toBeLessThanOrEqual(Date.now() + 61_000);
});

it("lets an admin end one of a user's sessions, or all", async () => {
  const user = await makeUser(server);
  const other = server.as(
    (await ok(server.anyone.post('/session', user.login))).accessToken,
  );
  await ok(server.admin.delete(`/session/${user.session.id}`));
  expect([await works(user), await works(other)]).toEqual([false, true]);
  await ok(server.admin.delete(`${user.href}/sessions`));
  expect(await works(other)).toBe(false);
});
