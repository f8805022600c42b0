import { NO_ID, statusOf } from '../support/access.js';
import { ok } from '../support/client.js';
import { addUser, newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  addApplication,
  addUserRole,
  expectRefusal,
  holding,
  ID,
  KEY,
  makeAccount,
  newPerson,
  TIME,
} from './support.js';
import { expectValidUser } from './user-schema.js';

const server = useServer();
const NEXT = 'nine amber kettles';
const SIGN_UP = '/auth/evrythng/users';
let account, operator, app, trusted, signUp, appIds;

beforeAll(async () => {
  account = await makeAccount(server);
  ({ operator, app, trusted, signUp } = account);
  appIds = { project: account.project.id, app: account.application.id };
});

async function answer(pending, status) {
  const response = await pending;
  expect([response.status, response.text]).toEqual([
    status,
    expect.any(String),
  ]);
  expect(response.headers['content-type']).toMatch(/^application\/json/);
  expect(response.headers['cache-control']).toBe('no-store');
  return response.body;
}

const documentOf = ({ id, email }) => ({
  id,
  email,
  createdAt: TIME,
  updatedAt: TIME,
  firstName: 'Noor',
  lastName: 'Halvorsen',
  ...appIds,
});

describe.each(['', '/v2'])('under "%s/"', (base) => {
  it('creates a user, who logs in only once validated', async () => {
    const person = newPerson();
    const login = { email: person.email, password: PASSWORD };
    const response = await app.post(base + SIGN_UP, person);
    const made = await answer(response, 201);
    const { evrythngUser: id, activationCode } = made;
    expect(made).toEqual({
      evrythngUser: ID,
      activationCode: expect.stringMatching(/^[A-Za-z0-9]{8}$/),
      status: 'inactive',
      email: person.email,
    });
    expect(response.headers.location).toBe(`${server.url}${base}/users/${id}`);
    await expectRefusal(app.post(`${base}/auth/evrythng`, login), 403);
    expect(
      await answer(
        app.post(`${base}${SIGN_UP}/${id}/validate`, { activationCode }),
        201,
      ),
    ).toEqual({ status: 'active', evrythngUser: id, evrythngApiKey: KEY });
    expect(await answer(app.post(`${base}/auth/evrythng`, login), 201)).toEqual(
      {
        socialNetwork: 'evrythng',
        status: 'active',
        evrythngUser: id,
        evrythngApiKey: KEY,
        email: person.email,
      },
    );
  });

  it('logs in with access info, by address or by id', async () => {
    const user = await signUp();
    for (const who of [
      { email: user.email },
      { evrythngUser: user.id },
      { email: user.id },
    ]) {
      const body = await answer(
        app.post(`${base}/users/login`, { ...who, password: PASSWORD }),
        201,
      );
      expect(body).toEqual({
        ...documentOf(user),
        access: {
          id: ID,
          ...appIds,
          user: user.id,
          actor: user.id,
          role: 'base_app_user',
          apiKey: KEY,
        },
      });
      expectValidUser(body);
    }
  });

  it('lists, reads, updates and deletes a user', async () => {
    const user = await signUp();
    const path = base + user.path;
    expect((await answer(operator.get(`${base}/users`), 200))[0]).toEqual(
      documentOf(user),
    );
    expect(await answer(operator.get(path), 200)).toEqual(documentOf(user));
    expect(
      await answer(operator.put(path, { firstName: 'Ines' }), 200),
    ).toEqual({ ...documentOf(user), firstName: 'Ines' });
    expect(await operator.delete(path)).toMatchObject({
      status: 200,
      text: '',
    });
    await expectRefusal(operator.get(path), 404);
    await expectRefusal(user.get(`${base}/access`), 401);
  });

  it('logs out one key', async () => {
    const user = await signUp();
    const other = holding(
      server,
      (await ok(app.post('/auth/evrythng', user.login))).evrythngApiKey,
    );
    expect(
      await answer(
        user.post(`${base}/auth/all/logout`, undefined, {
          'content-type': 'application/json',
        }),
        201,
      ),
    ).toEqual({ logout: 'ok' });
    await expectRefusal(user.get(user.path), 401);
    await ok(other.get(user.path));
  });
});

