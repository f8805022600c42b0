import { decodeJwt, exportJWK, generateKeyPair } from 'jose';
import * as oidc from 'openid-client';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import { discover, isConsentPage, submitLogin } from './relying-party.js';
import {
  beginByHand,
  introspect,
  makeApi,
  postForm,
  queryOf,
  storedRows,
  textOf,
} from './support.js';

// Dynamic registration. `mcp.test.js` has metadata documents.

const server = useServer();
const LOOPBACK = 'http://127.0.0.1:33418/';
const WEB = 'https://agent.test/callback';
const METADATA = {
  client_name: 'Agent',
  redirect_uris: [LOOPBACK, WEB],
  token_endpoint_auth_method: 'none',
};

const register = (fields, node = server) =>
  node.anyone.post('/register', { ...METADATA, ...fields });

async function makeOpenApi(node = server, fields = {}) {
  const app = await makeApp(node, { name: 'Shop', ...fields });
  const api = await makeApi(node, app, { allowSelfRegistered: true });
  const user = await makeUser(node, {
    app: app.id,
    privileges: { '*': ['orders:read', 'read-users'] },
  });
  const begin = ({ client_id }, more) =>
    beginByHand(node, {
      client_id,
      redirect_uri: LOOPBACK,
      resource: api.identifier,
      ...more,
    });
  const logIn = async (client, more) =>
    ok((await begin(client, more)).finish(user));
  return { app, api, user, begin, logIn };
}

const refresh = ({ client_id }, { refresh_token }, more) =>
  postForm(server, '/token', {
    grant_type: 'refresh_token',
    client_id,
    refresh_token,
    ...more,
  });

it('is closed until a resource server allows such clients', async () => {
  await makeApi(server, await makeApp(server));
  expect(await register()).toMatchObject({
    status: 403,
    body: { error: 'access_denied' },
  });
  await makeOpenApi();
  expect(await register()).toMatchObject({
    status: 201,
    headers: { 'cache-control': 'no-store' },
    body: {
      ...METADATA,
      client_id: expect.any(String),
      grant_types: ['authorization_code', 'refresh_token'],
    },
  });
});

it.each([
  [
    'Claude',
    {
      redirect_uris: ['https://claude.ai/api/mcp/auth_callback'],
      token_endpoint_auth_method: 'client_secret_post',
      scope: 'claudeai',
    },
    [],
  ],
  [
    'ChatGPT',
    {
      redirect_uris: [
        'https://chatgpt.com/connector_platform_oauth_redirect',
        'https://chatgpt.com/connector/oauth/a1B2',
      ],
    },
    [],
  ],
  [
    'VS Code',
    {
      redirect_uris: [
        'https://vscode.dev/redirect',
        'http://127.0.0.1/',
        'http://127.0.0.1:33418/',
      ],
      grant_types: [
        'authorization_code',
        'refresh_token',
        'urn:ietf:params:oauth:grant-type:device_code',
      ],
      application_type: 'native',
    },
    ['http://127.0.0.1:59656/'],
  ],
  [
    'Cursor',
    {
      redirect_uris: [
        'cursor://anysphere.cursor-mcp/oauth/callback',
        'https://www.cursor.com/agents/mcp/oauth/callback',
        'http://localhost:8787/callback',
      ],
      application_type: 'web',
    },
    [],
  ],
])(
  'registers as %s does, and returns to each of its redirect URIs',
  async (_name, metadata, others) => {
    const { api, user, begin } = await makeOpenApi();
    const client = await ok(register(metadata));
    const { client_id, client_secret } = client;
    for (const redirect_uri of [...metadata.redirect_uris, ...others]) {
      const { finish } = await begin(client, { redirect_uri });
      const { access_token } = await ok(
        finish(user, client_secret && { client_secret }),
      );
      expect(decodeJwt(access_token)).toMatchObject({
        aud: api.identifier,
        sub: user.id,
        client_id,
        scope: 'orders:read',
      });
    }
  },
);

