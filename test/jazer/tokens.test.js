import { createLocalJWKSet, jwtVerify } from 'jose';
import {
  all,
  makeApiKey,
  makeAppKey,
  NO_ID,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { addUser, makeAdmin, makeApp, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  external,
  failure,
  jazer,
  JSON_API,
  makeJazerFixture,
  TOKEN,
  TOKENS,
  USER,
  userDocument,
  USERS,
} from './support.js';

const server = useServer();

let fixture, api, app;
beforeAll(async () => {
  fixture = await makeJazerFixture(server);
  ({ api, app } = fixture);
});

async function loggedIn() {
  const user = await api.addUser({ name: 'Oto' });
  const token = await api.addToken(user);
  return { user, token, own: fixture.holding(token) };
}
const isAlive = ({ attributes }) => works(server.as(attributes.token));

describe('a token', () => {
  it('is issued with no body, and can be read and found again', async () => {
    const fresh = await makeJazerFixture(server);
    const user = await fresh.api.addUser();
    const { status, headers, body } = await jazer(server).send(
      'POST',
      TOKENS,
      undefined,
      {
        ...external(user.id),
        'api-key': fresh.key,
        'application-id': fresh.app.id,
      },
    );
    const self = `${server.url}${TOKENS}/${body.data.id}`;
    expect([status, headers['content-type'], headers.location]).toEqual([
      201,
      JSON_API,
      self,
    ]);
    expect(body).toEqual({
      data: {
        type: TOKEN,
        id: expect.stringMatching(/^[0-9a-f]{24}$/),
        attributes: {
          token: expect.any(String),
          created: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/),
        },
        relationships: { user: { data: { type: USER, id: user.id } } },
        links: { self },
      },
    });

    const read = await fresh.api.get(`${TOKENS}/${body.data.id}`);
    expect([read.status, read.headers['content-type'], read.body]).toEqual([
      200,
      JSON_API,
      body,
    ]);

    const found = await fresh.api.get(TOKENS);
    const only = `${server.url}${TOKENS}?page%5Boffset%5D=0&page%5Blimit%5D=20`;
    expect([found.status, found.headers['content-type']]).toEqual([
      200,
      JSON_API,
    ]);
    expect(found.body).toEqual({
      meta: { count: 1 },
      data: [body.data],
      links: { first: only, last: only, prev: null, next: null },
    });
  });

  it('is an ES256 JWT of 30 days that the published keys verify', async () => {
    const { user, token } = await loggedIn();
    const keys = createLocalJWKSet(
      await ok(server.anyone.get('/.well-known/jwks.json')),
    );
    const { payload } = await jwtVerify(token.attributes.token, keys, {
      algorithms: ['ES256'],
      issuer: server.url,
      audience: app.id,
    });
    expect(payload).toMatchObject({
      token: { type: TOKEN, id: token.id },
      user: { type: USER, id: user.id },
      exp: payload.iat + 30 * 24 * 3600,
    });
  });

  it('works as a bearer token until it is deleted', async () => {
    const { user, token, own } = await loggedIn();
    const other = await api.addToken(user);
    expect(await isAlive(token)).toBe(true);
    expect(await api.delete(`${TOKENS}/${token.id}`)).toMatchObject({
      status: 204,
      text: '',
    });
    expect(await own.get(`${USERS}/${user.id}`)).toMatchObject(failure(401));
    expect(await api.get(`${TOKENS}/${token.id}`)).toMatchObject(failure(404));
    expect([await isAlive(token), await isAlive(other)]).toEqual([false, true]);
  });

  it('dies with its user', async () => {
    const { user, token } = await loggedIn();
    await ok(api.delete(`${USERS}/${user.id}`));
    expect(await isAlive(token)).toBe(false);
    expect(await api.issue(user.id)).toMatchObject(failure(404));
  });

  it('neither works nor is issued for a deactivated user', async () => {
    const { user, own } = await loggedIn();
    await ok(server.admin.put(`/user/${user.id}`, { active: false }));
    expect(await own.get(`${USERS}/me`)).toMatchObject(failure(401));
    expect(await api.issue(user.id)).toMatchObject(failure(403));
    await ok(api.change(user.id, { name: 'Still off' }));
    expect(await api.issue(user.id)).toMatchObject(failure(403));
  });

  it('is gone once it has expired', async () => {
    const { token } = await loggedIn();
    await server.storage.sql('UPDATE session SET expiresAt = 1 WHERE id = ?', [
      token.id,
    ]);
    expect(await isAlive(token)).toBe(false);
    expect(await api.get(`${TOKENS}/${token.id}`)).toMatchObject(failure(404));
  });

  it.each([
    '',
    'External',
    'External !!',
    `External ${btoa('name:oto')}`,
    `External ${btoa('id:12')}`,
  ])('is not issued for Authorization "%s"', async (authorization) => {
    expect(await api.post(TOKENS, undefined, { authorization })).toMatchObject(
      failure(400, { header: 'Authorization' }),
    );
  });

  it('cannot be given attributes', async () => {
    const { id } = await api.addUser();
    const body = {
      data: { type: TOKEN, attributes: { created: '2040-01-01' } },
    };
    expect(await api.post(TOKENS, body, external(id))).toMatchObject(
      failure(403, { pointer: '/data/attributes' }),
    );
  });
});

