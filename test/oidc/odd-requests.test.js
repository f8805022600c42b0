import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { PASSWORD } from '../support/make.js';
import { freePort, useServer } from '../support/server.js';
import {
  CALLBACK,
  GOODBYE,
  isConsentPage,
  isLoginPage,
  makeParty,
  passPages,
  submitLogin,
} from './relying-party.js';

const server = useServer();
const uidOf = ({ url }) => /([^/?]+)\?/.exec(url.searchParams.get('next'))[1];

it.each([undefined, '', 'opnid', 'offline_access'])(
  'tells the app before any login that the scope %p will not do',
  async (scope) => {
    const { url } = await (await makeParty(server)).begin({ scope });
    url.searchParams.delete('nonce');
    if (scope === undefined) url.searchParams.delete('scope');
    const back = await browserAgent(server.url).open(url);
    expect(Object.fromEntries(back.url.searchParams)).toMatchObject({
      error: 'invalid_scope',
      error_description: 'scope must name a known scope, such as openid',
      state: url.searchParams.get('state'),
    });
  },
);

it('takes a token without "Bearer" at /userinfo, as everywhere else', async () => {
  const party = await makeParty(server);
  const user = await party.addUser();
  const { access_token } = await party.logIn(user);
  const response = await fetch(`${server.url}/userinfo`, {
    headers: { authorization: access_token },
  });
  expect(await response.json()).toMatchObject({ sub: user.id });
});

describe('a login that is under way', () => {
  it("is not resumed under another pool's request", async () => {
    const [own, foreign] = [await makeParty(server), await makeParty(server)];
    const browser = browserAgent(server.url);
    await own.logIn(await own.addUser(), {}, browser);
    const waitFor = async (party) =>
      uidOf(await browser.open((await party.begin({ prompt: 'login' })).url));
    const [ours, theirs] = [await waitFor(own), await waitFor(foreign)];
    for (const name of ['hallpass_resume', 'hallpass_resume.sig']) {
      browser.cookies.get(`/authorize/${ours} ${name}`).value =
        browser.cookies.get(`/authorize/${theirs} ${name}`).value;
    }
    expect((await browser.open(`/authorize/${ours}`)).status).toBe(400);
  });

  it('goes on for whoever has logged in by the time that it resumes', async () => {
    const party = await makeParty(server);
    const [first, second] = [await party.addUser(), await party.addUser()];
    const browser = browserAgent(server.url);
    const { url, redeem } = await party.begin();
    const uid = uidOf(await browser.open(url));
    const held = `/authorize/${uid} hallpass_resume`;
    const cookie = browser.cookies.get(held);
    // Without it, the browser stops between our page and the provider's next step.
    const signature = browser.cookies.get(`${held}.sig`);
    browser.cookies.delete(held);
    const login = `/hosted/${party.app.id}/login`;
    await submitLogin(
      browser,
      { url: `${login}?next=/interaction/${uid}` },
      first,
    );
    await submitLogin(browser, { url: login }, second);
    browser.cookies.set(held, cookie).set(`${held}.sig`, signature);
    const page = await browser.open(`/authorize/${uid}`);
    const tokens = await redeem(await passPages(browser, page, second));
    expect(tokens.claims().sub).toBe(second.id);
  });

  it('asks for a login again if the user logs out at the consent page', async () => {
    const party = await makeParty(server, { thirdParty: true });
    const user = await party.addUser();
    const browser = browserAgent(server.url);
    const first = await browser.open((await party.begin()).url);
    const page = await submitLogin(browser, first, user);
    expect(isConsentPage(page)).toBe(true);
    await ok(user.delete(`${user.href}/sessions`));
    expect(isLoginPage(await passPages(browser, page, user))).toBe(true);
  });
});

