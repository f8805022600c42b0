import { all, makeApiKey, makeAppFixture, works } from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const wrongPassword = refusal(401, 'invalid-credentials');

async function passwordOf({ id }) {
  const [item] = await everyItem(
    server.admin,
    `/credential?user=${id}&type=password`,
  );
  return item._links.self.href;
}

it('lists passwords and then keys, page by page, with no secret', async () => {
  const fixture = await makeAppFixture(server);
  const users = [
    await fixture.user(),
    await fixture.user(),
    await fixture.user(),
  ];
  const keys = [
    await makeApiKey(server, users[1]),
    await makeApiKey(server, users[0]),
  ];
  const items = await everyItem(fixture.secret, '/credential?limit=2');
  expect(items.map(({ type, user }) => [type, user])).toEqual([
    ...users.map(({ id }) => ['password', id]),
    ['api-key', users[1].id],
    ['api-key', users[0].id],
  ]);
  expect(items[3]).toMatchObject({
    id: keys[0].id,
    enabled: true,
    createdBy: users[1].id,
  });
  expect(JSON.stringify(items)).not.toMatch(/[A-Za-z0-9]{64}|\$2b\$/);
});

it('leaves out the credentials of a user who outranks the caller', async () => {
  const fixture = await makeAppFixture(server);
  const strong = await fixture.user(all('admin'));
  expect(await everyItem(fixture.secret, '/credential')).toEqual([]);
  expect(await fixture.secret.delete(await passwordOf(strong))).toMatchObject(
    refusal(403, 'forbidden'),
  );
});

it('refuses a disabled key, and ends the sessions that it opened', async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const key = await makeApiKey(server, user);
  const { accessToken } = await ok(
    server.anyone.post('/session', { apiKey: key.key }),
  );
  const alive = () =>
    Promise.all([key, server.as(accessToken), user].map(works));
  await ok(fixture.secret.put(`/credential/${key.id}`, { enabled: false }));
  expect(await alive()).toEqual([false, false, true]);
  expect(
    await user.put(`/credential/${key.id}`, { enabled: true }),
  ).toMatchObject(refusal(403, 'forbidden'));
  await ok(fixture.secret.put(`/credential/${key.id}`, { enabled: true }));
  expect(await alive()).toEqual([true, false, true]);
});

it('keeps a password disabled when it is changed', async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const href = await passwordOf(user);
  const logIn = () => server.anyone.post('/session', user.login);
  await ok(fixture.secret.put(href, { enabled: false }));
  expect(await works(user)).toBe(false);
  await ok(
    fixture.secret.put(`${user.href}/password`, {
      newPassword: user.login.password,
    }),
  );
  expect(await logIn()).toMatchObject(wrongPassword);
  await ok(fixture.secret.put(href, { enabled: true }));
  expect((await logIn()).status).toBe(201);
});

it('refuses an expired password, until there is a new one', async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const href = await passwordOf(user);
  const logIn = () => server.anyone.post('/session', user.login);
  expect(
    await fixture.secret.put(href, { expiresAt: '2020-01-01' }),
  ).toMatchObject(invalid('expiresAt'));
  await ok(fixture.secret.put(href, { expiresAt: '2099-01-01' }));
  expect((await logIn()).status).toBe(201);
  await server.storage.sql(
    'UPDATE password SET expiresAt = 1 WHERE userId = ?',
    [user.id],
  );
  expect(await logIn()).toMatchObject(wrongPassword);
  await ok(
    fixture.secret.put(`${user.href}/password`, {
      newPassword: user.login.password,
    }),
  );
  expect((await logIn()).status).toBe(201);
});

it('removes a password, unless it has changed since it was read', async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const href = await passwordOf(user);
  const { headers, body } = await fixture.secret.get(href);
  await ok(fixture.secret.put(href, body));
  expect(
    await fixture.secret.delete(href, { 'if-match': headers.etag }),
  ).toMatchObject(refusal(412, 'stale-version'));
  await ok(fixture.secret.delete(href));
  expect(await works(user)).toBe(false);
  expect(await server.anyone.post('/session', user.login)).toMatchObject(
    wrongPassword,
  );
});

it("leaves the last admin's password alone", async () => {
  const { admin } = server;
  const href = await passwordOf(admin);
  for (const response of [
    await admin.put(href, { enabled: false }),
    await admin.put(href, { expiresAt: '2099-01-01' }),
    await admin.delete(href),
  ]) {
    expect(response).toMatchObject(refusal(409, 'last-admin'));
  }
});
