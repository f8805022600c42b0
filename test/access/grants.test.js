import {
  all,
  giveRoles,
  logged,
  makeAppFixture,
  NO_ID,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeTenant, makeUser } from '../support/make.js';
import { atOnce, invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const CHART = 'https://charts.test/7';
const editorOf = (user) => `${user.href}/edit/privileges`;
const put = (user, map, headers) =>
  server.admin.put(`${user.href}/privileges`, map, headers);
const add = (user, privilege, resource, headers) =>
  server.admin.patch(
    editorOf(user),
    { action: 'add', privilege, resource },
    headers,
  );
const names = (count) => Array.from({ length: count }, (_, at) => `p${at}`);

describe("a user's own grants", () => {
  it('can be sent back as they were read', async () => {
    const map = { '*': ['sail'], [CHART]: ['edit', 'view'] };
    const user = await makeUser(server, { privileges: map });
    const document = await ok(user.get(`${user.href}/privileges`));
    expect(document).toEqual({ ...map, _links: expect.any(Object) });
    expect(await statusOf(put(user, document))).toBe(204);
    expect(await privilegesOf(user)).toEqual(map);
  });

  it('leave out what comes through a role, which the user document adds', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user(all('sail'));
    const role = await fixture.role({ privileges: all('row') });
    await ok(giveRoles(server.admin, user, role));
    const read = (href) => ok(server.admin.get(href));
    expect((await read(`${user.href}/privileges`))['*']).toEqual(['sail']);
    expect((await read(editorOf(user))).privileges).toEqual(all('sail'));
    expect((await read(user.href)).privileges).toEqual(all('sail', 'row'));
  });

  it('are hidden from someone who may only read users', async () => {
    const fixture = await makeAppFixture(server);
    const reader = await fixture.staff(all('read-users'));
    const user = await fixture.user(all('sail'));
    expect(await ok(reader.get(user.href))).not.toHaveProperty('privileges');
    for (const part of ['privileges', 'edit/privileges', 'role']) {
      expect(await statusOf(reader.get(`${user.href}/${part}`))).toBe(403);
    }
  });

  it('keep names that mean something to JavaScript', async () => {
    const map = { constructor: ['toString'], '*': ['__proto__', '🧭'] };
    const user = await makeUser(server, { privileges: map });
    expect(await privilegesOf(user)).toEqual(map);
    expect(await statusOf(user.get('/user'))).toBe(403);
  });

  it.each([
    ['a list', []],
    ['a name outside a list', { '*': 'sail' }],
    ['a name that is no text', { '*': [7] }],
    ['a name with a space', { '*': ['admin '] }],
    ['a name of 101 characters', { '*': ['x'.repeat(101)] }],
    ['an empty resource', { '': ['sail'] }],
    ['a resource with a leading underscore', { _hold: ['sail'] }],
    ['501 grants', { '*': names(501) }],
  ])('are left alone by %s', async (_what, map) => {
    const user = await makeUser(server, { privileges: all('row') });
    expect(await put(user, map)).toMatchObject(invalid('privileges'));
    expect(await privilegesOf(user)).toEqual(all('row'));
  });

  it('are logged with who set them', async () => {
    const user = await makeUser(server, { privileges: all('sail') });
    expect(
      await logged(server, { user: user.id, event: 'privileges-changed' }),
    ).toMatchObject([
      { actor: server.admin.id, details: { privileges: all('sail') } },
    ]);
  });
});