it("refuses bad metadata with the RFC's error, and stores nothing", async () => {
  await makeOpenApi();
  const before = await storedRows(server);
  const uris = (...redirect_uris) => [
    { redirect_uris },
    'invalid_redirect_uri',
  ];
  const other = (fields) => [fields, 'invalid_client_metadata'];
  for (const [fields, error] of [
    uris(),
    uris('http://agent.test/callback'),
    uris('https://*.agent.test/callback'),
    uris(`${WEB}#part`),
    uris('javascript:alert(1)'),
    uris(7),
    [{ redirect_uris: undefined }, 'invalid_redirect_uri'],
    other({ grant_types: ['client_credentials'] }),
    other({ response_types: ['token'] }),
    other({ client_name: 7 }),
    other({ client_name: 'n'.repeat(6000) }),
    other({ token_endpoint_auth_method: 'private_key_jwt' }),
    other({ token_endpoint_auth_method: 'client_secret_jwt' }),
  ])
    expect([fields, await register(fields)]).toMatchObject([
      fields,
      { status: 400, body: { error } },
    ]);
  expect((await server.anyone.post('/register', [])).body.error).toBe(
    'invalid_client_metadata',
  );
  expect(await storedRows(server)).toBe(before);
});

it('chooses its own id no more than its grants', async () => {
  const { app, api } = await makeOpenApi();
  const client = await ok(
    register({
      client_id: app.id,
      token_endpoint_auth_method: undefined,
      grant_types: ['authorization_code', 'client_credentials'],
      backchannel_logout_uri: WEB,
    }),
  );
  const { client_id, client_secret } = client;
  expect(client_id).not.toBe(app.id);
  expect(client).not.toHaveProperty('backchannel_logout_uri');
  const ask = async (path, fields) =>
    (
      await postForm(server, path, {
        client_id,
        client_secret,
        resource: api.identifier,
        ...fields,
      })
    ).body.error;
  expect(await ask('/token', { grant_type: 'client_credentials' })).toBe(
    'unauthorized_client',
  );
  expect(
    await ask('/token', {
      grant_type: 'refresh_token',
      client_secret: app.secretKey,
    }),
  ).toBe('invalid_client');
  expect(await ask('/device-authorization')).toBe('unauthorized_client');
  expect(await ask('/introspect', { token: 'any' })).toBe('invalid_client');
});

it('stores nothing for a signed request that is refused', async () => {
  await makeOpenApi();
  const { privateKey, publicKey } = await generateKeyPair('ES256');
  const { client_id } = await ok(
    register({
      token_endpoint_auth_method: 'private_key_jwt',
      jwks: { keys: [await exportJWK(publicKey)] },
    }),
  );
  const config = await discover(server, { id: client_id }, () =>
    oidc.PrivateKeyJwt(privateKey),
  );
  const before = await storedRows(server);
  await expect(oidc.refreshTokenGrant(config, 'unknown')).rejects.toMatchObject(
    { error: 'invalid_grant' },
  );
  expect(await storedRows(server)).toBe(before);
});

it('tells the user what to do if its registration is gone', async () => {
  const { page } = await (
    await makeOpenApi()
  ).begin({ client_id: 'g'.repeat(43) });
  expect(textOf(page)).toMatch(
    /invalid_client.*Remove this server from the program/,
  );
  expect(page.text).not.toContain('<a ');
});

