import { fileURLToPath } from 'node:url';
import { ALLOW_LISTENERS, awaitNotices } from '../oidc/logout-receiver.js';
import { ok } from '../support/client.js';
import { useListeners } from '../support/listener.js';
import { engine } from '../support/storage.js';
import { readRelease } from './recordings.js';
import { makeInstallation } from './run/installation.js';
import { loadSql } from './run/sql-dump.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const { sql, time, settings, adminKey } = readRelease('0.1.0', engine);
const listen = useListeners();
let installation;

afterAll(() => installation?.remove());

it('tells an app of the end of a session that 0.1.0 opened', async () => {
  installation = await makeInstallation(engine);
  await loadSql(installation.storage, sql);
  const [{ id, userId, appId }] = await installation.storage.sql(
    "SELECT * FROM session WHERE carrier = 'oauth' ORDER BY id",
  );
  await installation.start(checkout, {
    ...settings,
    ...ALLOW_LISTENERS,
    STOPPED_CLOCK: time,
  });
  const admin = installation.server.as(adminKey);
  const listener = await listen();
  await ok(admin.put(`/app/${appId}`, { backchannelLogoutUri: listener.url }));
  await ok(admin.delete(`/session/${id}`));
  expect(await awaitNotices(listener)).toMatchObject([
    { sid: id, sub: userId, aud: appId },
  ]);
}, 120_000);
