import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { addUser, makeApp, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';

const folder = mkdtempSync(join(tmpdir(), 'hallpass-queries-'));
const QUERY_LOG = join(folder, 'queries');
const noting = new URL('../support/note-queries.js', import.meta.url);
const server = useServer({ QUERY_LOG, NODE_OPTIONS: `--import=${noting}` });
afterAll(() => rmSync(folder, { recursive: true }));

let app, plain, reader;
beforeAll(async () => {
  app = await makeApp(server);
  plain = await makeUser(server, { app: app.id });
  reader = await makeUser(server, {
    app: app.id,
    privileges: { '*': ['read-users'] },
  });
  await importInto(app, 1200);
});

function importInto({ id }, count) {
  const rows = Array.from(
    { length: count },
    (_, index) => `crew${index}@people.test`,
  );
  return ok(
    server.admin.post(`/app/${id}/import`, ['email', ...rows].join('\n')),
  );
}

/** The server looks for ended sessions and queued messages by itself. */
const EVERY_SECOND = /^SELECT .* FROM .?(logout_notice|queued_mail)\b/;

/** The statements that `act` causes, but for those that begin and end a transaction. */
async function queriesOf(act) {
  writeFileSync(QUERY_LOG, '');
  await act();
  return readFileSync(QUERY_LOG, 'utf8')
    .split('\n')
    .filter((sql) => /^(SELECT|INSERT|UPDATE|DELETE)/.test(sql))
    .filter((sql) => !EVERY_SECOND.test(sql));
}

const countFor = async (caller, path) =>
  (await queriesOf(() => ok(caller.get(path)))).length;

/** Sends all requests in one write, so that they arrive together. Returns the answers' bodies. */
async function pipelined(requests) {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
  let received = '';
  socket.on('data', (text) => (received += text));
  socket.write(
    requests
      .map(({ line, token, body = '' }) =>
        [
          `${line} HTTP/1.1`,
          'Host: here',
          ...(token ? [`Authorization: ${token}`] : []),
          'Content-Type: application/json',
          `Content-Length: ${body.length}`,
          '',
          body,
        ].join('\r\n'),
      )
      .join(''),
  );
  const bodies = () => received.split(/HTTP\/1\.1 \d+ .*?\r\n\r\n/s).slice(1);
  await eventually(
    () => bodies().length === requests.length && received.endsWith('}'),
  );
  socket.destroy();
  return bodies().map((text) => JSON.parse(text));
}

describe('one request', () => {
  it('checks a session in one query, by JWT or by key', async () => {
    const { accessToken } = await ok(
      server.anyone.post('/session', { ...plain.login, carrier: 'key' }),
    );
    expect(await countFor(plain, '/session/current')).toBe(1);
    expect(await countFor(server.as(accessToken), '/session/current')).toBe(1);
  });

  it('takes one more for a caller who holds grants, and two for roles', async () => {
    expect(await countFor(reader, '/session/current')).toBe(2);
    const other = await makeApp(server);
    const role = await ok(
      server.admin.post('/role', { name: 'Deckhand', app: other.id }),
    );
    const holder = await makeUser(server, { app: other.id });
    await ok(server.admin.put(`${holder.href}/role`, { roles: [role.id] }));
    expect(await countFor(holder, '/session/current')).toBe(3);
  });

  it('reads a user in two more', async () => {
    expect(await countFor(plain, plain.href)).toBe(3);
  });

  it('reads a page in as many queries whatever its size, and counts no users', async () => {
    const page = (limit) =>
      queriesOf(() =>
        ok(reader.get(`/user?app=${app.id}&embed=item&limit=${limit}`)),
      );
    const [few, many] = [await page(3), await page(100)];
    expect([few.length, many.length]).toEqual([7, 7]);
    expect(many.filter((sql) => sql.includes('COUNT('))).toEqual([]);
  });

  it('counts a long search for its first page only', async () => {
    const first = await ok(reader.get(`/user?app=${app.id}&status=active`));
    await addUser(server, { app: app.id });
    const second = await ok(reader.get(first._links.next.href));
    expect([first.total, second.total]).toEqual([1202, 1202]);
    expect((await ok(reader.get(first._links.self.href))).total).toBe(1203);
  });
});

describe('requests that arrive together', () => {
  it('share their queries, and each gets its own answer', async () => {
    const { id } = await makeApp(server);
    const body = JSON.stringify({ app: id, anonymous: true, carrier: 'key' });
    let sessions, checks;
    const signUps = await queriesOf(async () => {
      sessions = await pipelined(
        Array(8).fill({ line: 'POST /session', body }),
      );
    });
    // The extra statement is each transaction's check of the master key.
    expect(signUps.length).toBe(9 + 1);
    expect(new Set(sessions.map(({ user }) => user)).size).toBe(8);

    await ok(server.as(sessions[3].accessToken).delete('/session/current'));
    const checking = await queriesOf(async () => {
      checks = await pipelined(
        sessions.map(({ accessToken }) => ({
          line: 'GET /session/current',
          token: accessToken,
        })),
      );
    });
    // The invalid key is also looked for among the three other kinds.
    expect(checking.length).toBe(1 + 3);
    expect(checks.map(({ user, code }) => user ?? code)).toEqual(
      sessions.map(({ user }, index) => (index === 3 ? 'invalid-token' : user)),
    );
  });

  it("do not share a caller's reach", async () => {
    const answers = await pipelined(
      [reader, plain].map(({ token }) => ({
        line: `GET ${reader.href}`,
        token,
      })),
    );
    expect(answers.map(({ id, code }) => id ?? code)).toEqual([
      reader.id,
      'not-found',
    ]);
  });
});

it('keeps the total of all users right as they come and go', async () => {
  const agree = async () => {
    const [{ users }] = await server.storage.sql(
      'SELECT COUNT(*) AS users FROM `user`',
    );
    expect((await ok(server.admin.get('/user'))).total).toBe(users);
  };
  const other = await makeApp(server);
  await importInto(other, 7);
  const id = await addUser(server, { app: other.id });
  await server.admin.post('/user', {
    app: other.id,
    nickname: 'Twin',
    email: 'crew1@people.test',
  });
  await agree();
  await Promise.all([1, 2, 3].map(() => server.admin.delete(`/user/${id}`)));
  await agree();
  expect((await ok(server.as(other.secretKey).get('/user'))).total).toBe(7);
  await ok(server.admin.delete(`/app/${other.id}?recursive=true`));
  await agree();
});

it('pages through a common name in its order, each user once, and stops counting at 1000', async () => {
  const { id, secretKey } = await makeApp(server);
  const rows = Array.from(
    { length: 1050 },
    (_, index) => `m${index}@people.test,Mo${'zyx'[index % 3]} Mozz`,
  );
  await ok(
    server.admin.post(`/app/${id}/import`, ['email,name', ...rows].join('\n')),
  );
  await addUser(server, { app: app.id, nickname: 'Mo of another pool' });
  const [items, totals] = [[], new Set()];
  for (let href = '/user?namePrefix=mo'; href;) {
    const page = await ok(server.as(secretKey).get(href));
    items.push(...page._links.item);
    totals.add(`${page.total} ${page.totalIsMinimum}`);
    href = page._links.next?.href;
  }
  expect(new Set(items.map(({ href }) => href)).size).toBe(1050);
  expect(items.map(({ title }) => title)).toEqual(
    ['x', 'y', 'z'].flatMap((letter) => Array(350).fill(`Mo${letter} Mozz`)),
  );
  expect([...totals]).toEqual(['1000 true']);
  const few = await ok(server.as(secretKey).get('/user?namePrefix=mox'));
  expect([few.total, few.totalIsMinimum]).toEqual([350, undefined]);
});

it('keeps an anonymous sign-up that has its own transaction out of the shared one', async () => {
  const { id, publicKey } = await makeApp(server, {
    attributeSchema: { properties: { berth: { type: 'number' } } },
  });
  const profiles = [
    {},
    { firstName: 'Ines' },
    {},
    { customFields: { berth: 'none' } },
  ];
  const answers = await pipelined(
    [...profiles, ...profiles].map((profile) => ({
      line: 'POST /auth/evrythng/users?anonymous=true',
      token: publicKey,
      body: JSON.stringify(profile),
    })),
  );
  const made = answers.flatMap(({ evrythngUser }) => evrythngUser ?? []);
  expect(made).toHaveLength(6);
  const { _links } = await ok(server.admin.get(`/user?app=${id}`));
  expect(_links.item.map(({ href }) => href).toSorted()).toEqual(
    made.map((user) => `/user/${user}`).toSorted(),
  );
});
