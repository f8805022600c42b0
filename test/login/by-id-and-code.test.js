import { all, makeAppKey, makeAppFixture } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, newEmail, PASSWORD } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const signUp = ({ id }) =>
  ok(
    server.anyone.post('/sign-up', {
      app: id,
      email: newEmail(),
      password: PASSWORD,
    }),
  );

it('logs a user in by their id, in their own pool only', async () => {
  const user = await (await makeAppFixture(server)).user();
  const logIn = (app) =>
    server.anyone.post('/session', { ...user.login, identifier: user.id, app });
  expect(await logIn(user.login.app)).toMatchObject({
    status: 201,
    body: { user: user.id },
  });
  for (const app of [(await makeApp(server)).id, undefined]) {
    expect(await logIn(app)).toMatchObject(refusal(401, 'invalid-credentials'));
  }
});

it('shows an open activation code to a manager whose key has no limits', async () => {
  const fixture = await makeAppFixture(server);
  const { id, activationCode } = await signUp(fixture.app);
  const href = `/user/${id}/activation`;
  expect(await ok(fixture.secret.get(href))).toMatchObject({
    status: 'pending',
    activationCode,
  });
  for (const caller of [
    await fixture.staff(all('read-users')),
    await makeAppKey(server, fixture.app, { privileges: all('write-users') }),
  ]) {
    expect(await caller.get(href)).toMatchObject(refusal(403, 'forbidden'));
  }
  await ok(server.anyone.post('/activate', { user: id, code: activationCode }));
  expect(await ok(fixture.secret.get(href))).toMatchObject({
    status: 'active',
    activationCode: null,
  });
});

it("activates no user of another pool than the named app's", async () => {
  const [app, other] = [await makeApp(server), await makeApp(server)];
  const { id, activationCode } = await signUp(app);
  const activate = ({ publicKey }) =>
    server.anyone.post('/activate', {
      user: id,
      code: activationCode,
      app: publicKey,
    });
  expect(await activate(other)).toMatchObject(
    refusal(404, 'not-found', 'user'),
  );
  expect((await activate(app)).status).toBe(201);
});

it('takes an address on trust only where the app says so, and with the password', async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const email = newEmail();
  const { _links } = await ok(user.post(`${user.href}/identity`, { email }));
  const promote = (currentPassword) =>
    user.post(`${_links.self.href}/make-primary`, { currentPassword });
  expect(await promote(PASSWORD)).toMatchObject(refusal(403, 'forbidden'));
  await ok(
    fixture.root.put(`/app/${fixture.app.id}`, { trustAddresses: true }),
  );
  expect(await promote()).toMatchObject(invalid('currentPassword'));
  await ok(promote(PASSWORD));
  expect(await ok(user.get(user.href))).toMatchObject({
    email,
    emailVerified: false,
  });
});
