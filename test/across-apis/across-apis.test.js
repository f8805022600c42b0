import { addPassword, newName } from '../everyware/make.js';
import { newPerson } from '../evrythng/support.js';
import { jazer, USERS } from '../jazer/support.js';
import { giveRoles, makeAppFixture, statusOf } from '../support/access.js';
import { ok } from '../support/client.js';
import { addUser, newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

let tenant, app, secret, provider, fixture;
beforeAll(async () => {
  fixture = await makeAppFixture(server);
  ({ tenant, app, secret } = fixture);
  provider = jazer(server, app.secretKey, app.id);
});

const CAP = { cap: 'wool' };

/** Each way to make a user with the attribute `cap`, or a field that is stored as one. */
const makers = {
  async 'a person from HAL'(email) {
    const fields = { app: app.id, email, password: PASSWORD, attributes: CAP };
    return { sort: 'person', id: await addUser(server, fields), own: CAP };
  },
  async 'a person from EVRYTHNG'(email) {
    const appClient = server.as(app.publicKey);
    const path = '/auth/evrythng/users';
    const { evrythngUser: id, activationCode } = await ok(
      appClient.post(path, newPerson({ email, customFields: CAP })),
    );
    await ok(appClient.post(`${path}/${id}/validate`, { activationCode }));
    return { sort: 'person', id, own: CAP };
  },
  async 'a person from Userms'(email) {
    const { user } = await ok(
      secret.post('/api/v1/users', {
        user: { email, password: PASSWORD, uattr: CAP },
      }),
    );
    return { sort: 'person', id: user.id.$oid, own: CAP };
  },
  async 'an external user from Jazer'() {
    return { sort: 'external', id: (await provider.addUser(CAP)).id, own: CAP };
  },
  async 'a member of staff from HAL'(email) {
    const fields = { email, password: PASSWORD, attributes: CAP };
    const id = await addUser(server, { ...fields, tenant: tenant.id });
    return { sort: 'staff', id, own: CAP };
  },
  async 'a member of staff from Everyware'(email) {
    const own = { externalId: 'idp-52' };
    const user = await ok(
      server.admin.post(`/${tenant.id}/users`, {
        name: newName(),
        email,
        ...own,
      }),
    );
    await addPassword(server.admin, user);
    return { sort: 'staff', id: user.id, own };
  },
};

/** Fields that some API cannot show, or shows in a shape of its own. */
const PROFILE = {
  nickname: 'Tove',
  name: 'Tove A. Ekdal',
  givenName: 'Tove',
  middleName: 'Alva',
  birthdate: '1988-02-29',
  gender: 'non-binary',
  locale: 'sv-SE',
  zoneinfo: 'Europe/Stockholm',
  picture: 'https://pictures.test/tove.png',
  address: { locality: 'Visby', country: 'SE' },
  tags: ['crew', 'night shift'],
  expiresAt: '2099-01-02T03:04:05.678Z',
};
const ATTRIBUTES = {
  id: 7,
  type: 'gold',
  description: { long: true },
  joined: { $date: '2031-01-01' },
  left: null,
  decks: [[], {}, '', 0.5],
};

/** A new user, who is then given all that a user can have. */
async function fullUser(maker) {
  const email = newEmail();
  const { sort, id, own } = await makers[maker](email);
  const href = `/user/${id}`;
  const { admin } = server;
  expect((await ok(admin.get(href))).attributes).toEqual(own);
  const attributes = { ...own, ...ATTRIBUTES };
  await ok(admin.put(href, { ...PROFILE, attributes }));
  await ok(admin.put(`${href}/privileges`, { '*': ['sail'] }));
  await ok(admin.post(`${href}/identity`, { email: newEmail() }));
  const belongsTo =
    sort === 'staff' ? { app: undefined, tenant: tenant.id } : {};
  await ok(giveRoles(admin, { href }, await fixture.role(belongsTo)));
  const { accessToken: token } = await ok(admin.post(`${href}/access-token`));
  return { sort, id, href, email, token };
}

/** All that HAL shows of a user, but for who changed them last and when. */
async function stored({ href }) {
  const user = await ok(server.admin.get(href));
  const { _embedded } = await ok(
    server.admin.get(`${href}/identity?embed=item`),
  );
  for (const name of ['modifiedAt', 'modifiedBy', 'lastSeenAt', '_templates'])
    delete user[name];
  delete user._links;
  return { ...user, identities: _embedded.item };
}

async function sendBack(by, path, shown, edit) {
  const read = await ok(by.get(path));
  expect(read).toMatchObject(shown);
  await ok(by.put(path, { ...read, ...edit }));
}

const evrythngEditor =
  (collection) =>
  async ({ id }, { email, attributes, tags }) => {
    const shown = {
      email: email ?? '',
      firstName: 'Tove',
      birthday: { day: 29, month: 2, year: 1988 },
      customFields: attributes,
      tags,
    };
    const customFields = { ...attributes, rope: 12 };
    await sendBack(server.admin, `/${collection}/${id}`, shown, {
      lastName: 'Lind',
      customFields,
    });
    return { familyName: 'Lind', attributes: customFields };
  };

/** Each reads a user, sends the whole document back edited, and says what HAL should now show. */
const editors = {
  async HAL({ href }, { attributes }) {
    const edit = { middleName: 'Ada', attributes: { ...attributes, oars: 2 } };
    await sendBack(server.admin, href, { id: href.slice(-24) }, edit);
    return edit;
  },
  EVRYTHNG: evrythngEditor('users'),
  "EVRYTHNG's operators": evrythngEditor('operators'),
  async Everyware({ id }, { name, email, tags, expiresAt, attributes }) {
    await sendBack(
      server.admin,
      `/${tenant.id}/users/${id}`,
      { displayName: name, email, tagIds: tags, expirationDate: expiresAt },
      { displayName: 'T. Ekdal', externalUsername: 'tove' },
    );
    return {
      name: 'T. Ekdal',
      attributes: { ...attributes, externalUsername: 'tove' },
    };
  },
  async "Everyware's profile"({ token }, { name }) {
    await sendBack(
      server.as(token),
      '/user/profile',
      { displayName: name },
      { displayName: 'Tove E.' },
    );
    return { name: 'Tove E.' };
  },
  async Jazer({ id }, { attributes }) {
    const { data } = await ok(provider.get(`${USERS}/${id}`));
    const shown = { ...attributes, id: undefined, type: undefined };
    expect(data.attributes).toEqual(shown);
    await ok(provider.change(id, { ...data.attributes, knots: 9 }));
    return { attributes: { ...attributes, knots: 9 } };
  },
  async Userms({ id }, { email, attributes }) {
    const { user } = await ok(secret.get(`/api/v1/users/${id}`));
    expect([user.email, user.uattr]).toEqual([email, attributes]);
    const uattr = { ...attributes, berth: 'B4' };
    await ok(
      secret.put(`/api/v1/users/${user.uuid}`, { user: { ...user, uattr } }),
    );
    return { attributes: uattr };
  },
};

/** The APIs through which a manager can address each sort of user. */
const managers = {
  person: ['EVRYTHNG', 'Userms', 'HAL'],
  external: ['EVRYTHNG', 'Userms', 'Jazer', 'HAL'],
  staff: ["EVRYTHNG's operators", 'Everyware', 'HAL'],
};

async function editThrough(apis, user) {
  let expected = await stored(user);
  for (const api of apis) {
    expected = { ...expected, ...(await editors[api](user, expected)) };
    expect([api, await stored(user)]).toEqual([api, expected]);
  }
}

/** Every login that a sort of user has, with its statuses: accepted, deactivated, locked. */
const logins = {
  person: {
    HAL: {
      statuses: [201, 403, 429],
      open: ({ email }, password) =>
        server.anyone.post('/session', {
          identifier: email,
          password,
          app: app.id,
        }),
    },
    EVRYTHNG: {
      statuses: [201, 403, 429],
      open: ({ email }, password) =>
        server.as(app.publicKey).post('/auth/evrythng', { email, password }),
    },
    "EVRYTHNG's other login": {
      statuses: [201, 403, 429],
      open: ({ email }, password) =>
        server.as(app.publicKey).post('/users/login', { email, password }),
    },
    "EVRYTHNG's oldPassword": {
      statuses: [200, 403, 429],
      open: ({ id }, oldPassword) =>
        server.as(app.publicKey).put(`/users/${id}`, { oldPassword }),
    },
    Userms: {
      statuses: [200, 404, 429],
      open: ({ email }, password) =>
        secret.post('/api/v1/users/authenticate', { email, password }),
    },
  },
  staff: {
    HAL: {
      statuses: [201, 403, 429],
      open: ({ email }, password) =>
        server.anyone.post('/session', { identifier: email, password }),
    },
    Everyware: {
      statuses: [200, 401, 401],
      open: ({ email }, password) =>
        server.anyone.post('/authentication/user', {
          username: email,
          password,
        }),
    },
    Userms: {
      statuses: [200, 401, 429],
      open: ({ email }, password) =>
        server.anyone.post('/clients/sign_in', { client: { email, password } }),
    },
  },
  external: {
    HAL: {
      statuses: [200, 403],
      open: ({ href }) => secret.post(`${href}/access-token`),
    },
    Jazer: { statuses: [201, 403], open: ({ id }) => provider.issue(id) },
  },
};
const [ACCEPTED, DEACTIVATED, LOCKED] = [0, 1, 2];

async function expectAtEachLogin(user, state, password = PASSWORD) {
  for (const [api, { open, statuses }] of Object.entries(logins[user.sort])) {
    const status = await statusOf(open(user, password));
    expect([api, status]).toEqual([api, statuses[state]]);
  }
}

/** The APIs that take a token for a login, whether or not they then find something. */
async function apisThatKnow({ id, token }) {
  const paths = {
    HAL: '/session/current',
    EVRYTHNG: '/access',
    Everyware: '/authentication/info',
    Jazer: `${USERS}/me`,
    Userms: `/api/v1/users/${id}`,
  };
  const known = [];
  for (const [api, path] of Object.entries(paths)) {
    if ((await statusOf(server.as(token).get(path))) !== 401) known.push(api);
  }
  return known;
}

describe.each(Object.keys(makers))('%s', (maker) => {
  it('is read and changed through each API, and loses nothing', async () => {
    const user = await fullUser(maker);
    await editThrough(["Everyware's profile", ...managers[user.sort]], user);
    await expectAtEachLogin(user, ACCEPTED);
  });

  it('can log in nowhere once deactivated, whichever API edits them', async () => {
    const user = await fullUser(maker);
    expect(await apisThatKnow(user)).toHaveLength(5);
    await ok(
      user.sort === 'staff'
        ? server.admin.put(`/${tenant.id}/users/${user.id}`, {
            status: 'DISABLED',
          })
        : server.admin.put(user.href, { active: false }),
    );
    await editThrough(managers[user.sort], user);
    expect(await apisThatKnow(user)).toEqual([]);
    await expectAtEachLogin(user, DEACTIVATED);

    await ok(server.admin.put(user.href, { active: true }));
    expect(await apisThatKnow(user)).toEqual([]);
    await expectAtEachLogin(user, ACCEPTED);
  });
});

describe.each(['a person from Userms', 'a member of staff from Everyware'])(
  'the password of %s',
  (maker) => {
    it('is locked in every API by failures that are spread over them', async () => {
      const user = await fullUser(maker);
      const all = Object.values(logins[user.sort]);
      for (let failure = 0; failure < 10; failure++)
        await all[failure % all.length].open(user, 'a bad guess');
      const { lockedUntil } = await stored(user);
      expect(Date.parse(lockedUntil) - Date.now()).toBeGreaterThan(800_000);

      await editThrough(managers[user.sort], user);
      await expectAtEachLogin(user, LOCKED);
      // Jazer asks for no password, so it must not know a user who has one.
      expect(await statusOf(provider.issue(user.id))).toBe(404);
      const change = { currentPassword: PASSWORD, newPassword: 'nine herons' };
      expect(
        await statusOf(
          server.as(user.token).post('/user/credentials/password', change),
        ),
      ).toBe(429);
    });
  },
);

const NEW_PASSWORD = 'nine slow herons';

it.each([
  ['EVRYTHNG', 'a person from Userms', '/users/:id', (login) => login],
  [
    'Userms',
    'a person from EVRYTHNG',
    '/api/v1/users/:id',
    (user) => ({ user }),
  ],
  [
    'EVRYTHNG',
    'a member of staff from Everyware',
    '/operators/:id',
    (login) => login,
  ],
])(
  'takes the address and password that %s gives %s in every API',
  async (_api, maker, path, wrap) => {
    const user = await fullUser(maker);
    const { identities, ...before } = await stored(user);
    const email = newEmail();
    await ok(
      server.admin.put(
        path.replace(':id', user.id),
        wrap({ email, password: NEW_PASSWORD }),
      ),
    );
    const after = await stored(user);
    expect(after).toMatchObject({ ...before, email });
    expect(after.identities.map(({ value }) => value).toSorted()).toEqual(
      identities
        .map(({ value }) => (value === user.email ? email : value))
        .toSorted(),
    );
    expect(await apisThatKnow(user)).toEqual([]);
    await expectAtEachLogin({ ...user, email }, ACCEPTED, NEW_PASSWORD);
  },
);
