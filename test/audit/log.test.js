import { parse } from 'csv-parse/sync';
import { ok } from '../support/client.js';
import { everyItem, query } from '../support/every-page.js';
import {
  addUser,
  makeAdmin,
  makeApp,
  makeTenant,
  makeUser,
} from '../support/make.js';
import { atOnce, invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer({ AUDIT_RETENTION_DAYS: '0' });
const HAL = { accept: 'application/hal+json' };

let tenant;
let app;
let user;

beforeEach(async () => {
  tenant = await makeTenant(server);
  app = await makeApp(server, { tenant: tenant.id });
  user = await makeUser(server, { app: app.id });
});

const rowsOf = ({ text }) => parse(text, { columns: true });
const logIn = (fields, headers) =>
  server.anyone.post('/session', { ...user.login, ...fields }, headers);
const search = (fields, who = server.admin) =>
  everyItem(who, `/log?${query(fields)}`);
const events = async (...asked) =>
  (await search(...asked)).map(({ event }) => event);

describe("a user's log", () => {
  it('is CSV, newest first, for a client that takes anything', async () => {
    await logIn({ password: 'a guess' }, { 'user-agent': 'Kiosk/2' });
    const answer = await user.get(`${user.href}/log`);
    expect(answer.headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      link: `<${user.href}>; rel="up"`,
    });
    expect(answer.text).toMatch(/^time,eventType,ip,userAgent,/);
    expect(rowsOf(answer)).toMatchObject([
      {
        time: expect.stringMatching(/^\d{4}-.*T.*Z$/),
        eventType: 'login-failed',
        ip: '127.0.0.1',
        userAgent: 'Kiosk/2',
        tenant: tenant.id,
        app: app.id,
        user: user.id,
        actor: '',
        details: '{"reason":"wrong-credentials"}',
      },
      { eventType: 'login-success', actor: user.id },
      { eventType: 'user-created', actor: server.admin.id },
    ]);
  });

  it('is HAL on request, with an item for each entry and a link to the CSV', async () => {
    const { total, _links } = await ok(user.get(`${user.href}/log`, HAL));
    expect(total).toBe(2);
    expect(await ok(user.get(_links.item[0].href))).toMatchObject({
      event: 'login-success',
      details: { method: 'password' },
    });
    expect(rowsOf(await user.get(_links.alternate.href, HAL))).toHaveLength(2);
  });

  it("hides a manager's address from the user, in every form", async () => {
    const path = `${user.href}/log?event=user-created`;
    const [entry] = await everyItem(user, path);
    const hidden = { address: null, userAgent: null };
    expect(entry).toMatchObject(hidden);
    expect(await ok(user.get(entry._links.self.href))).toMatchObject(hidden);
    expect(rowsOf(await user.get(path))).toMatchObject([
      { ip: '', userAgent: '' },
    ]);
    expect(rowsOf(await server.admin.get(path))).toMatchObject([
      { ip: '127.0.0.1' },
    ]);
  });

  it("opens no entry of anyone else's", async () => {
    const other = await addUser(server, { app: app.id });
    const [{ id }] = await search({ user: other });
    expect((await user.get(`${user.href}/log/${id}`)).status).toBe(404);
    expect((await user.get(`/log/${id}`)).status).toBe(403);
    expect(await user.get(`${user.href}/log?user=${other}`)).toMatchObject(
      invalid('user'),
    );
  });
});