describe('what stock libraries send', () => {
  it('may repeat at a refresh the scopes that were ignored at the login', async () => {
    const party = await makeParty(server);
    const scope = 'openid email offline_access unheard-of';
    const { refresh_token } = await party.logIn(await party.addUser(), {
      scope,
    });
    expect(
      await oidc.refreshTokenGrant(party.config, refresh_token, { scope }),
    ).toMatchObject({ scope: 'openid email' });
  });

  it('may log out with a long ID token, and with parameters that are empty or unknown', async () => {
    const party = await makeParty(server);
    const long = 'ŵ'.repeat(200);
    const user = await party.addUser({
      ...{ name: long, nickname: long, givenName: long, familyName: long },
      ...{ middleName: long, picture: `https://shop.test/${'p'.repeat(900)}` },
    });
    const browser = browserAgent(server.url);
    const { id_token } = await party.logIn(user, {}, browser);
    expect(id_token.length).toBeGreaterThan(4096);
    const { url } = await browser.open(
      oidc.buildEndSessionUrl(party.config, {
        id_token_hint: id_token,
        post_logout_redirect_uri: GOODBYE,
        state: '',
        ui_locales: 'de',
      }),
    );
    expect(url.href).toBe(GOODBYE);
    expect(server.printed.stdout).not.toContain(id_token.slice(-40));
  });

  it("gets an app's own token no privilege for a misspelt scope, and no claims", async () => {
    const { config } = await makeParty(server);
    const ask = (scope) => oidc.clientCredentialsGrant(config, { scope });
    for (const scope of ['read_users', ' '])
      await expect(ask(scope)).rejects.toMatchObject({
        error: 'invalid_scope',
      });
    const bearer = server.as((await ask('openid read_users')).access_token);
    expect((await ok(bearer.get('/session/current'))).privileges).toEqual({});
    expect((await bearer.get('/userinfo')).status).toBe(401);
  });
});

describe('a page on another origin', () => {
  const origin = 'https://page.shop.test';
  const allowed = async (pending) =>
    (await pending).headers['access-control-allow-origin'];

  it('reads every answer but that of the authorization endpoint', async () => {
    const party = await makeParty(server, {
      publicClient: true,
      allowedOrigins: [origin],
    });
    const tokens = await party.logIn(await party.addUser());
    const page = server.as(undefined, { origin });
    const form = new URLSearchParams({
      client_id: party.app.id,
      grant_type: 'refresh_token',
      refresh_token: tokens.refresh_token,
      token: 'unknown',
    });
    for (const pending of [
      page.get('/.well-known/openid-configuration'),
      page.get('/.well-known/jwks.json'),
      page.send('OPTIONS', '/userinfo', undefined, {
        'access-control-request-method': 'GET',
      }),
      page.get('/userinfo', { authorization: `Bearer ${tokens.access_token}` }),
      page.get('/userinfo'),
      page.post('/token', form),
      page.post('/revoke', form),
    ])
      expect(await allowed(pending)).toBe(origin);
    const { search } = (await party.begin()).url;
    expect(await allowed(page.get(`/authorize${search}`))).toBeUndefined();
    const stranger = server.as(undefined, { origin: 'https://other.test' });
    expect(await allowed(stranger.post('/token', form))).toBeUndefined();
    expect(await allowed(stranger.get('/.well-known/jwks.json'))).toBe('*');
  });
});

