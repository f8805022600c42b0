import { setTimeout } from 'node:timers/promises';
import { NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { useServer } from '../support/server.js';
import {
  failure,
  makeJazerFixture,
  TOKEN,
  TOKENS,
  USER,
  USERS,
} from './support.js';

const server = useServer();

const CREW = [
  {
    name: 'Ada',
    plan: { seats: 10 },
    zip: '1234',
    decks: ['a', 'b'],
    since: { $date: '2030-01-01' },
  },
  {
    name: 'Bo',
    plan: { seats: 5 },
    zip: 1234,
    paid: true,
    since: { $date: '2031-01-01' },
  },
  { name: 'Cy', plan: { seats: 5 }, note: '=[1], "x"', paid: null },
  { name: 'Di', note: '[1]', gt: 1 },
];

let api;
const users = [];
const tokens = [];
beforeAll(async () => {
  ({ api } = await makeJazerFixture(server));
  for (const attributes of CREW) users.push(await api.addUser(attributes));
  for (const index of [0, 1, 0, 2]) {
    tokens.push(await api.addToken(users[index]));
    await setTimeout(3);
  }
});

const search = (path, query) => ok(api.get(`${path}?${query}`));
const names = async (query) =>
  (await search(USERS, query)).data
    .map(({ attributes }) => attributes.name)
    .join(' ');

describe('users', () => {
  it.each([
    ['', 'Ada Bo Cy Di'],
    ['filter[name]=Bo', 'Bo'],
    ['filter[name]=Bo&filter[name]=Di', 'Bo Di'],
    ['filter[name][]=Bo&filter[name][]=Di', 'Bo Di'],
    ['filter[name][in]=Ada,Cy', 'Ada Cy'],
    ['filter[name][ne]=Ada&filter[name][ne]=Cy', 'Bo Di'],
    ['filter[name][gt]=Bo', 'Cy Di'],
    ['filter[name]=', ''],
    ['filter[plan.seats][gte]=6', 'Ada'],
    ['filter[plan][seats][lt]=10', 'Bo Cy'],
    ['filter[plan.seats][lte]=5&filter[paid][eq]=true', 'Bo'],
    ['filter[paid]=null', 'Cy'],
    ['filter[zip]=1234', 'Ada Bo'],
    ['filter[zip]="1234"', 'Ada'],
    ['filter[zip][ne]=1234', 'Cy Di'],
    ['filter[decks]=b', 'Ada'],
    ['filter[gt]=1', 'Di'],
    ['filter[note]=[1]', 'Di'],
    [`filter[note]=${encodeURIComponent(CREW[2].note)}`, 'Cy'],
    ['filter[since][gt]=2030-06', 'Bo'],
    ['filter[since][$date]=2030-01-01T00:00:00Z', 'Ada'],
    ['sort=-name', 'Di Cy Bo Ada'],
    ['sort=-plan.seats,-name', 'Ada Cy Bo Di'],
    ['sort=-id', 'Di Cy Bo Ada'],
    ['cacheBuster=1', 'Ada Bo Cy Di'],
  ])('are found by "%s"', async (query, expected) => {
    expect(await names(query)).toBe(expected);
  });

  it('are found by id', async () => {
    const [a, b, c] = users.map(({ id }) => id);
    expect(await names(`filter[id]=${a},${c}`)).toBe('Ada Cy');
    expect(await names(`filter[id]=${a}&filter[id][in]=${b}`)).toBe('');
  });

  it('show only the fields asked for', async () => {
    const { data } = await search(USERS, `fields[${USER}]=paid,note`);
    expect(data.map(({ attributes }) => attributes)).toEqual([
      undefined,
      { paid: true },
      { note: CREW[2].note, paid: null },
      { note: '[1]' },
    ]);
    const one = await search(`${USERS}/${users[0].id}`, `fields[${USER}]=`);
    expect(Object.keys(one.data)).toEqual(['type', 'id', 'links']);
  });

  it('are paged by links that keep the search', async () => {
    const follow = (link) => ok(api.get(link.slice(server.url.length)));
    const first = await search(
      USERS,
      'filter[name][ne]=Bo&sort=-name&page[limit]=2',
    );
    const second = await follow(first.links.next);
    expect(first).toMatchObject({
      meta: { count: 3 },
      data: [users[3], users[2]],
      links: { prev: null },
    });
    expect(second).toMatchObject({
      data: [users[0]],
      links: { next: null, last: first.links.next },
    });
    expect(await follow(second.links.prev)).toEqual(first);

    const beyond = await search(USERS, 'page[offset]=90');
    expect(beyond).toMatchObject({
      meta: { count: 4 },
      data: [],
      links: { prev: beyond.links.last },
    });
  });

  it('come twenty to a page', async () => {
    const { api: big } = await makeJazerFixture(server);
    for (let made = 0; made < 21; made++) await big.addUser();
    const { meta, data } = await ok(big.get(USERS));
    expect([meta.count, data.length]).toEqual([21, 20]);
  });
});

describe('tokens', () => {
  const indexes = async (query) =>
    (await search(TOKENS, query)).data.map(({ id }) =>
      tokens.findIndex((token) => token.id === id),
    );

  it('are found by user and id, sorted and paged', async () => {
    expect(await indexes(`filter[user]=${users[0].id}`)).toEqual([0, 2]);
    expect(
      await indexes(`filter[user][in]=${users[1].id},${users[2].id}`),
    ).toEqual([1, 3]);
    expect(await indexes(`filter[user][id]=${users[1].id}`)).toEqual([1]);
    expect(await indexes(`filter[id]=${tokens[3].id}`)).toEqual([3]);
    expect(await indexes('sort=-created&page[offset]=1&page[limit]=2')).toEqual(
      [2, 1],
    );
  });

  it.each([
    ['eq', [1]],
    ['gt', [2, 3]],
    ['gte', [1, 2, 3]],
    ['lt', [0]],
    ['lte', [0, 1]],
  ])('are found by created %s a time', async (operator, expected) => {
    expect(
      await indexes(
        `filter[created][${operator}]=${tokens[1].attributes.created}`,
      ),
    ).toEqual(expected);
  });

  it("are found by several users in Hallpass's own API too", async () => {
    const query = `users=${users[1].id}&users=${users[2].id}`;
    const { _links } = await ok(server.admin.get(`/session?${query}`));
    expect(_links.item.map(({ href }) => href)).toEqual(
      [1, 3].map((index) => `/session/${tokens[index].id}`),
    );
  });

  it('are all found before the end of time', async () => {
    expect(
      await indexes('filter[created][lte]=9999-12-31T23:59:59.999Z'),
    ).toHaveLength(4);
  });

  it('can leave out the JWT, and include each user once', async () => {
    const query = `fields[${TOKEN}]=user&include=user&fields[${USER}]=name`;
    const { data, included } = await search(TOKENS, query);
    expect(data[0]).toEqual({ ...tokens[0], attributes: undefined });
    expect(included.map(({ attributes }) => attributes)).toEqual([
      { name: 'Ada' },
      { name: 'Bo' },
      { name: 'Cy' },
    ]);
  });
});

it.each([
  [USERS, 'colour=red', 'colour'],
  [USERS, 'include=user', 'include'],
  [USERS, 'filter=x', 'filter'],
  [USERS, 'filter[]=x', 'filter[]'],
  [USERS, 'filter[a=x', 'filter[a'],
  [USERS, 'filter[a%3Cb]=x', 'filter[a<b]'],
  [USERS, 'filter[a]=%00', 'filter[a]'],
  [USERS, 'filter[a][$date]=soon', 'filter[a][$date]'],
  [USERS, 'filter[id]=7', 'filter[id]'],
  [USERS, `filter[id][gt]=${NO_ID}`, 'filter[id][gt]'],
  [USERS, 'filter[a][ne]=1&'.repeat(11), 'filter'],
  [USERS, `filter[a][in]=${'1,'.repeat(50)}1`, 'filter[a][in]'],
  [USERS, 'sort=-', 'sort'],
  [USERS, 'sort=a,b,c,d,e,f', 'sort'],
  [USERS, 'fields[boat]=name', 'fields[boat]'],
  [USERS, 'page[number]=1', 'page[number]'],
  [USERS, 'page[limit]=101', 'page[limit]'],
  [USERS, 'page[limit]=1&page[limit]=2', 'page[limit]'],
  [USERS, 'page[offset]=-1', 'page[offset]'],
  [`${USERS}/${NO_ID}`, 'sort=name', 'sort'],
  [TOKENS, 'sort=token', 'sort'],
  [TOKENS, 'filter[token]=x', 'filter[token]'],
  [TOKENS, 'filter[created][gt]=soon', 'filter[created][gt]'],
  [TOKENS, 'filter[created][ne]=2030-01-01', 'filter[created][ne]'],
])('refuses %s?%s', async (path, query, parameter) => {
  expect(await api.get(`${path}?${query}`)).toMatchObject(
    failure(400, { parameter }),
  );
});
