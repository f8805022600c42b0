import { ok } from '../support/client.js';
import {
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

const server = useServer();
const blocked = refusal(429, 'login-blocked');
const WRONG = 'a wrong guess';

async function userUnder(settings) {
  const tenant = await makeTenant(server, { settings });
  const app = await makeApp(server, { tenant: tenant.id });
  return makeUser(server, { app: app.id });
}

const logIn = ({ login }, fields = {}, node = server) =>
  node.anyone.post('/session', { ...login, ...fields });

async function fail(user, times, node = server) {
  const answers = [];
  while (answers.length < times)
    answers.push(await logIn(user, { password: WRONG }, node));
  return answers;
}

async function lockedUser() {
  const user = await userUnder({ lockoutThreshold: 2 });
  await fail(user, 2);
  expect(await logIn(user)).toMatchObject(blocked);
  return user;
}

const pass = (seconds, { id }) =>
  server.storage.sql(
    'UPDATE login_failures SET blockedUntil = blockedUntil - ?, expiresAt = expiresAt - ? WHERE subject = ?',
    [seconds * 1000, seconds * 1000, id],
  );

/** In tens of seconds, which a slow machine does not change. */
async function waitOf({ href }) {
  const { lockedUntil } = await ok(server.admin.get(href));
  return lockedUntil
    ? Math.ceil((Date.parse(lockedUntil) - Date.now()) / 10_000) * 10
    : 0;
}

describe('failed logins', () => {
  it('cost nothing four times, then a wait that doubles, then a lock', async () => {
    const user = await userUnder({ loginDelaySeconds: 20 });
    const waits = [];
    while (waits.length < 10) {
      await pass(waits.at(-1) ?? 0, user);
      expect(tally(await fail(user, 1))).toEqual({ 401: 1 });
      waits.push(await waitOf(user));
    }
    expect(waits).toEqual([0, 0, 0, 0, 20, 40, 80, 160, 320, 900]);
  });

  it('make even the right password wait, for as long as Retry-After says', async () => {
    const user = await userUnder({ loginDelaySeconds: 20 });
    await fail(user, 5);
    const early = await logIn(user);
    expect(early).toMatchObject(blocked);
    await pass(Number(early.headers['retry-after']), user);
    expect((await logIn(user)).status).toBe(201);
  });

  it('lock at the tenth when there is no wait', async () => {
    const user = await userUnder({ loginDelaySeconds: 0 });
    expect(tally(await fail(user, 10))).toEqual({ 401: 10 });
    expect(await logIn(user)).toMatchObject(blocked);
  });

  it('are all counted when they come at once', async () => {
    const user = await userUnder({ loginDelaySeconds: 0 });
    expect(
      tally(await atOnce(30, () => logIn(user, { password: WRONG }))),
    ).toEqual({ 401: 10, 429: 20 });
  });

  it('are forgotten after a good login, or after a quiet time', async () => {
    const user = await userUnder({ lockoutThreshold: 3 });
    await fail(user, 2);
    await ok(logIn(user));
    await fail(user, 2);
    await pass(900, user);
    await fail(user, 2);
    expect((await logIn(user)).status).toBe(201);
  });

  it('include wrong guesses at the current password', async () => {
    const user = await userUnder({ lockoutThreshold: 2 });
    const change = (currentPassword) =>
      user.put(`${user.href}/password`, {
        currentPassword,
        newPassword: 'nine paper herons',
      });
    await atOnce(2, () => change(WRONG));
    expect(await change(PASSWORD)).toMatchObject(blocked);
    expect(await logIn(user)).toMatchObject(blocked);
  });

  it('add up across nodes, and outlive a crash', async () => {
    const user = await userUnder({ lockoutThreshold: 4 });
    let node = await startNode(server.storage);
    try {
      await Promise.all([fail(user, 2), fail(user, 2, node)]);
      expect(await logIn(user)).toMatchObject(blocked);
      await node.stop('SIGKILL');
      node = await startNode(server.storage);
      expect(await logIn(user, {}, node)).toMatchObject(blocked);
    } finally {
      await node.stop();
    }
  });
});

describe('a lock', () => {
  it('ends on time, however many attempts come meanwhile', async () => {
    const user = await lockedUser();
    await pass(880, user);
    expect(tally(await fail(user, 3))).toEqual({ 429: 3 });
    await pass(20, user);
    await fail(user, 1);
    expect((await logIn(user)).status).toBe(201);
  });

  it('holds for every spelling of the address', async () => {
    const user = await lockedUser();
    expect(
      await logIn(user, { identifier: ` ${user.email.toUpperCase()}` }),
    ).toMatchObject(blocked);
  });

  it('leaves open sessions and other users alone', async () => {
    const user = await lockedUser();
    const neighbour = await makeUser(server, { app: user.login.app });
    expect((await user.get(user.href)).status).toBe(200);
    expect((await logIn(neighbour)).status).toBe(201);
  });

  it('is lifted by an admin, and not by its user', async () => {
    const user = await lockedUser();
    expect((await user.post(`${user.href}/unlock`)).status).toBe(403);
    await ok(server.admin.post(`${user.href}/unlock`));
    expect((await logIn(user)).status).toBe(201);
  });

  it('is lifted by a new password', async () => {
    const user = await lockedUser();
    const password = 'nine paper herons';
    await ok(
      server.admin.put(`${user.href}/password`, { newPassword: password }),
    );
    expect((await logIn(user, { password })).status).toBe(201);
  });
});

describe('an unknown user answers as a wrong password does', () => {
  const shown = ({ status, text, headers }) => ({
    status,
    text,
    headers: Object.keys(headers),
    wait: Math.ceil((headers['retry-after'] ?? 0) / 10),
  });

  async function expectAlike(user) {
    const nobody = { login: { ...user.login, identifier: newEmail() } };
    const known = await fail(user, 12);
    expect(Object.keys(tally(known))).toEqual(['401', '429']);
    expect((await fail(nobody, 12)).map(shown)).toEqual(known.map(shown));
  }

  it('in an app, through the waits and the lock', async () => {
    await expectAlike(await userUnder({ loginDelaySeconds: 20 }));
  });

  it('when the user is deactivated', async () => {
    const user = await userUnder({ loginDelaySeconds: 20 });
    await ok(server.admin.put(user.href, { active: false }));
    await expectAlike(user);
  });

  it('among staff, whatever their own tenant has set', async () => {
    const { tenant: root } = await ok(server.admin.get('/session/current'));
    await ok(
      server.admin.put(`/tenant/${root}`, {
        settings: { loginDelaySeconds: 20 },
      }),
    );
    const tenant = await makeTenant(server, {
      settings: { lockoutThreshold: 2 },
    });
    await expectAlike(await makeUser(server, { tenant: tenant.id }));
  });
});
