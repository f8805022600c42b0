import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-page.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { startNode, useServer } from '../support/server.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** Makes rows and ages them, on one server. */
function sweepable(settings) {
  const server = useServer(settings);
  const sql = (...statement) => server.storage.sql(...statement);
  const setAge = (table, column, age, where, id) =>
    sql(`UPDATE \`${table}\` SET ${column} = ? WHERE ${where} = ?`, [
      Date.now() - age,
      id,
    ]);
  const count = async (table, where, id) =>
    (await sql(`SELECT 1 FROM \`${table}\` WHERE ${where} = ?`, [id])).length;

  /** Each makes a user whose only means of logging in expires once `prepare` has run. */
  async function pending(age, prepare = async () => {}) {
    const app = await makeApp(server);
    const fields = { app: app.id, email: newEmail(), password: PASSWORD };
    const { id } = await ok(server.anyone.post('/sign-up', fields));
    await setAge('activation', 'expiresAt', 1, 'userId', id);
    await prepare(id);
    await setAge('user', 'createdAt', age, 'id', id);
    return id;
  }

  async function anonymous(idle, prepare = async () => {}) {
    const app = await makeApp(server, { allowAnonymous: true });
    const { user: id } = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    await setAge('session', 'expiresAt', 1, 'userId', id);
    await prepare(id);
    await setAge('user', 'createdAt', 999 * DAY, 'id', id);
    await setAge('user', 'lastSeenAt', idle, 'id', id);
    return id;
  }

  /** Returns once a whole sweep has run: the second expired row is deleted by a later sweep than the first. */
  async function swept() {
    for (const subject of ['first', 'second']) {
      await sql(
        'INSERT INTO login_failures (subject, failures, blockedUntil, expiresAt) VALUES (?, 1, 1, 1)',
        [subject],
      );
      await eventually(
        async () => !(await count('login_failures', 'subject', subject)),
      );
    }
  }

  const remain = (ids) => Promise.all(ids.map((id) => count('user', 'id', id)));
  return { server, sql, setAge, count, pending, anonymous, swept, remain };
}

describe('with the default periods', () => {
  const { server, setAge, count, pending, anonymous, swept, remain } =
    sweepable({ SWEEP_SECONDS: '1' });
  const give = (part, body) => (id) =>
    ok(server.admin.post(`/user/${id}/${part}`, body));

  it('expired sessions, keys and tokens go, and live ones stay', async () => {
    const [old, live] = [await makeUser(server), await makeUser(server)];
    for (const { id } of [old, live]) {
      await give('api-key', { name: 'Key' })(id);
      await give('one-time-token')(id);
    }
    const tables = ['session', 'api_key', 'one_time_token', 'known_client'];
    for (const table of tables)
      await setAge(table, 'expiresAt', 2 * HOUR, 'userId', old.id);
    await swept();
    const left = ({ id, session }) =>
      Promise.all([
        ...tables.map((table) => count(table, 'userId', id)),
        count('refresh_token', 'sessionId', session.id),
      ]);
    expect(await left(old)).toEqual([0, 0, 0, 0, 0]);
    expect(await left(live)).toEqual([1, 1, 1, 1, 1]);
    expect(await remain([old.id])).toEqual([1]);
  });

  it('a sign-up goes after 7 days, unless it still has a means of logging in', async () => {
    const stale = await pending(7 * DAY + HOUR);
    const kept = [
      await pending(7 * DAY - HOUR),
      await pending(8 * DAY, (id) =>
        setAge('activation', 'expiresAt', -DAY, 'userId', id),
      ),
      await pending(8 * DAY, give('one-time-token')),
      await pending(8 * DAY, (id) =>
        ok(server.admin.put(`/user/${id}`, { status: 'active' })),
      ),
      await pending(8 * DAY, (id) =>
        ok(server.admin.put(`/user/${id}`, { status: 'inactive' })),
      ),
    ];
    await swept();
    expect(await remain([stale, ...kept])).toEqual([0, 1, 1, 1, 1, 1]);
    expect(await count('identity', 'userId', stale)).toBe(0);
    expect(
      await everyItem(server.admin, `/log?user=${stale}&event=user-deleted`),
    ).toMatchObject([{ actor: null, details: { reason: 'never-activated' } }]);
  });

  it('an anonymous user goes after 90 idle days, unless they still have a means of logging in', async () => {
    const person = await makeUser(server);
    await ok(person.delete('/session/current'));
    await setAge('user', 'lastSeenAt', 999 * DAY, 'id', person.id);
    const idle = await anonymous(90 * DAY + HOUR);
    const kept = [
      person.id,
      await anonymous(90 * DAY - HOUR),
      await anonymous(91 * DAY, give('access-token')),
      await anonymous(91 * DAY, give('one-time-token')),
      await anonymous(91 * DAY, give('api-key', { name: 'Key' })),
      await anonymous(
        91 * DAY,
        give('upgrade', { email: newEmail(), password: PASSWORD }),
      ),
    ];
    await swept();
    expect(await remain([idle, ...kept])).toEqual([0, 1, 1, 1, 1, 1, 1]);
  });

  it('log entries go after 365 days', async () => {
    const [old, young] = [await makeUser(server), await makeUser(server)];
    await setAge(
      'audit_entry',
      'createdAt',
      365 * DAY + HOUR,
      'userId',
      old.id,
    );
    await setAge(
      'audit_entry',
      'createdAt',
      365 * DAY - HOUR,
      'userId',
      young.id,
    );
    await swept();
    expect(await count('audit_entry', 'userId', old.id)).toBe(0);
    expect(await count('audit_entry', 'userId', young.id)).toBe(2);
  });
});

describe.each([
  ['2', 0],
  ['0', 1],
])('with every period at %s days', (days, left) => {
  const { server, setAge, count, pending, anonymous, swept, remain } =
    sweepable({
      SWEEP_SECONDS: '1',
      AUDIT_RETENTION_DAYS: days,
      PENDING_USER_DAYS: days,
      ANONYMOUS_IDLE_DAYS: days,
    });

  it(`what is three days old ${left ? 'stays' : 'goes'}, and one day is too young`, async () => {
    const users = [
      await pending(3 * DAY),
      await anonymous(3 * DAY),
      await pending(DAY),
      await anonymous(DAY),
    ];
    const app = await makeApp(server);
    await setAge('audit_entry', 'createdAt', 3 * DAY, 'appId', app.id);
    await swept();
    expect(await remain(users)).toEqual([left, left, 1, 1]);
    expect(await count('audit_entry', 'appId', app.id)).toBe(left);
  });
});

describe('with a day between sweeps', () => {
  const { server, sql, count, pending, remain } = sweepable({
    SWEEP_SECONDS: '86400',
  });

  it('nodes that start together clear a backlog of many batches, once', async () => {
    const stale = await pending(8 * DAY);
    const rows = Array.from(
      { length: 1200 },
      (_, index) => `('${index}', 7, 1, 1)`,
    );
    await sql(
      `INSERT INTO login_failures (subject, failures, blockedUntil, expiresAt) VALUES ${rows}`,
    );
    const nodes = await Promise.all(
      [1, 2].map(() => startNode(server.storage, { SWEEP_SECONDS: '86400' })),
    );
    await eventually(
      async () => !(await count('login_failures', 'failures', 7)),
    ).finally(() => Promise.all(nodes.map((node) => node.stop())));
    expect(nodes.map(({ printed }) => printed.stdout).join()).not.toContain(
      '"level":50',
    );
    expect(await remain([stale])).toEqual([0]);
    expect(await count('audit_entry', 'event', 'user-deleted')).toBe(1);
  }, 90_000);
});
