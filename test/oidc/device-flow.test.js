import { decodeJwt } from 'jose';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeClock } from '../support/clocks.js';
import { startNode, useServer } from '../support/server.js';
import { isLoginPage, makeParty, submitLogin } from './relying-party.js';
import { makeApi, postForm, storedRows, textOf } from './support.js';

const server = useServer({ TRUST_PROXY: 'loopback' });
const GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

async function startDevice(parameters = () => ({})) {
  const party = await makeParty(server, {
    publicClient: true,
    allowDeviceFlow: true,
    redirectUris: [],
  });
  const user = await party.addUser({ privileges: { '*': ['orders:read'] } });
  const asked = await oidc.initiateDeviceAuthorization(party.config, {
    scope: 'openid profile',
    ...(await parameters(party)),
  });
  const browser = browserAgent(server.url);
  const code = asked.user_code.replace('-', '');
  return {
    ...party,
    user,
    asked,
    browser,
    logIn: async () =>
      submitLogin(
        browser,
        await browser.open(asked.verification_uri_complete),
        user,
      ),
    decide: (decision, who = user) =>
      browser.post(`/device/decision?user_code=${code}`, {
        decision,
        user: who.id,
      }),
    poll: (node = server, client_id = party.app.id) =>
      postForm(node, '/token', {
        grant_type: GRANT,
        device_code: asked.device_code,
        client_id,
      }),
  };
}

const errorOf = async (pending) => (await pending).body.error;

it('logs a device in, with openid-client polling while the user types the code', async () => {
  const { config, asked, browser, user, poll, decide } = await startDevice();
  expect(asked).toMatchObject({
    user_code: expect.stringMatching(/^[A-Z]{4}-[A-Z]{4}$/),
    verification_uri: `${server.url}/device`,
    verification_uri_complete: `${server.url}/device?user_code=${asked.user_code}`,
    expires_in: 600,
    interval: 5,
  });
  expect(await errorOf(poll())).toBe('authorization_pending');
  const polling = oidc.pollDeviceAuthorizationGrant(config, {
    ...asked,
    interval: 0.2,
  });
  const typed = ` ${asked.user_code.toLowerCase().replace('-', ' – ')} `;
  const login = await browser.post('/device', { user_code: typed });
  expect(isLoginPage(login)).toBe(true);
  const page = textOf(await submitLogin(browser, login, user));
  expect(page).toContain(asked.user_code);
  expect(page).toContain('See your name');
  expect(await errorOf(poll())).toBe('authorization_pending');
  expect(textOf(await decide('allow'))).toContain('Your device is connected');
  const tokens = await polling;
  expect(tokens.claims()).toMatchObject({
    sub: user.id,
    nickname: 'Someone',
    amr: ['pwd'],
  });
  await oidc.refreshTokenGrant(config, tokens.refresh_token);
});

it("gets an API's token, in a session that outlasts the browser's login", async () => {
  const { app, config, browser, logIn, decide, poll } = await startDevice(
    async (party) => ({
      audience: (await makeApi(server, party.app)).identifier,
      scope: 'orders:read orders:write',
    }),
  );
  expect(textOf(await logIn())).toContain('See your orders.');
  await decide('allow');
  const { access_token, refresh_token } = await ok(poll());
  expect(decodeJwt(access_token).scope).toBe('orders:read');
  await browser.post(`/logout/confirm?client_id=${app.id}`, {});
  expect(isLoginPage(await browser.open(`/hosted/${app.id}/account`))).toBe(
    true,
  );
  expect((await oidc.refreshTokenGrant(config, refresh_token)).scope).toBe(
    'orders:read',
  );
});

it('tells the device of a denial, which a later answer does not change', async () => {
  const { logIn, decide, poll } = await startDevice();
  await logIn();
  expect(textOf(await decide('deny'))).toContain('was not connected');
  expect(textOf(await decide('allow'))).toContain('was not connected');
  expect([await errorOf(poll()), await errorOf(poll())]).toEqual([
    'access_denied',
    'access_denied',
  ]);
});

