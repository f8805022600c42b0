import { all, makeAppFixture, statusOf } from '../support/access.js';
import { ok } from '../support/client.js';
import {
  makeAdmin,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { ADMIN_LOGIN } from '../support/page-client.js';
import { useServer } from '../support/server.js';

// What the server does for the console. The console itself is tested in a browser.

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const server = useServer();

describe.each(['tenant', 'app', 'role', 'group'])('GET /%s?q=', (noun) => {
  const NAMES = [
    'Große Ärzte',
    'Grosse Arzte',
    '100% wool',
    '1000 wool',
    'a_b',
    'axb',
    'c\\d',
    'ΟΔΟΣ',
    'ΟΔΟΣΤΡΩΜΑ',
  ];
  let admin;

  beforeAll(async () => {
    const [own, other] = [await makeTenant(server), await makeTenant(server)];
    admin = await makeAdmin(server, own);
    for (const name of NAMES) await ok(admin.post(`/${noun}`, { name }));
    const belongsTo = { [noun === 'tenant' ? 'parent' : 'tenant']: other.id };
    await ok(
      server.admin.post(`/${noun}`, { name: 'Their wool', ...belongsTo }),
    );
  });

  async function found(q, caller = admin) {
    const query = new URLSearchParams({ q, embed: 'item' });
    const { total, _embedded } = await ok(caller.get(`/${noun}?${query}`));
    const names = _embedded?.item.map(({ name }) => name) ?? [];
    expect(total).toBe(names.length);
    return names.toSorted();
  }

  it.each([
    ['RZT', ['Grosse Arzte', 'Große Ärzte']],
    ['ärz', ['Große Ärzte']],
    ['arz', ['Grosse Arzte']],
    ['ß', ['Große Ärzte']],
    ['ΟΔΟΣ', ['ΟΔΟΣ', 'ΟΔΟΣΤΡΩΜΑ']],
    ['0%', ['100% wool']],
    ['_', ['a_b']],
    ['\\', ['c\\d']],
    ["' OR ''='", []],
  ])('finds the names that hold %s', async (q, names) => {
    expect(await found(q)).toEqual(names);
  });

  it("keeps to the caller's subtree", async () => {
    expect(await found('wool')).toEqual(['100% wool', '1000 wool']);
    expect(await found('wool', server.admin)).toContain('Their wool');
  });

  it('refuses a text that is too long', async () => {
    const { status, body } = await admin.get(`/${noun}?q=${'a'.repeat(201)}`);
    expect([status, body.errors[0].field]).toEqual([400, 'q']);
  });
});

describe('GET /activity', () => {
  const dateOf = (time) => new Date(time).toISOString().slice(0, 10);

  /** The days on which anything happened, as `[date, signUps, logins, failures]`. */
  async function busyDays(search, caller = server.admin) {
    const { days } = await ok(
      caller.get(`/activity?${new URLSearchParams(search)}`),
    );
    return days
      .map(({ date, signUps, logins, failures }) => [
        date,
        signUps,
        logins,
        failures,
      ])
      .filter(([, ...counts]) => counts.some(Boolean));
  }

  /** A sign-up, two logins and three failures, all dated `time`. */
  async function siteBusyAt(time) {
    const fixture = await makeAppFixture(server);
    const app = fixture.app.id;
    await ok(
      server.anyone.post('/sign-up', {
        app,
        email: newEmail(),
        password: PASSWORD,
      }),
    );
    const { login } = await fixture.user();
    await ok(server.anyone.post('/session', login));
    for (const password of ['one', 'two', 'three'])
      await server.anyone.post('/session', { ...login, password });
    await server.storage.sql(
      'UPDATE audit_entry SET createdAt = ? WHERE tenantId = ?',
      [time, fixture.tenant.id],
    );
    return fixture;
  }

  const midnight = Math.floor(Date.now() / DAY) * DAY - 3 * DAY;

  it('counts each kind on its day, and lists every day in order', async () => {
    const { tenant } = await siteBusyAt(midnight);
    expect(await busyDays({ tenant: tenant.id })).toEqual([
      [dateOf(midnight), 1, 2, 3],
    ]);
    expect(await busyDays({ tenant: tenant.id, days: 3 })).toEqual([]);
    const { days } = await ok(server.admin.get('/activity'));
    const last = Date.parse(days.at(-1).date);
    expect(Date.now() - last).toBeLessThan(DAY + MINUTE);
    expect(days.map(({ date }) => date)).toEqual(
      Array.from({ length: 30 }, (_, day) => dateOf(last - (29 - day) * DAY)),
    );
  });

  it('starts a day at the midnight of utcOffset', async () => {
    const { tenant } = await siteBusyAt(midnight - 330 * MINUTE);
    const dateAt = async (utcOffset) =>
      (await busyDays({ tenant: tenant.id, utcOffset }))[0][0];
    expect(await dateAt(330)).toBe(dateOf(midnight));
    expect(await dateAt(329)).toBe(dateOf(midnight - DAY));
    expect(await dateAt(-720)).toBe(dateOf(midnight - DAY));
  });

  it('counts only what the caller may read', async () => {
    const own = await siteBusyAt(midnight);
    const other = await siteBusyAt(midnight - DAY);
    const reader = await own.staff(all('read-log'));
    const ownLogin = [expect.any(String), 0, 1, 0];
    const appDay = [dateOf(midnight), 1, 2, 3];
    expect(await busyDays({}, reader)).toEqual([appDay, ownLogin]);
    expect(await busyDays({ app: own.app.id }, reader)).toEqual([appDay]);
    expect(await busyDays({ tenant: other.tenant.id }, reader)).toEqual([]);
    expect(await busyDays({ app: other.app.id }, reader)).toEqual([]);
    const outsider = await own.staff(all('read-users'));
    expect(await statusOf(outsider.get('/activity'))).toBe(403);
  });

  it.each(['days=0', 'days=91', 'days=1.5', 'utcOffset=841', 'tenant=x'])(
    'refuses %s',
    async (query) => {
      const { status, body } = await server.admin.get(`/activity?${query}`);
      expect([status, body.errors[0].field]).toEqual([
        400,
        query.split('=')[0],
      ]);
    },
  );
});

it('tells anyone the built-in privileges, by a link from /', async () => {
  const { _links } = await ok(server.anyone.get('/'));
  const { builtIn } = await ok(
    server.anyone.get(_links['privilege-collection'].href),
  );
  expect(builtIn).toMatchObject({
    admin: expect.any(String),
    'read-users': expect.any(String),
  });
});

describe('Prefer: session=cookie', () => {
  const logIn = (headers, login = ADMIN_LOGIN) =>
    server.anyone.post('/session', login, {
      prefer: 'session=cookie',
      ...headers,
    });

  it('puts the session in a cookie, and no token in the body', async () => {
    const { status, headers, body, text } = await logIn({
      'sec-fetch-site': 'same-origin',
    });
    const [cookie] = headers['set-cookie'].split(';');
    expect(status).toBe(201);
    expect(headers['set-cookie']).toMatch(/HttpOnly/);
    expect(text).not.toContain(cookie.split('=')[1]);
    expect(Object.keys(body).filter((name) => /token/i.test(name))).toEqual([]);
    const current = await ok(server.anyone.get('/session/current', { cookie }));
    expect(current.user).toBe(server.admin.id);
  });

  it.each([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'https://elsewhere.test' },
    {},
  ])('is refused with %j, and opens no session', async (from) => {
    const user = await makeUser(server);
    const { body, headers } = await logIn(from, user.login);
    expect([body.code, headers['set-cookie']]).toEqual([
      'foreign-form',
      undefined,
    ]);
    expect((await ok(user.get(`${user.href}/sessions`))).total).toBe(1);
  });
});

