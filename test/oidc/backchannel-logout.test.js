import { fork } from 'node:child_process';
import { once } from 'node:events';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { useListeners } from '../support/listener.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { freePort, useServer } from '../support/server.js';
import {
  ALLOW_LISTENERS,
  awaitNotices,
  logInWith,
  noticesAt,
  settled,
  tokenIn,
} from './logout-receiver.js';
import { passPages } from './relying-party.js';

const server = useServer({ ...ALLOW_LISTENERS, SWEEP_SECONDS: '1' });
const listen = useListeners();

const loggedIn = async (fields) => logInWith(server, await listen(), fields);
const setUri = ({ app }, backchannelLogoutUri) =>
  ok(server.admin.put(`/app/${app.id}`, { backchannelLogoutUri }));
const expire = (table, id) =>
  server.storage.sql(`UPDATE \`${table}\` SET expiresAt = 1 WHERE id = ?`, [
    id,
  ]);
const refusal = (promise) =>
  expect(promise).rejects.toMatchObject({ error: 'invalid_grant' });

it('logs a user out of an app that uses express-openid-connect', async () => {
  const baseURL = `http://127.0.0.1:${await freePort()}`;
  const app = await makeApp(server, {
    redirectUris: [`${baseURL}/callback`],
    backchannelLogoutUri: `${baseURL}/backchannel-logout`,
  });
  const settings = {
    issuerBaseURL: server.url,
    baseURL,
    clientID: app.id,
    clientSecret: app.secretKey,
  };
  const child = fork(
    new URL('express-app.js', import.meta.url),
    [JSON.stringify(settings)],
    { execArgv: [] },
  );
  try {
    await once(child, 'message');
    const user = await makeUser(server, { app: app.id });
    const [atApp, atServer] = [baseURL, server.url].map(browserAgent);
    const { url } = await atApp.open('/login');
    const back = await passPages(atServer, await atServer.open(url), user);
    expect((await atApp.open(back.url)).text).toBe(user.id);
    await atServer.post(`/hosted/${app.id}/account/log-out`, {});
    await settled(server.storage);
    expect((await atApp.open('/')).text).toBe('nobody');
  } finally {
    child.kill();
  }
});

describe('an app is told once when a session ends by', () => {
  const ways = {
    'its own logout': ({ end }) => ok(end()),
    "the browser's logout": ({ browser, tokens }) =>
      browser.open(`/logout?id_token_hint=${tokens.id_token}`),
    'a logout that names no app': ({ browser }) =>
      browser.post('/logout/confirm', {}),
    'its deletion': ({ about }) =>
      ok(server.admin.delete(`/session/${about.sid}`)),
    "the deletion of all the user's sessions": ({ user }) =>
      ok(server.admin.delete(`${user.href}/sessions`)),
    revocation: ({ config, tokens }) =>
      oidc.tokenRevocation(config, tokens.refresh_token),
    'a replayed refresh token': async ({ config, tokens, about }) => {
      await oidc.refreshTokenGrant(config, tokens.refresh_token);
      await eventually(async () => {
        const replay = oidc.refreshTokenGrant(config, tokens.refresh_token);
        await refusal(replay);
        const query = 'SELECT id FROM session WHERE id = ?';
        return (await server.storage.sql(query, [about.sid])).length === 0;
      });
    },
    'the withdrawal of consent': ({ user, app }) =>
      ok(user.delete(`${user.href}/app-permission/${app.id}`)),
    'a new password': ({ user }) =>
      ok(
        server.admin.put(`${user.href}/password`, {
          newPassword: 'nine copper kettles',
        }),
      ),
    deactivation: ({ user }) =>
      ok(server.admin.put(user.href, { active: false })),
    "the user's deletion": ({ user }) => ok(server.admin.delete(user.href)),
    "the app's deletion": ({ app }) =>
      ok(server.admin.delete(`/app/${app.id}?recursive=true`)),
    "the tenant's deletion": ({ app }) =>
      ok(server.admin.delete(`/tenant/${app.tenant}?recursive=true`)),
    'its expiry': ({ about }) => expire('session', about.sid),
    "the user's expiry": ({ user }) => expire('user', user.id),
    'the expiry of a tenant above': ({ parent }) => expire('tenant', parent),
  };
  const logins = {};

  // All end before any is checked, so that the tests share one wait.
  beforeAll(async () => {
    for (const [way, end] of Object.entries(ways)) {
      const settings = { refreshGraceSeconds: 1 };
      const { id: parent } = await makeTenant(server, { settings });
      const { id: tenant } = await makeTenant(server, { parent });
      logins[way] = await loggedIn({ tenant });
      await end({ ...logins[way], parent });
    }
  }, 120_000);

  it.each(Object.keys(ways))('%s', async (way) => {
    const { listener, about } = logins[way];
    await awaitNotices(listener);
    await settled(server.storage);
    expect(noticesAt(listener)).toMatchObject([about]);
  });
});

