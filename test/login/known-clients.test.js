import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { openMailbox } from '../support/mailbox.js';
import { addUser, makeApp, newEmail, PASSWORD } from '../support/make.js';
import { atOnce, tally } from '../support/refusal.js';
import { ADMIN, useServer } from '../support/server.js';

let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { TRUST_PROXY: 'loopback', SMTP_URL: mailbox.url };
});
const [HOME, HOTEL] = ['192.0.2.1', '192.0.2.2'];
let app;
let strangers = 0;

beforeAll(async () => {
  const { tenant } = await ok(server.admin.get('/session/current'));
  const settings = { loginDelaySeconds: 0, lockoutThreshold: 3 };
  await ok(server.admin.put(`/tenant/${tenant}`, { settings }));
  app = (await makeApp(server)).id;
});

afterAll(() => mailbox.stop());

const from = (address, headers) =>
  server.as(undefined, { 'x-forwarded-for': address, ...headers });
const stranger = () => `198.51.100.${++strangers}`;
const statusOf = async ({ login }, address, fields, headers) =>
  (await from(address, headers).post('/session', { ...login, ...fields }))
    .status;
const guess = (user, address) =>
  statusOf(user, address, { password: 'a wrong guess' });
const lockOut = (user) => atOnce(3, () => guess(user, stranger()));

async function newUser() {
  const [email, password] = [newEmail(), PASSWORD];
  const href = `/user/${await addUser(server, { app, email, password })}`;
  return { href, email, login: { app, identifier: email, password } };
}

async function userAt(address) {
  const user = await newUser();
  expect(await statusOf(user, address)).toBe(201);
  return user;
}

describe('an address from which a user has logged in', () => {
  it('is not locked out by strangers, and its login does not let them back in', async () => {
    const user = await userAt(HOME);
    await lockOut(user);
    expect(await statusOf(user, HOME)).toBe(201);
    expect(await statusOf(user, HOTEL)).toBe(429);
  });

  it('leaves strangers no more guesses from many addresses than from one', async () => {
    const { login } = await userAt(HOME);
    const wrong = { ...login, password: 'a wrong guess' };
    expect(
      tally(await atOnce(8, () => from(stranger()).post('/session', wrong))),
    ).toEqual({ 401: 3, 429: 5 });
  });

  it('is locked by its own failures, until a manager lifts that', async () => {
    const user = await userAt(HOME);
    await ok(from(HOTEL).post('/session', user.login));
    await lockOut(user);
    expect(await atOnce(3, () => guess(user, HOME))).toEqual([401, 401, 401]);
    expect(await statusOf(user, HOTEL)).toBe(201);
    expect(await statusOf(user, HOME)).toBe(429);
    await ok(server.admin.post(`${user.href}/unlock`));
    expect(await statusOf(user, HOME)).toBe(201);
  });

  it('shares one count with the others after a new password, until it logs in again', async () => {
    const user = await userAt(HOME);
    const intruder = [stranger(), stranger(), stranger()];
    for (const address of intruder) await statusOf(user, address);
    const password = 'nine paper herons';
    await ok(
      server.admin.put(`${user.href}/password`, { newPassword: password }),
    );
    await lockOut(user);
    expect(await statusOf(user, HOME, { password })).toBe(201);
    const answers = [];
    for (const address of [...intruder, ...intruder])
      answers.push(await guess(user, address));
    expect(answers).toEqual([401, 401, 401, 429, 429, 429]);
    expect(await statusOf(user, HOME, { password })).toBe(201);
  });

  it('stands for its /64 in IPv6', async () => {
    const user = await userAt('2001:db8:0:1::1');
    await lockOut(user);
    expect(await statusOf(user, '2001:db8:0:1:ffff::2')).toBe(201);
    expect(await statusOf(user, '2001:db8:0:2::1')).toBe(429);
  });

  it('is known to that user alone', async () => {
    const [user] = [await userAt(HOME), await userAt(HOTEL)];
    await lockOut(user);
    expect(await statusOf(user, HOTEL)).toBe(429);
  });

  it('is one of the latest ten, and of the last 90 days', async () => {
    const user = await userAt(HOME);
    const later = Array.from({ length: 10 }, stranger);
    for (const address of later) await statusOf(user, address);
    await server.storage.sql(
      'UPDATE known_client SET expiresAt = 1 WHERE name = ?',
      [later[1]],
    );
    await lockOut(user);
    const tried = [HOME, ...later.slice(0, 2)];
    expect(await Promise.all(tried.map((one) => statusOf(user, one)))).toEqual([
      429, 201, 429,
    ]);
  });

  it('is not one from which a key was used, or only a first factor given', async () => {
    const user = await newUser();
    const { key } = await ok(
      server.admin.post(`${user.href}/api-key`, { name: 'Till' }),
    );
    await ok(from(HOME).post('/session', { apiKey: key }));
    await lockOut(user);
    expect(await statusOf(user, HOME)).toBe(429);

    const strict = await makeApp(server);
    await ok(
      server.admin.put(`/pool/${strict.pool}`, { requireSecondFactor: true }),
    );
    const login = { ...user.login, app: strict.id };
    await addUser(server, {
      app: strict.id,
      email: user.email,
      password: PASSWORD,
    });
    expect(await statusOf({ login }, HOME)).toBe(403);
    await lockOut({ login });
    expect(await statusOf({ login }, HOME)).toBe(429);
  });
});

