import {
  jsonLines,
  makePool,
  outcomesIn,
  parseLines,
} from '../import/support.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const DAY = 86_400_000;

let app;
let user;

beforeEach(async () => {
  app = await makeApp(server);
  user = await makeUser(server, { app: app.id });
});

const post = (fields, who = user) => who.post(`${who.href}/identity`, fields);
const add = async (fields) => (await ok(post(fields)))._links.self.href;
const list = () => everyItem(user, `${user.href}/identity`);
const logIn = (identifier) =>
  server.anyone.post('/session', { ...user.login, identifier });
const formsOf = async (who, href) =>
  Object.keys((await ok(who.get(href)))._templates);

async function addVerified(fields) {
  const href = await add(fields);
  await ok(server.admin.post(`${href}/mark-verified`));
  return href;
}

describe('a further identity', () => {
  it.each([
    [{ email: 'Ida+work@people.test' }, 'mailto:Ida+work@people.test'],
    [{ uri: 'mailto:zo%C3%AB@people.test' }, 'mailto:zo%C3%AB@people.test'],
    [{ phone: '+351 (21) 000-0000' }, 'tel:+351210000000'],
    [{ uri: 'tel:+44-20-7946-0000' }, 'tel:+442079460000'],
  ])('from %j starts neither verified nor primary', async (fields, about) => {
    const { status, headers, body } = await post({ ...fields, label: 'Work' });
    expect(status).toBe(201);
    expect(await ok(user.get(headers.location))).toEqual(body);
    expect(body).toMatchObject({
      label: 'Work',
      isPrimary: false,
      verifiedAt: null,
      _links: { about: { href: about }, principal: { href: user.href } },
    });
    expect((await list()).map(({ value }) => value)).toEqual([
      user.email,
      body.value,
    ]);
  });

  it.each([
    [{}, 'uri'],
    [{ email: 'a@people.test', phone: '+351210000000' }, 'uri'],
    [{ uri: 'https://people.test/ida' }, 'uri'],
    [{ uri: 'mailto:a@people.test,b@people.test' }, 'uri'],
    [{ uri: 'mailto:a@people.test%0D%0ABcc:b@people.test' }, 'uri'],
    [{ phone: '210 000 000' }, 'phone'],
    [{ username: 'ida@home' }, 'username'],
    [{ email: 'a@people.test', isPrimary: true }, 'isPrimary'],
  ])('is refused as %j', async (fields, field) => {
    expect(await post(fields)).toMatchObject(invalid(field));
    expect(await list()).toHaveLength(1);
  });

  it.each([
    ['email', 'ida@people.test'],
    ['phone', '+351210000000'],
  ])('of type %s logs in only once it is verified', async (type, value) => {
    const href = await add({ [type]: value });
    expect(await logIn(value)).toMatchObject(
      refusal(401, 'invalid-credentials'),
    );
    expect(await user.post(`${href}/mark-verified`)).toMatchObject(
      refusal(403, 'forbidden'),
    );
    await ok(server.as(app.secretKey).post(`${href}/mark-verified`));
    expect((await ok(logIn(value))).user).toBe(user.id);
  });

  it('goes to one of several users who claim it at once', async () => {
    const users = await atOnce(5, () => makeUser(server, { app: app.id }));
    const email = newEmail();
    const answers = await atOnce(5, (index) => post({ email }, users[index]));
    expect(tally(answers)).toEqual({ 201: 1, 409: 4 });
  });

  it('gives way after a day without proof, and never with it', async () => {
    const [claimed, proven] = [newEmail(), newEmail()];
    await add({ email: claimed });
    await addVerified({ email: proven });
    const signUp = (email) =>
      server.anyone.post('/sign-up', {
        app: app.id,
        email,
        password: PASSWORD,
      });
    expect(await signUp(claimed)).toMatchObject(refusal(409, 'taken'));
    await server.storage.sql(
      'UPDATE identity SET createdAt = createdAt - ? WHERE userId = ?',
      [DAY + 1, user.id],
    );
    expect((await signUp(claimed)).status).toBe(201);
    expect((await signUp(proven)).status).toBe(409);
    expect((await signUp(user.email)).status).toBe(409);
    expect((await list()).map(({ value }) => value)).toEqual([
      user.email,
      proven,
    ]);
  });

  it('stops at twenty, even when they come at once', async () => {
    const answers = await atOnce(22, () => post({ email: newEmail() }));
    expect(tally(answers)).toEqual({ 201: 19, 409: 3 });
  });

  it('can be sent back with a new label, and with nothing else new', async () => {
    const href = await add({ email: newEmail() });
    const before = await ok(user.get(href));
    const forged = {
      value: newEmail(),
      isPrimary: true,
      verifiedAt: before.createdAt,
    };
    await ok(user.put(href, { ...before, ...forged, label: 'Home' }));
    expect(await ok(user.get(href))).toMatchObject({
      label: 'Home',
      value: before.value,
      isPrimary: false,
      verifiedAt: null,
    });
  });

  it("is not reached under another user's path", async () => {
    const href = await add({ email: newEmail() });
    const other = await makeUser(server, { app: app.id });
    const moved = href.replace(user.id, other.id);
    for (const path of [href, moved]) {
      expect((await other.get(path)).status).toBe(404);
      expect((await other.delete(path)).status).toBe(404);
    }
    expect((await server.admin.post(`${moved}/mark-verified`)).status).toBe(
      404,
    );
    expect((await ok(user.get(href))).verifiedAt).toBeNull();
  });
});

