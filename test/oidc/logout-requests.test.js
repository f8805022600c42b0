import { createPrivateKey, randomBytes } from 'node:crypto';
import { decodeProtectedHeader, SignJWT } from 'jose';
import { Sealer } from '../../dist/platform/crypto/sealer.js';
import { browserAgent } from '../support/browser-agent.js';
import { everyItem } from '../support/every-page.js';
import { makeApp } from '../support/make.js';
import { useServer } from '../support/server.js';
import { GOODBYE, makeParty } from './relying-party.js';

const masterKey = randomBytes(32);
const server = useServer({ MASTER_KEY: masterKey.toString('base64') });

const LOGGED_OUT = 'You are logged out';

const logoutUrl = (query) => `/logout?${new URLSearchParams(query)}`;
const statuses = (...logins) =>
  Promise.all(
    logins.map(
      async ({ tokens }) =>
        (await server.as(tokens.access_token).get('/userinfo')).status,
    ),
  );

function confirm(browser, { text }, site) {
  const [, action] = /action="([^"]+)"/.exec(text);
  return browser.post(action.replaceAll('&amp;', '&'), {}, site);
}

async function loggedIn(browser = browserAgent(server.url)) {
  const party = await makeParty(server);
  const user = await party.addUser();
  const tokens = await party.logIn(user, {}, browser);
  return { ...party, user, browser, tokens };
}

describe('a logout that names no app', () => {
  it("ends the browser's login to every pool, once the user has confirmed", async () => {
    const first = await loggedIn();
    const { browser, user } = first;
    const second = await loggedIn(browser);
    const elsewhere = { tokens: await first.logIn(user) };
    const page = await browser.open('/logout');
    expect(page.text).toContain(user.email);
    expect(page.text).toContain(second.user.email);
    expect((await confirm(browser, page, 'cross-site')).status).toBe(403);
    expect(await statuses(first, second)).toEqual([200, 200]);
    expect((await confirm(browser, page)).text).toContain(LOGGED_OUT);
    expect(await statuses(first, second, elsewhere)).toEqual([401, 401, 200]);
    expect([...browser.cookies.keys()].join()).not.toContain('hallpass_pool');
    expect(
      await everyItem(server.admin, `${user.href}/log?event=session-ended`),
    ).toHaveLength(1);
  });

  it('has nothing to ask a browser that holds no login', async () => {
    const { app, tokens } = await loggedIn();
    const cookie = `hallpass_pool_${app.pool}=${tokens.access_token}; hallpass_pool_%=x`;
    for (const page of [
      await browserAgent(server.url).post('/logout', {}, 'cross-site'),
      await server.anyone.get('/logout?state=a', { cookie }),
    ])
      expect(page.text).toContain(LOGGED_OUT);
    expect(await statuses({ tokens })).toEqual([200]);
  });

  it('is not what a mistyped client_id asks for', async () => {
    expect((await server.anyone.get('/logout?client_id=shop')).status).toBe(
      400,
    );
  });
});

describe.each(['https://agent.test/client.json', 'V1StGXR8_Z5jdHi6B-myT'])(
  'a logout by the client %s, which registered itself',
  (client_id) => {
    /** A second session in the app, with an ID token that is addressed to the client. */
    async function withClient() {
      const login = await loggedIn();
      const tokens = await login.logIn(login.user, {}, login.browser);
      const header = decodeProtectedHeader(tokens.id_token);
      const [{ sealedKey }] = await server.storage.sql(
        'SELECT sealedKey FROM signing_key WHERE id = ?',
        [header.kid],
      );
      const pem = new Sealer(masterKey).open(sealedKey, header.kid);
      const id_token_hint = await new SignJWT(tokens.claims())
        .setAudience(client_id)
        .setProtectedHeader(header)
        .sign(createPrivateKey(pem));
      const query = { id_token_hint, post_logout_redirect_uri: GOODBYE };
      return { login, client: { tokens }, query };
    }

    it('asks, ends the login to its pool, and does not redirect', async () => {
      const { login, client, query } = await withClient();
      const { browser } = login;
      const other = await loggedIn(browser);
      const page = await browser.open(logoutUrl(query));
      expect(await statuses(login, client)).toEqual([200, 200]);
      expect((await confirm(browser, page)).text).toContain(LOGGED_OUT);
      expect(await statuses(login, client, other)).toEqual([401, 401, 200]);
    });

    it('ends only its own session without a cookie, and can be repeated', async () => {
      const { login, client, query } = await withClient();
      const url = logoutUrl({ ...query, client_id });
      const bare = browserAgent(server.url);
      expect((await bare.open(url)).text).toContain(LOGGED_OUT);
      expect((await bare.open(url)).text).toContain(LOGGED_OUT);
      expect((await login.browser.open(url)).text).toContain('Log out?');
      expect(await statuses(login, client)).toEqual([200, 401]);
    });
  },
);

it.each([
  [true, 'http://127.0.0.1:49152/bye', 303],
  [true, 'http://localhost/bye', 303],
  [true, 'http://[::1]:49152/bye', 303],
  [true, 'http://127.0.0.1:49152/other', 400],
  [true, 'http://127.0.0.1:99999/bye', 400],
  [true, 'http://127.0.0.1:1@shop.test/bye', 400],
  [true, 'https://shop.test:8443/goodbye', 400],
  [false, 'http://127.0.0.1:49152/bye', 400],
])(
  'with publicClient %s, answers a return to %s with %i',
  async (publicClient, post_logout_redirect_uri, status) => {
    const { id: client_id } = await makeApp(server, {
      publicClient,
      postLogoutRedirectUris: [
        GOODBYE,
        'http://127.0.0.1/bye',
        'http://localhost:8080/bye',
        'http://[::1]/bye',
      ],
    });
    const response = await fetch(
      server.url + logoutUrl({ client_id, post_logout_redirect_uri }),
      { redirect: 'manual' },
    );
    expect([response.status, response.headers.get('location')]).toEqual([
      status,
      status === 303 ? post_logout_redirect_uri : null,
    ]);
  },
);
