import { ok } from './support/client.js';
import {
  makeAdmin,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from './support/make.js';
import { listRoutes } from './support/routes.js';
import { useServer } from './support/server.js';

/**
 * Every way to name something: method, path and body. `{name}` is the id of a
 * thing in an estate (see `makeEstate`). `{ownApp}` and `{ownUser}` are the caller's.
 */
const requests = [
  ['GET', '/tenant/{tenant}'],
  ['PUT', '/tenant/{tenant}', { name: 'Changed' }],
  ['DELETE', '/tenant/{child}'],
  ['DELETE', '/tenant/{tenant}?recursive=true'],
  ['POST', '/tenant', { name: 'Added', parent: '{tenant}' }],
  ['GET', '/pool/{pool}'],
  ['GET', '/pool/{tenant}'],
  ['PUT', '/pool/{pool}', { passwordPolicy: { minLength: 6 } }],

  ['POST', '/app', { name: 'Added', tenant: '{tenant}' }],
  ['POST', '/app', { name: 'Added', pool: '{pool}' }],
  ['GET', '/app/{app}'],
  ['PUT', '/app/{app}', { name: 'Changed' }],
  ['DELETE', '/app/{app}'],
  ['DELETE', '/app/{app}?recursive=true'],
  ['GET', '/app/{app}/key'],
  ['GET', '/app/{app}/key/{appKey}'],
  ['DELETE', '/app/{app}/key/{oldAppKey}'],
  ['POST', '/app/{app}/key/{appKey}/rotate', {}],
  ['GET', '/app/{ownApp}/key/{appKey}'],
  ['DELETE', '/app/{ownApp}/key/{oldAppKey}'],
  ['POST', '/app/{ownApp}/key/{appKey}/rotate', {}],

  [
    'POST',
    '/user',
    { nickname: 'Added', email: newEmail(), tenant: '{tenant}' },
  ],
  ['POST', '/user', { nickname: 'Added', email: newEmail(), app: '{app}' }],
  ['GET', '/user/{user}'],
  ['GET', '/user/{staff}'],
  ['PUT', '/user/{user}', { nickname: 'Changed', active: false }],
  ['DELETE', '/user/{user}'],
  ['DELETE', '/user/{staff}'],
  ['PUT', '/user/{user}/password', { newPassword: 'a borrowed oilskin' }],
  ['POST', '/user/{user}/unlock'],
  [
    'POST',
    '/user/{anonymous}/upgrade',
    { email: newEmail(), password: PASSWORD },
  ],
  ['GET', '/user/{user}/privileges'],
  ['PUT', '/user/{user}/privileges', { '*': ['sail'] }],
  ['PUT', '/user/{ownUser}/privileges', { '/tenant/{tenant}': ['admin'] }],
  ['GET', '/user/{user}/api-key'],
  ['POST', '/user/{user}/api-key', { name: 'Added' }],
  ['GET', '/user/{user}/api-key/{apiKey}'],
  ['DELETE', '/user/{user}/api-key/{apiKey}'],
  ['GET', '/user/{ownUser}/api-key/{apiKey}'],
  ['DELETE', '/user/{ownUser}/api-key/{apiKey}'],
  ['GET', '/session/{session}'],
  ['DELETE', '/session/{session}'],
];

/** Every list, and every filter of it that takes an id. */
const lists = [
  '/tenant',
  '/tenant?parent={tenant}',
  '/app',
  '/app?tenant={tenant}',
  '/user',
  '/user?tenant={tenant}',
  '/user?app={app}',
  '/user?pool={pool}',
];

const server = useServer();

/** A tenant with one of everything. */
async function makeEstate(parent) {
  const tenant = await makeTenant(server, { parent });
  const app = await makeApp(server, { tenant: tenant.id });
  const oldKey = app._links['secret-key'].href;
  const key = await ok(
    server.admin.post(`${oldKey}/rotate`, { graceSeconds: 3600 }),
  );
  const admin = await makeAdmin(server, tenant);
  const user = await makeUser(server, { app: app.id });
  const apiKey = await ok(user.post(`${user.href}/api-key`, { name: 'Key' }));
  const guest = await ok(
    server.anyone.post('/session', { app: app.id, anonymous: true }),
  );
  const ids = {
    tenant: tenant.id,
    child: (await makeTenant(server, { parent: tenant.id })).id,
    pool: app.pool,
    app: app.id,
    appKey: key.id,
    oldAppKey: oldKey.split('/').at(-1),
    staff: admin.id,
    user: user.id,
    anonymous: guest.user,
    apiKey: apiKey.id,
    session: user.session.id,
  };
  return { ids, admin, own: { ownApp: app.id, ownUser: user.id } };
}

function send(caller, [method, path, body], ids) {
  const fill = (text) => text.replace(/\{(\w+)\}/g, (_all, name) => ids[name]);
  return caller.send(
    method,
    fill(path),
    body && JSON.parse(fill(JSON.stringify(body))),
  );
}

/** Every change writes an audit entry, and these tables hold what could change. */
function stored() {
  const tables = [
    'audit_entry',
    'tenant',
    'pool',
    'app',
    'app_key',
    'user',
    'password',
    'api_key',
    'access_grant',
    'session',
  ];
  return Promise.all(
    tables.map((name) =>
      server.storage.sql(`SELECT * FROM \`${name}\` ORDER BY 1`),
    ),
  );
}

/** Each makes an outsider to the estate: `{ caller, own }`. */
const outsiders = {
  async "a sibling tenant's admin"() {
    const { admin, own } = await makeEstate();
    return { caller: admin, own };
  },
  async "a child tenant's admin"({ tenant }) {
    const { admin, own } = await makeEstate(tenant);
    return { caller: admin, own };
  },
  async "another app's secret key"({ tenant }) {
    const app = await makeApp(server, { tenant });
    const user = await makeUser(server, { app: app.id });
    return {
      caller: server.as(app.secretKey),
      own: { ownApp: app.id, ownUser: user.id },
    };
  },
  async 'another user of the same app'({ app }) {
    const user = await makeUser(server, { app });
    return { caller: user, own: { ownApp: app, ownUser: user.id } };
  },
};

describe.each(Object.keys(outsiders))('%s', (name) => {
  const isAdmin = name.endsWith('admin');
  const UNKNOWN = 'f'.repeat(24);
  let ids, unknown, caller, own;

  beforeAll(async () => {
    ({ ids } = await makeEstate());
    ({ caller, own } = await outsiders[name](ids));
    unknown = Object.fromEntries(Object.keys(ids).map((key) => [key, UNKNOWN]));
  });

  it.each(requests.map(([method, path, body]) => [method, path, body ?? '']))(
    'is refused %s %s %j',
    async (method, path, body) => {
      const request = [method, path, body || undefined];
      const before = await stored();
      const real = await send(caller, request, { ...ids, ...own });
      expect(await stored()).toEqual(before);
      // Those who live in the tenant know that it exists, so they may be told no.
      if (!isAdmin && JSON.stringify(request).includes('{tenant}')) {
        expect([403, 404]).toContain(real.status);
        return;
      }
      const none = await send(caller, request, { ...unknown, ...own });
      expect(isAdmin ? [404] : [403, 404]).toContain(real.status);
      expect(real.text.replaceAll(ids.tenant, UNKNOWN)).toBe(none.text);
    },
  );

  it.each(lists)('finds nothing of it in %s', async (path) => {
    const { status, body } = await send(caller, ['GET', path], ids);
    expect(isAdmin ? [200] : [200, 403]).toContain(status);
    const items = body._links?.item ?? [];
    expect(body.total ?? 0).toBe(items.length);
    const shown = items.map(({ href }) => href.split('/').at(-1));
    expect(Object.values(ids).filter((id) => shown.includes(id))).toEqual([]);
  });
});

describe('the tables above', () => {
  it('name every authenticated route that takes an id', async () => {
    const shapeOf = (method, path) =>
      `${method} ${path.split('?')[0].replace(/\{\w+\}|:\w+/g, '*')}`;
    const tried = requests.map(([method, path]) => shapeOf(method, path));
    const routes = (await listRoutes(server.storage))
      .filter(({ who, method }) => who === 'authenticated' && method !== 'HEAD')
      .filter(({ url }) => url.includes(':'))
      .map(({ method, url }) => shapeOf(method, url));
    expect(routes).not.toEqual([]);
    expect(routes.filter((route) => !tried.includes(route))).toEqual([]);
  });

  it("hold only requests that work for the admin of the estate's parent", async () => {
    const parent = await makeTenant(server);
    const admin = await makeAdmin(server, parent);
    for (const request of requests) {
      const { ids, own } = await makeEstate(parent.id);
      const { status, body } = await send(admin, request, { ...ids, ...own });
      const outcome = status < 300 || body.code === 'not-empty' || body;
      expect([request, outcome]).toEqual([request, true]);
    }
  }, 90_000);

  it("hold only lists in which the estate's own admin finds it", async () => {
    const { ids, admin } = await makeEstate();
    for (const path of lists) {
      const { total } = await ok(send(admin, ['GET', path], ids));
      expect([path, total > 0]).toEqual([path, true]);
    }
  });
});