describe("the console's files", () => {
  it('is one page at every route, under a policy with a new nonce', async () => {
    const { _links } = await ok(server.anyone.get('/'));
    const nonces = new Set();
    for (const route of [
      _links.console.href,
      '/console/',
      '/console/user/7?tab=log',
    ]) {
      const { status, headers, text } = await server.anyone.get(route);
      const policy = headers['content-security-policy'];
      const [, nonce] = /'nonce-(\w+)'/.exec(policy);
      expect([status, headers['cache-control']]).toEqual([200, 'no-store']);
      expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
      expect(policy).toContain("frame-ancestors 'none'");
      expect(policy).not.toMatch(/unsafe|http|\*/);
      expect(text).toContain(`nonce="${nonce}"`);
      nonces.add(nonce);
    }
    expect(nonces.size).toBe(3);
  });

  it('serves its script and its styles for good, zipped on request', async () => {
    const { text } = await server.anyone.get('/console');
    const files = text.match(/\/console\/assets\/[^"]+/g);
    const types = new Set();
    for (const file of files) {
      const zipped = await server.anyone.get(file, {
        'accept-encoding': 'gzip',
      });
      const plain = await server.anyone.get(file, {
        'accept-encoding': 'identity',
      });
      expect(zipped.headers['content-encoding']).toBe('gzip');
      expect(plain.headers['content-encoding']).toBeUndefined();
      expect(zipped.text === plain.text).toBe(true);
      expect(plain.headers).toMatchObject({
        vary: 'Accept-Encoding',
        'cache-control': expect.stringContaining('immutable'),
      });
      types.add(plain.headers['content-type'].split(';')[0]);
    }
    expect([...types].toSorted()).toEqual(['text/css', 'text/javascript']);
  });

  it.each(['gone.js', '..%2Fmanifest.json', '..%2F..%2Fmain.js'])(
    'has no file %s',
    async (name) => {
      expect(await statusOf(server.anyone.get(`/console/assets/${name}`))).toBe(
        404,
      );
    },
  );
});
