import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { useServer } from '../support/server.js';
import {
  GOODBYE,
  isConsentPage,
  isLoginPage,
  makeParty,
  submitLogin,
} from './relying-party.js';

const server = useServer();
const statusWith = async ({ access_token }) =>
  (await server.as(access_token).get('/session/current')).status;

async function loggedIn(fields, userFields) {
  const party = await makeParty(server, fields);
  const user = await party.addUser(userFields);
  const browser = browserAgent(server.url);
  const tokens = await party.logIn(user, {}, browser);
  const ask = async (asker, parameters) => {
    const { url, redeem } = await asker.begin(parameters);
    return { ...(await browser.open(url)), redeem };
  };
  const sibling = (more) =>
    makeParty(server, { pool: party.app.pool, ...more });
  return { party, user, browser, tokens, ask, sibling };
}

describe('single sign-on', () => {
  it('logs the browser in to every app of the pool, with no page', async () => {
    const { user, ask, sibling } = await loggedIn();
    const back = await ask(await sibling(), { prompt: 'none' });
    expect((await back.redeem(back)).claims().sub).toBe(user.id);
  });

  it("never takes one pool's cookie for another's, even renamed", async () => {
    const { party, browser, ask } = await loggedIn();
    const foreign = await makeParty(server);
    expect(isLoginPage(await ask(foreign))).toBe(true);
    const cookie = browser.cookies.get(`/ hallpass_pool_${party.app.pool}`);
    browser.cookies.set('forged', {
      ...cookie,
      name: `hallpass_pool_${foreign.app.pool}`,
    });
    expect(isLoginPage(await ask(foreign))).toBe(true);
    expect(
      (await ask(foreign, { prompt: 'none' })).url.searchParams.get('error'),
    ).toBe('login_required');
  });

  it('takes no other key or token as the cookie', async () => {
    const { party, user, browser, tokens, ask } = await loggedIn();
    const { accessToken } = await ok(
      server.anyone.post('/session', { ...user.login, carrier: 'key' }),
    );
    for (const value of [
      accessToken,
      tokens.access_token,
      party.app.secretKey,
    ]) {
      browser.cookies.get(`/ hallpass_pool_${party.app.pool}`).value = value;
      expect(isLoginPage(await ask(party))).toBe(true);
    }
  });

  it('holds logins to two pools at once', async () => {
    const { party, user, browser, ask } = await loggedIn();
    const foreign = await makeParty(server);
    await foreign.logIn(await foreign.addUser(), {}, browser);
    const back = await ask(party, { prompt: 'none' });
    expect((await back.redeem(back)).claims().sub).toBe(user.id);
  });

  it.each([
    { prompt: 'login' },
    { prompt: 'select_account' },
    { max_age: '60' },
  ])(
    'asks again under %j, and keeps the apps logged in',
    async (parameters) => {
      const { party, user, browser, tokens, ask } = await loggedIn();
      await server.storage.sql(
        'UPDATE session SET createdAt = createdAt - 100000 WHERE userId = ?',
        [user.id],
      );
      const page = await ask(party, parameters);
      expect(isLoginPage(page)).toBe(true);
      expect(
        isLoginPage(await browser.open(page.url.searchParams.get('next'))),
      ).toBe(true);
      const again = await page.redeem(await submitLogin(browser, page, user));
      expect(again.claims().auth_time).toBeGreaterThan(Date.now() / 1000 - 60);
      expect(await statusWith(tokens)).toBe(200);
    },
  );

  it("ends one user's apps when another logs in to the browser", async () => {
    const { party, browser, tokens } = await loggedIn();
    const other = await party.addUser();
    expect(
      (await party.logIn(other, { prompt: 'login' }, browser)).claims().sub,
    ).toBe(other.id);
    expect(await statusWith(tokens)).toBe(401);
  });
});

