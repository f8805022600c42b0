import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { ok } from '../support/client.js';
import { makeClock } from '../support/clocks.js';
import { hallpass } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { atOnce } from '../support/refusal.js';
import { ADMIN, startNode } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import { engine, makeStorage } from '../support/storage.js';
import { readRelease } from '../upgrade/recordings.js';
import { loadSql } from '../upgrade/run/sql-dump.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const JUMP = 400 * DAY;
const AHEAD = /clock has jumped ahead.*hallpass confirm-clock/g;

let storage, stops;

beforeEach(async () => {
  storage = await makeStorage();
  stops = [];
});

afterEach(async () => {
  for (const stop of stops.reverse()) await stop();
  await storage.drop();
});

async function start(clock, settings) {
  const env = { SWEEP_SECONDS: '1', ...clock?.env, ...settings };
  const node = await startNode(storage, env);
  stops.push(node.stop);
  return node;
}

const run = (clock, ...words) =>
  hallpass(words, { env: { ...storage.env, ...clock?.env }, cwd: storage.dir });

const logIn = (node, password = ADMIN.password) =>
  node.anyone.post('/session', { identifier: 'admin', password });

const logged = (node, pattern, times = 1) =>
  eventually(() => node.printed.stdout.match(pattern)?.length >= times);

const count = async (table) =>
  (await storage.sql(`SELECT 1 FROM \`${table}\``)).length;

/** How many rows each table has. */
async function counts() {
  const tables = Object.entries(await dump(storage));
  return Object.fromEntries(tables.map(([name, rows]) => [name, rows.length]));
}

/** Stores things that expire, each within 400 days. */
async function fill(node) {
  node.admin = node.as((await ok(logIn(node))).accessToken);
  const { id: app } = await makeApp(node, { allowAnonymous: true });
  const signUp = { app, email: newEmail(), password: PASSWORD };
  await ok(node.anyone.post('/sign-up', signUp));
  await ok(node.anyone.post('/session', { app, anonymous: true }));
  const user = await makeUser(node, { app });
  const expiresAt = new Date(Date.now() + 200 * DAY).toISOString();
  await ok(user.post(`${user.href}/api-key`, { name: 'Sync', expiresAt }));
  return { signUp, user };
}

/** Returns once a sweep has deleted something that expired long ago. */
async function sweeps() {
  await storage.sql("INSERT INTO spent_ticket (id, expiresAt) VALUES ('a', 1)");
  await eventually(async () => (await count('spent_ticket')) === 0);
}

it('deletes nothing while the clock is ahead, for days and over restarts, until it is confirmed', async () => {
  const clock = makeClock(storage);
  const first = await start(clock);
  const { signUp } = await fill(first);
  await run(null, 'rotate-signing-keys');
  const before = await counts();

  clock.jump(JUMP);
  await logged(first, AHEAD);
  expect((await first.anyone.post('/sign-up', signUp)).status).toBe(409);
  clock.run(3 * DAY);
  await logged(first, AHEAD, 2);
  await first.stop();
  const second = await start(clock);
  await logged(second, AHEAD);
  await second.stop();
  expect(await counts()).toEqual(before);

  // The server has really been off for that long.
  const third = await start(clock);
  expect(await run(clock, 'confirm-clock')).toMatchObject({ code: 0 });
  await eventually(async () => (await count('signing_key')) === 2);
  await third.stop();
  expect(await counts()).toMatchObject({ user: 2, api_key: 0, session: 0 });
  expect(
    await storage.sql('SELECT DISTINCT event FROM audit_entry ORDER BY 1'),
  ).toEqual([{ event: 'clock-confirmed' }, { event: 'user-deleted' }]);
});

it("deletes nothing of the last release's data at a first start with a wrong clock", async () => {
  const { sql, settings, time } = readRelease('0.1.0', engine);
  await loadSql(storage, sql);
  const before = await counts();
  const clock = makeClock(storage, Date.parse(time) + JUMP - Date.now());
  const node = await start(clock, { MASTER_KEY: settings.MASTER_KEY });
  await logged(node, AHEAD);
  await node.stop();
  const after = await counts();
  expect(
    Object.keys(before).filter((name) => after[name] < before[name]),
  ).toEqual([]);
});

