import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-page.js';
import { useListeners } from '../support/listener.js';
import { openMailbox } from '../support/mailbox.js';
import { addUser, makeTenant, newEmail } from '../support/make.js';
import { ADMIN, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';
import {
  ALLOW_LISTENERS,
  awaitNotices,
  logInWith,
  noticesAt,
  settled,
  tokenIn,
} from './logout-receiver.js';

const DAY = 86_400_000;

const listen = useListeners();
let storage, stops;

beforeEach(async () => {
  storage = await makeStorage();
  stops = [];
});

afterEach(async () => {
  const stopped = await Promise.all(stops.map((stop) => stop()));
  await storage.drop();
  expect(JSON.stringify(stopped)).not.toContain('level\\":50');
});

async function start(settings = ALLOW_LISTENERS) {
  const node = await startNode(storage, settings);
  stops.push(node.stop);
  const login = { identifier: 'admin', password: ADMIN.password };
  const { accessToken } = await ok(node.anyone.post('/session', login));
  return { ...node, admin: node.as(accessToken) };
}

const answering = (status) => (response) => response.writeHead(status).end();

it('tries again with a new token, through a restart, until the app takes one', async () => {
  const first = await start();
  const listener = await listen(answering(400));
  const { about, end } = await logInWith(first, listener);
  await ok(end());
  await awaitNotices(listener);
  listener.answer = (response) => response.destroy();
  await awaitNotices(listener, 2);
  const { stdout } = await first.stop();
  expect(stdout).toMatch(/status 400.*A logout notice was not delivered/);
  expect(stdout).not.toContain(tokenIn(listener.requests[0]));
  listener.answer = answering(204);
  await start();
  await settled(storage);
  const notices = noticesAt(listener);
  expect(notices.at(-1)).toMatchObject(about);
  expect(notices.at(-1).iat).toBeGreaterThan(notices[0].iat);
  expect(new Set(notices.map(({ jti }) => jti)).size).toBe(notices.length);
});

it('sends a notice that waits to a corrected URI, and not at all once the URI is removed', async () => {
  const node = await start();
  const [broken, working] = [await listen(answering(404)), await listen()];
  const logins = [await logInWith(node, broken), await logInWith(node, broken)];
  for (const { end } of logins) await ok(end());
  await awaitNotices(broken, 2);
  for (const [index, backchannelLogoutUri] of [working.url, null].entries())
    await ok(
      node.admin.put(`/app/${logins[index].app.id}`, { backchannelLogoutUri }),
    );
  await settled(storage);
  expect(noticesAt(working)).toMatchObject([logins[0].about]);
});

it('sends nothing outside OUTBOUND_ALLOW, and gives up after a day with an entry in the log', async () => {
  // The URIs are stored while their address is still allowed.
  const before = await start();
  const listener = await listen();
  const { app, user, about } = await logInWith(before, listener);
  const { id: tenant } = await makeTenant(before);
  await logInWith(before, listener, { tenant });
  await before.stop();
  const node = await start({});
  await ok(node.admin.delete(`/session/${about.sid}`));
  await ok(node.admin.delete(`/tenant/${tenant}?recursive=true`));
  const tried = 'SELECT id FROM queued_mail WHERE attempts > 0';
  await eventually(async () => (await storage.sql(tried)).length === 2);
  await storage.sql('UPDATE queued_mail SET createdAt = ?', [Date.now() - DAY]);
  await settled(storage);
  expect(listener.connections).toBe(0);
  const reason = expect.stringContaining('OUTBOUND_ALLOW');
  expect(
    await everyItem(node.admin, '/log?event=logout-notice-dropped'),
  ).toMatchObject([
    { app: app.id, user: user.id, details: { session: about.sid, reason } },
  ]);
  const { stdout } = await node.stop();
  expect(stdout.match(/A logout notice was dropped/g)).toHaveLength(2);
});

it('lets an app that does not answer hold up neither mail nor another app', async () => {
  const mailbox = await openMailbox();
  stops.push(mailbox.stop);
  const node = await start({ ...ALLOW_LISTENERS, SMTP_URL: mailbox.url });
  const unanswered = [];
  const silent = await listen((response) => unanswered.push(response));
  const stuck = await logInWith(node, silent);
  const other = await logInWith(node, await listen());
  await stuck.logIn(stuck.user, {}, stuck.browser);
  await ok(node.admin.delete(stuck.user.href));
  await awaitNotices(silent);
  const email = newEmail();
  await addUser(node, { email });
  await ok(node.anyone.post('/password-reset', { email }));
  await ok(other.end());
  await mailbox.take(email);
  expect(await awaitNotices(other.listener)).toMatchObject([other.about]);
  expect(unanswered.map(({ destroyed }) => destroyed)).toEqual([false]);
  silent.answer = answering(200);
  unanswered[0].end();
  await settled(storage);
  expect(silent.requests).toHaveLength(2);
});

it('tells of each of many sessions once, when two nodes share the work', async () => {
  const settings = { ...ALLOW_LISTENERS, SWEEP_SECONDS: '1' };
  const [node] = [await start(settings), await start(settings)];
  const { listener, user, about } = await logInWith(node, await listen());
  // More than one batch, copied from the real session since logins would take long.
  const ids = Array.from({ length: 210 }, (_, at) => `${at}`.padStart(24, '0'));
  const copiesIn = async (table) => {
    const query = `SELECT * FROM ${table} WHERE id = ?`;
    const [row] = await storage.sql(query, [about.sid]);
    const json = JSON.stringify(Object.values(row));
    const marks = ids.map(() => `(${Object.keys(row).fill('?')})`);
    await storage.sql(
      `INSERT INTO ${table} VALUES ${marks}`,
      ids.flatMap((id) => JSON.parse(json.replaceAll(about.sid, id))),
    );
  };
  await copiesIn('session');
  await copiesIn('logout_notice');
  await storage.sql('UPDATE `user` SET expiresAt = 1 WHERE id = ?', [user.id]);
  await awaitNotices(listener, ids.length + 1);
  await settled(storage);
  const told = noticesAt(listener).map(({ sid }) => sid);
  expect(told.sort()).toEqual([...ids, about.sid]);
}, 60_000);
