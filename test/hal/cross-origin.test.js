import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const ALLOW = 'access-control-allow-origin';

let count = 0;

/** An app with an origin of its own, and one of its users. */
async function makeAppFixture() {
  const origin = `https://site${(count += 1)}.test`;
  const app = await makeApp(server, { allowedOrigins: [origin] });
  return { origin, app, user: await makeUser(server, { app: app.id }) };
}

function preflight(origin) {
  return server.anyone.send('OPTIONS', '/session/current', undefined, {
    origin,
    'access-control-request-method': 'DELETE',
    'access-control-request-headers': 'authorization,if-match',
  });
}

it("answers a preflight from an app's origin, and from no other", async () => {
  const { origin } = await makeAppFixture();
  expect(await preflight(origin)).toMatchObject({
    status: 204,
    headers: {
      [ALLOW]: origin,
      'access-control-allow-methods': expect.stringContaining('DELETE'),
      'access-control-allow-headers': 'authorization,if-match',
    },
  });
  for (const other of [
    `${origin}.evil.test`,
    `${origin}:8443`,
    origin.replace('https', 'http'),
    'null',
  ]) {
    const { status, headers } = await preflight(other);
    expect([other, status, headers[ALLOW]]).toEqual([other, 204, undefined]);
  }
});

it('shows Location and ETag to the page, and never allows cookies', async () => {
  const { origin, user } = await makeAppFixture();
  const { headers } = await user.get(user.href, { origin });
  expect(headers[ALLOW]).toBe(origin);
  expect(headers['access-control-expose-headers']).toMatch(/Location.*ETag/);
  expect(headers.vary).toContain('Origin');
  expect(headers).not.toHaveProperty(['access-control-allow-credentials']);
});

it("does not let one app's origin read another app's answers", async () => {
  const { origin } = await makeAppFixture();
  const { user } = await makeAppFixture();
  const responses = [
    await user.get(user.href, { origin }),
    await server.anyone.post('/session', user.login, { origin }),
    await server.anyone.post(
      '/session',
      { ...user.login, password: 'wrong' },
      { origin },
    ),
  ];
  expect(responses.map(({ status }) => status)).toEqual([200, 201, 401]);
  for (const { headers } of responses)
    expect(headers).not.toHaveProperty([ALLOW]);
});

it('sends its headers with errors too', async () => {
  const { origin, user } = await makeAppFixture();
  const from = { origin };
  const errors = [
    await user.put(user.href, '{', {
      origin,
      'content-type': 'application/json',
    }),
    await server.anyone.post(
      '/session',
      { ...user.login, password: 'wrong' },
      from,
    ),
    await user.get('/tenant', from),
    await user.get('/nowhere', from),
    await user.put(user.href, 'text', from),
  ];
  await ok(user.delete('/session/current'));
  errors.push(await user.get(user.href, from));
  expect(errors.map(({ status, headers }) => [status, headers[ALLOW]])).toEqual(
    [400, 401, 403, 404, 415, 401].map((status) => [status, origin]),
  );
});

it('follows a change of origins from the next request', async () => {
  const { origin, app, user } = await makeAppFixture();
  const moved = 'http://localhost:5173';
  await ok(server.admin.put(`/app/${app.id}`, { allowedOrigins: [moved] }));
  expect((await preflight(origin)).headers).not.toHaveProperty([ALLOW]);
  expect((await user.get(user.href, { origin: moved })).headers[ALLOW]).toBe(
    moved,
  );
});

it.each(['*', 'null', 'site.test', 'https://site.test/path'])(
  'refuses %s as an origin',
  async (origin) => {
    const response = await server.admin.post('/app', {
      name: 'App',
      allowedOrigins: [origin],
    });
    expect(response).toMatchObject(invalid('allowedOrigins'));
  },
);