it('gives a user one user name, which logs in at once', async () => {
  const href = await add({ username: 'Ida' });
  expect((await logIn('ida')).status).toBe(201);
  expect(await post({ username: 'ida2' })).toMatchObject(
    refusal(409, 'conflict', 'username'),
  );
  expect((await server.admin.post(`${href}/mark-verified`)).status).toBe(409);
});

describe('making an address primary', () => {
  const confirmed = { currentPassword: PASSWORD };

  it('takes proof of the address and the password', async () => {
    const email = newEmail();
    const href = await add({ email });
    const promote = (body) => user.post(`${href}/make-primary`, body);
    expect(await formsOf(user, href)).toEqual(['edit', 'delete']);
    expect(await promote(confirmed)).toMatchObject({
      status: 403,
      body: { detail: expect.stringContaining('Verify it first') },
    });
    await ok(server.admin.post(`${href}/mark-verified`));
    expect(await formsOf(user, href)).toContain('make-primary');
    expect(await promote({})).toMatchObject(invalid('currentPassword'));
    expect(await promote({ currentPassword: 'a guess' })).toMatchObject(
      invalid('currentPassword'),
    );
    expect((await ok(user.get(user.href))).email).toBe(user.email);
    expect((await promote(confirmed)).status).toBe(204);
    expect(await ok(user.get(user.href))).toMatchObject({
      email,
      emailVerified: true,
    });
  });

  it('takes neither from a manager, and verifies nothing', async () => {
    const email = newEmail();
    await ok(server.admin.post(`${await add({ email })}/make-primary`));
    expect(await ok(user.get(user.href))).toMatchObject({
      email,
      emailVerified: false,
    });
    expect((await logIn(email)).status).toBe(201);
    expect((await logIn(user.email)).status).toBe(401);
  });

  it('leaves one of each type, even when several are promoted at once', async () => {
    const hrefs = await atOnce(6, (index) =>
      addVerified(
        index % 2 ? { email: newEmail() } : { phone: `+35121000000${index}` },
      ),
    );
    await atOnce(6, (index) =>
      ok(user.post(`${hrefs[index]}/make-primary`, confirmed)),
    );
    const primary = (await list()).filter(({ isPrimary }) => isPrimary);
    expect(primary.map(({ type }) => type).sort()).toEqual(['email', 'phone']);
  });
});

describe('removing an identity', () => {
  it('ends its logins, and frees it', async () => {
    const email = newEmail();
    const href = await addVerified({ email });
    expect((await user.delete(href)).status).toBe(204);
    expect((await user.get(href)).status).toBe(404);
    expect((await logIn(email)).status).toBe(401);
    expect(await addUser(server, { app: app.id, email })).not.toBe(user.id);
  });

  it('is refused for the only identity, and for a primary one while there is another', async () => {
    const first = (await list())[0]._links.self.href;
    const second = await add({ email: newEmail() });
    expect(await user.delete(first)).toMatchObject(refusal(409, 'conflict'));
    await ok(server.admin.post(`${second}/mark-verified`));
    expect(await user.delete(first)).toMatchObject(refusal(409, 'conflict'));
    expect(await formsOf(user, first)).not.toContain('delete');
    await ok(server.admin.post(`${second}/make-primary`));
    expect((await user.delete(first)).status).toBe(204);
  });

  it('leaves one identity when the last two are removed at once', async () => {
    await add({ username: 'ida' });
    const both = await list();
    const answers = await atOnce(2, (index) =>
      user.delete(both[index]._links.self.href),
    );
    expect(tally(answers)).toEqual({ 204: 1, 409: 1 });
  });
});

it('offers no mail without a mail server', async () => {
  const href = await add({ email: newEmail() });
  expect(await formsOf(server.admin, href)).toEqual([
    'edit',
    'mark-verified',
    'make-primary',
    'delete',
  ]);
  for (const path of ['/', '/login']) {
    const { status, text } = await server.anyone.get(path);
    expect([path, status]).toEqual([path, 200]);
    expect(text).not.toContain('password-reset');
  }
  for (const answer of [
    await user.post(`${href}/verify`),
    await server.anyone.get('/password-reset'),
    await server.anyone.post('/password-reset', {
      email: user.email,
      app: app.id,
    }),
  ]) {
    expect(answer).toMatchObject(refusal(409, 'no-mail-server'));
  }
  expect(await server.storage.sql('SELECT id FROM queued_mail')).toEqual([]);
});