describe('a user document', () => {
  const profile = {
    birthday: { day: 3, month: 2, year: 1987 },
    gender: 'female',
    timezone: 'Europe/Oslo',
    locale: 'nb-no',
    photo: 'https://pictures.test/noor.png',
    customFields: { Row: { number: 4 } },
    tags: ['night', 'crew'],
  };

  it('keeps every field, and null clears one', async () => {
    const user = await signUp(profile);
    const body = await ok(user.get(`${user.path}?withScopes=true`));
    expect(body).toEqual({
      ...documentOf(user),
      ...profile,
      scopes: { projects: [appIds.project], users: [] },
    });
    expectValidUser(body);
    await ok(user.put(user.path, body));
    const cleared = Object.fromEntries(
      Object.keys(profile).map((name) => [name, null]),
    );
    expect(await ok(user.put(user.path, cleared))).toEqual(documentOf(user));
  });

  it('is valid for a user made elsewhere, and loses nothing when sent back', async () => {
    const hidden = {
      gender: 'non-binary',
      middleName: 'Ro',
      address: { country: 'NO' },
    };
    const id = await addUser(server, {
      app: appIds.app,
      email: undefined,
      username: 'ro',
      ...hidden,
    });
    const body = await ok(operator.get(`/users/${id}`));
    expectValidUser(body);
    await ok(
      operator.put(`/users/${id}`, { ...body, gender: null, lastName: 'Vik' }),
    );
    expect(await ok(operator.get(`/user/${id}`))).toMatchObject({
      ...hidden,
      familyName: 'Vik',
    });
  });

  it.each([
    [{ firstName: undefined }, /^firstName is required/],
    [{ email: 'nobody' }, /^email/],
    [{ password: 'seven77' }, /8 to 30/],
    [{ password: 'x'.repeat(31) }, /8 to 30/],
    [{ gender: 'other' }, /^gender/],
    [
      { birthday: { day: 30, month: 2, year: 1990 } },
      /^birthday must be a real date/,
    ],
    [{ birthday: { day: 3 } }, /^birthday.month/],
    [{ timezone: 'Mars/Base' }, /^timezone/],
    [{ photo: 'javascript:0' }, /^photo/],
    [{ tags: ['x'.repeat(61)] }, /^tags/],
    [{ customFields: [] }, /^customFields/],
    [{ role: 'admin' }, /^role is not a known/],
    [{ scopes: { projects: [NO_ID] } }, /^scopes.projects/],
    [{ anonymous: true }, /^anonymous/],
  ])('is refused with %j', async (fields, text) => {
    await expectRefusal(app.post(SIGN_UP, newPerson(fields)), 400, text);
  });

  it('has an address that is unique in its application alone', async () => {
    const [{ email }, other] = [await signUp(), await signUp()];
    await expectRefusal(
      app.post(SIGN_UP, newPerson({ email: email.toUpperCase() })),
      409,
    );
    await expectRefusal(
      operator.put(other.path, { email, firstName: 'Lost' }),
      409,
    );
    expect(await ok(operator.get(other.path))).toEqual(documentOf(other));
    await (await addApplication(server, account)).signUp({ email });
  });
});

describe('activation', () => {
  it('shows the code to operator and trusted keys alone', async () => {
    const { evrythngUser: id, activationCode } = await ok(
      app.post(SIGN_UP, newPerson()),
    );
    for (const key of [operator, trusted]) {
      expect(await ok(key.get(`/users/${id}/status`))).toEqual({
        activated: false,
        activationCode,
      });
    }
    await expectRefusal(app.get(`/users/${id}/status`), 404);
    const user = await signUp();
    expect(await ok(user.get(`${user.path}/status`))).toEqual({
      activated: true,
      activationDate: TIME,
    });
  });

  it('allows five tries', async () => {
    const { evrythngUser: id, activationCode } = await ok(
      app.post(SIGN_UP, newPerson()),
    );
    for (const code of [...Array(5).fill('wrong'), activationCode]) {
      await expectRefusal(
        app.post(`${SIGN_UP}/${id}/validate`, { activationCode: code }),
        400,
        /^activationCode/,
      );
    }
  });
});

