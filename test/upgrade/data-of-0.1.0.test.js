import { fileURLToPath } from 'node:url';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { atOnce } from '../support/refusal.js';
import { engine } from '../support/storage.js';
import { readRelease } from './recordings.js';
import { makeInstallation } from './run/installation.js';
import { loadSql } from './run/sql-dump.js';

// What later versions do with particular data of 0.1.0. The recording is changed before the upgrade.

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const { sql, time, settings, adminKey, uses } = readRelease('0.1.0', engine);
const requestOf = (name) => uses.find((step) => step.name === name).request;
let installation, server, admin;

beforeAll(async () => {
  installation = await makeInstallation(engine);
  const { storage } = installation;
  await loadSql(storage, sql);
  await storage.sql(
    "UPDATE app SET allowAnonymous = 0, activation = 'mailed' WHERE slug = 'ferry'",
  );
  await storage.sql(
    "UPDATE app SET trustAddresses = 1, activation = 'returned' WHERE slug = 'timetables'",
  );
  await storage.sql("UPDATE app SET thirdParty = 1 WHERE slug = 'post'");
  await installation.start(checkout, {
    ...settings,
    STOPPED_CLOCK: time,
    TRUST_PROXY: 'loopback',
  });
  ({ server } = installation);
  admin = server.as(adminKey);
});

afterAll(() => installation?.remove());

it("closes what a third party had opened beyond its pool's own apps, and nothing else", async () => {
  const appNamed = async (slug) =>
    (await everyItem(admin, `/app?slug=${slug}`))[0];
  expect(await appNamed('timetables')).toMatchObject({
    allowSignUp: true,
    allowAnonymous: false,
    activation: 'mailed',
    trustAddresses: false,
  });
  expect(await appNamed('post')).toMatchObject({
    allowSignUp: true,
    allowAnonymous: true,
  });
});

it("knows the address of a user's latest login", async () => {
  const logIn = async (password, address) =>
    (
      await server.anyone.post(
        '/session',
        { identifier: 'admin', password },
        { 'x-forwarded-for': address },
      )
    ).status;
  await atOnce(10, () => logIn('a wrong guess', '192.0.2.1'));
  expect(await logIn(settings.ADMIN_PASSWORD, '192.0.2.2')).toBe(429);
  expect(await logIn(settings.ADMIN_PASSWORD, '127.0.0.1')).toBe(201);
});

it('logs out by an ID token that names no session, without the cookie', async () => {
  const query = new URLSearchParams(
    requestOf('a stored consent').path.split('?')[1],
  );
  const { headers } = requestOf('a request for claims');
  expect((await server.anyone.get('/userinfo', headers)).status).toBe(200);
  await ok(
    server.anyone.get(`/logout?id_token_hint=${query.get('id_token_hint')}`),
  );
  expect((await server.anyone.get('/userinfo', headers)).status).toBe(401);
});
