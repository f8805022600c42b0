import { all, logged, makeAppFixture, NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import {
  makeAdmin,
  makeApp,
  makeResourceServer,
  makeTenant,
  newIdentifier,
} from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const LIST = '/resource-server';
const hrefOf = ({ id }) => `${LIST}/${id}`;
let fixture, app, root;

beforeEach(async () => {
  fixture = await makeAppFixture(server);
  ({ app, root } = fixture);
});

const make = (fields) => makeResourceServer(server, { app: app.id, ...fields });
const valid = () => ({
  app: app.id,
  name: 'Orders',
  identifier: newIdentifier(),
});

async function namesIn(query, by = root) {
  const items = await everyItem(by, `${LIST}?${new URLSearchParams(query)}`);
  return items.map(({ name }) => name).toSorted();
}

describe('a resource server', () => {
  it("is created in its app's tenant and pool, with closed defaults", async () => {
    const fields = valid();
    const { status, headers, body } = await root.post(LIST, fields);
    expect([status, headers.location]).toEqual([201, hrefOf(body)]);
    expect(body).toMatchObject({
      ...fields,
      tenant: fixture.tenant.id,
      pool: app.pool,
      allowSelfRegistered: false,
      accessTokenSeconds: 300,
    });
    expect(body.scopes).toEqual({});
    expect(await ok(root.get(hrefOf(body)))).toEqual(body);
  });

  it('changes only the fields that are sent, and replaces its scopes whole', async () => {
    const api = await make({ allowSelfRegistered: true });
    const scopes = { constructor: 'Build <b>größere</b> 🚢.', '*': 'All.' };
    await ok(root.put(hrefOf(api), { scopes, accessTokenSeconds: 60 }));
    const changed = await ok(root.get(hrefOf(api)));
    expect(changed.scopes).toEqual(scopes);
    expect(changed).toMatchObject({
      name: api.name,
      allowSelfRegistered: true,
      accessTokenSeconds: 60,
    });
  });

  it('takes its own document back, but no other app or identifier', async () => {
    const api = await make();
    const put = (fields) => root.put(hrefOf(api), { ...api, ...fields });
    const sibling = await makeApp(server, { pool: app.pool });
    expect((await put({ name: 'Sales' })).status).toBe(204);
    expect(await put({ app: sibling.id })).toMatchObject(invalid('app'));
    expect(await put({ identifier: `${api.identifier}/` })).toMatchObject(
      invalid('identifier'),
    );
    expect((await ok(root.get(hrefOf(api)))).name).toBe('Sales');
  });

  it('lets one change through for each version', async () => {
    const href = hrefOf(await make());
    const seen = { 'if-match': (await root.get(href)).headers.etag };
    const answers = await atOnce(4, (at) =>
      root.put(href, { name: `Name ${at}` }, seen),
    );
    expect(tally(answers)).toEqual({ 204: 1, 412: 3 });
    expect(await root.delete(href, seen)).toMatchObject(
      refusal(412, 'stale-version'),
    );
    const fresh = { 'if-match': (await root.get(href)).headers.etag };
    expect((await root.delete(href, fresh)).status).toBe(204);
    expect((await root.get(href)).status).toBe(404);
    expect((await root.delete(href)).status).toBe(404);
  });

  it('is never left behind by an app that is deleted meanwhile', async () => {
    const apps = await atOnce(6, () =>
      makeApp(server, { tenant: fixture.tenant.id }),
    );
    const answers = await Promise.all(
      apps.flatMap(({ id }) => [
        root.delete(`/app/${id}`),
        root.post(LIST, { ...valid(), app: id }),
      ]),
    );
    expect(answers.filter(({ status }) => status >= 500)).toEqual([]);
    expect(tally(answers)[204]).toBe(6);
    expect(await namesIn({ tenant: fixture.tenant.id })).toEqual([]);
  });

  it('logs who created, changed and deleted it, and what it then was', async () => {
    const { id, identifier } = await make();
    const change = { scopes: { pay: 'Pay.' }, allowSelfRegistered: true };
    await ok(root.put(hrefOf({ id }), change));
    await ok(root.delete(hrefOf({ id })));
    const entry = (verb, details) => ({
      event: `resource-server-${verb}`,
      actor: root.id,
      tenant: fixture.tenant.id,
      details: { id, identifier, name: 'Orders', ...details },
    });
    expect((await logged(server, { app: app.id })).slice(0, 3)).toMatchObject([
      entry('deleted', { scopes: ['pay'] }),
      entry('updated', { scopes: ['pay'], allowSelfRegistered: true }),
      entry('created', { scopes: ['orders:read'], allowSelfRegistered: false }),
    ]);
  });

  it('stays text in the API browser', async () => {
    const markup = '<img src=x>';
    const api = await make({ name: markup, scopes: { '<b>': markup } });
    const { status, text } = await root.get(hrefOf(api), {
      accept: 'text/html',
    });
    expect(status).toBe(200);
    expect(text).toContain('&#60;img src=x&#62;');
    expect(text).not.toMatch(/<img src=x>|<b>/);
  });
});

describe('the list', () => {
  it('is searched by name, identifier, app, pool and tenant', async () => {
    const tenant = fixture.tenant.id;
    const child = await makeTenant(server, { parent: tenant });
    const below = await makeApp(server, { tenant: child.id });
    const sibling = await makeApp(server, { pool: app.pool });
    const { identifier } = await make({ name: 'Orders' });
    await make({ name: 'Billing', app: sibling.id });
    await make({ name: 'Back orders', app: below.id });
    const ofPool = ['Billing', 'Orders'];
    expect(await namesIn({ within: tenant, limit: 1 })).toEqual([
      'Back orders',
      ...ofPool,
    ]);
    for (const query of [{ tenant }, { app: app.id }, { pool: app.pool }])
      expect(await namesIn(query)).toEqual(ofPool);
    expect(await namesIn({ within: tenant, q: 'ORDER' })).toEqual([
      'Back orders',
      'Orders',
    ]);
    expect(
      await namesIn({ identifier: `${identifier.toUpperCase()}:443/` }),
    ).toEqual(['Orders']);
    expect(await namesIn({ identifier: 'no URI' })).toEqual([]);
  });

  it('offers its filters as a form', async () => {
    const { _templates } = await ok(root.get(`${LIST}?q=ord`));
    expect(_templates.search.properties).toContainEqual(
      expect.objectContaining({ name: 'q', value: 'ord' }),
    );
  });
});

describe('bad input', () => {
  const many = (count, description) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, at) => [`s${at}`, description]),
    );
  const faults = {
    name: [' ', 'n'.repeat(201), 'two\nlines', null],
    scopes: [
      null,
      ['read'],
      { '': 'Empty.' },
      { 'two words': 'Spaced.' },
      { 'a"b': 'Quoted.' },
      { größe: 'Not ASCII.' },
      { ['s'.repeat(101)]: 'Long.' },
      ...['openid', 'offline_access', 'roles', 'admin', 'full'].map((name) => ({
        [name]: 'Built in.',
      })),
      ...['', ' ', 7, null, 'two\nlines', 'd'.repeat(301)].map((read) => ({
        read,
      })),
      many(101, 'Too many.'),
      many(100, '🚢'.repeat(300)),
    ],
    allowSelfRegistered: ['perhaps', null],
    accessTokenSeconds: [0, 3601, 1.5, null],
  };

  it.each(Object.keys(faults))('in %s changes nothing', async (field) => {
    const api = await make();
    for (const value of faults[field]) {
      const answers = [
        await root.post(LIST, { ...valid(), [field]: value }),
        await root.put(hrefOf(api), { [field]: value }),
      ];
      expect({ value, answers }).toMatchObject({
        answers: [invalid(field), invalid(field)],
      });
    }
    expect(await ok(root.get(hrefOf(api)))).toEqual(api);
    expect(await namesIn({ app: app.id })).toEqual([api.name]);
  });

  it('includes a missing field, and an app that does not exist', async () => {
    for (const field of Object.keys(valid()))
      expect(
        await root.post(LIST, { ...valid(), [field]: undefined }),
      ).toMatchObject(invalid(field));
    expect(await root.post(LIST, { ...valid(), app: NO_ID })).toMatchObject(
      refusal(404, 'not-found', 'app'),
    );
  });

  it('does not include the largest set of scopes', async () => {
    const scopes = many(100, 'd'.repeat(300));
    const { id } = await make({ scopes });
    expect((await ok(root.get(hrefOf({ id })))).scopes).toEqual(scopes);
  });
});

