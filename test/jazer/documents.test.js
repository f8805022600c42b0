import { NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { atOnce } from '../support/refusal.js';
import { freePort, useServer } from '../support/server.js';
import {
  failure,
  JSON_API,
  makeJazerFixture,
  TOKENS,
  USER,
  userDocument,
  USERS,
} from './support.js';

// Under a sub-path, which links and path rules must both cope with.
const server = useServer(async () => {
  const PORT = await freePort();
  return { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}/id` };
});

const INES = {
  name: 'Ines Varga',
  source: { provider: 'ferry-sso', identity: 'iv-204' },
};

let api;
beforeAll(async () => {
  ({ api } = await makeJazerFixture(server));
});

const resource = (id, attributes) => ({
  data: {
    type: USER,
    id,
    attributes,
    links: { self: `${server.url}${USERS}/${id}` },
  },
});
const stored = async (id) =>
  (await ok(server.admin.get(`/user/${id}`))).attributes;

describe('an external user', () => {
  it('is created with any attributes', async () => {
    const { status, headers, body } = await api.post(USERS, userDocument(INES));
    expect(status).toBe(201);
    expect(body).toEqual(resource(body.data.id, INES));
    expect(headers).toMatchObject({
      'content-type': JSON_API,
      'cache-control': 'no-store',
      location: body.data.links.self,
    });
    expect(await ok(server.admin.get(`/user/${body.data.id}`))).toMatchObject({
      kind: 'external',
      attributes: INES,
    });
  });

  it('may be blank, and then has no attributes member', async () => {
    const { status, body } = await api.post(USERS, { data: { type: USER } });
    expect([status, body]).toEqual([201, resource(body.data.id)]);
  });

  it('is read by an id in either case', async () => {
    const { id } = await api.addUser(INES);
    for (const written of [id, id.toUpperCase()]) {
      const { status, headers, body } = await api.get(`${USERS}/${written}`);
      expect([status, headers['content-type'], body]).toEqual([
        200,
        JSON_API,
        resource(id, INES),
      ]);
    }
  });

  it('keeps the attributes that a PATCH leaves out', async () => {
    const { id } = await api.addUser(INES);
    const { status, headers, body } = await api.change(id, {
      name: 'Ines R. Varga',
    });
    const expected = resource(id, { ...INES, name: 'Ines R. Varga' });
    expect([status, headers['content-type'], body]).toEqual([
      200,
      JSON_API,
      expected,
    ]);
    expect(await ok(api.get(`${USERS}/${id}`))).toEqual(expected);
  });

  it('has a sent attribute replaced whole, also by null', async () => {
    const { id } = await api.addUser(INES);
    const change = { name: null, source: { provider: 'other' } };
    await ok(api.change(id, change));
    expect(await stored(id)).toEqual(change);
  });

  it('loses none of several PATCHes made at once', async () => {
    const { id } = await api.addUser();
    await atOnce(12, (index) => ok(api.change(id, { [`n${index}`]: index })));
    expect(Object.keys(await stored(id))).toHaveLength(12);
  });

  it('is deleted', async () => {
    const { id } = await api.addUser(INES);
    expect(await api.delete(`${USERS}/${id}`)).toMatchObject({
      status: 204,
      text: '',
    });
    expect(await api.get(`${USERS}/${id}`)).toMatchObject(failure(404));
    expect(await api.delete(`${USERS}/${id}`)).toMatchObject(failure(404));
    expect(await api.change(id, {})).toMatchObject(failure(404));
  });

  it('can be sent back as read, keeping what only another API can write', async () => {
    const { id } = await api.addUser();
    const shown = { raw: [{ $date: 'soon' }, { $date: '2031-01-01' }] };
    const attributes = { id: 7, type: 'gold', ...shown };
    const profile = { nickname: 'Ines', tags: ['crew'], attributes };
    await ok(server.admin.put(`/user/${id}`, profile));

    const read = await ok(api.get(`${USERS}/${id}`));
    expect(read).toEqual(resource(id, shown));
    expect(await ok(api.patch(`${USERS}/${id}`, read))).toEqual(read);
    expect(await ok(server.admin.get(`/user/${id}`))).toMatchObject(profile);
  });

  it('has each $date returned as a time in UTC', async () => {
    const { id, attributes } = await api.addUser({
      joined: { $date: '2031-03-04T07:00:00+02:00' },
      trips: [{ on: { $date: '2031-04-05' } }],
    });
    expect(attributes).toEqual({
      joined: '2031-03-04T05:00:00.000Z',
      trips: [{ on: '2031-04-05T00:00:00.000Z' }],
    });
    expect(
      await api.change(id, { trips: [{ $date: '2031-02-30' }] }),
    ).toMatchObject(
      failure(400, { pointer: '/data/attributes/trips/0/$date' }),
    );
  });
});

describe("the app's attribute schema", () => {
  const whole = { type: 'integer' };
  const attributeSchema = {
    type: 'object',
    required: ['name'],
    properties: {
      plan: { properties: { seats: whole } },
      'a.b/c': whole,
      since: { format: 'date-time' },
    },
  };
  let strict;
  beforeAll(async () => {
    strict = (await makeJazerFixture(server, { attributeSchema })).api;
  });

  it.each([
    [undefined, '/data'],
    [{ plan: {} }, '/data/attributes'],
    [{ name: 'A', plan: { seats: 'many' } }, '/data/attributes/plan/seats'],
    [{ name: 'A', 'a.b/c': 'x' }, '/data/attributes/a.b~1c'],
  ])('refuses %j at %s', async (attributes, pointer) => {
    expect(await strict.post(USERS, userDocument(attributes))).toMatchObject(
      failure(400, { pointer }),
    );
  });

  it('checks the merged attributes of a PATCH', async () => {
    const { id } = await strict.addUser({
      name: 'A',
      since: { $date: '2031-01-01' },
    });
    await ok(strict.change(id, { plan: { seats: 2 } }));
    expect(
      await strict.change(id, { name: 'B', plan: { seats: 0.5 } }),
    ).toMatchObject(failure(400));
    expect(await stored(id)).toMatchObject({ name: 'A', plan: { seats: 2 } });
  });
});

describe('a wrong request', () => {
  const withType = (members) => ({ data: { type: USER, ...members } });

  it.each([
    ['no data', {}, 400, ''],
    ['several resources', { data: [] }, 400, '/data'],
    ['no type', { data: {} }, 400, '/data'],
    ['another type', { data: { type: 'core.user' } }, 409, '/data/type'],
    ['an id', withType({ id: NO_ID }), 403, '/data/id'],
    ['null attributes', userDocument(null), 400, '/data/attributes'],
    [
      'a reserved name',
      userDocument({ type: 'x' }),
      400,
      '/data/attributes/type',
    ],
    ['a NUL', userDocument({ name: '\0' }), 400, '/data/attributes/name'],
    [
      'too much text',
      userDocument({ bio: 'x'.repeat(70_000) }),
      400,
      '/data/attributes',
    ],
    [
      'a relationship',
      withType({ relationships: { boss: { data: null } } }),
      403,
      '/data/relationships',
    ],
  ])('creates nothing with %s', async (_what, body, status, pointer) => {
    const count = async () => (await ok(api.get(USERS))).meta.count;
    const before = await count();
    expect(await api.post(USERS, body)).toMatchObject(
      failure(status, { pointer }),
    );
    expect(await count()).toBe(before);
  });

  it("changes nothing unless type and id are the URL's", async () => {
    const { id } = await api.addUser(INES);
    const patch = (data, query = '') =>
      api.patch(`${USERS}/${id}${query}`, {
        data: { ...data, attributes: { name: 'X' } },
      });
    expect(await patch({ type: USER })).toMatchObject(failure(400));
    expect(await patch({ type: USER, id: NO_ID })).toMatchObject(
      failure(409, { pointer: '/data/id' }),
    );
    expect(await patch({ type: 'boat', id })).toMatchObject(
      failure(409, { pointer: '/data/type' }),
    );
    expect(await patch({ type: USER, id }, '?include=boss')).toMatchObject(
      failure(400, { parameter: 'include' }),
    );
    expect(await stored(id)).toEqual(INES);
  });

  it.each([
    [`${JSON_API}; charset=utf-8`, 415],
    [`${JSON_API}; ext="https://ext.test/a"`, 415],
    ['application/json', 415],
    ['text/plain', 415],
    ['application/x-www-form-urlencoded', 415],
    [`${JSON_API}; profile="https://profile.test/a;b,c"`, 201],
  ])('with Content-Type %s gets %i', async (type, status) => {
    expect(
      await api.post(USERS, userDocument(), { 'content-type': type }),
    ).toMatchObject(
      status === 201 ? { status } : failure(status, { header: 'Content-Type' }),
    );
  });

  it.each([
    [`${JSON_API}; version=2`, 406],
    [`${JSON_API}; version=2, ${JSON_API}`, 200],
    [`${JSON_API};q=0.5`, 200],
    ['*/*', 200],
  ])('with Accept %s gets %i', async (accept, status) => {
    expect(await api.get(USERS, { accept })).toMatchObject(
      status === 200 ? { status } : failure(status, { header: 'Accept' }),
    );
  });

  it('is answered in JSON:API even if it reaches no controller', async () => {
    const { admin } = server;
    expect((await api.post(USERS, '{"data":')).body).toEqual({
      errors: [
        {
          status: '400',
          code: 'malformed-request',
          title: 'Bad Request',
          detail: expect.any(String),
        },
      ],
    });
    expect(await api.get(`${USERS}/%zz`)).toMatchObject(failure(400));
    expect(await admin.get(`${USERS}/${NO_ID}/boats`)).toMatchObject(
      failure(404),
    );
    expect(await admin.get('/users/core.user')).toMatchObject(failure(404));
    for (const [method, path, allow] of [
      ['PUT', `${USERS}/${NO_ID}`, 'GET, PATCH, DELETE'],
      ['PATCH', `${TOKENS}/${NO_ID}`, 'GET, DELETE'],
      ['PUT', USERS, 'GET, POST'],
      ['DELETE', TOKENS, 'GET, POST'],
    ]) {
      const response = await api.send(method, path);
      expect(response).toMatchObject(failure(405));
      expect(response.headers.allow).toBe(allow);
    }
  });
});