it('opens one session for a double click, and ends it if the code is used twice', async () => {
  const { user, logIn, decide, poll } = await startDevice();
  await logIn();
  for (const page of await Promise.all([decide('allow'), decide('allow')]))
    expect(textOf(page)).toContain('Your device is connected');
  const search = `/session?user=${user.id}&carrier=oauth`;
  expect((await ok(server.admin.get(search))).total).toBe(1);
  const { access_token } = await ok(poll());
  expect(await errorOf(poll())).toBe('invalid_grant');
  expect((await server.as(access_token).get('/userinfo')).status).toBe(401);
});

it("takes no answer without a login, from another site or in another user's name", async () => {
  const { asked, browser, user, addUser, logIn, decide, poll } =
    await startDevice();
  expect(isLoginPage(await decide('allow'))).toBe(true);
  await logIn();
  await decide('allow', await addUser());
  const foreign = await browser.post(
    `/device/decision?user_code=${asked.user_code}`,
    { decision: 'allow', user: user.id },
    'cross-site',
  );
  expect(foreign.status).toBe(403);
  expect(await errorOf(poll())).toBe('authorization_pending');
  await decide('allow');
  expect(
    textOf(
      await browserAgent(server.url).open(asked.verification_uri_complete),
    ),
  ).toContain('has been used');
  const other = await makeParty(server, {
    publicClient: true,
    allowDeviceFlow: true,
  });
  expect(await errorOf(poll(server, other.app.id))).toBe('invalid_grant');
});

it('says that a code has expired, to the device and to the user', async () => {
  const { asked, poll } = await startDevice();
  const later = await startNode(
    server.storage,
    makeClock(server.storage, 601_000).env,
  );
  try {
    expect(await errorOf(poll(later))).toBe('expired_token');
    expect(
      textOf(await later.anyone.get(`/device?user_code=${asked.user_code}`)),
    ).toContain('has expired');
  } finally {
    await later.stop();
  }
});

it('makes an address wait after five wrong codes, even with the right one', async () => {
  const { asked } = await startDevice();
  const from = (address) => (code) =>
    server.anyone.get(`/device?user_code=${code}`, {
      'x-forwarded-for': address,
    });
  const guess = from('127.0.0.77');
  expect(textOf(await guess('hello'))).toContain('must be the eight letters');
  for (let tries = 0; tries < 5; tries++)
    expect(textOf(await guess('BBBB-BBBB'))).toContain(
      'is not one that a device has been given',
    );
  for (let tries = 0; tries < 5; tries++) await guess('BBBB-BBBB');
  const refused = await guess(asked.user_code);
  expect([
    refused.status,
    Number(refused.headers['retry-after']) > 800,
  ]).toEqual([429, true]);
  expect(textOf(refused)).toContain('Try again in 15 minutes');
  expect((await from('127.0.0.78')(asked.user_code)).status).toBe(303);
});

it("refuses a bad request with the RFC's error, and stores nothing", async () => {
  const [closed, open] = [
    await makeParty(server, { publicClient: true }),
    await makeParty(server, { allowDeviceFlow: true }),
  ];
  await makeApi(server, open.app);
  const proof = { client_id: open.app.id, client_secret: open.app.secretKey };
  const before = await storedRows(server);
  for (const [fields, error] of [
    [{ client_id: closed.app.id }, 'unauthorized_client'],
    [{ client_id: open.app.id }, 'invalid_client'],
    [{ ...proof, scope: 'unheard-of' }, 'invalid_scope'],
    [{ ...proof, resource: 'https://unknown.test' }, 'invalid_target'],
  ])
    expect(
      await errorOf(
        postForm(server, '/device-authorization', {
          scope: 'openid',
          ...fields,
        }),
      ),
    ).toBe(error);
  expect(await storedRows(server)).toBe(before);
});