describe('an anonymous user', () => {
  async function anonymous(body) {
    const made = await answer(app.post(`${SIGN_UP}?anonymous=true`, body), 201);
    return {
      ...holding(server, made.evrythngApiKey),
      made,
      path: `/users/${made.evrythngUser}`,
    };
  }

  it.each([{ anonymous: true }, {}, undefined])(
    'is made from %j, and is not listed',
    async (body) => {
      const { made, get, put, path } = await anonymous(body);
      expect(made).toEqual({
        evrythngUser: ID,
        status: 'anonymous',
        email: expect.stringMatching(/^anon-.*@/),
        evrythngApiKey: KEY,
        socialNetwork: 'evrythng',
      });
      const document = await ok(get(path));
      expectValidUser(document);
      expect(
        await ok(put(path, { ...document, firstName: 'Kit' })),
      ).toMatchObject({ firstName: 'Kit', email: made.email });
      expect(await ok(operator.get(`/users?ids=${made.evrythngUser}`))).toEqual(
        [],
      );
      await ok(operator.delete(path));
    },
  );

  it('keeps its id and fields when it gets an address and a password', async () => {
    const { made, get, put, path } = await anonymous({
      customFields: { scans: 2 },
    });
    const login = { email: newEmail(), password: PASSWORD };
    await expectRefusal(put(path, { email: login.email }), 400, /^password/);
    const { activationCode } = await ok(put(path, login));
    expect(await ok(get(`${path}/status`))).not.toHaveProperty(
      'activationCode',
    );
    await ok(
      app.post(`${SIGN_UP}/${made.evrythngUser}/validate`, { activationCode }),
    );
    expect(await ok(app.post('/users/login', login))).toMatchObject({
      id: made.evrythngUser,
      customFields: { scans: 2 },
    });
  });
});

describe('a password', () => {
  it.each(['user', 'app', 'operator'])(
    'is changed with the old one and the key of the %s',
    async (caller) => {
      const user = await signUp();
      const key = { user, app, operator }[caller];
      await expectRefusal(
        key.put(user.path, { password: NEXT, oldPassword: 'not this one' }),
        401,
      );
      await expectRefusal(
        key.put(user.path, { password: 'short', oldPassword: PASSWORD }),
        400,
      );
      expect(
        await answer(
          key.put(user.path, { password: NEXT, oldPassword: PASSWORD }),
          200,
        ),
      ).toEqual(documentOf(user));
      expect((await ok(operator.get(`/user/${user.id}/sessions`))).total).toBe(
        caller === 'user' ? 1 : 0,
      );
      await expectRefusal(app.post('/auth/evrythng', user.login), 401);
      await ok(
        app.post('/auth/evrythng', { email: user.email, password: NEXT }),
      );
    },
  );

  it("is needed for a user's own new password or address, and not for an operator", async () => {
    const user = await signUp();
    const email = newEmail();
    await expectRefusal(
      user.put(user.path, { password: NEXT }),
      400,
      /^oldPassword/,
    );
    await expectRefusal(user.put(user.path, { email }), 400, /^oldPassword/);
    await expectRefusal(app.put(user.path, { password: NEXT }), 404);
    await ok(user.put(user.path, { email, oldPassword: PASSWORD }));
    await ok(operator.put(user.path, { password: NEXT }));
    await ok(app.post('/auth/evrythng', { email, password: NEXT }));
  });

  it('locks every login route after too many guesses', async () => {
    const user = await signUp();
    for (let count = 0; count < 10; count++)
      await app.put(user.path, { password: NEXT, oldPassword: 'a guess' });
    for (const path of ['/auth/evrythng', '/users/login']) {
      const { headers } = await expectRefusal(app.post(path, user.login), 429);
      expect(Number(headers['retry-after'])).toBeGreaterThan(0);
    }
  });

  it('does not let a deactivated user in', async () => {
    const user = await signUp();
    await ok(operator.put(`/user/${user.id}`, { active: false }));
    await expectRefusal(user.get(user.path), 401);
    await expectRefusal(app.post('/users/login', user.login), 403);
    await expectRefusal(
      app.put(user.path, { password: NEXT, oldPassword: PASSWORD }),
      403,
    );
    expect(await ok(operator.get(`${user.path}/status`))).toEqual({
      activated: false,
    });
  });
});