describe('the login', () => {
  it('is refused without a resource that allows such clients, or without PKCE', async () => {
    const { app, begin } = await makeOpenApi();
    const client = await ok(
      register({ token_endpoint_auth_method: 'client_secret_basic' }),
    );
    const closed = await makeApi(server, app);
    const before = await storedRows(server);
    for (const [more, error] of [
      [{ resource: '', scope: 'openid' }, 'invalid_target'],
      [{ resource: closed.identifier }, 'invalid_target'],
      [{ audience: closed.identifier }, 'invalid_target'],
      [
        {
          audience: (
            await makeApi(server, await makeApp(server), {
              allowSelfRegistered: true,
            })
          ).identifier,
        },
        'invalid_target',
      ],
      [{ code_challenge: '', code_challenge_method: '' }, 'invalid_request'],
    ])
      expect([more, queryOf((await begin(client, more)).page)]).toMatchObject([
        more,
        { error, iss: server.url },
      ]);
    expect(await storedRows(server)).toBe(before);
  });

  it('forwards nobody to a web site who has not been asked', async () => {
    const { begin } = await makeOpenApi();
    const client = await ok(register());
    for (const more of [
      { resource: 'https://unknown.test' },
      { prompt: 'none' },
      { response_type: 'token', response_mode: 'form_post' },
    ]) {
      const { page } = await begin(client, { redirect_uri: WEB, ...more });
      expect([page.status, page.text.includes(WEB)]).toEqual([400, false]);
    }
  });

  it("asks for consent each time, with the client's host beside its name", async () => {
    const { user, begin, logIn } = await makeOpenApi();
    const client = await ok(register({ client_name: '<i>Bank</i>\u202e' }));
    await logIn(client, { redirect_uri: WEB });
    const consentTo = async (redirect_uri) => {
      const { browser, page } = await begin(client, { redirect_uri });
      return { browser, page: await submitLogin(browser, page, user) };
    };
    const { browser, page } = await consentTo(WEB);
    expect(isConsentPage(page)).toBe(true);
    expect(page.text).toContain('Allow &#60;i&#62;Bank&#60;/i&#62;?');
    expect(textOf(page)).toMatch(
      /Shop has not checked.*Access goes to agent\.test.*See your orders/,
    );
    expect(textOf((await consentTo(LOOPBACK)).page)).toContain(
      'a program on this device',
    );
    const denied = await browser.post(page.url, { decision: 'deny' });
    expect([denied.url.origin, queryOf(denied).error]).toEqual([
      'https://agent.test',
      'access_denied',
    ]);
  });

  it("gives nothing that opens Hallpass's own API", async () => {
    const { user, logIn } = await makeOpenApi();
    const client = await ok(register());
    const scope = 'openid email orders:read full read-users permissions';
    const first = await logIn(client, {
      scope,
      grant_type: 'client_credentials',
    });
    expect(decodeJwt(first.id_token)).toMatchObject({
      aud: client.client_id,
      email: user.email,
    });
    const second = await ok(refresh(client, first, { scope }));
    for (const { access_token } of [first, second])
      expect(
        (await server.as(access_token).get('/session/current')).status,
      ).toBe(401);
    const session = await ok(
      user.get(`/session/${decodeJwt(second.access_token).sid}`),
    );
    expect(session).toMatchObject({
      scope: ['openid', 'email'],
      client: { id: client.client_id, name: 'Agent (127.0.0.1)' },
    });
  });

  it('is to the pool of the resource, for one client in two tenants', async () => {
    const [one, other] = [
      await makeOpenApi(),
      await makeOpenApi(server, { tenant: (await makeTenant(server)).id }),
    ];
    const client = await ok(register());
    const [first, second] = [
      await one.logIn(client),
      await other.logIn(client),
    ];
    expect(
      [first, second].map(({ access_token }) => decodeJwt(access_token).sub),
    ).toEqual([one.user.id, other.user.id]);
    expect(
      (await refresh(client, first, { resource: other.api.identifier })).body
        .error,
    ).toBe('invalid_target');
    expect((await refresh(await ok(register()), first)).body.error).toBe(
      'invalid_grant',
    );
    expect((await refresh(client, first)).status).toBe(200);
  });

  it('may start with a pushed request', async () => {
    const { api, user } = await makeOpenApi();
    const { client_id } = await ok(register());
    const { request_uri } = await ok(
      postForm(server, '/par', {
        ...{
          client_id,
          redirect_uri: LOOPBACK,
          response_type: 'code',
          resource: api.identifier,
        },
        ...{ code_challenge: 'c'.repeat(43), code_challenge_method: 'S256' },
      }),
    );
    const { browser, page } = await beginByHand(server, {
      client_id,
      request_uri,
    });
    expect(textOf(await submitLogin(browser, page, user))).toContain(
      'Allow Agent?',
    );
  });

  it('can be made from a page of any origin', async () => {
    await makeOpenApi();
    const page = server.as(undefined, { origin: 'https://inspector.test' });
    const registered = await page.post('/register', METADATA);
    const preflight = (path) =>
      page.send('OPTIONS', path, undefined, {
        'access-control-request-method': 'POST',
      });
    for (const { headers } of [
      await preflight('/.well-known/oauth-authorization-server'),
      await preflight('/register'),
      await preflight('/token'),
      registered,
      await page.post(
        '/token',
        new URLSearchParams({ client_id: registered.body.client_id }),
      ),
    ])
      expect(['*', 'https://inspector.test']).toContain(
        headers['access-control-allow-origin'],
      );
  });
});

