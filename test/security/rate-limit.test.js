import { once } from 'node:events';
import { connect } from 'node:net';
import { ok } from '../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { ADMIN, startNode, useServer } from '../support/server.js';

// The unlimited node makes the data. Each test has client addresses of its own.
const server = useServer();
const limited = refusal(429, 'rate-limited');
let proxied;
let app;
let user;

beforeAll(async () => {
  proxied = await startNode(server.storage, {
    RATE_LIMIT: '3',
    APP_RATE_LIMIT: '6',
    TRUST_PROXY: '127.0.0.1,10.0.0.0/8',
  });
  app = (await makeApp(server, { allowAnonymous: true })).id;
  user = await makeUser(server, { app });
});

afterAll(() => proxied?.stop());

const from = (address, node = proxied) =>
  node.as(undefined, { 'x-forwarded-for': address });
const logIn = (address, node) =>
  from(address, node).post('/session', user.login);
const useUp = (address) => atOnce(3, () => ok(logIn(address)));

it.each([
  ['password logins', '192.0.2.1', '/session', () => user.login],
  [
    'anonymous logins',
    '192.0.2.3',
    '/session',
    () => ({ app, anonymous: true }),
  ],
  [
    'sign-ups',
    '192.0.2.4',
    '/sign-up',
    () => ({ app, email: newEmail(), password: PASSWORD }),
  ],
])('limits the %s of one address', async (_what, address, path, body) => {
  expect(
    tally(await atOnce(5, () => from(address).post(path, body()))),
  ).toEqual({ 201: 3, 429: 2 });
});

it('says when to come back, and holds up nobody and nothing else', async () => {
  await useUp('192.0.2.10');
  const refused = await logIn('192.0.2.10');
  expect(refused).toMatchObject(limited);
  expect(Number(refused.headers['retry-after'])).toBeGreaterThan(30);
  expect(Number(refused.headers['retry-after'])).toBeLessThanOrEqual(60);
  expect((await logIn('192.0.2.11')).status).toBe(201);
  expect(
    (
      await from('192.0.2.10').get('/session/current', {
        authorization: user.token,
      })
    ).status,
  ).toBe(200);
});

it('believes only what the trusted proxy added to X-Forwarded-For', async () => {
  await useUp('192.0.2.20');
  expect(await logIn('192.0.2.21, 192.0.2.20')).toMatchObject(limited);
});

it('counts an IPv4 address alike in its IPv6 form', async () => {
  await useUp('192.0.2.30');
  expect(await logIn('::ffff:192.0.2.30')).toMatchObject(limited);
});

it('counts an address alike whatever port the proxy adds', async () => {
  await atOnce(3, (index) => ok(logIn(`192.0.2.31:${50_000 + index}`)));
  expect(await logIn('192.0.2.31:60000')).toMatchObject(limited);
  expect((await logIn('192.0.2.32:60000')).status).toBe(201);
});

it('counts an IPv6 /64 as one client', async () => {
  await useUp('2001:db8:0:1::1');
  expect(await logIn('2001:db8:0:1:ffff::2')).toMatchObject(limited);
  expect((await logIn('2001:db8:0:2::1')).status).toBe(201);
});

it.each([
  ['192.0.2.40', '192.0.2.40'],
  ['unknown', '127.0.0.1'],
  ['192.0.2.41:50123', '192.0.2.41'],
  ['[2001:db8:0:7::1]:50123', '2001:db8:0:7::1'],
  ['[2001:db8:0:8::1]', '2001:db8:0:8::1'],
  ['2001:db8:0:9::1:50123', '2001:db8:0:9::1'],
  ['192.0.2.9, 192.0.2.42:50123, 10.1.2.3:443', '192.0.2.42'],
])(
  'records a login forwarded for %s as from %s',
  async (forwarded, address) => {
    const { id } = await ok(logIn(forwarded));
    expect(await ok(user.get(`/session/${id}`))).toMatchObject({ address });
  },
);

