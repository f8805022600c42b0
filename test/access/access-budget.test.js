import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const FULL = refusal(409, 'limit-reached');

let key, user, made;

beforeEach(async () => {
  const app = await makeApp(server);
  key = server.as(app.secretKey);
  user = await makeUser(server, { app: app.id });
  made = 0;
});

function grants(count) {
  made += 1;
  return {
    '*': Array.from({ length: count }, (_, index) => `p${made}-${index}`),
  };
}

async function make(noun, count, roles) {
  const terms = { name: 'Many', privileges: grants(count), roles };
  return (await ok(key.post(`/${noun}`, terms))).id;
}

const give = (roles) => key.put(`${user.href}/role`, { roles });
const join = (group) =>
  key.patch(`/group/${group}`, {
    operation: 'add-member',
    memberHref: user.href,
  });
const held = async () =>
  (await ok(user.get('/session/current'))).privileges['*'].length;

it('lets a user hold 1000 grants by roles and groups, and no more', async () => {
  const [big, small] = [await make('role', 500), await make('role', 1)];
  const group = await make('group', 499, [small]);
  await ok(give([big, small]));
  await ok(join(group));
  const extra = await make('role', 1);
  for (const attempt of [
    () => give([big, small, extra]),
    async () => join(await make('group', 1)),
    () => key.put(`/group/${group}`, { roles: [small, extra] }),
    () => key.put(`/group/${group}`, { privileges: grants(500) }),
    () => key.put(`/role/${small}`, { privileges: grants(2) }),
  ]) {
    expect(await attempt()).toMatchObject(FULL);
  }
  expect(await held()).toBe(1000);
  await ok(key.put(`/role/${big}`, { privileges: grants(499) }));
  await ok(give([big, extra]));
  expect(await held()).toBe(1000);
});

it('counts a role that a user has only through a group', async () => {
  const small = await make('role', 1);
  await ok(join(await make('group', 499, [small])));
  await ok(give([await make('role', 500)]));
  expect(
    await key.put(`/role/${small}`, { privileges: grants(2) }),
  ).toMatchObject(FULL);
});

it('holds a group with no members to the same sum', async () => {
  const roles = [await make('role', 500), await make('role', 499)];
  expect(
    await key.post('/group', { name: 'Over', privileges: grants(2), roles }),
  ).toMatchObject(FULL);
  await make('group', 1, roles);
  expect(
    await key.put(`/role/${roles[1]}`, { privileges: grants(500) }),
  ).toMatchObject(FULL);
  expect((await ok(key.get('/group'))).total).toBe(1);
});

it('limits the ways in which a user holds even empty roles', async () => {
  const roles = [];
  while (roles.length < 49) roles.push(await make('role', 0));
  for (let count = 0; count < 6; count += 1)
    await ok(join(await make('group', 0, roles)));
  expect(await give([roles[0]])).toMatchObject(FULL);
});
