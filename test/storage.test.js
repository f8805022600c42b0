import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ok } from './support/client.js';
import { eventually } from './support/eventually.js';
import { openMailbox } from './support/mailbox.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from './support/make.js';
import { atOnce, tally } from './support/refusal.js';
import { ADMIN, startNode, useServer } from './support/server.js';
import { engine } from './support/storage.js';

const MASTER_KEY = Buffer.alloc(32, 'a master key for tests').toString(
  'base64',
);
let mailbox;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return { MASTER_KEY, SMTP_URL: mailbox.url, LOG_LEVEL: 'debug' };
});

afterAll(() => mailbox.stop());

describe('an acknowledged insert', () => {
  /** A user whose name is taken is refused after two of their rows are written. */
  async function createAmongRollbacks(nodes) {
    const app = (await makeApp(server)).id;
    const first = await addUser(server, { app, username: 'skipper' });
    const answers = await atOnce(60, (index) =>
      nodes[index % nodes.length].as(server.admin.token).post('/user', {
        app,
        nickname: 'Crew',
        email: newEmail(),
        username: index % 3 ? 'skipper' : `crew${index}`,
      }),
    );
    expect(tally(answers)).toEqual({ 201: 20, 409: 40 });
    const made = answers.flatMap(
      ({ headers }) => headers.location?.split('/').at(-1) ?? [],
    );
    return { app, ids: [first, ...made].sort() };
  }

  async function expectExactly({ app, ids }) {
    const { _embedded } = await ok(
      server.admin.get(`/user?app=${app}&embed=item`),
    );
    expect(_embedded.item.map(({ id }) => id).sort()).toEqual(ids);
    const entries = await server.storage.sql(
      "SELECT userId FROM audit_entry WHERE event = 'user-created' AND appId = ?",
      [app],
    );
    expect(entries.map(({ userId }) => userId).sort()).toEqual(ids);
  }

  it('outlives the rollbacks of other requests, with its audit entry', async () => {
    await expectExactly(await createAmongRollbacks([server]));
  });

  it("outlives another node's rollbacks, and its own node's crash", async () => {
    const node = await startNode(server.storage, { MASTER_KEY });
    await expectExactly(
      await createAmongRollbacks([server, node]).finally(() =>
        node.stop('SIGKILL'),
      ),
    );
  });
});

describe('secrets', () => {
  const secrets = {
    MASTER_KEY,
    adminPassword: ADMIN.password,
    PASSWORD,
    privateKey: 'PRIVATE KEY',
  };
  const email = newEmail();

  async function useKeys(app) {
    const user = await makeUser(server, { app, email });
    const logIn = (fields) =>
      server.anyone.post('/session', { ...user.login, ...fields });
    const { key } = await ok(
      user.post(`${user.href}/api-key`, { name: 'Sync' }),
    );
    const opaque = await ok(logIn({ carrier: 'key' }));
    const { refreshToken } = user.session;
    const renewed = await ok(
      server.anyone.post('/session/refresh', { refreshToken }),
    );
    const typed = {
      wrongPassword: 'a near miss',
      passwordAsName: 'typed-in-the-wrong-box',
    };
    await logIn({ password: typed.wrongPassword });
    await logIn({ identifier: typed.passwordAsName });
    return {
      ...typed,
      apiKey: key,
      sessionKey: opaque.accessToken,
      spentRefreshToken: refreshToken,
      refreshToken: renewed.refreshToken,
      jwtSignature: renewed.accessToken.split('.')[2],
    };
  }

  /** Takes the dump while the mail that holds the code is still in the outbox. */
  async function dumpWithQueuedMail(app) {
    const to = newEmail();
    await mailbox.stop();
    await ok(
      server.anyone.post('/sign-up', { app, email: to, password: PASSWORD }),
    );
    await eventually(() => server.printed.stdout.includes('Mail was not sent'));
    const text = await dump();
    await mailbox.start();
    const { link } = await mailbox.take(to);
    await ok(server.anyone.get(link.pathname + link.search));
    secrets.activationCode = link.searchParams.get('code');
    return text;
  }

  /** SQLite's files also hold what was deleted. */
  async function dump() {
    const { dir, sql } = server.storage;
    if (engine === 'sqlite') {
      const files = (await readdir(dir)).filter((name) =>
        name.startsWith('hallpass.sqlite'),
      );
      return (
        await Promise.all(
          files.map((name) => readFile(join(dir, name), 'latin1')),
        )
      ).join();
    }
    const tables = (await sql('SHOW TABLES')).flatMap(Object.values);
    return JSON.stringify(
      await Promise.all(
        tables.map((table) => sql(`SELECT * FROM \`${table}\``)),
      ),
    );
  }

  const foundIn = (text) =>
    Object.keys(secrets).filter((name) =>
      ['utf8', 'hex', 'base64url'].some((encoding) =>
        text.includes(Buffer.from(secrets[name]).toString(encoding)),
      ),
    );

  let dumped;

  beforeAll(async () => {
    const { id, secretKey } = await makeApp(server);
    await ok(server.as(secretKey).get(`/app/${id}`));
    Object.assign(secrets, { secretKey }, await useKeys(id));
    dumped = await dumpWithQueuedMail(id);
  });

  it('are not in a dump of the database', () => {
    expect(dumped).toContain(email);
    expect(foundIn(dumped)).toEqual([]);
  });

  it("are not in the server's output", () => {
    const { stdout, stderr } = server.printed;
    expect(foundIn(stdout + stderr)).toEqual([]);
  });

  it('cannot be replaced by the hashes that are stored for them', async () => {
    const rows = await server.storage.sql(
      'SELECT keyHash FROM api_key UNION SELECT keyHash FROM app_key UNION SELECT tokenHash FROM refresh_token',
    );
    expect(rows.length).toBeGreaterThan(2);
    for (const { keyHash } of rows) {
      expect((await server.as(keyHash).get('/me')).status).toBe(401);
      expect(
        (
          await server.anyone.post('/session/refresh', {
            refreshToken: keyHash,
          })
        ).status,
      ).toBe(401);
    }
  });
});