describe.each([
  ['the hosted pages', () => `/hosted/${app}/login`],
  ["the API's pages", () => '/session'],
])('a browser that has logged in on %s', (_pages, path) => {
  async function submit({ login }, address, cookie = '') {
    const typed = { identifier: login.identifier, password: login.password };
    const response = await fetch(server.url + path(), {
      method: 'POST',
      body: new URLSearchParams(path() === '/session' ? login : typed),
      redirect: 'manual',
      headers: {
        accept: 'text/html',
        'sec-fetch-site': 'same-origin',
        'x-forwarded-for': address,
        cookie,
      },
    });
    await response.text();
    const header = response.headers
      .getSetCookie()
      .find((one) => one.startsWith('hallpass_known_browser='));
    return { status: response.status, header, cookie: header?.split(';')[0] };
  }

  it('is not locked out at any address, even one that it shares with the guesser', async () => {
    const user = await newUser();
    const { cookie, header } = await submit(user, HOME);
    await atOnce(3, () => guess(user, HOME));
    expect((await submit(user, HOME, cookie)).status).toBe(303);
    expect((await submit(user, HOTEL, cookie)).status).toBe(303);
    expect((await submit(user, HOME)).status).toBe(429);
    expect(header).toMatch(/Max-Age=7776000;.*HttpOnly/);
  });

  it('is known to each user who has logged in there, and to no other', async () => {
    const users = [await newUser(), await newUser(), await newUser()];
    const first = await submit(users[0], HOME);
    const { cookie } = await submit(users[1], HOME, first.cookie);
    await Promise.all(users.map(lockOut));
    const answers = await Promise.all(
      users.map((user) => submit(user, HOTEL, cookie)),
    );
    expect(answers.map(({ status }) => status)).toEqual([303, 303, 429]);
  });
});

it('lets a user in where they have reclaimed their account, and forgets its former holder', async () => {
  const user = await userAt(HOME);
  await ok(from(HOTEL).post('/password-reset', { app, email: user.email }));
  const token = (await mailbox.take(user.email)).link.searchParams.get('token');
  const password = 'nine paper herons';
  await ok(
    from(HOTEL).post('/password-reset/confirm', {
      token,
      newPassword: password,
    }),
  );
  await lockOut(user);
  expect(await statusOf(user, HOME, { password })).toBe(429);
  expect(await statusOf(user, HOTEL, { password })).toBe(201);
});

describe('after `admin reset`', () => {
  const reset = (...flags) =>
    hallpass(['admin', 'reset', ...flags], {
      env: { ...server.storage.env, BCRYPT_COST: '4' },
      cwd: server.storage.dir,
    });

  it('the admin gets in from a known address, and from the one that --from names', async () => {
    const admin = { login: { identifier: 'admin', password: ADMIN.password } };
    expect(await statusOf(admin, HOME)).toBe(201);
    const { stdout } = await reset('--from', HOTEL);
    const [, password] = /^Password: (\S+)$/m.exec(stdout);
    await lockOut(admin);
    const tried = [HOME, HOTEL, stranger()];
    expect(
      await Promise.all(tried.map((one) => statusOf(admin, one, { password }))),
    ).toEqual([201, 201, 429]);
  });

  it('--from must be an address', async () => {
    expect(await reset('--from', 'home')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--from must be an IP address'),
    });
  });
});
