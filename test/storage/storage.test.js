import { ok } from '../support/client.js';
import { addUser, makeApp, makeUser, newEmail } from '../support/make.js';
import { atOnce, tally } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

const server = useServer();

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
    const node = await startNode(server.storage);
    await expectExactly(
      await createAmongRollbacks([server, node]).finally(() =>
        node.stop('SIGKILL'),
      ),
    );
  });
});

it('takes no stored hash in place of its key or token', async () => {
  const user = await makeUser(server, { app: (await makeApp(server)).id });
  await ok(user.post(`${user.href}/api-key`, { name: 'Sync' }));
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