it('limits a client that hangs up without waiting for its answers', async () => {
  const { id } = await makeApp(server);
  const signUp = () => ({ app: id, email: newEmail(), password: PASSWORD });
  await atOnce(20, async () => {
    const body = JSON.stringify(signUp());
    const request = [
      'POST /sign-up HTTP/1.1',
      'Host: hallpass.test',
      'Content-Type: application/json',
      `Content-Length: ${body.length}`,
      'X-Forwarded-For: 192.0.2.50',
      '',
      body,
    ];
    const socket = connect(new URL(proxied.url).port, '127.0.0.1');
    socket.write(request.join('\r\n'), () => socket.resetAndDestroy());
    await once(socket, 'close');
  });
  // This one queues behind whichever of them were let in.
  await ok(from('192.0.2.51').post('/sign-up', signUp()));
  const { total } = await ok(server.admin.get(`/user?app=${id}`));
  // Three for the address, and three for requests whose address was gone.
  expect(total - 1).toBeLessThanOrEqual(6);
});

it('ignores X-Forwarded-For without TRUST_PROXY', async () => {
  const direct = await startNode(server.storage, { RATE_LIMIT: '3' });
  try {
    expect(
      tally(await atOnce(5, (index) => logIn(`198.51.100.${index}`, direct))),
    ).toEqual({ 201: 3, 429: 2 });
  } finally {
    await direct.stop();
  }
});

describe("an app's own server", () => {
  let addresses = 0;

  /** A new app with a user, and a client that sends one of its keys from a new address. */
  async function appServer(key = 'secretKey') {
    const own = await makeApp(server);
    const { login } = await makeUser(server, { app: own.id });
    const address = `203.0.113.${++addresses}`;
    const sender = proxied.as(own[key], { 'x-forwarded-for': address });
    return { own, login, address, sender };
  }

  it.each([
    ['logins', '/session', ({ login }) => login, 201],
    [
      'anonymous logins',
      '/session',
      ({ own }) => ({ app: own.id, anonymous: true }),
      201,
    ],
    [
      'sign-ups',
      '/sign-up',
      ({ own }) => ({ app: own.id, email: newEmail(), password: PASSWORD }),
      201,
    ],
    [
      'EVRYTHNG logins',
      '/auth/evrythng',
      ({ login }) => ({ email: login.identifier, password: PASSWORD }),
      201,
    ],
    [
      'Userms logins',
      '/api/v1/users/authenticate',
      ({ login }) => ({
        user: { email: login.identifier, password: PASSWORD },
      }),
      200,
    ],
  ])(
    'has the higher limit of the app for its %s',
    async (_what, path, body, status) => {
      const made = await appServer();
      expect(
        tally(await atOnce(8, () => made.sender.post(path, body(made)))),
      ).toEqual({ [status]: 6, 429: 2 });
      expect((await logIn(made.address)).status).toBe(201);
    },
  );

  it('shares that limit among its addresses, and with no other app', async () => {
    const { own, login, sender } = await appServer();
    await atOnce(6, () => ok(sender.post('/session', login)));
    const second = proxied.as(own.secretKey, {
      'x-forwarded-for': '203.0.113.200',
    });
    expect(await second.post('/session', login)).toMatchObject(limited);
    const other = await appServer();
    expect((await other.sender.post('/session', other.login)).status).toBe(201);
  });

  it.each([
    ['a login to another pool', '/session', () => user.login],
    [
      'a login of staff',
      '/session',
      () => ({ identifier: 'admin', password: ADMIN.password }),
    ],
    [
      'an anonymous login to another pool',
      '/session',
      () => ({ app, anonymous: true }),
    ],
    [
      'a sign-up to another pool',
      '/sign-up',
      () => ({ app, email: newEmail(), password: PASSWORD }),
    ],
  ])('is limited like anyone for %s', async (_what, path, body) => {
    const { sender } = await appServer();
    expect(tally(await atOnce(5, () => sender.post(path, body())))).toEqual({
      201: 3,
      429: 2,
    });
  });

  it.each([
    ['an activation', '/activate', () => ({ user: user.id, code: 'ABCDEFGH' })],
    ['a social login', '/social-login', () => ({ app, code: 'x'.repeat(80) })],
  ])(
    'is limited like anyone for %s in another pool',
    async (_what, path, body) => {
      const { sender } = await appServer();
      expect(tally(await atOnce(5, () => sender.post(path, body())))).toEqual({
        400: 3,
        429: 2,
      });
    },
  );

  it('is not whoever sends the public key, or a wrong one', async () => {
    const { login, sender, address } = await appServer('publicKey');
    await atOnce(2, () => ok(sender.post('/session', login)));
    const wrong = proxied.as('x'.repeat(80), { 'x-forwarded-for': address });
    expect(tally(await atOnce(3, () => wrong.post('/session', login)))).toEqual(
      { 201: 1, 429: 2 },
    );
  });
});
