import { ok } from '../support/client.js';
import { everyItem, query } from '../support/every-page.js';
import { addUser, makeApp, PASSWORD } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const LONG = 'x'.repeat(300);

const people = {
  Ada: {
    email: 'Ada_L@people.test',
    name: 'Ada de Günter',
    tags: ['crew', 'night'],
    attributes: {
      plan: { seats: 5, tier: 'gold' },
      zip: '1234',
      on: true,
      note: `${LONG}a`,
      town: 'Ko\u0308ln',
    },
  },
  bo: {
    email: 'adaxl@people.test',
    familyName: 'Gunter',
    tags: ['crew'],
    attributes: {
      plan: { seats: 10, tier: 'Gold' },
      zip: 1234,
      on: 'true',
      note: `${LONG}b`,
      boats: [{ feet: 20 }, { feet: 40 }],
    },
  },
  '100% Cy': {
    email: 'cy%@bücher.test',
    username: 'Skipper',
    phone: '+351210000000',
    active: false,
    tags: ['Crew'],
    attributes: { plan: { seats: '7', tier: 'tin' }, on: null, "it's": 'a=b' },
  },
  Pump: {
    kind: 'device',
    clientId: 'North-7',
    email: undefined,
    attributes: { plan: { seats: -0.5 } },
  },
  Émile: { kind: 'external', email: undefined },
};

let app;

beforeAll(async () => {
  app = await makeApp(server);
  for (const [index, [nickname, fields]] of Object.entries(people).entries()) {
    const id = await addUser(server, { app: app.id, nickname, ...fields });
    await server.storage.sql(
      'UPDATE `user` SET createdAt = ?, modifiedAt = ? WHERE id = ?',
      [Date.UTC(2020, 0, 1 + index), Date.UTC(2021, 0, 5 - index), id],
    );
  }
  await addUser(server, { ...people.Ada, nickname: 'Ada of the staff' });
});

async function find(search, { secretKey } = app) {
  const users = await everyItem(
    server.as(secretKey),
    `/user?${query({ limit: 2, ...search })}`,
  );
  return users.map(({ nickname }) => nickname);
}

it.each([
  [{ emailPrefix: 'ADA' }, ['Ada', 'bo']],
  [{ emailPrefix: 'ada_' }, ['Ada']],
  [{ emailPrefix: '%' }, []],
  [{ emailPrefix: 'cy%@BÜ' }, ['100% Cy']],
  [{ emailPrefix: 'skip' }, []],
  [{ email: 'CY%@xn--bcher-kva.test' }, ['100% Cy']],
  [{ email: 'ada' }, []],
  [{ namePrefix: 'GU\u0308' }, ['Ada']],
  [{ namePrefix: 'gu' }, ['bo']],
  [{ namePrefix: 'ada de g' }, ['Ada']],
  [{ namePrefix: 'nter' }, []],
  [{ namePrefix: '100%' }, ['100% Cy']],
  [{ namePrefix: '1%' }, []],
  [{ namePrefix: '_' }, []],
  [{ namePrefix: "\\' OR 1=1 -- :search0 ?" }, []],
  [{ q: 'ada' }, ['Ada', 'bo']],
  [{ q: 'ada', status: 'inactive' }, []],
  [{ q: 'é' }, ['Émile']],
  [{ q: 'skip' }, ['100% Cy']],
  [{ q: '+35121' }, ['100% Cy']],
  [{ q: 'North' }, ['Pump']],
  [{ clientId: 'North-7' }, ['Pump']],
  [{ clientId: 'north-7' }, []],
  [{ status: 'inactive' }, ['100% Cy']],
  [{ kind: 'person', status: 'active' }, ['Ada', 'bo']],
  [{ kind: 'external', q: '', tag: '', attribute: '' }, ['Émile']],
  [{ tag: 'crew' }, ['Ada', 'bo']],
  [{ tag: ['crew', 'night'] }, ['Ada']],
  [{ tag: 'cre' }, []],
  [
    { createdSince: '2020-01-02', createdBefore: '2020-01-04' },
    ['bo', '100% Cy'],
  ],
  [{ createdBefore: '2020-01-02T01:00:00+01:00' }, ['Ada']],
  [{ createdBefore: '1970-01-01' }, []],
  [{ modifiedSince: '2021-01-04' }, ['Ada', 'bo']],
  [{ modifiedBefore: '2021-01-02' }, ['Émile']],
  [{ sort: 'nickname' }, ['100% Cy', 'Ada', 'bo', 'Pump', 'Émile']],
  [{ sort: '-nickname', kind: 'person' }, ['bo', 'Ada', '100% Cy']],
  [{ sort: '-createdAt', kind: 'person' }, ['100% Cy', 'bo', 'Ada']],
  [{ sort: 'modifiedAt', kind: 'person' }, ['100% Cy', 'bo', 'Ada']],
])('finds by %j', async (search, expected) => {
  expect(await find(search)).toEqual(expected);
});

it.each([
  ['plan.tier=gold', ['Ada']],
  ['plan.tier="gold "', []],
  ['Plan.tier=gold', []],
  ['tier=gold', []],
  ['plan.seats>5', ['bo']],
  ['plan.seats >= 5', ['Ada', 'bo']],
  ['plan.seats<0', ['Pump']],
  ['plan.seats>"5"', ['100% Cy']],
  ['plan.tier<gold', ['bo']],
  [['plan.seats>0', 'plan.seats<=5'], ['Ada']],
  ['plan.seats in [10, "7"]', ['bo', '100% Cy']],
  ['plan.seats in []', []],
  ['zip=1234', ['Ada', 'bo']],
  ['zip="1234"', ['Ada']],
  ['zip in [1234]', ['bo']],
  ['on in [true]', ['Ada']],
  ['on=null', ['100% Cy']],
  ['on>a', ['bo']],
  ['boats.feet>30', ['bo']],
  ['town=Köln', ['Ada']],
  ['town=Koln', []],
  ["it's=a=b", ['100% Cy']],
])('finds by the attribute %j', async (attribute, expected) => {
  expect(await find({ attribute })).toEqual(expected);
});

