import fc from 'fast-check';
import { ok } from './support/client.js';
import {
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from './support/make.js';
import { useServer } from './support/server.js';

// FUZZ_RUNS and FUZZ_SEED make a longer or a different search.
const numRuns = Number(process.env.FUZZ_RUNS ?? 25);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const server = useServer();
const profile = [
  'nickname',
  'name',
  'birthdate',
  'locale',
  'zoneinfo',
  'picture',
  'address',
  'address.country',
  'tags',
  'attributes',
];
const appOptions = [
  'name',
  'tenant',
  'pool',
  'activation',
  'allowSignUp',
  'redirectUris',
];
const paging = ['limit', 'cursor', 'embed'];
const named = () => ({ name: 'Name' });
const account = () => ({ email: newEmail(), password: PASSWORD });

/** Each route, the fields to spoil, and a good body to start from. */
const routes = [
  ['GET /'],
  ['GET /me'],
  ['GET /health'],
  ['GET /.well-known/jwks.json'],
  ['GET /assets/style.css'],
  ['GET /login', ['next', 'app']],
  ['GET /setup', ['token']],
  ['POST /setup', ['token', 'email', 'password'], account],
  ['GET /activate', ['user', 'code']],
  [
    'POST /activate',
    ['user', 'code', 'carrier'],
    ({ user }) => ({ user, code: 'notright' }),
  ],
  [
    'POST /sign-up',
    ['app', 'email', 'password', ...profile],
    ({ app }) => ({ app, ...account() }),
  ],
  [
    'POST /session',
    ['identifier', 'password', 'app', 'carrier', 'apiKey', 'anonymous'],
    ({ login }) => login,
  ],
  ['POST /session/refresh', ['refreshToken']],
  ['GET /session/current'],
  ['GET /session/:session'],
  ['DELETE /session/:session'],
  ['GET /tenant', ['parent', ...paging]],
  [
    'POST /tenant',
    ['name', 'parent', 'settings', 'settings.lockoutSeconds'],
    named,
  ],
  ['GET /tenant/:tenant'],
  [
    'PUT /tenant/:tenant',
    ['name', 'parent', 'settings', 'settings.sessionSeconds'],
  ],
  ['DELETE /tenant/:tenant', ['recursive']],
  ['GET /pool/:pool'],
  ['PUT /pool/:pool', ['passwordPolicy', 'passwordPolicy.minLength']],
  ['GET /app', ['tenant', ...paging]],
  ['POST /app', appOptions, named],
  ['GET /app/:app'],
  ['PUT /app/:app', appOptions],
  ['DELETE /app/:app', ['recursive']],
  ['GET /app/:app/key', paging],
  ['GET /app/:app/key/:appKey'],
  ['POST /app/:app/key/:appKey/rotate', ['graceSeconds']],
  ['DELETE /app/:app/key/:appKey'],
  ['GET /user', ['tenant', 'app', 'pool', ...paging]],
  [
    'POST /user',
    ['email', 'username', 'password', 'app', 'tenant', '_links', ...profile],
    () => ({ nickname: 'Name', ...account() }),
  ],
  ['GET /user/:user'],
  ['PUT /user/:user', ['email', 'active', 'status', ...profile]],
  ['DELETE /user/:user'],
  [
    'PUT /user/:user/password',
    ['currentPassword', 'newPassword'],
    () => ({ newPassword: PASSWORD }),
  ],
  ['POST /user/:user/unlock'],
  ['POST /user/:guest/upgrade', ['email', 'password', ...profile], account],
  ['GET /user/:user/privileges'],
  ['PUT /user/:user/privileges', ['*', 'https://docs.test/7', '/tenant/7']],
  ['GET /user/:user/api-key', paging],
  ['POST /user/:user/api-key', ['name'], named],
  ['GET /user/:user/api-key/:apiKey'],
  ['DELETE /user/:user/api-key/:apiKey'],
];

async function makeWorld() {
  const tenant = (await makeTenant(server)).id;
  const { id: app, pool } = await makeApp(server, {
    tenant,
    allowAnonymous: true,
  });
  const user = await makeUser(server, { app });
  const guest = await ok(
    server.anyone.post('/session', { app, anonymous: true }),
  );
  const apiKey = await ok(user.post(`${user.href}/api-key`, named()));
  const keys = await ok(server.admin.get(`/app/${app}/key?embed=item`));
  return {
    tenant,
    app,
    pool,
    user: user.id,
    login: user.login,
    session: user.session.id,
    guest: guest.user,
    apiKey: apiKey.id,
    appKey: keys._embedded.item[0].id,
  };
}

const ID = '0'.repeat(24);
const awkward = fc.constantFrom(
  '',
  ' ',
  '\0',
  '\ud800',
  '%',
  '?',
  ':id',
  "'",
  '\\',
  '$value',
  '__proto__',
  'constructor',
  'toString',
  'toJSON',
  'length',
  'me',
  'href',
  'admin',
  'true',
  '-1',
  '1e400',
  '0000-00-00',
  'a@xn--',
  'İ'.repeat(254),
  'mailto:%',
  'https://[',
  ID,
  'k'.repeat(80),
  'x'.repeat(1500),
);
const text = fc.oneof(awkward, fc.string(), fc.string({ unit: 'binary' }));
const json = fc.anything({
  key: text,
  values: [text, fc.integer(), fc.double(), fc.boolean(), fc.constant(null)],
  maxDepth: 2,
  maxKeys: 3,
});
const cursor = fc
  .tuple(fc.constant('id'), json, fc.constant(ID))
  .map((position) =>
    Buffer.from(JSON.stringify(position)).toString('base64url'),
  );
const value = fc.oneof(
  { weight: 3, arbitrary: text },
  { weight: 3, arbitrary: json },
  cursor,
);
const directions = ['_format', '_next', '_version', '_method'];

function requests(fields) {
  const name = fc.oneof(
    text,
    fc.constantFrom(...directions),
    ...fields.map((field) => ({ weight: 4, arbitrary: fc.constant(field) })),
  );
  return fc.record({
    spoilt: fc.dictionary(name, value, { minKeys: 1, maxKeys: 2 }),
    as: fc.constantFrom(
      'json',
      'json',
      'json',
      'form',
      'form',
      'query',
      'whole',
      'id',
    ),
    whole: json,
    headers: fc.record(
      {
        accept: fc.oneof(fc.constant('text/html'), fc.string()),
        'if-match': fc.oneof(fc.constant('*'), fc.string()),
        prefer: fc.string(),
        cookie: fc.string(),
      },
      { requiredKeys: [] },
    ),
  });
}

const asText = (one) => (typeof one === 'string' ? one : JSON.stringify(one));
const asForm = (fields) =>
  new URLSearchParams(
    Object.entries(fields).map(([name, one]) => [name, asText(one)]),
  );

function send(route, world, good, { spoilt, as, whole, headers }) {
  const [method, pattern] = route.split(' ');
  const path = pattern.replace(/:(\w+)/g, (_, name) =>
    as === 'id'
      ? `-${encodeURIComponent(asText(whole).toWellFormed())}`
      : world[name],
  );
  const hasBody = method === 'POST' || method === 'PUT';
  const query = as === 'query' || !hasBody ? `?${asForm(spoilt)}` : '';
  const fields = { ...good, ...spoilt };
  const body =
    { form: asForm(fields), whole: JSON.stringify(whole), query: good }[as] ??
    fields;
  return server.admin.send(method, path + query, hasBody ? body : undefined, {
    ...headers,
    origin: server.url,
    ...(as === 'whole' && { 'content-type': 'application/json' }),
  });
}

it.each(
  routes.map(([route, fields = [], good = () => ({})]) => [
    route,
    fields,
    good,
  ]),
)('%s answers any input without failing', async (route, fields, good) => {
  const world = await makeWorld();
  const property = fc.asyncProperty(requests(fields), async (request) => {
    const { status, headers, body } = await send(
      route,
      world,
      good(world),
      request,
    );
    expect(status).toBeLessThan(500);
    expect(status).not.toBe(415);
    if (status < 400 || headers['content-type'].startsWith('text/html')) return;
    expect(body).toMatchObject({
      status,
      code: expect.any(String),
      detail: expect.any(String),
    });
  });
  await fc.assert(property, {
    seed: seed + routes.findIndex(([one]) => one === route),
    numRuns,
  });
});
