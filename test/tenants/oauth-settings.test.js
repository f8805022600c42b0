import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { all, makeApiKey, makeAppFixture } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const FORBIDDEN = refusal(403, 'forbidden');
const KEYS_URL = 'https://shop.test/keys';

const jwk = (type, options, half = 'publicKey') =>
  generateKeyPairSync(type, options)[half].export({ format: 'jwk' });
const P256 = { namedCurve: 'P-256' };
const key = jwk('ec', P256);
const jwks = { keys: [key] };

const put = ({ id }, fields, by = server.admin) => by.put(`/app/${id}`, fields);
const read = ({ id }, by = server.admin) => ok(by.get(`/app/${id}`));

function makeApi(app) {
  return ok(
    server.admin.post('/resource-server', {
      app: app.id,
      name: 'Orders',
      identifier: `https://${randomUUID()}.test/api`,
      scopes: { 'orders:read': 'See your orders' },
    }),
  );
}

let shop, api, builder;
beforeAll(async () => {
  shop = await makeAppFixture(server);
  api = await makeApi(shop.app);
  builder = await shop.staff(all('write-apps'));
});
const addApp = (fields) => makeApp(server, { pool: shop.app.pool, ...fields });
const apiScopes = () => ({ [api.identifier]: ['orders:read'] });

const plain = {
  allowDeviceFlow: true,
  requirePar: true,
  requireDpop: true,
  backchannelLogoutUri: 'https://shop.test/logged-out?from=hallpass',
};

it('starts an app with every setting off', async () => {
  const app = await read(await addApp());
  expect([app.apiScopes, app.claims]).toEqual([{}, {}]);
  expect(app).toMatchObject({
    jwks: null,
    jwksUri: null,
    backchannelLogoutUri: null,
    allowDeviceFlow: false,
    requirePar: false,
    requireDpop: false,
  });
});

describe('who may set', () => {
  it("the flags and the logout URL: write-apps, but not the app's own key", async () => {
    const app = await addApp();
    for (const [name, value] of Object.entries(plain))
      expect(
        await put(app, { [name]: value }, server.as(app.secretKey)),
      ).toMatchObject(FORBIDDEN);
    // The device flow takes more, as a redirect URI does.
    await ok(put(app, { allowDeviceFlow: true }));
    await ok(put(app, plain, builder));
    expect(await read(app)).toMatchObject(plain);
  });

  it.each([
    [
      'set-api-scopes',
      () => ({ apiScopes: apiScopes() }),
      { apiScopes: {} },
      ['write-access'],
    ],
    [
      'set-claims',
      () => ({ claims: { tz: 'zoneinfo' } }),
      { claims: {} },
      ['write-users'],
    ],
    [
      'set-public-keys',
      () => ({ jwks }),
      { jwks: null },
      ['write-users', 'write-access', 'read-log'],
    ],
    [
      'set-public-keys',
      () => ({ jwksUri: KEYS_URL }),
      { jwksUri: null },
      ['write-users', 'write-access', 'read-log'],
    ],
  ])(
    '%s: more than write-apps, also to create or clear (%#)',
    async (form, fieldsOf, cleared, more) => {
      const [app, fields] = [await addApp(), fieldsOf()];
      const owner = await shop.staff(all('write-apps', ...more));
      const joining = { name: 'Joined', pool: app.pool, ...fields };
      const count = async () => (await ok(builder.get('/app'))).total;
      const before = await count();
      expect(await builder.post('/app', joining)).toMatchObject(FORBIDDEN);
      expect(await count()).toBe(before);
      expect(await ok(owner.post('/app', joining))).toMatchObject(fields);

      for (const by of [builder, server.as(app.secretKey)])
        expect(await put(app, fields, by)).toMatchObject(FORBIDDEN);
      expect(await read(app)).toMatchObject(cleared);
      await ok(put(app, fields, owner));
      expect(await put(app, cleared, builder)).toMatchObject(FORBIDDEN);
      expect(await read(app)).toMatchObject(fields);
      await ok(put(app, cleared, owner));
      const [[name, blank]] = Object.entries(cleared);
      expect((await read(app))[name]).toEqual(blank);

      const formsOf = async (by) =>
        Object.keys(
          (
            await ok(
              by.get(`/app/${app.id}`, {
                accept: 'application/prs.hal-forms+json',
              }),
            )
          )._templates,
        );
      expect(await formsOf(owner)).toContain(form);
      expect(await formsOf(builder)).not.toContain(form);
    },
  );

  it('public keys: no limited key, which would get tokens without its limits', async () => {
    const privileges = all('admin');
    const limited = await makeApiKey(server, await shop.staff(privileges), {
      privileges,
    });
    expect(await put(await addApp(), { jwks }, limited)).toMatchObject(
      FORBIDDEN,
    );
  });
});

