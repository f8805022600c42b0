import * as oidc from 'openid-client';
import { makeParty } from '../oidc/relying-party.js';
import { makeApi } from '../oidc/support.js';
import { ok } from '../support/client.js';
import { useListeners } from '../support/listener.js';
import { PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import { audit } from './hosted-audit.js';
import { useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser();
const listen = useListeners();

const press = (tab, name) =>
  tab.press(tab.page.getByRole('button', { name, exact: true }));

async function logIn(tab, user) {
  await tab.page.locator('[name=identifier]').fill(user.email);
  await tab.page.locator('[name=password]').fill(PASSWORD);
  await press(tab, 'Log in');
}

async function makeShop(fields) {
  const party = await makeParty(server, {
    name: 'Ferry',
    color: '#c2255c',
    ...fields,
  });
  const api = await makeApi(server, party.app, { allowSelfRegistered: true });
  const user = await party.addUser({ privileges: { '*': ['orders:read'] } });
  return { ...party, api, user };
}

it('connects a device, after a typing error, and survives a reload and Back', async () => {
  const { config, api, user } = await makeShop({
    publicClient: true,
    allowDeviceFlow: true,
  });
  const asked = await oidc.initiateDeviceAuthorization(config, {
    scope: 'openid profile orders:read',
    resource: api.identifier,
  });
  const tab = await browser.open(server, { javaScriptEnabled: true });
  await tab.go('/device');
  await audit(tab, 'device-code');
  const code = tab.page.getByLabel('Code');
  await code.fill('bcdf');
  await press(tab, 'Continue');
  expect([await code.inputValue(), await tab.texts('.fault')]).toEqual([
    'bcdf',
    ['Code must be the eight letters that your device shows.'],
  ]);
  await code.fill(asked.user_code.toLowerCase());
  await press(tab, 'Continue');
  await logIn(tab, user);
  expect(await tab.texts('.user-code')).toEqual([asked.user_code]);
  await audit(tab, 'device-consent');
  await press(tab, 'Allow');
  await audit(tab, 'device-connected');
  const tokens = await oidc.pollDeviceAuthorizationGrant(config, {
    ...asked,
    interval: 0.01,
  });
  expect(tokens.scope).toBe('orders:read');
  for (const step of ['reload', 'goBack']) {
    await tab.page[step]();
    expect(await tab.heading()).toBe('Your device is connected');
  }
});

it('lets in a client that has registered itself, and withdraws its access', async () => {
  const { app, api, user } = await makeShop();
  const program = await listen();
  const { client_id } = await ok(
    server.anyone.post('/register', {
      client_name: 'Pocket Agent',
      redirect_uris: ['http://127.0.0.1/callback'],
      token_endpoint_auth_method: 'none',
    }),
  );
  const query = new URLSearchParams({
    client_id,
    redirect_uri: `${program.url}/callback`,
    response_type: 'code',
    resource: api.identifier,
    code_challenge: 'c'.repeat(43),
    code_challenge_method: 'S256',
  });
  const tab = await browser.open(server, {
    javaScriptEnabled: true,
    otherSites: [program.url],
  });
  await tab.go(`/authorize?${query}`);
  await logIn(tab, user);
  expect(await tab.heading()).toBe('Allow Pocket Agent?');
  await audit(tab, 'self-registered-consent');
  // The program answers only once a second click has been made.
  const answered = new Promise((resolve) => (program.answer = resolve));
  await tab.page.evaluate(`{
    const allow = document.querySelector('[value=allow]');
    allow.click();
    setTimeout(() => { allow.click(); console.log('clicked again'); }, 500);
  }`);
  const [response] = await Promise.all([
    answered,
    tab.page.waitForEvent('console'),
  ]);
  program.answer = (next) => next.end();
  response.end('Done');
  await tab.page.waitForURL(/\/callback\?code=/);
  await tab.go(`/hosted/${app.id}/account/apps`);
  await audit(tab, 'self-registered-listed');
  await tab.press(
    tab.page.getByRole('button', { name: /Withdraw.*Pocket Agent/ }),
  );
  expect((await tab.texts('main')).join()).not.toContain('Pocket Agent');
});
