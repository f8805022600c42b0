import { totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { faultsIn, operationsIn } from '../support/openapi.js';
import { useServer } from '../support/server.js';

const METRICS_TOKEN = 'a-long-token-for-prometheus';
const server = useServer({ METRICS_TOKEN });
let operations;

beforeAll(async () => {
  operations = operationsIn(await ok(server.anyone.get('/openapi.json')));
});

/** Calls an operation, and checks the status, headers and body against its description. */
async function call(name, { ids = [], body, headers, as, status } = {}) {
  const unused = [...ids];
  const [method, path] = name
    .replace(/\{\w+\}/g, () => unused.shift())
    .split(' ');
  const answer = await (as ?? server.admin).send(method, path, body, headers);
  const { responses } = operations[name];
  const expected = status ?? Number(Object.keys(responses)[0]);
  expect([name, answer.status]).toEqual([name, expected]);
  const { headers: promised = {}, content = {} } = responses[expected];
  for (const header of Object.keys(promised)) {
    expect([name, header.toLowerCase() in answer.headers]).toEqual([
      name,
      true,
    ]);
  }
  const type = answer.text
    ? answer.headers['content-type'].split(';')[0]
    : undefined;
  expect([name, type]).toEqual([name, Object.keys(content)[0]]);
  const schema = content[type]?.schema ?? {};
  expect([name, faultsIn(answer.body ?? answer.text, schema)]).toEqual([
    name,
    [],
  ]);
  return answer.body;
}

const exampleOf = (name) =>
  operations[name].requestBody?.content['application/json'].example;

const tryExample = (name, ...ids) => call(name, { ids, body: exampleOf(name) });

it('describes what each GET without parameters answers', async () => {
  const needsMail = 'GET /password-reset';
  const names = Object.keys(operations).filter(
    (name) =>
      name.startsWith('GET ') &&
      name !== needsMail &&
      !operations[name].parameters.some(({ required }) => required),
  );
  expect(names).toEqual(expect.arrayContaining(['GET /me', 'GET /docs']));
  for (const name of names) {
    const as = name === 'GET /metrics' ? server.as(METRICS_TOKEN) : undefined;
    await call(name, { headers: { prefer: 'transclude=item' }, as });
  }
});

it("describes what each of a user's parts answers", async () => {
  const app = await makeApp(server);
  const id = await addUser(server, { app: app.id, password: PASSWORD });
  const names = Object.keys(operations).filter((name) =>
    /^GET \/user\/\{id\}[^{]*$/.test(name),
  );
  expect(names).toContain('GET /user/{id}/log');
  for (const name of names) await call(name, { ids: [id] });
});

it.each(['tenant', 'app', 'role', 'group'])(
  "describes a %s's life, and its examples work",
  async (noun) => {
    const { id } = await tryExample(`POST /${noun}`);
    for (const method of ['GET', 'PUT', 'DELETE']) {
      await tryExample(`${method} /${noun}/{id}`, id);
    }
  },
);

it("describes a user's life, and its examples work", async () => {
  await tryExample('POST /user');
  const id = await addUser(server);
  for (const name of [
    'PUT /user/{id}',
    'POST /user/{id}/edit',
    'POST /user/{id}/identity',
    'POST /user/{id}/api-key',
    'POST /user/{id}/access-token',
    'POST /user/{id}/one-time-token',
    'PUT /user/{id}/privileges',
    'PUT /user/{id}/role',
    'POST /user/{id}/unlock',
    'POST /check',
    'DELETE /user/{id}/sessions',
    'DELETE /user/{id}',
  ]) {
    await tryExample(name, id);
  }
});

it('describes each request that opens a session', async () => {
  const { id: app } = await makeApp(server);
  const as = server.anyone;
  const post = (path, body) => call(`POST ${path}`, { as, body });
  const email = newEmail();
  const signedUp = await post('/sign-up', { app, email, password: PASSWORD });
  const { id: user, activationCode: code } = signedUp;
  const { refreshToken } = await post('/activate', { user, code });
  await post('/session/refresh', { refreshToken });
  const login = { app, identifier: email, password: PASSWORD };
  await post('/session', { ...login, carrier: 'key' });
  await post('/session', { app, anonymous: true });
  const { token } = await tryExample('POST /user/{id}/one-time-token', user);
  await post('/exchange-one-time-token', { token });
});

it("describes a factor's life", async () => {
  const as = await makeUser(server);
  const post = (path, body, status) =>
    call(`POST ${path}`, { as, ids: [as.id], body, status });
  const { ticket, totp } = await post('/user/{id}/auth-factor/offer', {
    type: 'totp',
  });
  const { id } = await post('/user/{id}/auth-factor', {
    ticket,
    authenticationCode: totpCode(totp.secret),
  });
  const { recoveryCodes } = await post('/user/{id}/recovery-codes');
  const { challenge } = await post('/session', as.login, 403);
  await post('/session/second-step', {
    challenge,
    authenticationCode: recoveryCodes[0],
  });
  for (const method of ['GET', 'DELETE']) {
    await call(`${method} /user/{id}/auth-factor/{factorId}`, {
      as,
      ids: [as.id, id],
    });
  }
});

it('describes the refusals', async () => {
  const ids = [server.admin.id];
  const taken = { nickname: 'Twin', username: 'admin' };
  const stale = { 'if-match': '"999"' };
  await call('POST /tenant', { status: 400, body: { name: 7 } });
  await call('GET /user', { status: 401, as: server.anyone });
  await call('GET /user/{id}', { status: 404, ids: ['0'.repeat(24)] });
  await call('POST /user', { status: 409, body: taken });
  await call('PUT /user/{id}', { status: 412, ids, body: {}, headers: stale });
});