it('takes a document back whole from write-apps, even once its API has gone', async () => {
  const gone = await makeApi(shop.app);
  const fields = {
    ...plain,
    jwks: { keys: [key, jwk('ed25519'), jwk('rsa', { modulusLength: 2048 })] },
    claims: { tz: 'zoneinfo' },
    apiScopes: { [gone.identifier]: ['orders:read'] },
  };
  const app = await addApp(fields);
  await ok(server.admin.delete(`/resource-server/${gone.id}`));
  await ok(put(app, { ...(await read(app, builder)), name: 'New' }, builder));
  expect(await read(app)).toMatchObject({ ...fields, name: 'New' });
  await ok(put(app, { apiScopes: { ...fields.apiScopes, ...apiScopes() } }));
});

it('refuses bad values, and changes nothing', async () => {
  const app = await addApp();
  const before = await read(app);
  const foreign = await makeApi(await makeApp(server));
  const withPrimes = {
    ...jwk('rsa', { modulusLength: 2048 }, 'privateKey'),
    d: undefined,
  };
  const urls = [
    7,
    '/path',
    'ftp://shop.test/',
    'https://a:b@shop.test/',
    'https://shop.test/#x',
    'https://shöp.test/',
  ];
  const flags = [null, 'yes', 1];
  const bad = {
    apiScopes: [
      null,
      ['orders:read'],
      { [api.identifier]: 'orders:read' },
      { [api.identifier]: ['orders:write'] },
      { [api.identifier]: ['constructor'] },
      { [api.identifier.toUpperCase()]: ['orders:read'] },
      { [foreign.identifier]: ['orders:read'] },
      { 'https://unknown.test': [] },
      { '*': ['admin'] },
    ],
    jwks: [
      {},
      [key],
      { keys: [] },
      { keys: Array(11).fill(key) },
      ...[
        null,
        jwk('ec', P256, 'privateKey'),
        withPrimes,
        { kty: 'oct', k: 'c2VjcmV0' },
        jwk('rsa', { modulusLength: 1024 }),
        jwk('ec', { namedCurve: 'secp256k1' }),
        jwk('x25519'),
        { ...key, x: key.y },
        { ...key, kid: 7 },
      ].map((one) => ({ keys: [one] })),
    ],
    jwksUri: urls,
    backchannelLogoutUri: urls,
    allowDeviceFlow: flags,
    requirePar: flags,
    requireDpop: flags,
  };
  for (const [field, values] of Object.entries(bad))
    for (const value of values)
      expect({ value, ...(await put(app, { [field]: value })) }).toMatchObject({
        value,
        ...invalid(field),
      });
  expect(await read(app)).toEqual(before);
});

it('takes one source of public keys, and none on a public client', async () => {
  const app = await addApp({ jwks });
  expect(await put(app, { jwksUri: KEYS_URL })).toMatchObject(
    invalid('jwksUri'),
  );
  expect(await put(app, { publicClient: true })).toMatchObject(invalid('jwks'));
  await ok(put(app, { jwks: null, jwksUri: KEYS_URL }));
  expect(await put(app, { publicClient: true })).toMatchObject(
    invalid('jwksUri'),
  );
});

describe.each(['redirectUris', 'postLogoutRedirectUris'])('%s', (field) => {
  it("takes a native app's own scheme", async () => {
    const uris = [
      'vscode://vscode.github-authentication/did-authenticate',
      'vscode-insiders://publisher.extension/callback',
      'cursor://anysphere.cursor-mcp/oauth/callback',
      'ms-app://s-1-15-2-1/',
      'myapp:/callback',
      'com.example.app:callback',
    ];
    expect((await addApp({ [field]: uris }))[field]).toEqual(uris);
  });

  it("refuses a scheme that is not one app's own", async () => {
    const schemes =
      'javascript JavaScript vbscript data file blob about ftp ws wss intent view-source mailto smb ssh content chrome-extension ms-msdt web+shop c http';
    const uris = schemes.split(' ').map((one) => `${one}://shop.test/x`);
    for (const uri of [
      ...uris,
      'localhost:4000/callback',
      'urn:ietf:wg:oauth:2.0:oob',
    ])
      expect({
        uri,
        ...(await put(shop.app, { [field]: [uri] })),
      }).toMatchObject({ uri, ...invalid(field) });
  });

  it('refuses a new wildcard with the reason, and keeps a stored one', async () => {
    const stored = ['https://*.shop.test/callback'];
    const created = await server.admin.post('/app', {
      name: 'Wild',
      [field]: stored,
    });
    expect(created).toMatchObject(invalid(field));
    expect(created.body.detail).toMatch(/wildcard.*compared exactly/);

    const app = await addApp();
    await server.storage.sql(`UPDATE app SET ${field} = ? WHERE id = ?`, [
      JSON.stringify(stored),
      app.id,
    ]);
    await ok(put(app, { ...(await read(app)), name: 'Renamed' }));
    const more = [...stored, 'https://shop.test/callback'];
    await ok(put(app, { [field]: more }));
    expect(
      await put(app, { [field]: [...more, 'https://shop.test/*'] }),
    ).toMatchObject(invalid(field));
    expect((await read(app))[field]).toEqual(more);
  });
});
