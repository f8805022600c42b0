import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import { isLoginPage, makeParty } from './relying-party.js';
import { beginByHand, postForm, queryOf } from './support.js';

const server = useServer();

const begin = ({ id }, redirect_uri, more) =>
  beginByHand(server, {
    client_id: id,
    redirect_uri,
    scope: 'openid',
    ...more,
  });

describe("a native app's redirect URI", () => {
  const redirectUris = [
    'http://127.0.0.1/callback',
    'http://[::1]:8000/callback',
    'http://localhost/callback',
    'vscode://shop.orders/callback',
    'https://shop.test/callback',
  ];
  const makeNative = (publicClient) =>
    makeApp(server, { publicClient, redirectUris });

  it('takes any port on loopback, and a scheme of its own, with no consent page', async () => {
    const app = await makeNative(true);
    const user = await makeUser(server, { app: app.id });
    for (const uri of [
      'http://127.0.0.1:51004/callback',
      'http://[::1]:61023/callback',
      'http://localhost:8787/callback',
      'vscode://shop.orders/callback',
    ]) {
      const { browser, page, redeem } = await begin(app, uri);
      const back = await browser.post(page.url, {
        identifier: user.email,
        password: user.login.password,
      });
      expect(back.url.href.split('?')[0]).toBe(uri);
      expect((await ok(redeem(back))).scope).toBe('openid');
    }
  });

  it("must match in all else, and a confidential client's in its port too", async () => {
    const [open, confidential] = [
      await makeNative(true),
      await makeNative(false),
    ];
    for (const [app, uri] of [
      [open, 'http://127.0.0.1:51004/other'],
      [open, 'http://127.0.0.1:51004/callback?more'],
      [open, 'http://127.0.0.1:80@evil.test/callback'],
      [open, 'https://shop.test:8443/callback'],
      [confidential, 'http://127.0.0.1:51004/callback'],
    ])
      expect([uri, (await begin(app, uri)).page.status]).toEqual([uri, 400]);
  });

  it('is redeemed only with the port that was asked for', async () => {
    const app = await makeNative(true);
    const { finish } = await begin(app, 'http://127.0.0.1:51004/callback');
    const answer = await finish(await makeUser(server, { app: app.id }), {
      redirect_uri: 'http://127.0.0.1:51005/callback',
    });
    expect(answer.body.error).toBe('invalid_grant');
  });

  it('needs PKCE with a scheme of its own, even from a confidential client', async () => {
    const app = await makeNative(false);
    const noPkce = { code_challenge: '', code_challenge_method: '' };
    const { page } = await begin(app, 'vscode://shop.orders/callback', noPkce);
    expect(queryOf(page)).toMatchObject({
      error: 'invalid_request',
      error_description: expect.stringContaining('PKCE'),
    });
    expect(
      isLoginPage(
        (await begin(app, 'https://shop.test/callback', noPkce)).page,
      ),
    ).toBe(true);
  });
});

describe("a public client's id", () => {
  const basic = (text) => ({ authorization: `Basic ${btoa(text)}` });

  it.each([
    ['in the form', (id) => ({ fields: { client_id: id } })],
    [
      'with an empty secret',
      (id) => ({ fields: { client_id: id, client_secret: '' } }),
    ],
    ['as Basic with an empty secret', (id) => ({ headers: basic(`${id}:`) })],
    ['as Basic with no colon', (id) => ({ headers: basic(id) })],
    [
      'as Basic and in the form',
      (id) => ({ fields: { client_id: id }, headers: basic(`${id}:`) }),
    ],
    ['in the URL', (id) => ({ query: `?client_id=${id}` })],
    [
      'beside an old access token',
      (id) => ({
        fields: { client_id: id },
        headers: { authorization: 'Bearer old' },
      }),
    ],
  ])('works %s', async (_how, send) => {
    const party = await makeParty(server, {
      publicClient: true,
      allowDeviceFlow: true,
    });
    const { fields, headers, query = '' } = send(party.app.id);
    const post = (path, more) =>
      ok(postForm(server, path + query, { ...fields, ...more }, headers));
    const { refresh_token } = await party.logIn(await party.addUser());
    const { access_token: token } = await post('/token', {
      grant_type: 'refresh_token',
      refresh_token,
    });
    await post('/revoke', { token });
    expect((await server.as(token).get('/userinfo')).status).toBe(401);
    expect(
      await post('/device-authorization', { scope: 'openid' }),
    ).toHaveProperty('user_code');
  });

  it('does not stand in for a secret, or for another id', async () => {
    const [app, open] = [
      await makeApp(server),
      await makeApp(server, { publicClient: true }),
    ];
    const grant = { grant_type: 'client_credentials' };
    expect(
      await postForm(server, '/token', grant, basic(`${app.id}:`)),
    ).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    });
    expect(
      await postForm(
        server,
        '/token',
        { ...grant, client_id: app.id },
        basic(`${open.id}:`),
      ),
    ).toMatchObject({ status: 400, body: { error: 'invalid_request' } });
  });
});

it.each(['/introspect', '/token', '/revoke'])(
  'answers a failed Basic login at %s with a Basic challenge',
  async (path) => {
    const { id } = await makeApp(server);
    const { status, headers, body } = await postForm(
      server,
      path,
      { token: 'any', grant_type: 'client_credentials' },
      { authorization: `Basic ${btoa(`${id}:wrong`)}` },
    );
    expect([status, body.error]).toEqual([401, 'invalid_client']);
    expect(headers['www-authenticate']).toMatch(`Basic realm="${server.url}"`);
  },
);