describe('consent', () => {
  it('is asked of a third party once for each scope, and is an app permission', async () => {
    const { user, browser, ask, sibling } = await loggedIn();
    const guest = await sibling({ thirdParty: true });
    expect(
      (await ask(guest, { prompt: 'none' })).url.searchParams.get('error'),
    ).toBe('consent_required');
    await guest.logIn(user, { scope: 'openid profile' }, browser);
    expect(
      (await ok(user.get(`${user.href}/app-permission/${guest.app.id}`))).scope,
    ).toEqual(['openid', 'profile']);
    expect((await ask(guest, { scope: 'openid profile' })).hasLeft).toBe(true);
    expect(isConsentPage(await ask(guest, { scope: 'openid email' }))).toBe(
      true,
    );
    expect(
      isConsentPage(await ask(guest, { scope: 'openid', prompt: 'consent' })),
    ).toBe(true);
  });

  it('can be refused, and is given by no other site and for no other user', async () => {
    const { user, browser, ask, sibling } = await loggedIn();
    const guest = await sibling({ thirdParty: true });
    const page = await ask(guest);
    expect(
      (
        await browser.post(
          page.url,
          { decision: 'allow', user: user.id },
          'cross-site',
        )
      ).status,
    ).toBe(403);
    expect(
      isConsentPage(
        await browser.post(page.url, {
          decision: 'allow',
          user: server.admin.id,
        }),
      ),
    ).toBe(true);
    await expect(
      page.redeem(await browser.post(page.url, { decision: 'deny' })),
    ).rejects.toMatchObject({ error: 'access_denied' });
    expect(
      (await user.get(`${user.href}/app-permission/${guest.app.id}`)).status,
    ).toBe(404);
  });

  it('is asked by our own app too, for powers that the user has or may yet gain', async () => {
    const { party, user, ask } = await loggedIn();
    expect(isConsentPage(await ask(party, { scope: 'openid full' }))).toBe(
      true,
    );
    await ok(
      server.admin.put(`${user.href}/privileges`, { '*': ['read-users'] }),
    );
    expect(isConsentPage(await ask(party, { scope: 'openid full' }))).toBe(
      true,
    );
  });

  it('ends the tokens when it is withdrawn, and is asked again', async () => {
    const { user, browser, tokens, ask, sibling } = await loggedIn();
    const guest = await sibling({ thirdParty: true });
    const theirs = await guest.logIn(user, {}, browser);
    await ok(user.delete(`${user.href}/app-permission/${guest.app.id}`));
    expect([await statusWith(theirs), await statusWith(tokens)]).toEqual([
      401, 200,
    ]);
    await expect(
      oidc.refreshTokenGrant(guest.config, theirs.refresh_token),
    ).rejects.toMatchObject({ error: 'invalid_grant' });
    expect(isConsentPage(await ask(guest))).toBe(true);
  });
});

describe('logout', () => {
  const urlFor = ({ config }, parameters) =>
    oidc.buildEndSessionUrl(config, {
      post_logout_redirect_uri: GOODBYE,
      state: 'a b&c',
      ...parameters,
    });

  it('with an ID token ends every app of the browser at once', async () => {
    const { party, user, browser, tokens, ask, sibling } = await loggedIn();
    const second = await (await sibling()).logIn(user, {}, browser);
    const elsewhere = await party.logIn(user);
    const { url } = await browser.open(
      urlFor(party, { id_token_hint: tokens.id_token }),
    );
    expect(url.href).toBe(`${GOODBYE}?state=a+b%26c`);
    expect(
      await Promise.all([tokens, second, elsewhere].map(statusWith)),
    ).toEqual([401, 401, 200]);
    expect(isLoginPage(await ask(party))).toBe(true);
  });

  it("asks first without an ID token, or with someone else's", async () => {
    const { party, browser, tokens } = await loggedIn();
    const { id_token } = await party.logIn(await party.addUser());
    expect(
      (await browser.open(urlFor(party, { id_token_hint: id_token }))).status,
    ).toBe(200);
    const { searchParams } = urlFor(party);
    expect(
      (await browser.post('/logout', searchParams, 'cross-site')).status,
    ).toBe(200);
    expect(
      (await browser.post(`/logout/confirm?${searchParams}`, {}, 'cross-site'))
        .status,
    ).toBe(403);
    expect(await statusWith(tokens)).toBe(200);
    expect(
      (await browser.post(`/logout/confirm?${searchParams}`, {})).url.pathname,
    ).toBe('/goodbye');
    expect(await statusWith(tokens)).toBe(401);
  });

  it('refuses a foreign URI, and a hint that is no ID token of the app', async () => {
    const { party, user, browser, tokens, sibling } = await loggedIn();
    for (const url of [
      urlFor(party, {
        id_token_hint: tokens.id_token,
        post_logout_redirect_uri: 'https://evil.test/',
      }),
      urlFor(party, { id_token_hint: user.token }),
      urlFor(await sibling(), { id_token_hint: tokens.id_token }),
    ]) {
      expect((await browser.open(url)).status).toBe(400);
    }
    expect(await statusWith(tokens)).toBe(200);
  });
});

