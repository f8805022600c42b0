import { makeAppFixture } from '../support/access.js';
import { everyItem } from '../support/every-page.js';
import { addUser } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const people = {
  Ada: {
    givenName: 'Ada',
    email: 'zed@quay.test',
    attributes: { rank: 10, crew: 'b' },
  },
  Bo: {
    givenName: 'Adam',
    email: 'Amy@quay.test',
    attributes: { rank: 9, crew: 'a' },
  },
  Cy: {
    givenName: 'ada',
    email: 'max@quay.test',
    username: 'Cy',
    attributes: { rank: 'first', crew: 'a' },
  },
  Di: { kind: 'external', email: undefined, attributes: { crew: 'b' } },
};
const ids = {};
let fixture;

beforeAll(async () => {
  fixture = await makeAppFixture(server);
  await fixture.staff();
  for (const [nickname, fields] of Object.entries(people)) {
    ids[nickname] = await addUser(server, {
      app: fixture.app.id,
      nickname,
      ...fields,
    });
  }
});

async function found(query, caller = fixture.secret) {
  const users = await everyItem(caller, `/user?limit=2&${query}`);
  return users.map(({ nickname }) => nickname).join(' ');
}

it.each([
  ['offset=1', 'Bo Cy Di'],
  ['offset=9', ''],
  ['reverse=true', 'Di Cy Bo Ada'],
  ['sort=-nickname&reverse=true&offset=1', 'Bo Cy Di'],
  ['orderBy=attributes.rank', 'Di Bo Ada Cy'],
  ['orderBy=-attributes.rank&offset=1', 'Ada Bo Di'],
  ['orderBy=attributes.crew&orderBy=-nickname', 'Cy Bo Di Ada'],
  ['orderBy=-id&orderBy=id', 'Di Cy Bo Ada'],
  ['orderBy=email', 'Di Bo Cy Ada'],
  ['attribute=rank!=10', 'Bo Cy Di'],
  ['givenName=Ada', 'Ada'],
  ['givenName=Ada*&givenName=ada', 'Ada Bo Cy'],
  ['givenName=A%25', ''],
  ['emails=AMY@quay.test&emails=z*', 'Ada Bo'],
  ['username=cY', 'Cy'],
  ['kindNot=person', 'Di'],
])('finds by %s: %s', async (query, names) => {
  expect(await found(query)).toBe(names);
});

it('finds by id, and tells staff from users of apps', async () => {
  expect(await found(`id=${ids.Cy}&id=${ids.Ada}`)).toBe('Ada Cy');
  const within = `within=${fixture.tenant.id}`;
  expect(await found(`${within}&staff=true`, server.admin)).toBe('Someone');
  expect(await found(`${within}&staff=false`, server.admin)).toBe(
    'Ada Bo Cy Di',
  );
});

it.each([
  ['orderBy=password', 'orderBy'],
  ['orderBy=attributes.', 'orderBy'],
  ['offset=-1', 'offset'],
  ['id=7', 'id'],
])('refuses %s', async (query, field) => {
  expect(await fixture.secret.get(`/user?${query}`)).toMatchObject(
    invalid(field),
  );
});
