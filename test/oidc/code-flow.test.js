import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { freePort, startNode, useServer } from '../support/server.js';
import {
  CALLBACK,
  discover,
  isLoginPage,
  makeParty,
  passPages,
} from './relying-party.js';

const server = useServer();
const refused = (error) => ({ error });

async function comeBack(party, user, parameters) {
  const browser = browserAgent(server.url);
  const { url, redeem } = await party.begin(parameters);
  return {
    back: await passPages(browser, await browser.open(url), user),
    redeem,
  };
}

describe('discovery', () => {
  it('names our endpoints, whatever Host is sent, and no implicit or password grant', async () => {
    const { body, headers } = await server.anyone.get(
      '/.well-known/openid-configuration',
      { 'x-forwarded-host': 'evil.test' },
    );
    expect(headers['access-control-allow-origin']).toBe('*');
    expect(body).toMatchObject({
      issuer: server.url,
      authorization_endpoint: `${server.url}/authorize`,
      token_endpoint: `${server.url}/token`,
      userinfo_endpoint: `${server.url}/userinfo`,
      introspection_endpoint: `${server.url}/introspect`,
      revocation_endpoint: `${server.url}/revoke`,
      end_session_endpoint: `${server.url}/logout`,
      jwks_uri: `${server.url}/.well-known/jwks.json`,
      response_types_supported: ['code'],
      code_challenge_methods_supported: ['S256'],
    });
    expect(body.grant_types_supported.toSorted()).toEqual([
      'authorization_code',
      'client_credentials',
      'refresh_token',
      'urn:ietf:params:oauth:grant-type:device_code',
    ]);
    expect(
      await ok(server.anyone.get('/.well-known/oauth-authorization-server')),
    ).toEqual(body);
  });
});