describe('the list of users', () => {
  it('has 30 a page, newest first, with a count and a wholly encoded link', async () => {
    const own = await makeAccount(server);
    const ids = [];
    while (ids.length < 31)
      ids.unshift((await ok(own.app.post(SIGN_UP, newPerson()))).evrythngUser);
    const { body, headers } = await server.anyone.get(
      `/v2/users?access_token=${own.trusted.token}`,
    );
    expect(body.map(({ id }) => id)).toEqual(ids.slice(0, 30));
    expect(headers).toMatchObject({
      'x-result-count': '31',
      link: `<${encodeURIComponent(`${server.url}/v2/users?page=2`)}>; rel="next"`,
    });
    const last = await own.operator.get('/users?page=2');
    expect([last.body.length, last.headers.link]).toEqual([1, undefined]);
    expect(
      await ok(own.operator.get('/users?sortOrder=ASCENDING&perPage=1')),
    ).toMatchObject([{ id: ids[30] }]);
    expect(
      (await own.operator.send('HEAD', '/users')).headers['x-result-count'],
    ).toBe('31');
  });

  it('filters by address, names, ids and project', async () => {
    const one = await signUp({ firstName: 'Quill', lastName: 'Ash, Jr' });
    const two = await signUp({ firstName: 'Quince', lastName: '100%' });
    const found = async (query) =>
      (await ok(operator.get(`/users?${new URLSearchParams(query)}`))).map(
        ({ id }) => id,
      );
    expect(await found({ filter: 'firstName=Qui*' })).toEqual([two.id, one.id]);
    expect(
      await found({ filter: 'firstName=Quill,Quince&lastName=100%' }),
    ).toEqual([two.id]);
    expect(await found({ filter: 'lastName=Ash\\, Jr' })).toEqual([one.id]);
    expect(
      await found({ filter: `email=${one.email}`, project: appIds.project }),
    ).toEqual([one.id]);
    expect(await found({ ids: `${one.id},unknown` })).toEqual([one.id]);
    expect(await found({ ids: 'unknown' })).toEqual([]);
    expect(await found({ project: NO_ID })).toEqual([]);
    await expectRefusal(operator.get(`${one.path}?project=${NO_ID}`), 404);
  });

  it.each([
    'perPage=0',
    'perPage=101',
    'page=x',
    'page=1&page=2',
    'sortOrder=UP',
    'filter=gender=male',
    'filter=email',
    'filter=email=',
    'filter=email=%2500',
    'filter=a&filter=b',
    'filter=email=a%26email=b',
    'project=x',
  ])('refuses ?%s', (query) =>
    expectRefusal(operator.get(`/users?${query}`), 400),
  );
});

describe('an access', () => {
  it.each(['grantor', 'receiver'])(
    'lends a role until the %s deletes it',
    async (ender) => {
      const [grantor, receiver] = [await signUp(), await signUp()];
      const role = await addUserRole(account, [
        { path: '/thngs/*', access: 'rd' },
      ]);
      const response = await grantor.post('/accesses', {
        email: receiver.email,
        role: role.id,
      });
      const made = await answer(response, 201);
      expect(made).toEqual({
        id: ID,
        ...appIds,
        user: grantor.id,
        actor: receiver.id,
        role: role.id,
        customFields: { email: receiver.email },
      });
      expect(response.headers.location).toBe(
        `${server.url}/accesses/${made.id}`,
      );
      const list = await answer(receiver.get('/accesses'), 200);
      expect(list).toEqual([
        {
          id: ID,
          ...appIds,
          user: receiver.id,
          actor: receiver.id,
          role: 'base_app_user',
          apiKey: receiver.token,
        },
        { ...made, apiKey: KEY },
      ]);
      expect(await ok(receiver.get('/accesses?perPage=1&page=2'))).toEqual([
        list[1],
      ]);
      expect(await ok(grantor.get('/accesses'))).toHaveLength(1);
      await expectRefusal(receiver.delete(`/accesses/${list[0].id}`), 409);

      const shared = holding(server, list[1].apiKey);
      expect(await account.allows(shared, 'GET', '/thngs/7')).toBe(true);
      expect(await account.allows(shared, 'PUT', '/thngs/7')).toBe(false);
      // The role allows this, and its grantor may not.
      expect(await account.allows(shared, 'DELETE', '/thngs/7')).toBe(false);
      expect(await ok(shared.get(grantor.path))).toEqual({
        id: grantor.id,
        ...appIds,
      });
      await expectRefusal(shared.put(grantor.path, { firstName: 'Mine' }), 403);
      await expectRefusal(shared.get('/accesses'), 403);

      expect(
        await { grantor, receiver }[ender].delete(`/accesses/${made.id}`),
      ).toMatchObject({ status: 204, text: '' });
      await expectRefusal(shared.get('/access'), 401);
    },
  );

  it("needs a role in scope of the user's role and project", async () => {
    const own = await makeAccount(server);
    const [grantor, { email }] = [await own.signUp(), await own.signUp()];
    const roles = [
      await addUserRole(own),
      await addUserRole(own, [], {
        scopes: { roles: ['base_app_user'], projects: [] },
      }),
      await addUserRole(own, [], {
        scopes: { roles: [], projects: [own.project.id] },
      }),
    ];
    const lend = ({ id }) =>
      statusOf(grantor.post('/accesses', { email, role: id }));
    expect(await Promise.all(roles.map(lend))).toEqual([201, 404, 404]);
    expect(await ok(grantor.get('/roles'))).toMatchObject([
      { id: roles[0].id },
    ]);

    expect(
      await ok(grantor.get(`/roles/${roles[0].id}?withScopes=true`)),
    ).not.toHaveProperty('scopes');

    const held = roles[2];
    await ok(own.operator.put(own.applicationPath, { defaultRole: held.id }));
    expect(await lend(held)).toBe(404);
    await ok(
      own.operator.put(`/roles/${held.id}`, { scopes: { roles: [held.id] } }),
    );
    expect(await lend(held)).toBe(201);
  });
});

