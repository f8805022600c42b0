import { ok } from '../support/client.js';
import {
  addUser,
  makeAdmin,
  makeApp,
  makeTenant,
  makeUser,
} from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

const hrefOf = ({ id }) => `/tenant/${id}`;
const read = (tenant) => ok(server.admin.get(hrefOf(tenant)));
const change = (tenant, body, headers) =>
  server.admin.put(hrefOf(tenant), body, headers);
const statusOf = async (pending) => (await pending).status;

async function makeChain(levels) {
  const chain = [await makeTenant(server)];
  while (chain.length < levels) {
    chain.push(await makeTenant(server, { parent: chain.at(-1).id }));
  }
  return chain;
}

describe('a tenant', () => {
  it("is made below its maker's own tenant", async () => {
    const ownTenant = await makeTenant(server);
    const admin = await makeAdmin(server, ownTenant);
    const { status, headers, body } = await admin.post('/tenant', {
      name: 'Quay ⚓',
    });
    expect(status).toBe(201);
    expect(headers.location).toBe(hrefOf(body));
    expect(body.id).toMatch(/^[0-9a-f]{24}$/);
    expect(await read(body)).toMatchObject({
      name: 'Quay ⚓',
      parent: ownTenant.id,
    });
  });

  it('can be sent back as it was read, with a new name', async () => {
    const tenant = await makeTenant(server, {
      settings: { lockoutSeconds: 7 },
    });
    expect(await statusOf(change(tenant, { ...tenant, name: 'Pier' }))).toBe(
      204,
    );
    expect(await read(tenant)).toMatchObject({
      name: 'Pier',
      settings: { lockoutSeconds: 7 },
    });
  });

  it('does not move', async () => {
    const [top, below] = await makeChain(2);
    expect(
      await change(top, { name: 'Moved', parent: below.id }),
    ).toMatchObject({
      status: 400,
      body: { errors: [{ field: 'parent' }] },
    });
    expect(await read(top)).toEqual(top);
  });

  it('lists its children page by page, without theirs', async () => {
    const [top, first] = await makeChain(3);
    const second = await makeTenant(server, { parent: top.id });
    const third = await makeTenant(server, { parent: top.id });
    const one = await ok(server.admin.get(`/tenant?parent=${top.id}&limit=2`));
    const two = await ok(server.admin.get(one._links.next.href));
    expect(one.total).toBe(3);
    expect(two._links.next).toBeUndefined();
    expect(
      [...one._links.item, ...two._links.item].map(({ href }) => href),
    ).toEqual([first, second, third].map(hrefOf));
  });
});

describe('If-Match', () => {
  const tagOf = async (tenant) => ({
    'if-match': (await server.admin.get(hrefOf(tenant))).headers.etag,
  });

  it('lets one of several edits of the same version through', async () => {
    const tenant = await makeTenant(server);
    const tag = await tagOf(tenant);
    const names = ['North', 'East', 'South', 'West'];
    const statuses = await Promise.all(
      names.map((name) => statusOf(change(tenant, { name }, tag))),
    );
    expect(statuses.toSorted()).toEqual([204, 412, 412, 412]);
    expect((await read(tenant)).name).toBe(names[statuses.indexOf(204)]);
  });

  it.each([
    ['*', 204],
    ['W/"1"', 204],
    ['"9", "1"', 204],
    ['"9"', 412],
    ['"other"', 412],
  ])('answers %s on the first version with %i', async (tag, status) => {
    const tenant = await makeTenant(server);
    expect(
      await statusOf(change(tenant, { name: 'New' }, { 'if-match': tag })),
    ).toBe(status);
  });

  it('keeps a tenant that has changed from being deleted', async () => {
    const tenant = await makeTenant(server);
    const stale = await tagOf(tenant);
    await ok(change(tenant, { name: 'In use again' }));
    expect(await statusOf(server.admin.delete(hrefOf(tenant), stale))).toBe(
      412,
    );
    expect(
      await statusOf(server.admin.delete(hrefOf(tenant), await tagOf(tenant))),
    ).toBe(204);
  });
});

describe('settings', () => {
  it('come from the nearest tenant that sets them, until null gives one back', async () => {
    const [top, middle, leaf] = await makeChain(3);
    await ok(
      change(top, {
        settings: { accessTokenSeconds: 600, lockoutSeconds: 30 },
      }),
    );
    await ok(change(middle, { settings: { accessTokenSeconds: 60 } }));
    expect(await read(leaf)).toMatchObject({
      effectiveSettings: {
        accessTokenSeconds: 60,
        lockoutSeconds: 30,
        refreshTokenSeconds: 21_600,
      },
      settingSources: { accessTokenSeconds: middle.id, lockoutSeconds: top.id },
    });
    await ok(change(middle, { settings: { accessTokenSeconds: null } }));
    expect((await read(leaf)).effectiveSettings.accessTokenSeconds).toBe(600);
  });

  it('keep the values that a change leaves out, even zero', async () => {
    const tenant = await makeTenant(server, {
      settings: { loginDelaySeconds: 0 },
    });
    await ok(change(tenant, { settings: { lockoutThreshold: 3 } }));
    expect((await read(tenant)).settings).toEqual({
      loginDelaySeconds: 0,
      lockoutThreshold: 3,
    });
  });

  it('govern the logins of an app further down', async () => {
    const [top, leaf] = await makeChain(2);
    await ok(change(top, { settings: { accessTokenSeconds: 120 } }));
    const app = await makeApp(server, { tenant: leaf.id });
    const { session } = await makeUser(server, { app: app.id });
    const seconds = (Date.parse(session.expiresAt) - Date.now()) / 1000;
    expect(seconds).toBeGreaterThan(100);
    expect(seconds).toBeLessThanOrEqual(120);
  });
});