describe('the CSV', () => {
  it.each([
    ['=HYPERLINK("#","x")', "'"],
    ['+1+1', "'"],
    ['-1+1', "'"],
    ['@SUM(A1)', "'"],
    ['a,"b",c', ''],
    ['a;=1+1\t=2', ''],
  ])('keeps the user agent %j as text in one cell', async (agent, mark) => {
    await logIn({}, { 'user-agent': agent });
    const answer = await user.get(`${user.href}/log`);
    expect(rowsOf(answer)).toHaveLength(3);
    expect(rowsOf(answer)[0].userAgent).toBe(mark + agent);
    expect(answer.text).not.toMatch(/(^|,)"?[=+@-]|,a;/m);
  });

  it('carries details as JSON that reads back', async () => {
    const name = 'Zoë\'s "key", \\ 🦭\u2028=1';
    await ok(user.post(`${user.href}/api-key`, { name }));
    const [{ details }] = rowsOf(await user.get(`${user.href}/log`));
    expect(JSON.parse(details)).toMatchObject({ name });
  });

  it('is paged by Link, with no gap or repeat while the log grows', async () => {
    await atOnce(5, () => logIn());
    const all = (await search({ user: user.id })).map(({ id }) => id);
    const seen = [];
    for (let href = `/log?user=${user.id}&limit=3&_format=csv`; href;) {
      const answer = await server.admin.get(href);
      seen.push(...rowsOf(answer).map(({ id }) => id));
      await logIn();
      href = /<([^>]+)>; rel="next"/.exec(answer.headers.link)?.[1];
    }
    expect(all).toHaveLength(7);
    expect(seen).toEqual(all);
  });

  it('has up to 1000 rows a page', async () => {
    const get = (limit) =>
      server.admin.get(`/log?limit=${limit}`, { accept: 'text/csv' });
    expect((await get(1000)).headers['content-type']).toContain('text/csv');
    expect(await get(1001)).toMatchObject(invalid('limit'));
  });
});

describe('the whole log', () => {
  it("has under an app what the app's key and its users do", async () => {
    const own = server.as(app.secretKey);
    await ok(user.put(user.href, { nickname: 'Renamed' }));
    await ok(own.put(user.href, { active: false }));
    await ok(own.delete(user.href));
    const entries = (await search({ app: app.id })).slice(0, 3);
    expect(entries).toMatchObject(
      ['user-deleted', 'user-deactivated', 'user-updated'].map((event) => ({
        event,
        app: app.id,
      })),
    );
  });

  it("finds by its actor an app's entry that was stored without the app", async () => {
    await ok(server.as(app.secretKey).delete(user.href));
    await server.storage.sql(
      'UPDATE audit_entry SET appId = NULL WHERE userId = ?',
      [user.id],
    );
    expect(await events({ app: app.id })).toContain('user-deleted');
  });

  it("shows an admin their tenant's subtree, and nothing beside it", async () => {
    const child = await makeTenant(server, { parent: tenant.id });
    const beside = await makeTenant(server);
    const admin = await makeAdmin(server, tenant);
    for (const entries of [
      await search({}, admin),
      await search({ tenant: tenant.id }),
    ]) {
      expect(new Set(entries.map((entry) => entry.tenant))).toEqual(
        new Set([tenant.id, child.id]),
      );
    }
    const [{ id }] = await search({ tenant: beside.id });
    expect(await search({ tenant: beside.id }, admin)).toEqual([]);
    expect((await admin.get(`/log/${id}`)).status).toBe(404);
  });

  it("shows an app's secret key its own pool alone", async () => {
    await makeAdmin(server, tenant);
    await makeUser(server, {
      app: (await makeApp(server, { tenant: tenant.id })).id,
    });
    const entries = await search({}, server.as(app.secretKey));
    expect(new Set(entries.flatMap((entry) => entry.user ?? []))).toEqual(
      new Set([user.id]),
    );
  });

  it('is narrowed by event, actor, app, pool and time', async () => {
    const sister = await makeApp(server, { pool: app.pool });
    await logIn({ app: sister.id });
    await ok(user.put(user.href, { nickname: 'Ida' }));
    await server.storage.sql(
      "UPDATE audit_entry SET createdAt = ? WHERE userId = ? AND event = 'user-created'",
      [Date.UTC(2020, 0, 1), user.id],
    );
    expect(await events({ actor: user.id })).toEqual([
      'user-updated',
      'login-success',
      'login-success',
    ]);
    expect(await events({ app: sister.id })).toEqual([
      'login-success',
      'app-created',
    ]);
    expect(await events({ pool: app.pool, event: 'user-updated' })).toEqual([
      'user-updated',
    ]);
    expect(await events({ user: user.id, before: '2020-01-01' })).toEqual([]);
    expect(
      await events({
        user: user.id,
        since: '2020-01-01',
        before: '2020-01-02',
      }),
    ).toEqual(['user-created']);
    expect(await events({ user: user.id, since: '2020-01-02' })).toHaveLength(
      3,
    );
  });

  it('outlives a user, and keeps nothing of their profile', async () => {
    await ok(user.put(user.href, { familyName: 'Quayle' }));
    await ok(user.delete(user.href));
    const entries = await search({ user: user.id });
    expect(entries.slice(0, 2)).toMatchObject([
      { event: 'user-deleted' },
      { details: { fields: ['familyName'] } },
    ]);
    expect(JSON.stringify(entries)).not.toMatch(/Quayle|@/);
  });

  it('has no entry for a change that was refused', async () => {
    expect(
      (await user.put(user.href, { nickname: 'Ida', active: false })).status,
    ).toBe(403);
    expect(await events({ user: user.id })).toEqual([
      'login-success',
      'user-created',
    ]);
  });
});
