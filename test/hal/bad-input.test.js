import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeTenant,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const JSON_TYPE = { 'content-type': 'application/json' };
const FORM_TYPE = { 'content-type': 'application/x-www-form-urlencoded' };
const MIB = 1024 * 1024;
const malformed = refusal(400, 'malformed-request');
let href;

beforeEach(async () => {
  href = `/user/${await addUser(server)}`;
});

const put = (body, headers = JSON_TYPE) =>
  server.admin.put(href, body, headers);
const nested = (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

// In this order, normalising has to sort them, which can take minutes.
const accents = (count) =>
  `a${'\u0301'.repeat(count)}${'\u0316'.repeat(count)}`;

describe('a problem', () => {
  it('follows RFC 9457, and names every wrong field with its cause', async () => {
    const { status, headers, body } = await server.anyone.post('/sign-up', {
      app: 7,
      email: 'nobody',
      colour: 'teal',
    });
    expect(status).toBe(400);
    expect(headers['content-type']).toBe('application/problem+json');
    expect(body).toMatchObject({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      code: 'invalid-input',
      detail: expect.stringContaining('password is required'),
    });
    expect(
      Object.fromEntries(
        body.errors.map(({ field, detail }) => [field, detail]),
      ),
    ).toEqual({
      app: 'must be a string',
      email: 'must be an e-mail address',
      password: 'is required',
      colour: 'is not a known field',
    });
  });

  it('never quotes a password', async () => {
    for (const body of [
      `{"password": ${PASSWORD}}`,
      JSON.stringify({ identifier: 'admin', password: [PASSWORD] }),
    ]) {
      const { status, text } = await server.anyone.post(
        '/session',
        body,
        JSON_TYPE,
      );
      expect(status).toBe(400);
      expect(text).not.toContain('seven');
    }
  });

  it('stays small, however much was wrong', async () => {
    const names = Array.from({ length: 1000 }, (_, index) => [
      `${index}`.padEnd(500, 'x'),
      1,
    ]);
    const { status, text } = await put(Object.fromEntries(names));
    expect(status).toBe(400);
    expect(text.length).toBeLessThan(10_000);
  });
});

describe('a field', () => {
  it.each([
    ['nickname', 'blank', { nickname: '  ' }],
    ['nickname', 'null', { nickname: null }],
    ['nickname', 'too long', { nickname: 'n'.repeat(201) }],
    ['nickname', 'two lines', { nickname: 'one\ntwo' }],
    ['nickname', 'half a character', { nickname: '\ud83e' }],
    ['nickname', 'a pile of accents', { nickname: accents(20) }],
    ['nickname', 'a huge pile of accents', { nickname: accents(250_000) }],
    ['active', 'text', { active: 'false' }],
    ['birthdate', 'no real day', { birthdate: '2001-02-29' }],
    ['locale', 'no language', { locale: 'not a tag' }],
    ['zoneinfo', 'no zone', { zoneinfo: 'Europe/Atlantis' }],
    ['picture', 'a script', { picture: 'javascript:void(0)' }],
    ['address.country', 'a name', { address: { country: 'Peru' } }],
    ['tags', 'mixed', { tags: ['one', 2] }],
    ['attributes', 'a list', { attributes: [] }],
    ['attributes', 'too large', { attributes: { a: 'é'.repeat(33_000) } }],
    ['attributes.a', 'NUL', { attributes: { a: '\0' } }],
    ['attributes.a', 'inexact', { attributes: { a: 2 ** 60 } }],
    ['attributes.__proto__', 'there', { attributes: { ['__proto__']: {} } }],
    ['constructor', 'there', { constructor: {} }],
    ['status', 'a step back', { status: 'pending' }],
  ])(
    '%s is refused if it is %s, and nothing is written',
    async (field, _fault, fields) => {
      const before = await ok(server.admin.get(href));
      expect(await put({ givenName: 'Changed', ...fields })).toMatchObject(
        invalid(field),
      );
      expect(await ok(server.admin.get(href))).toEqual(before);
    },
  );

  it('is stored whole at its limit', async () => {
    const wide = (length) => '🦭'.repeat(length);
    const profile = {
      name: wide(200),
      gender: wide(50),
      picture: `https://pictures.test/${wide(1978)}`,
      address: { streetAddress: Array(5).fill(wide(200)) },
      tags: Array.from({ length: 100 }, (_, index) => wide(58) + index),
      attributes: { a: wide(16_248) },
    };
    await ok(put(profile));
    expect(await ok(server.admin.get(href))).toMatchObject(profile);
  });

  it.each([[{ $ne: '' }], [['admin']], [null], [undefined]])(
    'of %j matches no user at login',
    async (identifier) => {
      expect(
        await server.anyone.post('/session', {
          identifier,
          password: PASSWORD,
        }),
      ).toMatchObject(invalid('identifier'));
    },
  );

  it.each([
    ['limit=0', 'limit'],
    ['limit=101', 'limit'],
    ['limit=0x10', 'limit'],
    ['limit=1e1', 'limit'],
    ['limit=1.5', 'limit'],
    ['createdSince=2027-02-31T10:00Z', 'createdSince'],
    ['limit=1&limit=2', 'limit'],
    ['cursor=made-up', 'cursor'],
    ['app=7', 'app'],
    ['tenant=%00', 'tenant'],
    ['colour=teal', 'colour'],
  ])('in the query ?%s is refused', async (query, field) => {
    expect(await server.admin.get(`/user?${query}`)).toMatchObject(
      invalid(field),
    );
  });

  it('that is refused last leaves no part of a new user', async () => {
    const app = (await makeApp(server)).id;
    await addUser(server, { app, username: 'skipper' });
    const user = { app, nickname: 'Late', email: newEmail() };
    expect(
      await server.admin.post('/user', { ...user, username: 'skipper' }),
    ).toMatchObject(refusal(409, 'taken', 'username'));
    expect((await ok(server.admin.get(`/user?app=${app}`))).total).toBe(1);
    expect((await server.admin.post('/user', user)).status).toBe(201);
  });
});

describe("a form's field", () => {
  const putForm = (route, fields) =>
    server.admin.put(route, new URLSearchParams(fields));

  it('of seconds takes a duration, and nothing that is unclear', async () => {
    const tenant = `/tenant/${(await makeTenant(server)).id}`;
    const field = 'settings.sessionSeconds';
    const stored = async () =>
      (await ok(server.admin.get(tenant))).settings.sessionSeconds;
    for (const [text, seconds] of [
      ['90', 90],
      ['5m', 300],
      ['1.1h', 3960],
      ['1h 30m', 5400],
      ['30 days', 2_592_000],
    ]) {
      await ok(putForm(tenant, { [field]: text }));
      expect([text, await stored()]).toEqual([text, seconds]);
    }
    const unclear = '1.5|1.5s|1.000s|1,5h|5M|1h30|-5m|0x10|1e3|11y| ';
    for (const text of unclear.split('|'))
      expect(await putForm(tenant, { [field]: text })).toMatchObject(
        invalid(field),
      );
    expect(await stored()).toBe(2_592_000);
    expect(
      await putForm(tenant, { 'settings.lockoutThreshold': '1m' }),
    ).toMatchObject(invalid('settings.lockoutThreshold'));
  });

  it.each([
    '{"a": 1, "b": {"a": 2}, "\\u0061": 3}',
    '{"a": 0.12345678901234567890123}',
    '{"a": 1e-999}',
  ])(
    'of JSON refuses %s, of which a part would be lost',
    async (attributes) => {
      expect(await putForm(href, { attributes })).toMatchObject(
        invalid('attributes'),
      );
    },
  );

  it('of JSON takes any spelling of a number, and a name in several objects', async () => {
    const attributes =
      '{"a": [{"a": 1.50}, {"a": -2E3}], "b": "\\"a\\": 1e999 }", "c": 0.10000000000000001, "d": 0.0}';
    await ok(putForm(href, { attributes }));
    expect((await ok(server.admin.get(href))).attributes).toEqual(
      JSON.parse(attributes),
    );
  });
});

describe('a body', () => {
  it.each(['[]', 'null', '7', '"text"'])('of %s is no object', async (body) => {
    expect(await put(body)).toMatchObject(invalid('body'));
  });

  it.each([
    ['broken JSON', '{"name":', JSON_TYPE],
    ['Latin-1', Buffer.from('{"name":"é"}', 'latin1'), JSON_TYPE],
    ['JSON sent as a form', '{"name":"Ana"}', FORM_TYPE],
    ['a form with a broken escape', 'name=%E9', FORM_TYPE],
  ])('of %s cannot be read', async (_what, body, headers) => {
    expect(await put(body, headers)).toMatchObject(malformed);
  });

  it('may be 1 MiB, and no more', async () => {
    expect((await put('{}'.padEnd(MIB))).status).toBe(204);
    expect(await put('{}'.padEnd(MIB + 1))).toMatchObject(
      refusal(413, 'body-too-large'),
    );
  });

  it('may be nested 32 deep, and no more', async () => {
    expect((await put(`{"attributes":${nested(31)}}`)).status).toBe(204);
    for (const depth of [32, 100_000]) {
      expect(await put(`{"attributes":${nested(depth)}}`)).toMatchObject(
        invalid('attributes'),
      );
      expect(await put(`attributes=${nested(depth)}`, FORM_TYPE)).toMatchObject(
        invalid('attributes'),
      );
    }
  });

  it.each([
    'application/hal+json',
    'application/json; charset=utf-8',
    'Application/JSON',
  ])('may be %s', async (type) => {
    expect((await put('{"name":"Ana"}', { 'content-type': type })).status).toBe(
      204,
    );
  });

  it.each([
    'text/plain',
    'application/xml',
    'multipart/form-data; boundary=x',
    'json',
    undefined,
  ])('may not be %s', async (type) => {
    expect(
      await put(Buffer.from('{}'), type ? { 'content-type': type } : {}),
    ).toMatchObject(refusal(415, 'unsupported-media-type'));
  });

  it('may be empty where none is needed', async () => {
    expect((await server.admin.delete(href, JSON_TYPE)).status).toBe(204);
  });
});

describe('a URL', () => {
  it.each([
    ['DELETE', '/health', 'GET'],
    ['GET', '/sign-up?app=1', 'POST'],
    ['PATCH', `/user/${'0'.repeat(24)}`, 'PUT'],
  ])(
    'answers %s %s with the methods that it takes',
    async (method, path, allowed) => {
      const response = await server.admin.send(method, path);
      expect(response).toMatchObject(refusal(405, 'method-not-allowed'));
      expect(response.headers.allow.split(', ')).toContain(allowed);
      expect(response.headers.allow).not.toContain(method);
    },
  );

  it.each([
    ['no route', '/nowhere'],
    ['no id', '/user/seven'],
    ['a NUL', '/user/%00'],
    ['a path out of the assets', '/assets/..%2F..%2Fmain.js'],
  ])('with %s finds nothing', async (_what, path) => {
    expect(await server.admin.get(path)).toMatchObject(
      refusal(404, 'not-found'),
    );
  });

  it('with a broken escape cannot be read', async () => {
    expect(await server.admin.get('/user/%E0%A4%A')).toMatchObject(malformed);
  });

  it('that is too long for HTTP gets a problem too', async () => {
    expect(
      await server.admin.get(`/user?cursor=${'a'.repeat(20_000)}`),
    ).toMatchObject({
      ...refusal(431, 'headers-too-large'),
      headers: { 'content-type': 'application/problem+json' },
    });
  });
});
