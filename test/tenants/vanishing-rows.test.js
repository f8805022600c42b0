import { makeGroup, makeRole } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { atOnce } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

const server = useServer();

const APP_LISTS = ['/app', '/applications', '/api/v1/apps'];
const LISTS = [
  ...APP_LISTS,
  '/tenant',
  '/user',
  '/role',
  '/group',
  '/session',
  '/credential',
  '/log',
  '/projects',
  '/users',
  '/roles',
  '/api/v1/users',
  '/api/v1/enterprises',
];

it.each(APP_LISTS)(
  'leaves out of %s an app whose keys are gone when they are read',
  async (path) => {
    const [kept, vanishing] = await atOnce(2, () => makeApp(server));
    await server.storage.sql('DELETE FROM app_key WHERE appId = ?', [
      vanishing.id,
    ]);
    const { status, text } = await server.admin.get(path);
    await server.storage.sql('DELETE FROM app WHERE id = ?', [vanishing.id]);
    expect(status).toBe(200);
    expect(text).toContain(kept.id);
    expect(text).not.toContain(vanishing.id);
  },
);

it('answers every list while other tenants are being deleted', async () => {
  const tenants = await atOnce(10, async () => {
    const { id: tenant } = await makeTenant(server);
    const { id: app } = await makeApp(server, { tenant });
    await makeUser(server, { app, privileges: { '*': ['sail'] } });
    await makeRole(server, { tenant });
    await makeGroup(server, { tenant });
    return tenant;
  });
  // A node that has not met these tenants must look their paths up.
  const node = await startNode(server.storage);
  const reader = node.as(server.admin.token);
  const failed = [];
  for (const tenant of tenants) {
    const [answers] = await Promise.all([
      Promise.all(LISTS.map((path) => reader.get(path))),
      ok(server.admin.delete(`/tenant/${tenant}?recursive=true`)),
    ]);
    failed.push(...LISTS.filter((_path, at) => answers[at].status !== 200));
  }
  await node.stop();
  expect(failed).toEqual([]);
});