describe('keys and refusals', () => {
  it('gives each kind of key its own rights', async () => {
    const [user, other] = [await signUp(), await signUp()];
    const rights = [
      ['GET', '/access', undefined, [200, 200, 200, 200]],
      ['GET', '/users', undefined, [403, 200, 200, 403]],
      ['GET', user.path, undefined, [404, 200, 200, 200]],
      ['PUT', other.path, { firstName: 'Ada' }, [404, 200, 200, 404]],
      ['GET', `/users/${operator.id}`, undefined, [404, 404, 404, 404]],
      ['GET', `/operators/${user.id}`, undefined, [404, 404, 404, 404]],
      ['POST', '/auth/evrythng', user.login, [201, 201, 403, 403]],
      ['GET', '/applications/me', undefined, [200, 200, 403, 403]],
      ['PUT', '/applications/me', { description: 'New' }, [403, 200, 403, 403]],
      [
        'GET',
        `${account.applicationPath}/secretKey`,
        undefined,
        [403, 403, 200, 404],
      ],
      ['GET', '/projects', undefined, [403, 403, 200, 403]],
      ['POST', '/projects', { name: 'More' }, [403, 403, 201, 403]],
      ['GET', '/roles', undefined, [403, 200, 200, 200]],
      ['GET', '/roles/admin/permissions', undefined, [403, 200, 200, 403]],
      ['GET', '/accesses', undefined, [403, 403, 200, 200]],
    ];
    for (const [method, path, body, expected] of rights) {
      const statuses = await Promise.all(
        [app, trusted, operator, user].map((key) =>
          statusOf(key.send(method, path, body)),
        ),
      );
      expect([method, path, statuses]).toEqual([method, path, expected]);
    }
    await expectRefusal(app.post('/auth/all/logout'), 403);
  });

  it("answers in EVRYTHNG's format", async () => {
    const json = { 'content-type': 'application/json' };
    await expectRefusal(server.anyone.get('/users'), 401);
    await expectRefusal(
      server.anyone.get('/users?access_token=a&access_token=b'),
      401,
    );
    await expectRefusal(holding(server, 'k'.repeat(80)).get('/access'), 401);
    await expectRefusal(
      app.post('/auth/evrythng', { email: newEmail(), password: PASSWORD }),
      401,
    );
    await expectRefusal(
      app.post('/auth/evrythng', { password: PASSWORD }),
      400,
    );
    await expectRefusal(app.post(SIGN_UP, '{"email":', json), 400);
    await expectRefusal(operator.put(`/operators/${operator.id}`, []), 400);
    await expectRefusal(
      app.post(SIGN_UP, 'text', { 'content-type': 'text/plain' }),
      415,
    );
    await expectRefusal(operator.get('/v2/thngs'), 404);
    await expectRefusal(operator.get('/users/%F0%9F%8C%B1'), 404);
    await expectRefusal(operator.patch('/users', {}), 405);
  });

  it('takes no login cookie', async () => {
    const user = await signUp();
    await expectRefusal(
      server.anyone.get(user.path, {
        cookie: `hallpass_session=${user.token}`,
      }),
      401,
    );
  });
});