it('tells long values apart by their ends', async () => {
  expect(await find({ attribute: `note=${LONG}b` })).toEqual(['bo']);
});

it('takes as many filters as it allows, all at once', async () => {
  const attribute = Array.from(
    { length: 10 },
    (_, index) => `plan.seats>${-index}`,
  );
  const texts = {
    q: 'a',
    emailPrefix: 'a',
    namePrefix: 'a',
    email: people.Ada.email,
  };
  expect(
    await find({ ...texts, attribute, tag: Array(10).fill('crew') }),
  ).toEqual(['Ada']);
});

it.each([
  { attribute: 'plan' },
  { attribute: '=5' },
  { attribute: 'on>true' },
  { attribute: 'plan={"seats":5}' },
  { attribute: 'zip in [1' },
  { attribute: Array(11).fill('a=1') },
  { createdSince: '2020-02-30' },
  { createdSince: '2020-01-01T00:00' },
  { status: 'Active' },
  { sort: 'password' },
  { limit: 101 },
  { cursor: 'made-up' },
  { colour: 'red' },
])('refuses %j', async (search) => {
  expect(await server.admin.get(`/user?${query(search)}`)).toMatchObject(
    invalid(Object.keys(search)[0]),
  );
});

it('says to encode the + of a zone that arrives as a space', async () => {
  const since = (time) => server.admin.get(`/user?createdSince=${time}`);
  expect((await since('2020-01-01T00:00+01:00')).body.detail).toContain('%2B');
  expect((await since('2020-01-01T00:00%2B01:00')).status).toBe(200);
});

it('counts all matches on each page, and keeps a cursor to its order', async () => {
  const first = await ok(
    server.admin.get(`/user?app=${app.id}&kind=person&sort=nickname&limit=2`),
  );
  const { href } = first._links.next;
  expect([first.total, (await ok(server.admin.get(href))).total]).toEqual([
    3, 3,
  ]);
  expect(await server.admin.get(href.replace('sort=', 'sort=-'))).toMatchObject(
    invalid('cursor'),
  );
});

it('finds a user by what they are now, not by what they were', async () => {
  const own = await makeApp(server);
  const profile = (word) => ({
    nickname: word,
    tags: [word],
    attributes: { word },
  });
  const id = await addUser(server, { app: own.id, ...profile('old') });
  await addUser(server, { app: own.id, nickname: 'night' });
  await ok(server.admin.put(`/user/${id}`, profile('new')));
  await ok(server.admin.put(`/user/${id}/password`, { newPassword: PASSWORD }));
  for (const [word, expected] of [
    ['old', []],
    ['new', ['new']],
  ]) {
    for (const search of [
      { q: word },
      { tag: word },
      { attribute: `word=${word}` },
    ]) {
      expect(await find(search, own)).toEqual(expected);
    }
  }
  expect(await find({ sort: 'nickname' }, own)).toEqual(['new', 'night']);
});

it('finds nobody by an address that they have only claimed', async () => {
  const own = await makeApp(server);
  const id = await addUser(server, { app: own.id, nickname: 'Mal' });
  const email = 'captain@people.test';
  const { _links } = await ok(
    server.admin.post(`/user/${id}/identity`, { email }),
  );
  const results = () =>
    Promise.all(
      ['email', 'emailPrefix', 'q'].map((name) => find({ [name]: email }, own)),
    );
  expect(await results()).toEqual([[], [], []]);
  await ok(server.admin.post(`${_links.self.href}/mark-verified`));
  expect(await results()).toEqual([['Mal'], ['Mal'], ['Mal']]);
});

it("finds a group's members and a role's holders", async () => {
  const own = await makeApp(server);
  const add = (nickname) => addUser(server, { app: own.id, nickname });
  const [member, holder] = [await add('Member'), await add('Holder')];
  const group = await ok(
    server.admin.post('/group', { name: 'Crew', app: own.id }),
  );
  const role = await ok(
    server.admin.post('/role', { name: 'Pilot', app: own.id }),
  );
  await ok(
    server.admin.patch(`/group/${group.id}`, {
      operation: 'add-member',
      memberHref: `/user/${member}`,
    }),
  );
  await ok(server.admin.put(`/user/${holder}/role`, { roles: [role.id] }));
  expect(await find({ group: group.id }, own)).toEqual(['Member']);
  expect(await find({ role: role.id }, own)).toEqual(['Holder']);
});

it.each(['nickname', '-nickname', 'createdAt', '-modifiedAt'])(
  'pages through ties in %s while users go',
  async (sort) => {
    const own = await makeApp(server);
    const ids = [];
    while (ids.length < 7) ids.push(await addUser(server, { app: own.id }));
    await server.storage.sql(
      'UPDATE `user` SET createdAt = 5, modifiedAt = 5 WHERE appId = ?',
      [own.id],
    );
    const seen = [];
    for (let href = `/user?app=${own.id}&limit=2&sort=${sort}`; href;) {
      const { _links } = await ok(server.admin.get(href));
      seen.push(..._links.item.map((item) => item.href.split('/').at(-1)));
      await ok(server.admin.delete(_links.item.at(-1).href));
      href = _links.next?.href;
    }
    expect(seen).toEqual(sort.startsWith('-') ? ids.reverse() : ids);
  },
);