describe('other kinds of user and session', () => {
  it('do not exist here', async () => {
    const person = await makeUser(server, { app: app.id });
    const device = await addUser(server, {
      app: app.id,
      kind: 'device',
      clientId: 'buoy',
    });
    const anonymous = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    const root = jazer(server, server.admin.token, app.id);
    for (const id of [person.id, device, anonymous.user, server.admin.id]) {
      expect(await root.issue(id)).toMatchObject(failure(404));
      expect(await root.get(`${USERS}/${id}`)).toMatchObject(failure(404));
      expect(await root.change(id, {})).toMatchObject(failure(404));
      expect(await root.delete(`${USERS}/${id}`)).toMatchObject(failure(404));
      expect((await ok(root.get(`${USERS}?filter[id]=${id}`))).data).toEqual(
        [],
      );
    }

    for (const [id, carrier] of [
      [person.id, 'lasting'],
      [(await api.addUser()).id, 'key'],
    ]) {
      const issued = await ok(
        server.admin.post(`/user/${id}/access-token`, { carrier }),
      );
      const [session] = await server.storage.sql(
        'SELECT id FROM session WHERE userId = ? AND carrier = ?',
        [id, carrier],
      );
      expect(await root.get(`${TOKENS}/${session.id}`)).toMatchObject(
        failure(404),
      );
      expect(await root.delete(`${TOKENS}/${session.id}`)).toMatchObject(
        failure(404),
      );
      expect(
        (await ok(root.get(`${TOKENS}?filter[user]=${id}`))).meta.count,
      ).toBe(0);
      expect(await works(server.as(issued.accessToken))).toBe(true);
    }
  });
});

