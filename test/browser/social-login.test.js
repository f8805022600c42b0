import { once } from 'node:events';
import { createServer } from 'node:http';
import { ok } from '../support/client.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { makeSocialApp, newPkce } from '../support/social.js';
import { useBrowser } from './support/browser.js';

const mockProviders = useProviders();
// To a browser, localhost and 127.0.0.1 are two sites. So the way back from the
// provider is cross-site, as in real use, and the cookie has to survive that.
const elsewhere = (url) => url.replace('127.0.0.1', 'localhost');
const server = useServer(() => ({
  ...mockProviders.settings,
  GOOGLE_AUTHORIZE_URL: elsewhere(mockProviders.settings.GOOGLE_AUTHORIZE_URL),
}));
const browser = useBrowser();

const { code_challenge, codeVerifier } = newPkce();
let app, siteUrl, loginUrl;

/** The app's own site. */
const site = createServer((_request, response) => {
  response
    .writeHead(200, { 'content-type': 'text/html' })
    .end(
      `<!doctype html><link rel="icon" href="data:,"><h1>Ferry</h1><a href="${loginUrl}">Log in with Google</a>`,
    );
});

beforeAll(async () => {
  await once(site.listen(0, '127.0.0.1'), 'listening');
  siteUrl = elsewhere(`http://127.0.0.1:${site.address().port}`);
  const redirect_uri = `${siteUrl}/back`;
  app = await makeSocialApp(server, mockProviders, {
    redirectUris: [redirect_uri],
  });
  const { providers } = await ok(
    server.anyone.get(`/social-login?app=${app.publicKey}`),
  );
  const { startUrl } = providers.find(({ name }) => name === 'google');
  loginUrl = `${startUrl}&${new URLSearchParams({ redirect_uri, state: 'deck 2', code_challenge })}`;
});
afterAll(() => {
  site.closeAllConnections();
  site.close();
});

const openTab = () =>
  browser.open(server, { otherSites: [siteUrl, elsewhere(mockProviders.url)] });

async function atConsent() {
  const tab = await openTab();
  await tab.page.goto(siteUrl);
  await tab.follow('Log in with Google');
  expect(await tab.heading()).toBe('Stand-in');
  return tab;
}

const queryOf = ({ page }) =>
  Object.fromEntries(new URL(page.url()).searchParams);

it('goes from an app to the provider and back, with a code that opens a session', async () => {
  const person = mockProviders.person({ name: 'Ilse Brandt' });
  const tab = await atConsent();
  await tab.follow('Go on as Ilse Brandt');
  expect(await tab.heading()).toBe('Ferry');
  const { code, state } = queryOf(tab);
  expect(state).toBe('deck 2');
  const { accessToken, user } = await ok(
    server.anyone.post('/social-login', {
      app: app.publicKey,
      code,
      codeVerifier,
    }),
  );
  expect(await ok(server.as(accessToken).get(`/user/${user}`))).toMatchObject({
    name: 'Ilse Brandt',
    email: person.email,
    emailVerified: true,
  });
});

it('brings a person who cancels back to the app', async () => {
  const tab = await atConsent();
  await tab.follow('Cancel');
  expect(await tab.heading()).toBe('Ferry');
  expect(queryOf(tab)).toEqual({
    error: 'consent-denied',
    error_description: 'The login with Google was cancelled.',
    state: 'deck 2',
  });
});

it('tells a browser that did not begin the login to start again', async () => {
  mockProviders.person({ name: 'Teo Marsh' });
  const consentUrl = (await atConsent()).page.url();
  const other = await openTab();
  await other.page.goto(consentUrl);
  await other.follow('Go on as Teo Marsh');
  expect(other.route).toMatch(`/hosted/${app.id}/social`);
  expect(await other.message()).toMatch(/in another browser/);
  await other.screenshot('hosted-social-restart');
});