describe('who may do what', () => {
  /** The statuses of listing, reading, creating, changing and deleting. */
  async function statusesFor(caller) {
    const href = hrefOf(await make());
    const answers = [
      await caller.get(LIST),
      await caller.get(href),
      await caller.post(LIST, valid()),
      await caller.put(href, { name: 'Changed' }),
      await caller.delete(href),
    ];
    return answers.map(({ status }) => status);
  }

  it.each([
    ['write-apps', [200, 200, 201, 204, 204]],
    ['read-apps', [200, 200, 403, 403, 403]],
    ['write-users', [403, 403, 403, 403, 403]],
  ])('staff with %s get %j', async (privilege, statuses) => {
    const staff = await fixture.staff(all(privilege));
    expect(await statusesFor(staff)).toEqual(statuses);
  });

  it("an app's keys and users may do nothing", async () => {
    // Only its keys can see the app that they would create one in.
    for (const caller of [fixture.secret, server.as(app.publicKey)])
      expect(await statusesFor(caller)).toEqual([403, 404, 403, 404, 404]);
    const user = await fixture.user();
    expect(await statusesFor(user)).toEqual([403, 404, 404, 404, 404]);
    expect(await statusesFor(server.anyone)).toEqual([401, 401, 401, 401, 401]);
  });

  it('the admin of a tenant below finds nothing, not even by its identifier', async () => {
    const { identifier } = await make();
    const child = await makeTenant(server, { parent: fixture.tenant.id });
    const admin = await makeAdmin(server, child);
    expect(await statusesFor(admin)).toEqual([200, 404, 404, 404, 404]);
    expect(await namesIn({}, admin)).toEqual([]);
    expect(await namesIn({ identifier }, admin)).toEqual([]);
  });
});