describe('keys', () => {
  it('lets the secret key and staff do it all, in either header', async () => {
    const staff = await makeAdmin(server, fixture.tenant);
    for (const key of [app.secretKey, staff.token]) {
      const token = await jazer(server, key, app.id).addToken(
        await api.addUser(),
      );
      for (const authorization of [key, `Bearer ${key}`]) {
        const by = jazer(server, undefined, app.id, { authorization });
        expect((await ok(by.get(`${TOKENS}/${token.id}`))).data).toEqual(token);
      }
    }
  });

  it('needs application-id only from staff, and it must be the app of the key', async () => {
    const source = { header: 'application-id' };
    const other = await makeApp(server, { tenant: fixture.tenant.id });
    const { user, token } = await loggedIn();
    await ok(jazer(server, fixture.key).get(USERS));
    expect(await jazer(server, server.admin.token).get(USERS)).toMatchObject(
      failure(400, source),
    );
    for (const by of [
      jazer(server, fixture.key, other.id),
      jazer(server, server.admin.token, 'nonsense'),
      jazer(server, other.publicKey, app.id, {
        authorization: token.attributes.token,
      }),
      jazer(server, other.publicKey, other.id, {
        authorization: token.attributes.token,
      }),
    ]) {
      expect(await by.get(`${USERS}/${user.id}`)).toMatchObject(
        failure(404, source),
      );
    }
  });

  it('lets a public key do nothing', async () => {
    const { user, token } = await loggedIn();
    const by = jazer(server, app.publicKey, app.id);
    expect(await by.issue(user.id)).toMatchObject(failure(404));
    expect(await by.get(`${USERS}/${user.id}`)).toMatchObject(failure(404));
    expect(await by.get(`${TOKENS}/${token.id}`)).toMatchObject(failure(404));
    expect(await by.post(USERS, userDocument())).toMatchObject(failure(403));
    expect(await by.get(USERS)).toMatchObject(failure(403));
    expect(await by.get(TOKENS)).toMatchObject(failure(403));
  });

  it('takes External alone for no credential at all', async () => {
    const { id } = await api.addUser();
    expect(await jazer(server, undefined, app.id).issue(id)).toMatchObject(
      failure(401, { header: 'api-key' }),
    );
  });

  it('lets a user read and change themself, and read and end their token', async () => {
    const [{ user, token, own }, other] = [await loggedIn(), await loggedIn()];
    expect((await ok(own.get(`${USERS}/me`))).data).toEqual(user);
    await ok(own.change(user.id, { name: 'Otokar' }));
    await ok(own.patch(`${USERS}/me`, userDocument({ age: 40 }, user.id)));
    expect((await ok(own.get(`${TOKENS}/me`))).data).toEqual(token);

    const second = await api.addToken(user);
    const shown = await ok(own.get(`${TOKENS}/${second.id}`));
    expect(shown.data.id).toBe(second.id);
    expect(JSON.stringify(shown)).not.toContain(second.attributes.token);
    expect(await own.get(`${USERS}/${other.user.id}`)).toMatchObject(
      failure(404),
    );
    expect(await own.delete(`${TOKENS}/${other.token.id}`)).toMatchObject(
      failure(404),
    );
    expect(await own.get(USERS)).toMatchObject(failure(403));
    expect(await own.post(USERS, userDocument())).toMatchObject(failure(403));
    expect(await own.get(TOKENS)).toMatchObject(failure(403));
    expect(
      await jazer(server, token.attributes.token).issue(user.id),
    ).toMatchObject(failure(403));

    await ok(own.delete(`${TOKENS}/${token.id}`));
    expect(await isAlive(token)).toBe(false);
  });

  it('lets a user delete themself', async () => {
    const { user, own } = await loggedIn();
    await ok(own.delete(`${USERS}/me`));
    expect(await api.get(`${USERS}/${user.id}`)).toMatchObject(failure(404));
  });

  it('holds a restricted key to its rules, whatever bearer token comes with it', async () => {
    const { user, token } = await loggedIn();
    const { key } = await makeAppKey(server, app, {
      privileges: all('write-users'),
      rules: [{ path: '/users/core\\.external-user', access: 'r' }],
    });
    for (const authorization of [
      '',
      token.attributes.token,
      server.admin.token,
    ]) {
      const by = jazer(server, key, app.id, { authorization });
      await ok(by.get(`${USERS}?sort=name`));
      expect(await by.post(USERS, userDocument())).toMatchObject(failure(403));
      expect(await by.get(`${USERS}/${user.id}`)).toMatchObject(failure(403));
      expect(await by.post(`${USERS}/${user.id}?_method=DELETE`)).toMatchObject(
        failure(403),
      );
      expect(await by.get(TOKENS)).toMatchObject(failure(403));
      expect(await by.issue(user.id)).toMatchObject(failure(403));
    }
  });

  it('holds a bearer key to its own rules beside the public key', async () => {
    const staff = await makeAdmin(server, fixture.tenant);
    const rules = [{ path: '/users/core\\.external-user', access: 'r' }];
    const { key } = await makeApiKey(server, staff, { rules });
    const by = jazer(server, app.publicKey, app.id, { authorization: key });
    await ok(by.get(USERS));
    expect(await by.get(TOKENS)).toMatchObject(failure(403));
  });

  it('does not let a good bearer token excuse a bad api-key', async () => {
    const by = jazer(server, 'k'.repeat(80), app.id, {
      authorization: app.secretKey,
    });
    expect(await by.get(USERS)).toMatchObject(failure(401));
  });

  it('keeps a reading key from writes and tokens', async () => {
    const { user, token } = await loggedIn();
    const { key } = await makeAppKey(server, app, {
      privileges: all('read-users'),
    });
    const by = jazer(server, key, app.id);
    await ok(by.get(`${USERS}/${user.id}`));
    expect(await by.change(user.id, {})).toMatchObject(failure(403));
    expect(await by.delete(`${USERS}/${user.id}`)).toMatchObject(failure(403));
    expect(await by.issue(user.id)).toMatchObject(failure(403));
    expect(await by.get(`${TOKENS}/${token.id}`)).toMatchObject(failure(403));
    expect(await by.get(`${TOKENS}/${NO_ID}`)).toMatchObject(failure(404));
  });

  it('neither issues nor shows the token of a user who outranks the key', async () => {
    const { user, token } = await loggedIn();
    await ok(server.admin.put(`/user/${user.id}/privileges`, all('read-log')));
    expect(await api.issue(user.id)).toMatchObject(failure(403));
    expect(await api.get(`${TOKENS}/${token.id}`)).toMatchObject(failure(403));
    expect(
      (await ok(api.get(`${TOKENS}?filter[user]=${user.id}`))).data,
    ).toEqual([]);
  });
});
