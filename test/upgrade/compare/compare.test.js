import { comparisons } from './interface.js';
import { compareRows } from './rows.js';
import { ANY_TEXT, compareValues } from './values.js';

describe('the comparison of interfaces', () => {
  it('finds a lost route or method, whatever its parameters are called', () => {
    const released = ['GET /boat/:id', 'PUT /boat/:id', 'GET /port'];
    const current = ['GET /boat/:boatId(^\\w+$)', 'GET /dock'];
    expect(comparisons.routes(released, current)).toEqual([
      'PUT /boat/:id has gone',
      'GET /port has gone',
    ]);
  });

  it('finds a lost setting', () => {
    const released = { server: ['HOST', 'PORT'], tenant: ['linkSeconds'] };
    const current = { server: ['WORKERS', 'HOST'], tenant: [] };
    expect(comparisons.settings(released, current)).toEqual([
      'settings.server has lost "PORT"',
      'settings.tenant has lost "linkSeconds"',
    ]);
  });

  it('finds a lost endpoint or scope of OpenID Connect', () => {
    const released = { jwks_uri: '/jwks', scopes: ['openid', 'email'] };
    expect(
      comparisons.discovery(released, { scopes: ['roles', 'openid'] }),
    ).toEqual([
      'discovery.jwks_uri has gone',
      'discovery.scopes has lost "email"',
    ]);
  });

  it('finds a changed or lost migration', () => {
    const released = { 'a.ts': '1', 'b.ts': '2', 'c.ts': '3' };
    const current = { 'a.ts': '1', 'b.ts': '9', 'd.ts': '4' };
    expect(comparisons.migrations(released, current)).toEqual([
      'b.ts has changed',
      'c.ts has gone',
    ]);
  });
});

describe('the comparison of answers', () => {
  const recorded = {
    token: ANY_TEXT,
    left: null,
    items: [{ id: 1 }, { id: 2 }],
  };
  const breaksAfter = (change) =>
    compareValues(recorded, { ...recorded, token: 'new', ...change }, 'answer');

  it.each([
    ['answer.left has gone', { left: undefined }],
    ['answer.left was null, and is 0', { left: 0 }],
    ['answer.token was "<any text>", and is null', { token: null }],
    ['answer.items has lost {"id":2}', { items: [{ id: 1 }] }],
    [
      'answer.items[1].id was 2, and is "2"',
      { items: [{ id: 1 }, { id: '2' }] },
    ],
  ])('finds that %s', (text, change) => {
    expect(breaksAfter(change)).toEqual([text]);
  });

  it('passes more fields and items', () => {
    const items = [{ id: 3 }, { id: 2, name: 'Tug' }, { id: 1 }];
    expect(breaksAfter({ items, total: 3 })).toEqual([]);
  });
});

describe('the comparison of rows', () => {
  const [ask, embla] = [
    { id: 1, name: 'Ask' },
    { id: 2, name: 'Embla' },
  ];
  const released = { boat: [ask, embla] };

  it.each([
    ['table boat has gone', {}],
    ['column boat.name has gone', { boat: [{ id: 1 }, { id: 2 }] }],
    ['table boat has lost or changed 2', { boat: [ask] }],
    [
      'table boat has lost or changed 1',
      { boat: [{ id: 1, name: '' }, embla] },
    ],
  ])('finds that %s', (text, current) => {
    expect(compareRows(released, current)).toEqual([text]);
  });

  it('passes more tables, columns and rows', () => {
    const boat = [ask, embla, { id: 3 }].map((row) => ({ ...row, flag: 'FO' }));
    expect(compareRows(released, { boat, port: [] })).toEqual([]);
  });
});