describe('odd input', () => {
  const odd = [
    '',
    ' ',
    '\0',
    '\r\n',
    '😀',
    '-1',
    '1e99',
    '{}',
    'a.b.c',
    '__proto__',
    'x'.repeat(7000),
  ];

  /** The form with each field in turn made odd, and sent twice. */
  function* variantsOf(fields, others) {
    for (const name of [...Object.keys(fields), ...others]) {
      for (const value of odd)
        yield new URLSearchParams({ ...fields, [name]: value });
      yield new URLSearchParams([
        ...Object.entries(fields),
        [name, 'a'],
        [name, 'b'],
      ]);
    }
  }

  it("is never the server's failure", async () => {
    const party = await makeParty(server);
    const browser = browserAgent(server.url);
    const tokens = await party.logIn(await party.addUser(), {}, browser);
    const { id: client_id, secretKey: client_secret } = party.app;
    const proof = { client_id, client_secret };
    const asked = Object.fromEntries((await party.begin()).url.searchParams);
    const failures = [];
    const note = async (path, form, pending) => {
      if ((await pending).status >= 500)
        failures.push(`${path} ${form}`.slice(0, 600));
    };
    for (const form of variantsOf(asked, [
      'prompt',
      'max_age',
      'id_token_hint',
      'login_hint',
      'response_mode',
      'request',
      'claims',
    ]))
      await note('/authorize', form, browser.open(`/authorize?${form}`));
    for (const [path, fields, others] of [
      [
        '/token',
        { ...proof, grant_type: 'client_credentials' },
        ['scope', 'client_assertion'],
      ],
      ['/token', { ...proof, grant_type: 'refresh_token' }, ['refresh_token']],
      ['/revoke', { ...proof, token: 'unknown' }, ['token_type_hint']],
      ['/introspect', { ...proof, token: tokens.access_token }, []],
      ['/userinfo', { access_token: tokens.access_token }, ['scope']],
    ]) {
      for (const form of variantsOf(fields, others))
        await note(path, form, server.anyone.post(path, form));
    }
    for (const form of variantsOf({ client_id }, [
      'id_token_hint',
      'state',
      'post_logout_redirect_uri',
    ]))
      await note('/logout', form, server.anyone.get(`/logout?${form}`));
    for (const text of [
      '%',
      '"',
      'é',
      'Basic %',
      'Basic JTol',
      'Bearer',
      'DPoP a',
      'x'.repeat(5000),
    ]) {
      const cookie = [
        'unused',
        'resume',
        'resume.sig',
        'interaction',
        `pool_${party.app.pool}`,
      ]
        .map((name) => `hallpass_${name}=${text.slice(0, 1000)}`)
        .join('; ');
      const sender = server.as(undefined, { cookie, authorization: text });
      for (const path of [
        `/authorize?${new URLSearchParams(asked)}`,
        '/authorize/a',
        '/authorize/%00',
        '/interaction/a',
        '/userinfo',
      ])
        await note(path, text, sender.get(path));
      for (const path of ['/token', '/revoke', '/introspect'])
        await note(
          path,
          text,
          sender.post(path, 'token=a', {
            'content-type': 'application/x-www-form-urlencoded',
          }),
        );
    }
    expect(failures).toEqual([]);
  }, 120_000);

  it.each(['/authorize', '/logout'])(
    'is refused by POST %s if it would not fit a URL',
    async (path) => {
      const form = new URLSearchParams({ state: 'x'.repeat(100_000) });
      expect((await server.anyone.post(path, form)).status).toBe(400);
    },
  );
});

describe('behind a proxy that ends TLS', () => {
  const issuer = 'https://id.shop.test';
  const otherServer = useServer(async () => ({
    PORT: await freePort(),
    PUBLIC_URL: issuer,
  }));

  it('keeps to the public URL, and sets secure cookies only', async () => {
    const app = await ok(
      otherServer.admin.post('/app', {
        name: 'Shop',
        redirectUris: [CALLBACK],
      }),
    );
    const login = { identifier: 'tls@people.test', password: PASSWORD };
    await ok(
      otherServer.admin.post('/user', {
        app: app.id,
        nickname: 'Tess',
        email: login.identifier,
        password: PASSWORD,
      }),
    );
    const cookies = [];
    const go = async (route, body) => {
      const { headers } = await fetch(
        otherServer.url + route.replace(issuer, ''),
        {
          method: body ? 'POST' : 'GET',
          body,
          redirect: 'manual',
          headers: {
            origin: issuer,
            cookie: cookies.map((one) => one.split(';')[0]).join('; '),
          },
        },
      );
      cookies.push(...headers.getSetCookie());
      return headers.get('location');
    };
    const query = new URLSearchParams({
      client_id: app.id,
      redirect_uri: CALLBACK,
      response_type: 'code',
      scope: 'openid',
    });
    const page = await go(await go(`/authorize?${query}`));
    const resume = await go(await go(page, new URLSearchParams(login)));
    expect(resume).toMatch(`${issuer}/authorize/`);
    const { searchParams } = new URL(await go(resume));
    expect([searchParams.has('code'), searchParams.get('iss')]).toEqual([
      true,
      issuer,
    ]);
    expect(cookies.filter((one) => !/; secure/i.test(one))).toEqual([]);
    expect(cookies.join()).toContain(`__Host-hallpass_pool_${app.pool}`);
  });
});