it('leaves nothing in the future once the clock is put right', async () => {
  const clock = makeClock(storage);
  const node = await start(clock, { RATE_LIMIT: '3' });
  clock.jump(JUMP);
  await logged(node, AHEAD);
  await run(clock, 'rotate-signing-keys', '--drop-old');
  await ok(logIn(node));
  for (let tries = 0; tries < 3; tries++) await logIn(node, 'mistyped');
  clock.run(5 * HOUR);
  await logged(node, AHEAD, 2);
  for (let tries = 0; tries < 4; tries++) await logIn(node, 'mistyped');

  clock.jump(-JUMP);
  await logged(node, /clock is trusted again/g);
  const { id } = await ok(logIn(node));
  expect(parseInt(id.slice(0, 8), 16) * 1000).toBeLessThan(Date.now() + DAY);
  const [{ endsAt }] = await storage.sql(
    'SELECT MAX(endsAt) AS endsAt FROM session',
  );
  expect(Math.floor((endsAt - Date.now()) / DAY)).toBe(30);
  await sweeps();

  const { stdout } = await run(clock, 'rotate-signing-keys', '--drop-old');
  const keys = await storage.sql('SELECT id FROM signing_key ORDER BY id');
  expect(keys.map((key) => key.id)).toEqual(
    stdout.match(/[0-9a-f]{24}/g).sort(),
  );
});

it('ends no session when the clock jumps back, and keeps what is written meanwhile', async () => {
  const clock = makeClock(storage);
  const node = await start(clock);
  const { user } = await fill(node);
  clock.jump(-JUMP);
  await logged(node, /clock has jumped back/g);
  await ok(logIn(node));
  const before = await counts();
  clock.jump(JUMP);
  await logged(node, AHEAD);
  await ok(user.get('/me'));
  await node.stop();
  expect(await counts()).toEqual(before);
});

it("ends a replaced key's grace on time once the clock is put right", async () => {
  const clock = makeClock(storage);
  const node = await start(clock);
  clock.jump(JUMP);
  await logged(node, AHEAD);
  node.admin = node.as((await ok(logIn(node))).accessToken);
  const { secretKey, _links } = await makeApp(node);
  await ok(
    node.admin.post(`${_links['secret-key'].href}/rotate`, {
      graceSeconds: 3600,
    }),
  );
  clock.jump(-JUMP);
  await logged(node, /clock is trusted again/g);
  const status = async () =>
    (await node.as(secretKey).get('/session/current')).status;
  expect(await status()).toBe(200);
  clock.run(2 * HOUR);
  await eventually(async () => (await status()) === 401);
});

it('catches up by itself although it is off for most of each day', async () => {
  const clock = makeClock(storage);
  const node = await start(clock);
  const noted = (hours) =>
    eventually(async () => {
      const [{ highestSeen }] = await storage.sql('SELECT * FROM clock');
      return highestSeen > Date.now() + (hours - 1) * HOUR;
    });
  for (const hours of [0, 24, 48]) {
    clock.jump(14 * HOUR);
    await noted(hours + 14);
    clock.run(10 * HOUR);
    await noted(hours + 24);
  }
  await logged(node, AHEAD);
  await sweeps();
});

it('lets only the node with the right clock sweep, and lifts no lock-out', async () => {
  const right = await start();
  const { user } = await fill(right);
  const guess = () =>
    right.anyone.post('/session', { ...user.login, password: 'mistyped' });
  await atOnce(10, guess);
  const before = await counts();
  const wrong = await start(makeClock(storage, JUMP));
  await logged(wrong, AHEAD);
  await logged(right, /another node's is ahead/g);
  await sweeps();
  await wrong.stop();
  await ok(user.get('/me'));
  expect(await counts()).toEqual(before);
  expect((await guess()).status).toBe(429);
});

it('catches up by itself after running for as long as it was off, and drops no mail before', async () => {
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, done) => done(new Error('Relaying denied')),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  stops.push(() => new Promise((resolve) => smtp.close(resolve)));
  const SMTP_URL = `smtp://127.0.0.1:${smtp.server.address().port}`;
  const clock = makeClock(storage);
  const nodes = [await start(clock, { SMTP_URL }), await start(clock)];
  await ok(logIn(nodes[0]));
  await ok(nodes[0].anyone.post('/password-reset', { email: ADMIN.email }));
  await logged(nodes[0], /Relaying denied/g);

  clock.jump(4 * DAY);
  for (const node of nodes) await logged(node, AHEAD);
  // Were each node's time added up, this would be enough.
  clock.run(2.5 * DAY);
  for (const node of nodes) await logged(node, AHEAD, 2);
  await logged(nodes[0], /Relaying denied/g, 3);
  expect(await counts()).toMatchObject({ session: 1, queued_mail: 1 });
  clock.run(2 * DAY);
  await eventually(
    async () => (await count('session')) + (await count('queued_mail')) === 0,
  );
});