it('tells of a session that a replayed code has ended, and of no other', async () => {
  const { listener, begin, browser } = await loggedIn();
  const { url, redeem } = await begin();
  const back = await browser.open(url);
  const { sid } = (await redeem(back)).claims();
  await refusal(redeem(back));
  await settled(server.storage);
  expect(noticesAt(listener)).toMatchObject([{ sid }]);
});

it("tells of a device's session, which outlasts the browser's login", async () => {
  const { listener, config, browser, user, about } = await loggedIn({
    allowDeviceFlow: true,
  });
  const asked = await oidc.initiateDeviceAuthorization(config, {
    scope: 'openid',
  });
  const code = asked.user_code.replace('-', '');
  await browser.post(`/device/decision?user_code=${code}`, {
    decision: 'allow',
    user: user.id,
  });
  const tokens = await oidc.pollDeviceAuthorizationGrant(config, {
    ...asked,
    interval: 0.01,
  });
  await browser.post('/logout/confirm', {});
  await settled(server.storage);
  expect(noticesAt(listener)).toMatchObject([about]);
  await oidc.tokenRevocation(config, tokens.refresh_token);
  expect(await awaitNotices(listener, 2)).toMatchObject([
    about,
    { sid: tokens.claims().sid },
  ]);
});

it('tells of no session for which the app got no ID token', async () => {
  const { listener, config, begin, browser, user, about } = await loggedIn();
  await browser.open((await begin()).url);
  const { url, redeem } = await begin({ scope: 'profile', nonce: '' });
  const back = await browser.open(url);
  const tokens = await redeem(back, { expectedNonce: undefined });
  await oidc.refreshTokenGrant(config, tokens.refresh_token);
  await ok(server.admin.delete(user.href));
  await settled(server.storage);
  expect(noticesAt(listener)).toMatchObject([about]);
});

it('uses the URI that the app has when the session ends', async () => {
  const added = await loggedIn({ backchannelLogoutUri: null });
  const [changed, removed] = [await loggedIn(), await loggedIn()];
  const other = await listen();
  await setUri(added, added.listener.url);
  await setUri(changed, other.url);
  await setUri(removed, null);
  for (const { end } of [added, changed, removed]) await ok(end());
  await settled(server.storage);
  expect(
    [added.listener, other, changed.listener, removed.listener].map(noticesAt),
  ).toMatchObject([[added.about], [changed.about], [], []]);
});

it('uses the URI that a deleted app had at the last sweep', async () => {
  const [login, other] = [await loggedIn(), await listen()];
  await setUri(login, other.url);
  const copies = 'SELECT id FROM logout_notice WHERE uri = ?';
  await eventually(
    async () => (await server.storage.sql(copies, [other.url])).length > 0,
  );
  await ok(server.admin.delete(`/app/${login.app.id}?recursive=true`));
  expect(await awaitNotices(other)).toMatchObject([login.about]);
  expect(login.listener.requests).toEqual([]);
});

it("ends an expired user's session only if its app is told", async () => {
  const untold = await loggedIn({ backchannelLogoutUri: null });
  const told = await loggedIn();
  for (const { user } of [untold, told]) await expire('user', user.id);
  await awaitNotices(told.listener);
  await server.storage.sql('UPDATE `user` SET expiresAt = NULL');
  const statusOf = async ({ tokens }) =>
    (await server.as(tokens.access_token).get('/userinfo')).status;
  expect([await statusOf(untold), await statusOf(told)]).toEqual([200, 401]);
});

it('takes a logout token for no other kind of token', async () => {
  const { listener, end } = await loggedIn();
  await ok(end());
  await awaitNotices(listener);
  const token = tokenIn(listener.requests[0]);
  const asHint = await server.anyone.get(`/logout?id_token_hint=${token}`);
  const asBearer = await server.as(token).get('/session/current');
  expect([asHint.status, asBearer.status]).toEqual([400, 401]);
});