describe('a logout leaves no token working', () => {
  const logoutUrl = ({ config }, parameters) =>
    oidc.buildEndSessionUrl(config, parameters);
  const withoutCookie = (party, { id_token }) =>
    browserAgent(server.url).open(
      logoutUrl(party, { id_token_hint: id_token }),
    );
  const statuses = (...tokens) => Promise.all(tokens.map(statusWith));
  const requireSecondFactor = ({ app }) =>
    ok(
      server.admin.put(`/pool/${app.pool}`, {
        requireSecondFactor: true,
      }),
    );

  async function inTwoApps(fields) {
    const login = await loggedIn();
    const other = await login.sibling(fields);
    const second = await other.logIn(login.user, {}, login.browser);
    return { ...login, other, second };
  }

  it.each([
    [
      'an ID token',
      ({ party, browser, tokens }) =>
        browser.open(logoutUrl(party, { id_token_hint: tokens.id_token })),
    ],
    [
      'confirmation',
      async ({ party, browser }) => {
        const url = logoutUrl(party);
        expect((await browser.open(url)).text).toContain('Log out?');
        return browser.post(`/logout/confirm${url.search}`, {});
      },
    ],
    [
      'the account page',
      ({ party, browser }) =>
        browser.post(`/hosted/${party.app.id}/account/log-out`, {}),
    ],
  ])(
    'by %s, once the pool has come to require a second factor',
    async (_how, logOut) => {
      const login = await inTwoApps();
      await requireSecondFactor(login.party);
      expect((await logOut(login)).text).toContain('You are logged out');
      expect(await statuses(login.tokens, login.second)).toEqual([401, 401]);
    },
  );

  it('and no page says "logged out" before', async () => {
    const { party, browser } = await loggedIn();
    await requireSecondFactor(party);
    const page = await browser.open(`/hosted/${party.app.id}/account/goodbye`);
    expect(isLoginPage(page)).toBe(true);
  });

  it('while the account has expired, so that none comes back', async () => {
    const { party, user, browser, tokens } = await loggedIn();
    const expire = (time) =>
      server.storage.sql('UPDATE `user` SET expiresAt = ? WHERE id = ?', [
        time,
        user.id,
      ]);
    await expire(1);
    await browser.open(logoutUrl(party));
    await expire(null);
    expect(await statusWith(tokens)).toBe(401);
  });

  it('with an ID token and no cookie, and leaves other devices alone', async () => {
    const { party, user, tokens, second, ask } = await inTwoApps();
    const elsewhere = await party.logIn(user);
    expect((await withoutCookie(party, tokens)).text).toContain(
      'You are logged out',
    );
    expect(await statuses(tokens, second, elsewhere)).toEqual([401, 401, 200]);
    expect(isLoginPage(await ask(party))).toBe(true);
    expect(
      await everyItem(server.admin, `${user.href}/log?event=session-ended`),
    ).toMatchObject([{ app: party.app.id }]);
  });

  it('with an ID token whose own tokens the app has revoked', async () => {
    const { party, tokens, second } = await inTwoApps();
    await oidc.tokenRevocation(party.config, tokens.refresh_token);
    expect(await statuses(tokens, second)).toEqual([401, 200]);
    await withoutCookie(party, tokens);
    expect(await statusWith(second)).toBe(401);
  });

  it('with the ID token of a refresh', async () => {
    const { party, tokens } = await loggedIn();
    const renewed = await oidc.refreshTokenGrant(
      party.config,
      tokens.refresh_token,
    );
    await withoutCookie(party, renewed);
    expect(await statusWith(renewed)).toBe(401);
  });

  it("with a third party's ID token, which ends only its own session", async () => {
    const { other, tokens, second } = await inTwoApps({ thirdParty: true });
    await withoutCookie(other, second);
    expect(await statuses(tokens, second)).toEqual([200, 401]);
  });

  it("with another user's ID token, once the browser's user has confirmed", async () => {
    const { party, browser, tokens } = await loggedIn();
    const others = await party.logIn(await party.addUser());
    const page = await browser.open(
      logoutUrl(party, { id_token_hint: others.id_token }),
    );
    expect(await statuses(tokens, others)).toEqual([200, 200]);
    const [, action] = /action="([^"]+)"/.exec(page.text);
    await browser.post(action.replaceAll('&amp;', '&'), {});
    expect(await statuses(tokens, others)).toEqual([401, 401]);
  });
});