describe('deleting', () => {
  it('removes an empty tenant', async () => {
    const tenant = await makeTenant(server);
    expect(await statusOf(server.admin.delete(hrefOf(tenant)))).toBe(204);
    expect(await statusOf(server.admin.get(hrefOf(tenant)))).toBe(404);
    expect(
      await statusOf(
        server.admin.post('/tenant', { name: 'Late', parent: tenant.id }),
      ),
    ).toBe(404);
  });

  it.each([
    ['a tenant', (id) => makeTenant(server, { parent: id })],
    ['an app', (id) => makeApp(server, { tenant: id })],
    ['staff', (id) => addUser(server, { tenant: id })],
  ])('one that holds %s takes an explicit request', async (_what, fill) => {
    const tenant = await makeTenant(server);
    await fill(tenant.id);
    const remove = (query) => server.admin.delete(hrefOf(tenant) + query);
    const refusal = { status: 409, body: { code: 'not-empty' } };
    expect(await remove('')).toMatchObject(refusal);
    expect(await remove('?recursive=false')).toMatchObject(refusal);
    expect(await statusOf(remove('?recursive=true'))).toBe(204);
  });

  it('with its content takes an admin', async () => {
    const [top, below] = await makeChain(3);
    const privileges = { '*': ['write-tenants'] };
    const planner = await makeUser(server, { tenant: top.id, privileges });
    expect(
      await statusOf(planner.delete(`${hrefOf(below)}?recursive=true`)),
    ).toBe(403);
  });

  it("is refused for an admin's own tenant, and so for the root", async () => {
    const tenant = await makeTenant(server);
    const admin = await makeAdmin(server, tenant);
    expect(
      await statusOf(admin.delete(`${hrefOf(tenant)}?recursive=true`)),
    ).toBe(403);
    expect(
      await statusOf(
        server.admin.delete(`/tenant/${tenant.parent}?recursive=true`),
      ),
    ).toBe(403);
  });

  it('withdraws the grants that outsiders held on it', async () => {
    const tenant = await makeTenant(server);
    const privileges = { [hrefOf(tenant)]: ['admin'], '*': ['sail'] };
    const guest = await makeUser(server, { privileges });
    await ok(server.admin.delete(hrefOf(tenant)));
    expect((await ok(guest.get(guest.href))).privileges).toEqual({
      '*': ['sail'],
    });
  });
});

// MySQL follows cascading deletes through 15 levels and no further.
describe('a tree of 40 levels', () => {
  const tables = [
    'tenant',
    'tenant_ancestor',
    'pool',
    'app',
    'app_key',
    'user',
    'identity',
    'password',
    'api_key',
    'access_grant',
    'session',
    'refresh_token',
  ];

  async function rowCounts() {
    const counts = tables.map(
      (name) => `(SELECT COUNT(*) FROM \`${name}\`) AS \`${name}\``,
    );
    return server.storage.sql(`SELECT ${counts.join(', ')}`);
  }

  it('is reached and governed from its top', async () => {
    const chain = await makeChain(40);
    const admin = await makeAdmin(server, chain[0]);
    await ok(
      admin.put(hrefOf(chain[0]), { settings: { lockoutThreshold: 4 } }),
    );
    expect((await ok(admin.get('/tenant'))).total).toBe(40);
    expect(await ok(admin.get(hrefOf(chain[39])))).toMatchObject({
      effectiveSettings: { lockoutThreshold: 4 },
    });
  });

  it('is deleted wholly, and nothing beside it', async () => {
    await makeAdmin(server, await makeTenant(server));
    const before = await rowCounts();
    const chain = await makeChain(40);
    const app = await makeApp(server, { tenant: chain[39].id });
    const user = await makeUser(server, { app: app.id });
    const { key } = await ok(
      user.post(`${user.href}/api-key`, { name: 'Key' }),
    );
    const staff = await makeAdmin(server, chain[20]);

    await ok(server.admin.delete(`${hrefOf(chain[0])}?recursive=true`));
    expect(await rowCounts()).toEqual(before);
    for (const token of [app.secretKey, user.token, key, staff.token]) {
      expect(await statusOf(server.as(token).get('/me'))).toBe(401);
    }
  });
});

it('stops the tree 250 levels below the root', async () => {
  const chain = await makeChain(250);
  expect(
    await server.admin.post('/tenant', {
      name: 'Too deep',
      parent: chain[249].id,
    }),
  ).toMatchObject({ status: 409, body: { code: 'limit-reached' } });
  await ok(server.admin.delete(`${hrefOf(chain[0])}?recursive=true`));
}, 90_000);