describe('a built-in privilege', () => {
  const lists = ['/tenant', '/app', '/user', '/role', '/group', '/log'];
  const people = ['/user', '/role', '/group'];

  it.each([
    ['admin', lists],
    ['read-tenants', ['/tenant']],
    ['write-tenants', ['/tenant']],
    ['read-apps', ['/app']],
    ['write-apps', ['/app']],
    ['read-users', people],
    ['write-users', people],
    ['write-access', people],
    ['read-log', [...people, '/log']],
    ['Admin', []],
  ])('%s opens %j and no other list', async (privilege, open) => {
    const user = await makeUser(server, { privileges: all(privilege) });
    for (const list of lists) {
      expect([list, await statusOf(user.get(list))]).toEqual([
        list,
        open.includes(list) ? 200 : 403,
      ]);
    }
  });

  it("gives nothing in Hallpass on an app's own resource", async () => {
    const user = await makeUser(server, { privileges: { [CHART]: ['admin'] } });
    expect(await statusOf(user.get('/user'))).toBe(403);
  });

  it('reaches down from *, and neither up nor sideways', async () => {
    const [fixture, beside] = [
      await makeAppFixture(server),
      await makeAppFixture(server),
    ];
    const below = await makeTenant(server, { parent: fixture.tenant.id });
    const admin = await fixture.staff(all('admin'));
    const read = (id) => statusOf(admin.get(`/tenant/${id}`));
    expect(await read(below.id)).toBe(200);
    expect(await read(beside.tenant.id)).toBe(404);
    expect(await read(fixture.tenant.parent)).toBe(404);
  });

  it('cannot be put on a tenant that does not exist', async () => {
    const map = { [`/tenant/${NO_ID}`]: ['admin'] };
    expect(await statusOf(put(await makeUser(server), map))).toBe(404);
  });
});

describe('the privileges editor', () => {
  it('offers a form that replaces all, and one that adds', async () => {
    const user = await makeUser(server, { privileges: all('sail') });
    const { _templates } = await ok(server.admin.get(editorOf(user)));
    expect(_templates).toMatchObject({
      edit: {
        method: 'POST',
        target: editorOf(user),
        properties: [{ name: 'policyBody', value: all('sail') }],
      },
      add: { method: 'PATCH', target: editorOf(user) },
    });
  });

  it('takes the whole map as JSON text in a form', async () => {
    const user = await makeUser(server, { privileges: all('sail') });
    const post = (policyBody) =>
      server.admin.post(editorOf(user), new URLSearchParams({ policyBody }));
    expect(await post('{"*": ')).toMatchObject(invalid('policyBody'));
    expect(await privilegesOf(user)).toEqual(all('sail'));
    expect(await post(JSON.stringify({ [CHART]: ['edit'] }))).toMatchObject({
      status: 303,
      headers: { location: user.href },
    });
    expect(await privilegesOf(user)).toEqual({ [CHART]: ['edit'] });
  });

  it('adds a grant once, and keeps the others', async () => {
    const user = await makeUser(server, { privileges: all('sail') });
    await ok(add(user, 'edit', CHART));
    const expected = { '*': ['sail'], [CHART]: ['edit'] };
    expect(await add(user, 'edit', CHART)).toMatchObject({
      status: 200,
      body: { privileges: expected },
    });
    expect(await privilegesOf(user)).toEqual(expected);
  });

  it('loses none of several grants that are added at once', async () => {
    const user = await makeUser(server);
    await atOnce(8, (at) => ok(add(user, `p${at}`, '*')));
    expect((await privilegesOf(user))['*'].sort()).toEqual(names(8));
  });

  it('adds no 501st grant', async () => {
    const user = await makeUser(server, { privileges: { '*': names(500) } });
    expect(await add(user, 'more', '*')).toMatchObject(invalid('privileges'));
  });

  it('is closed to the user whom it is about', async () => {
    const user = await makeUser(server);
    const href = editorOf(user);
    const grant = { action: 'add', privilege: 'sail', resource: '*' };
    expect(await statusOf(user.get(href))).toBe(403);
    expect(await statusOf(user.patch(href, grant))).toBe(403);
    expect(await statusOf(user.post(href, { policyBody: {} }))).toBe(403);
  });
});

it.each([
  ['PUT', (user, headers) => put(user, all('row'), headers)],
  ['PATCH', (user, headers) => add(user, 'row', '*', headers)],
  [
    'POST',
    (user, headers) =>
      server.admin.post(editorOf(user), { policyBody: all('row') }, headers),
  ],
])('refuses a %s of grants on a stale If-Match', async (_method, send) => {
  const user = await makeUser(server);
  const tag = async () => ({
    'if-match': (await server.admin.get(editorOf(user))).headers.etag,
  });
  const stale = await tag();
  await ok(put(user, all('sail')));
  expect(await send(user, stale)).toMatchObject(refusal(412, 'stale-version'));
  expect(await privilegesOf(user)).toEqual(all('sail'));
  await ok(send(user, await tag()));
  expect((await privilegesOf(user))['*']).toContain('row');
});
