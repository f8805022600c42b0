import { ok } from '../support/client.js';
import { addUser, makeApp, newEmail, PASSWORD } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const newUser = async (fields) => `/user/${await addUser(server, fields)}`;
const read = (href) => ok(server.admin.get(href));
const numbers = (length) => Array.from({ length }, (_, index) => index);

describe('a profile', () => {
  it.each([
    ['birthdate', '2000-02-29'],
    ['birthdate', '1900-01-01'],
    ['zoneinfo', 'UTC'],
    ['zoneinfo', 'Asia/Kolkata'],
    ['zoneinfo', 'Europe/Uzhgorod'],
    ['zoneinfo', 'America/Argentina/Buenos_Aires'],
    ['zoneinfo', 'Etc/GMT+5'],
    ['locale', 'zh-Hant-TW'],
    ['locale', 'es-419'],
    ['gender', 'non-binary'],
    ['picture', 'https://pictures.test/ida.png?size=2'],
    ['address', { streetAddress: ['1 Quay'], country: 'PT' }],
    ['tags', ['Crew', 'crew', '🦭'.repeat(60)]],
    [
      'attributes',
      { a: [1.5, null, { '': false }], 'x.y': {}, text: ' e\u0301\n' },
    ],
  ])('keeps the %s %j as it was sent', async (field, value) => {
    expect((await read(await newUser({ [field]: value })))[field]).toEqual(
      value,
    );
  });

  it.each([
    ['birthdate', '2001-02-29'],
    ['birthdate', '1900-02-29'],
    ['birthdate', '1990-04-31'],
    ['birthdate', '1990-4-1'],
    ['birthdate', '1899-12-31'],
    ['birthdate', '2999-01-01'],
    ['zoneinfo', 'Europe/Atlantis'],
    ['zoneinfo', '+01:00'],
    ['zoneinfo', 'BST'],
    ['zoneinfo', 'Europe/LISBON'],
    ['zoneinfo', 'asia/kolkata'],
    ['locale', 'en_GB'],
    ['locale', 'english'],
    ['locale', 'en-'],
    ['picture', 'javascript:alert(1)'],
    ['picture', '/ida.png'],
    ['tags', 'crew'],
    ['tags', ['']],
    ['tags', ['x'.repeat(61)]],
    ['attributes', [1]],
    ['attributes', null],
  ])('takes the %s %j by no route', async (field, value) => {
    const app = await makeApp(server);
    const href = await newUser();
    const person = {
      app: app.id,
      nickname: 'Ida',
      email: newEmail(),
      password: PASSWORD,
      [field]: value,
    };
    for (const answer of [
      await server.admin.post('/user', person),
      await server.anyone.post('/sign-up', person),
      await server.admin.put(href, { nickname: 'Ida', [field]: value }),
    ]) {
      expect(answer).toMatchObject(invalid(field));
    }
    expect((await read(href)).nickname).toBe('Someone');
  });

  it.each([
    ['100 tags', (extra) => ({ tags: numbers(100 + extra).map(String) })],
    ['1000 values', (extra) => ({ attributes: { n: numbers(1000 + extra) } })],
    [
      '65000 bytes',
      (extra) => ({ attributes: { a: 'x'.repeat(64_992 + extra) } }),
    ],
    [
      'a name of 200 that grows in lower case',
      (extra) => ({ nickname: 'İ'.repeat(200 + extra) }),
    ],
  ])('holds %s, and no more', async (_limit, fields) => {
    const href = await newUser(fields(0));
    expect((await server.admin.put(href, fields(1))).status).toBe(400);
    expect(await read(href)).toMatchObject(fields(0));
  });

  it('has its attributes replaced whole', async () => {
    const href = await newUser({ attributes: { a: 1, b: { c: 2 } } });
    await ok(server.admin.put(href, { attributes: { b: { d: 3 } } }));
    expect((await read(href)).attributes).toEqual({ b: { d: 3 } });
  });
});

describe("an app's attribute schema", () => {
  const attributeSchema = {
    type: 'object',
    required: ['plan'],
    properties: {
      plan: {
        type: 'object',
        properties: { seats: { type: 'integer', minimum: 1 } },
      },
      code: { type: 'string', pattern: '^(a+)+$' },
    },
  };
  const good = { plan: { seats: 2 } };
  const bad = { plan: { seats: '2' } };
  let app;

  beforeEach(async () => {
    app = await makeApp(server, { attributeSchema, allowAnonymous: true });
  });

  it('holds on every route, and names the field', async () => {
    const href = await newUser({ app: app.id, attributes: good });
    const { user } = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    const person = {
      nickname: 'Ida',
      email: newEmail(),
      password: PASSWORD,
      attributes: bad,
    };
    for (const answer of [
      await server.admin.post('/user', { ...person, app: app.id }),
      await server.admin.post('/user', {
        kind: 'external',
        app: app.id,
        attributes: bad,
      }),
      await server.anyone.post('/sign-up', { ...person, app: app.id }),
      await server.admin.put(href, { attributes: bad }),
      await server.admin.put(`/user/${user}`, { attributes: bad }),
      await server.admin.post(`/user/${user}/upgrade`, person),
    ]) {
      expect(answer).toMatchObject(invalid('attributes.plan.seats'));
    }
    expect((await read(href)).attributes).toEqual(good);
    expect((await read(`/user?app=${app.id}`)).total).toBe(2);
  });

  it('is not escaped by leaving the attributes out', async () => {
    const { user } = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    const person = { email: newEmail(), password: PASSWORD };
    expect(
      await server.anyone.post('/sign-up', { ...person, app: app.id }),
    ).toMatchObject(invalid('attributes'));
    expect(
      await server.admin.post(`/user/${user}/upgrade`, person),
    ).toMatchObject(invalid('attributes'));
  });

  it('spares attributes from before it, until they change', async () => {
    const setSchema = (schema) =>
      ok(server.admin.put(`/app/${app.id}`, { attributeSchema: schema }));
    await setSchema(null);
    const href = await newUser({ app: app.id, attributes: bad });
    await setSchema(attributeSchema);
    await ok(server.admin.put(href, { ...(await read(href)), active: false }));
    expect(
      (await server.admin.put(href, { attributes: { ...bad, more: 1 } }))
        .status,
    ).toBe(400);
  });

  it('matches a pattern without backtracking', async () => {
    const href = await newUser({
      app: app.id,
      attributes: { ...good, code: 'aaa' },
    });
    const attributes = { ...good, code: `${'a'.repeat(5000)}!` };
    expect(await server.admin.put(href, { attributes })).toMatchObject(
      invalid('attributes.code'),
    );
  });

  it.each([
    { type: 'colour' },
    { $ref: '#' },
    { $ref: 'other.json' },
    { $async: true },
    { properties: { a: { pattern: '(' } } },
  ])('cannot be %j', async (schema) => {
    expect(
      await server.admin.put(`/app/${app.id}`, { attributeSchema: schema }),
    ).toMatchObject(invalid('attributeSchema'));
  });
});