describe('the authorization code flow', () => {
  it.each([
    ['a confidential', {}],
    ['a public', { publicClient: true }],
  ])('logs a user in to %s client', async (_, fields) => {
    const party = await makeParty(server, fields);
    const user = await party.addUser({
      givenName: 'Ines',
      familyName: 'Okoro',
      phone: '+15550100001',
    });
    const tokens = await party.logIn(user);
    const claims = {
      sub: user.id,
      name: 'Ines Okoro',
      given_name: 'Ines',
      email: user.email,
    };
    expect(tokens).toMatchObject({
      scope: 'openid profile email',
      expires_in: 1800,
    });
    expect(tokens.claims()).toMatchObject({
      ...claims,
      aud: party.app.id,
      amr: ['pwd'],
    });
    const info = await oidc.fetchUserInfo(
      party.config,
      tokens.access_token,
      user.id,
    );
    expect(info).toMatchObject(claims);
    expect(Object.keys(info)).not.toContain('phone_number');
    expect(Object.values(info)).not.toContain(null);
  });

  it('gives the phone and the address under their own scopes', async () => {
    const party = await makeParty(server);
    const user = await party.addUser({
      phone: '+15550100002',
      address: { streetAddress: ['1 Mill Lane', 'Flat 2'], country: 'IE' },
    });
    const tokens = await party.logIn(user, {
      scope: 'openid phone address offline_access unheard-of',
    });
    expect(
      await oidc.fetchUserInfo(party.config, tokens.access_token, user.id),
    ).toEqual({
      sub: user.id,
      phone_number: '+15550100002',
      phone_number_verified: expect.any(Boolean),
      address: { street_address: '1 Mill Lane\nFlat 2', country: 'IE' },
    });
  });

  it('refuses a reused code, and ends what the first use got', async () => {
    const party = await makeParty(server);
    const user = await party.addUser();
    const { back, redeem } = await comeBack(party, user);
    const tokens = await redeem(back);
    await expect(redeem(back)).rejects.toMatchObject(refused('invalid_grant'));
    expect(
      (await server.as(tokens.access_token).get('/session/current')).status,
    ).toBe(401);
    expect(
      (await ok(server.admin.get(`/log?user=${user.id}&event=code-replayed`)))
        .total,
    ).toBe(1);
  });

  it('gives one of several simultaneous redemptions the tokens', async () => {
    const party = await makeParty(server);
    const { back, redeem } = await comeBack(party, await party.addUser());
    const outcomes = await Promise.allSettled(
      [1, 2, 3, 4].map(() => redeem(back)),
    );
    expect(
      outcomes.map(({ reason }) => reason?.error ?? 'tokens').sort(),
    ).toEqual(['invalid_grant', 'invalid_grant', 'invalid_grant', 'tokens']);
  });

  it('refuses a wrong or missing verifier, and keeps the code for the right one', async () => {
    const party = await makeParty(server, { publicClient: true });
    const { back, redeem } = await comeBack(party, await party.addUser());
    for (const pkceCodeVerifier of [oidc.randomPKCECodeVerifier(), undefined]) {
      await expect(redeem(back, { pkceCodeVerifier })).rejects.toMatchObject(
        refused('invalid_grant'),
      );
    }
    expect((await redeem(back)).access_token).toBeDefined();
  });

  it('refuses an expired code, and the code of another app', async () => {
    const party = await makeParty(server);
    const sibling = await makeParty(server, { pool: party.app.pool });
    const { back, redeem } = await comeBack(party, await party.addUser());
    const code = back.url.searchParams.get('code');
    await expect(
      oidc.genericGrantRequest(sibling.config, 'authorization_code', {
        code,
        redirect_uri: CALLBACK,
      }),
    ).rejects.toMatchObject(refused('invalid_grant'));
    await server.storage.sql('UPDATE oauth_record SET expiresAt = 1');
    await expect(redeem(back)).rejects.toMatchObject(refused('invalid_grant'));
  });

  it('demands PKCE of a public client', async () => {
    const { config } = await makeParty(server, { publicClient: true });
    const { url } = await browserAgent(server.url).open(
      oidc.buildAuthorizationUrl(config, {
        redirect_uri: CALLBACK,
        scope: 'openid',
      }),
    );
    expect(url.searchParams.get('error_description')).toContain('PKCE');
  });

  it.each([
    'https://evil.test/callback',
    `${CALLBACK}/`,
    `${CALLBACK}?x=1`,
    'https://SHOP.test/callback',
    'http://127.0.0.1:2/cb',
  ])('sends nobody to %s', async (redirect_uri) => {
    const party = await makeParty(server, {
      redirectUris: [CALLBACK, 'http://127.0.0.1:1/cb'],
    });
    const page = await browserAgent(server.url).open(
      (await party.begin({ redirect_uri })).url,
    );
    expect(page.status).toBe(400);
    expect(page.text).toContain('invalid_redirect_uri');
  });

  it("takes a native app's redirect URI beside a web one", async () => {
    const redirect_uri = 'test.shop.app:/done';
    const party = await makeParty(server, {
      publicClient: true,
      redirectUris: [CALLBACK, redirect_uri],
    });
    const user = await party.addUser();
    expect((await party.logIn(user, { redirect_uri })).claims().sub).toBe(
      user.id,
    );
  });

  it('takes a client id only as it is written', async () => {
    const party = await makeParty(server);
    const page = await browserAgent(server.url).open(
      (await party.begin({ client_id: party.app.id.toUpperCase() })).url,
    );
    expect([page.status, page.text]).toEqual([
      400,
      expect.stringContaining('invalid_client'),
    ]);
  });

  it('has no implicit and no password grant', async () => {
    const party = await makeParty(server);
    const { email, login } = await party.addUser();
    const { url } = await browserAgent(server.url).open(
      (await party.begin({ response_type: 'id_token' })).url,
    );
    expect(url.hash).toContain('error=unsupported_response_type');
    await expect(
      oidc.genericGrantRequest(party.config, 'password', {
        username: email,
        password: login.password,
      }),
    ).rejects.toMatchObject(refused('unsupported_grant_type'));
  });

  it('takes the request as a form from another site, and answers by form_post', async () => {
    const party = await makeParty(server);
    const browser = browserAgent(server.url);
    const { url } = await party.begin({ response_mode: 'form_post' });
    const page = await passPages(
      browser,
      await browser.post('/authorize', url.searchParams, 'cross-site'),
      await party.addUser(),
    );
    expect(page.text).toContain(`action="${CALLBACK}"`);
    expect(page.text).toContain('name="code"');
    expect(page.headers.get('content-security-policy')).toMatch(
      /script-src 'sha256-/,
    );
  });

  it('goes on only in the browser that began it', async () => {
    const party = await makeParty(server);
    const page = await browserAgent(server.url).open((await party.begin()).url);
    expect(isLoginPage(page)).toBe(true);
    const other = browserAgent(server.url);
    const end = await passPages(
      other,
      await other.open(page.url),
      await party.addUser(),
    );
    expect([end.status, end.text]).toEqual([
      400,
      expect.stringContaining('another browser'),
    ]);
  });

  it('stores no code or token as it was issued', async () => {
    const party = await makeParty(server);
    const { back, redeem } = await comeBack(party, await party.addUser());
    const tokens = await redeem(back);
    const rows = await server.storage.sql('SELECT * FROM oauth_record');
    expect(rows.length).toBeGreaterThan(2);
    for (const secret of [
      back.url.searchParams.get('code'),
      tokens.access_token,
      tokens.refresh_token,
    ]) {
      expect(JSON.stringify(rows) + server.printed.stdout).not.toContain(
        secret,
      );
    }
  });
});

describe('bad requests', () => {
  it.each([
    ['JSON', { grant_type: 'client_credentials' }],
    ['a broken escape', 'grant_type=%zz'],
    ['a NUL', 'grant_type=client_credentials&client_id=%00'],
    ['a repeated parameter', 'client_id=a&client_id=b'],
    ['nothing', ''],
  ])("get OAuth's error for %s", async (_, body) => {
    const headers =
      typeof body === 'string'
        ? { 'content-type': 'application/x-www-form-urlencoded' }
        : {};
    for (const path of ['/token', '/revoke']) {
      expect(await server.anyone.post(path, body, headers)).toMatchObject({
        status: 400,
        body: { error: 'invalid_request' },
      });
    }
  });
});

describe('under a sub-path, with two nodes', () => {
  const otherServer = useServer(async () => {
    const PORT = await freePort();
    return { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}/id` };
  });

  it('redeems on one node the code that the other has issued', async () => {
    const other = await startNode(otherServer.storage, {
      PORT: await freePort(),
      PUBLIC_URL: otherServer.url,
    });
    try {
      const party = await makeParty(otherServer);
      const user = await party.addUser();
      party.config[oidc.customFetch] = (url, options) =>
        fetch(url.replace(otherServer.url, other.url), options);
      const tokens = await party.logIn(user);
      expect(tokens.claims()).toMatchObject({
        iss: otherServer.url,
        sub: user.id,
      });
      expect(
        (await discover(otherServer, party.app)).serverMetadata()
          .token_endpoint,
      ).toBe(`${otherServer.url}/token`);
    } finally {
      await other.stop();
    }
  });
});
