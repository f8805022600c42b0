import { ok } from '../support/client.js';
import { PASSWORD } from '../support/make.js';
import { ADMIN, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

let storage;
let node;

beforeAll(async () => {
  storage = await makeStorage();
  node = await startNode(storage);
});

afterAll(async () => {
  await node?.stop();
  await storage.drop();
});

it('takes a user from sign-up to logout, and keeps it all through a crash', async () => {
  const logIn = async (body) => ok(node.anyone.post('/session', body));
  const { accessToken } = await logIn({
    identifier: ADMIN.email,
    password: ADMIN.password,
  });
  const admin = node.as(accessToken);
  const tenant = await ok(admin.post('/tenant', { name: 'Harbour' }));
  const app = await ok(
    admin.post('/app', { name: 'Ferry', tenant: tenant.id }),
  );

  const email = 'mira@ferry.test';
  const login = { app: app.id, identifier: email, password: PASSWORD };
  const { id, activationCode } = await ok(
    node.anyone.post('/sign-up', { app: app.id, email, password: PASSWORD }),
  );
  await ok(node.anyone.post('/activate', { user: id, code: activationCode }));
  const session = await logIn(login);
  const mira = node.as(session.accessToken);
  const me = await mira.get('/me');
  expect(me).toMatchObject({
    status: 303,
    headers: { location: `/user/${id}` },
  });
  const before = await ok(mira.get(me.headers.location));
  expect(before).toMatchObject({ email, active: true, tenant: tenant.id });

  expect((await mira.delete(session._links.self.href)).status).toBe(204);
  expect((await mira.get('/me')).status).toBe(401);

  await node.stop('SIGKILL');
  node = await startNode(storage);
  expect((await node.as(session.accessToken).get('/me')).status).toBe(401);
  expect(await ok(node.as(accessToken).get(`/tenant/${tenant.id}`))).toEqual(
    tenant,
  );
  expect(await ok(node.as(app.secretKey).get(`/app/${app.id}`))).toMatchObject({
    name: 'Ferry',
    publicKey: app.publicKey,
  });
  const again = node.as((await logIn(login)).accessToken);
  const { lastSeenAt, ...after } = await ok(again.get(`/user/${id}`));
  expect({ ...after, lastSeenAt: before.lastSeenAt }).toEqual(before);
  expect(Date.parse(lastSeenAt)).toBeGreaterThan(Date.parse(before.lastSeenAt));
});