describe('a phone number', () => {
  const [TRUE, WITH_ZERO] = ['+442079460958', '+4402079460958'];
  const TYPED = '+44 (0)20 7946 0958';
  const taken = refusal(409, 'taken', 'phone');
  const create = (phone, pool = app) =>
    server.admin.post('/user', { app: pool.id, nickname: 'Someone', phone });
  const ownerOf = async (text) => (await ok(logIn(text))).user;
  const withPhone = (phone, pool = app) =>
    addUser(server, { app: pool.id, phone, password: PASSWORD });

  /** A user whose number has its trunk prefix, as release 0.1.0 stored it. */
  async function storedWithZero(pool) {
    const id = await withPhone('+351210000009', pool);
    await server.storage.sql(
      "UPDATE identity SET value = ?, lookup = ? WHERE userId = ? AND type = 'phone'",
      [WITH_ZERO, WITH_ZERO, id],
    );
    return id;
  }

  it.each([
    ['loses a trunk prefix', TYPED, TRUE],
    [
      'loses it in a range that is not in use',
      '+44 (0)7700 900123',
      '+447700900123',
    ],
    [
      'loses a 0 that Poland no longer dials',
      '+48 (0)22 123 45 67',
      '+48221234567',
    ],
    [
      'loses a 0 that America never dialled',
      '+1 (0)213 373 4253',
      '+12133734253',
    ],
    [
      'keeps a 0 in an unknown Italian number',
      '+39 0 399 9999999',
      '+3903999999999',
    ],
    ["loses Hungary's", '+36 06 20 123 4567', '+36201234567'],
    ["loses Russia's", '+7 8 916 123 45 67', '+79161234567'],
    [
      'loses what came with pasting',
      '\u202a+44\u00a020\u20117946\u20130958\u202c',
      TRUE,
    ],
    ["keeps Italy's zero", '+39 (0)2 3661 8300', '+390236618300'],
    ['keeps an 8 that starts an area code', '+7 812 123 45 67', '+78121234567'],
    ["keeps Argentina's 15", '+54 11 15 2345 6789', '+54111523456789'],
    ["keeps Brazil's carrier code", '+55 015 21 2345 6789', '+550152123456789'],
    ['gains no area code', '+378 886377', '+378886377'],
    ['may have an unknown country code', '+999 123 4567', '+9991234567'],
  ])('%s', async (_what, typed, stored) => {
    const id = await withPhone(typed);
    expect((await ok(server.admin.get(`/user/${id}`))).phone).toBe(stored);
    for (const text of [typed, stored]) {
      expect(await ownerOf(text)).toBe(id);
      expect(await create(text)).toMatchObject(taken);
    }
  });

  it.each([' ext. 12', 'x12', ';ext=12', ' #12'])(
    'is refused with the extension "%s"',
    async (extension) => {
      const answer = await create(TRUE + extension);
      expect(answer).toMatchObject(invalid('phone'));
      expect(answer.body.detail).toContain('extension');
    },
  );

  it('that was stored with its trunk prefix is found, and taken, in both spellings', async () => {
    const id = await storedWithZero();
    for (const phone of [TYPED, TRUE]) {
      expect(await ownerOf(phone)).toBe(id);
      expect(await create(phone)).toMatchObject(taken);
      expect(await post({ uri: `tel:${phone}` })).toMatchObject(taken);
      const query = new URLSearchParams({ app: app.id, q: phone });
      expect(await everyItem(server.admin, `/user?${query}`)).toMatchObject([
        { id },
      ]);
    }
  });

  it('is found by its start, as people write it', async () => {
    const id = await withPhone(TRUE);
    const query = new URLSearchParams({ app: app.id, q: '\u202a+44 (0)20 79' });
    expect(await everyItem(server.admin, `/user?${query}`)).toMatchObject([
      { id },
    ]);
  });

  it('that two users have in two spellings logs each in, and can be exported and imported', async () => {
    const pool = (app = await makePool(server));
    const later = await withPhone(TRUE);
    const earlier = await storedWithZero();
    expect((await ok(pool.logIn(TYPED, PASSWORD))).user).toBe(earlier);
    expect((await ok(pool.logIn(TRUE, PASSWORD))).user).toBe(later);
    const copy = await makePool(server);
    for (const line of parseLines((await pool.export()).text))
      await copy.import(jsonLines([line]));
    expect((await copy.users()).map(({ phone }) => phone).sort()).toEqual([
      WITH_ZERO,
      TRUE,
    ]);
  });

  it('is read alike in an import, also in a later batch', async () => {
    const pool = await makePool(server);
    await storedWithZero(pool);
    const earlier = Array.from(
      { length: 7000 },
      (_, at) => `p${at}@people.test,`,
    );
    const rows = [
      ...earlier,
      `,${TRUE}`,
      ',\u202a0049 (0)30 123456\u202c',
      ',+4930123456',
    ];
    const report = await pool.import(['email,phone', ...rows].join('\n'));
    expect(outcomesIn(report)).toEqual(['7002 skipped', '7004 skipped']);
    const found = await everyItem(server.admin, `/user?app=${pool.id}&q=%2B49`);
    expect(found).toMatchObject([{ phone: '+4930123456' }]);
  });
});
