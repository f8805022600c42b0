import { randomUUID } from 'node:crypto';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { useListeners } from '../support/listener.js';
import { makeApp } from '../support/make.js';
import { useServer } from '../support/server.js';
import { ALLOW_LISTENERS, noticesAt, settled } from './logout-receiver.js';
import { CALLBACK, GOODBYE, makeParty, partyOf } from './relying-party.js';

const server = useServer(ALLOW_LISTENERS);
const listen = useListeners();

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

describe('a logout by a client that registered itself', () => {
  async function withClient() {
    const login = await loggedIn();
    const { app, user, browser, config } = login;
    const resource = `https://${randomUUID()}.test/mcp`;
    await ok(
      server.admin.post('/resource-server', {
        app: app.id,
        name: 'Tools',
        identifier: resource,
        scopes: { 'tools:use': 'Use tools' },
        allowSelfRegistered: true,
      }),
    );
    const { client_id } = await ok(
      server.anyone.post(
        config.serverMetadata().registration_endpoint.replace(server.url, ''),
        {
          redirect_uris: [CALLBACK],
          token_endpoint_auth_method: 'none',
        },
      ),
    );
    const party = await partyOf(server, { id: client_id, publicClient: true });
    const tokens = await party.logIn(
      user,
      { resource, scope: 'openid tools:use' },
      browser,
    );
    const url = oidc.buildEndSessionUrl(party.config, {
      id_token_hint: tokens.id_token,
      post_logout_redirect_uri: GOODBYE,
    });
    const sessionStatus = async () =>
      (await server.admin.get(`/session/${tokens.claims().sid}`)).status;
    return { login, url, sessionStatus };
  }

  it('asks, ends the login to its pool, and does not redirect', async () => {
    const { login, url, sessionStatus } = await withClient();
    const { browser } = login;
    const other = await loggedIn(browser);
    url.searchParams.delete('client_id');
    const page = await browser.open(url);
    expect(await sessionStatus()).toBe(200);
    expect((await confirm(browser, page)).text).toContain(LOGGED_OUT);
    expect(await sessionStatus()).toBe(404);
    expect(await statuses(login, other)).toEqual([401, 200]);
  });

  it('ends only its own session without a cookie, and tells no app', async () => {
    const { login, url, sessionStatus } = await withClient();
    const listener = await listen();
    await ok(
      server.admin.put(`/app/${login.app.id}`, {
        backchannelLogoutUri: listener.url,
      }),
    );
    const bare = browserAgent(server.url);
    expect((await bare.open(url)).text).toContain(LOGGED_OUT);
    expect(await sessionStatus()).toBe(404);
    expect((await bare.open(url)).text).toContain(LOGGED_OUT);
    expect((await login.browser.open(url)).text).toContain('Log out?');
    expect(await statuses(login)).toEqual([200]);
    await settled(server.storage);
    expect(noticesAt(listener)).toEqual([]);
  });

  it('asks if the client is named only by the URL of its document', async () => {
    const { browser } = await loggedIn();
    const { url } = await listen();
    const page = await browser.open(
      logoutUrl({
        client_id: `${url}/client.json`,
        post_logout_redirect_uri: GOODBYE,
      }),
    );
    expect((await confirm(browser, page)).text).toContain(LOGGED_OUT);
  });
});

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
