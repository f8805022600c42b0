import fc from 'fast-check';
import { ok } from '../support/client.js';
import { query } from '../support/every-page.js';
import { addUser, makeApp } from '../support/make.js';
import { useServer } from '../support/server.js';

// Random searches against a model that knows no SQL, so that both databases are
// held to the same results. The alphabet is small, so that texts often meet.

const SEED = 20_311;
const server = useServer();

const letters = [...'aAbéÉeßs%_\\\'"Σσ日ｚ🦭 '];
const text = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });
const line = (maxLength) => text(maxLength).map((one) => one.trim() || 'a');
const number = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.constantFrom(0.1, 0.1 + 0.2, 0.3, 1e-7, 5e-324, 2 ** 53 - 1, 2 ** 53 - 2),
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
);
const scalar = fc.oneof(
  number,
  text(2),
  fc.constantFrom(true, false, null, '', '1', 'true'),
);
const some = (fields, requiredKeys = []) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });

const profile = some(
  {
    nickname: line(3),
    familyName: line(3),
    active: fc.boolean(),
    tags: fc.array(line(1), { maxLength: 5 }),
    attributes: some(
      { a: scalar, b: some({ c: fc.array(scalar, { maxLength: 5 }) }, ['c']) },
      ['a', 'b'],
    ),
  },
  ['nickname', 'tags', 'attributes'],
);

const path = fc.constantFrom('a', 'b.c');
const filter = fc.oneof(
  fc.tuple(
    path,
    fc.constantFrom('<', '<=', '>', '>='),
    fc.oneof(number, text(2)),
  ),
  fc.tuple(path, fc.constant(' in '), fc.array(scalar, { maxLength: 6 })),
);
const filters = fc.array(filter, { minLength: 1, maxLength: 2 });
const criteria = fc.oneof(
  some({ namePrefix: line(2) }, ['namePrefix']),
  some({ tag: line(1) }, ['tag']),
  some({ filters }, ['filters']),
  some({ filters, status: fc.constantFrom('active', 'inactive') }),
);
const sorts = fc.constantFrom(
  undefined,
  'nickname',
  '-nickname',
  'createdAt',
  '-createdAt',
);

const fold = (one) => [...one].map((letter) => letter.toLowerCase()).join('');
const compare = (a, b) =>
  typeof a === 'string'
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : Math.sign(a - b);

function passes({ attributes }, [at, sign, wanted]) {
  const outcomes = { '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] }[sign];
  return (at === 'a' ? [attributes.a] : attributes.b.c).some((value) =>
    outcomes
      ? typeof value === typeof wanted &&
        outcomes.includes(compare(value, wanted))
      : wanted.includes(value),
  );
}

/** A name that starts another of the user's is sorted as that one. */
function firstFitting(user, prefix) {
  const names = [user.nickname, user.familyName ?? []]
    .flat()
    .flatMap((name) => [name, ...name.split(' ')])
    .map(fold);
  return names
    .filter((name) => name.startsWith(fold(prefix)))
    .filter(
      (name) =>
        !names.some((other) => other !== name && other.startsWith(name)),
    )
    .sort(compare)[0];
}

function matches(user, { namePrefix = '', tag, status, filters = [] }) {
  return (
    firstFitting(user, namePrefix) !== undefined &&
    (!tag || user.tags.includes(tag)) &&
    (!status || (status === 'active') === (user.active ?? true)) &&
    filters.every((one) => passes(user, one))
  );
}

/** `users` is in the order of creation, which settles ties. */
function expected(users, search, sort = '') {
  const found = users.filter((user) => matches(user, search));
  const { namePrefix, tag, status, filters = [] } = search;
  if (namePrefix && !sort && !tag && !status && filters.length === 0)
    found.sort((a, b) =>
      compare(firstFitting(a, namePrefix), firstFitting(b, namePrefix)),
    );
  if (sort.endsWith('nickname'))
    found.sort((a, b) => compare(fold(a.nickname), fold(b.nickname)));
  if (sort.startsWith('-')) found.reverse();
  return found.map(({ id }) => `/user/${id}`);
}

async function actual({ filters = [], ...search }) {
  const attribute = filters.map(
    ([at, sign, value]) => at + sign + JSON.stringify(value),
  );
  const found = [];
  for (let href = `/user?${query({ ...search, attribute })}`; href;) {
    const { _links } = await ok(server.admin.get(href));
    found.push(..._links.item.map((item) => item.href));
    href = _links.next?.href;
  }
  return found;
}

it('finds and orders users as a plain model does', async () => {
  const app = await makeApp(server);
  const users = [];
  for (const fields of fc.sample(profile, { seed: SEED, numRuns: 60 })) {
    users.push({
      ...fields,
      id: await addUser(server, { ...fields, app: app.id }),
    });
  }
  let selective = 0;
  await fc.assert(
    fc.asyncProperty(
      criteria,
      sorts,
      fc.integer({ min: 7, max: 40 }),
      async (search, sort, limit) => {
        const wanted = expected(users, search, sort);
        if (wanted.length > 0 && wanted.length < users.length) selective++;
        expect(await actual({ ...search, sort, limit, app: app.id })).toEqual(
          wanted,
        );
      },
    ),
    { seed: SEED, numRuns: 200 },
  );
  expect(selective).toBeGreaterThan(100);
}, 120_000);
