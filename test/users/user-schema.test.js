import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';

const GUARDED = ['privileges', 'roles', 'hasPassword', 'lockedUntil'];

const profile = {
  nickname: 'Ragna',
  name: 'Ragna Þöll Ósk',
  givenName: 'Ragna',
  middleName: 'Þöll',
  familyName: 'Ósk',
  birthdate: '1984-02-29',
  gender: 'female',
  locale: 'is-IS',
  zoneinfo: 'Atlantic/Reykjavik',
  picture: 'https://pictures.test/ragna.png',
  address: { streetAddress: ['Bryggja 4'], region: null, country: 'IS' },
  tags: ['pilot'],
  attributes: { boat: { length: 12.5, crew: ['Ari', null] } },
};

const server = useServer();
let schema;
let validate;

beforeAll(async () => {
  schema = await ok(server.anyone.get('/schema/user'));
  validate = addFormats(new Ajv({ strict: true })).compile(schema);
});

const faultsIn = (document) => (validate(document) ? [] : validate.errors);
const read = (id, reader = server.admin) => ok(reader.get(`/user/${id}`));

it("serves the schema to anyone, where a user's describedby link says", async () => {
  const { href, type } = (await read(server.admin.id))._links.describedby;
  expect(type).toBe('application/schema+json');
  expect(await server.anyone.get(href)).toMatchObject({
    status: 200,
    headers: { 'content-type': type },
    body: { $id: `${server.url}/schema/user`, title: 'User' },
  });
});

it.each([
  ['a person with a whole profile', { ...profile, phone: '+3545550142' }],
  ['a person with only a user name', { email: undefined, username: 'ragna' }],
  ['a person with a non-ASCII address', { email: 'þöll@bryggja.test' }],
  ['an inactive person', { active: false }],
  ['an external user', { kind: 'external', email: undefined }],
  ['a device', { kind: 'device', email: undefined, clientId: 'buoy-7' }],
])('fits %s, on the staff and in an app', async (_who, fields) => {
  for (const app of [undefined, (await makeApp(server)).id]) {
    const user = await read(await addUser(server, { ...fields, app }));
    expect(faultsIn(user)).toEqual([]);
  }
});

it('fits an anonymous user and a pending one', async () => {
  const { id: app } = await makeApp(server);
  const { anyone } = server;
  const session = await ok(anyone.post('/session', { app, anonymous: true }));
  const { id } = await ok(
    anyone.post('/sign-up', { app, email: newEmail(), password: PASSWORD }),
  );
  const users = [await read(session.user), await read(id)];
  expect(users).toMatchObject([{ kind: 'anonymous' }, { status: 'pending' }]);
  expect(users.flatMap(faultsIn)).toEqual([]);
});

it('fits a user who has grants and a role, and is locked out', async () => {
  const user = await makeUser(server, { privileges: { '*': ['moor'] } });
  const role = await ok(server.admin.post('/role', { name: 'Pilot' }));
  await ok(server.admin.put(`${user.href}/role`, { roles: [role.id] }));
  const guess = { ...user.login, password: 'not the password' };
  for (let tries = 0; tries < 20; tries++) {
    await server.anyone.post('/session', guess);
  }
  const document = await read(user.id);
  expect(document).toMatchObject({
    privileges: { '*': ['moor'] },
    roles: [{ id: role.id }],
    lockedUntil: expect.any(String),
  });
  expect(faultsIn(document)).toEqual([]);
});

it('fits the users that a list embeds', async () => {
  await addUser(server);
  const { item } = (await ok(server.admin.get('/user?embed=item')))._embedded;
  expect(item.length).toBeGreaterThan(1);
  expect(item.flatMap(faultsIn)).toEqual([]);
});

it('requires exactly the fields that every reader gets', async () => {
  const reader = await makeUser(server, {
    privileges: { '*': ['read-users'] },
  });
  const document = await read(await addUser(server), reader);
  expect(faultsIn(document)).toEqual([]);
  for (const name of GUARDED) expect(document).not.toHaveProperty(name);
  const fields = Object.keys(document).filter((name) => !name.startsWith('_'));
  expect(schema.required.toSorted()).toEqual(fields.toSorted());
});

it('names exactly the fields that an admin gets', async () => {
  const document = await read(await addUser(server));
  expect(Object.keys(schema.properties).toSorted()).toEqual(
    Object.keys(document).toSorted(),
  );
});

it.each([
  ['an unknown field', { shoeSize: 41 }],
  ['an unknown kind', { kind: 'robot' }],
  ['a time that is a number', { createdAt: 0 }],
  ['no nickname', { nickname: undefined }],
  ['an unknown part of an address', { address: { planet: 'Mars' } }],
  ['a link without a target', { _links: { self: {} } }],
])('does not fit a document with %s', async (_what, change) => {
  const document = await read(server.admin.id);
  expect(faultsIn({ ...document, ...change })).toHaveLength(1);
});