describe('its access', () => {
  it("is withdrawn on the account page, apart from the app's and other clients'", async () => {
    const { app, user, begin, logIn } = await makeOpenApi();
    const [client, other] = [
      await ok(register()),
      await ok(register({ client_name: 'Other' })),
    ];
    const { browser, finish } = await begin(client, { redirect_uri: WEB });
    const [tokens, others] = [await ok(finish(user)), await logIn(other)];
    expect(await introspect(server, app, tokens.access_token)).toMatchObject({
      active: true,
      client_id: client.client_id,
    });
    const page = await browser.open(`/hosted/${app.id}/account/apps`);
    expect(textOf(page)).toMatch(
      /Agent \(agent\.test\).*Use Orders as you\. See your orders\./,
    );
    const [, action] = /Agent \(agent\.test\).*?action="([^"]+)"/s.exec(
      page.text,
    );
    expect(textOf(await browser.post(action, {}))).not.toContain('agent.test');
    expect(await introspect(server, app, tokens.access_token)).toEqual({
      active: false,
    });
    expect((await refresh(client, tokens)).body.error).toBe('invalid_grant');
    await ok(user.delete(`${user.href}/app-permission/${app.id}`));
    expect((await refresh(other, others)).status).toBe(200);
  });

  it('ends when the client revokes it, or the API stops allowing such clients', async () => {
    const { app, api, logIn } = await makeOpenApi();
    const client = await ok(register());
    const [first, second] = [await logIn(client), await logIn(client)];
    await ok(
      postForm(server, '/revoke', {
        client_id: client.client_id,
        token: first.access_token,
      }),
    );
    expect((await refresh(client, first)).body.error).toBe('invalid_grant');
    await ok(server.admin.put(api.href, { allowSelfRegistered: false }));
    expect(await introspect(server, app, second.access_token)).toEqual({
      active: false,
    });
    expect((await refresh(client, second)).body.error).toBe('invalid_target');
  });
});

describe('on a server with a rate limit', () => {
  const own = useServer({ SWEEP_SECONDS: '1', RATE_LIMIT: '12' });

  it('limits registrations, and sweeps after a day those that nobody has let in', async () => {
    const { logIn } = await makeOpenApi(own);
    const [used, unused] = [
      await ok(register({}, own)),
      await ok(register({}, own)),
    ];
    expect(await register({}, own)).toMatchObject({
      status: 429,
      headers: { 'retry-after': expect.any(String) },
    });
    await logIn(used);
    await own.storage.sql(
      'UPDATE oauth_record SET expiresAt = expiresAt - 86400000',
    );
    // Of all that OAuth has stored, only the registration in use outlasts a day.
    await eventually(
      async () =>
        (await own.storage.sql('SELECT 1 FROM oauth_record')).length === 1,
    );
    const revoke = ({ client_id }) =>
      postForm(own, '/revoke', { client_id, token: 'any' });
    expect((await revoke(used)).status).toBe(200);
    expect(await revoke(unused)).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    });
  });
});
