import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildEndSessionUrl } from 'openid-client';
import { makeParty } from '../oidc/relying-party.js';
import { PASSWORD } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { registerClient } from '../support/social.js';
import { useBrowser } from './support/browser.js';
import { Tab } from './support/tab.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
const browser = useBrowser();

const APP_PAGE = `<label>URL <input></label><button>Open</button><output></output>
  <script>
    const [input, button, output] = document.querySelectorAll('input, button, output');
    button.onclick = () => {
      output.value = '';
      open(input.value, '_blank', 'popup,width=480,height=720');
    };
    onmessage = ({ origin, data }) => {
      if (origin === location.origin) output.value = data;
    };
  </script>`;
const CALLBACK_PAGE = `<script>opener.postMessage(location.href, location.origin)</script>`;

const site = createServer(({ url }, response) => {
  response
    .writeHead(200, { 'content-type': 'text/html', connection: 'close' })
    .end(
      `<!doctype html><link rel="icon" href="data:,">${url === '/' ? APP_PAGE : CALLBACK_PAGE}`,
    );
});
// To a browser, localhost is another site than Hallpass at 127.0.0.1.
const siteUrl = () => `http://localhost:${site.address().port}`;
beforeAll(() => once(site.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void site.close());

/** Has the app's page open a popup, runs `act` in it, and returns the URL that the page is handed. */
async function inPopup({ page }, url, act) {
  await page.getByLabel('URL').fill(url.href);
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('button').click(),
  ]);
  await popup.waitForLoadState();
  await act(new Tab(popup, server.url));
  return new URL(await page.locator('output:not(:empty)').textContent());
}

const press = (tab, name) =>
  tab.press(tab.page.getByRole('button', { name, exact: true }));

async function typePassword(popup, { email }) {
  await popup.page.getByLabel(/^E-mail address or/).fill(email);
  await popup.page.getByLabel(/^Password/).fill(PASSWORD);
  await press(popup, 'Log in');
}

async function openApp(fields) {
  const redirect_uri = `${siteUrl()}/callback`;
  const party = await makeParty(server, {
    name: 'Ferry',
    publicClient: true,
    redirectUris: [redirect_uri],
    postLogoutRedirectUris: [`${siteUrl()}/goodbye`],
    ...fields,
  });
  const tab = await browser.open(server, {
    otherSites: [siteUrl()],
    javaScriptEnabled: true,
  });
  await tab.page.goto(siteUrl());
  const logIn = async (act) => {
    const { url, redeem } = await party.begin({ redirect_uri });
    return redeem({ url: await inPopup(tab, url, act) });
  };
  return { ...party, tab, logIn };
}

it('hands the code to the opener after a password, and tells it of a logout', async () => {
  const { addUser, logIn, tab, config } = await openApp();
  const user = await addUser();
  const tokens = await logIn((popup) => typePassword(popup, user));
  expect(tokens.claims().sub).toBe(user.id);

  const logout = buildEndSessionUrl(config, {
    post_logout_redirect_uri: `${siteUrl()}/goodbye`,
  });
  const back = await inPopup(tab, logout, (popup) => press(popup, 'Log out'));
  expect(back.pathname).toBe('/goodbye');
});

it('hands it over after consent', async () => {
  const { addUser, logIn } = await openApp({ thirdParty: true });
  const user = await addUser();
  const tokens = await logIn(async (popup) => {
    await typePassword(popup, user);
    expect(await popup.heading()).toBe('Allow Ferry?');
    await popup.screenshot('popup-consent');
    await press(popup, 'Allow');
  });
  expect(tokens.claims().sub).toBe(user.id);
});

it('hands it over after a social login', async () => {
  const google = registerClient(server, mockProviders);
  const { logIn } = await openApp({ providers: { google } });
  const person = mockProviders.person({ name: 'Ilse Brandt' });
  const tokens = await logIn(async (popup) => {
    await popup.press(popup.page.getByText('Google'));
    await popup.follow('Go on as Ilse Brandt');
  });
  expect(tokens.claims().email).toBe(person.email);
});
