import { ok } from '../support/client.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

const server = useServer();
const dead = refusal(401, 'invalid-token');
const spent = refusal(401, 'refresh-token-spent');
let second;

beforeAll(async () => {
  second = await startNode(server.storage);
});

afterAll(() => second?.stop());

async function userUnder(settings = {}) {
  const tenant = await makeTenant(server, { settings });
  const app = await makeApp(server, { tenant: tenant.id });
  return makeUser(server, { app: app.id });
}

const refresh = ({ refreshToken }, node = server) =>
  node.anyone.post('/session/refresh', { refreshToken });
const current = ({ accessToken }, node = server) =>
  node.as(accessToken).get('/session/current');

async function pass(seconds, { id }) {
  const values = [seconds * 1000, seconds * 1000, id];
  await server.storage.sql(
    'UPDATE refresh_token SET spentAt = spentAt - ?, expiresAt = expiresAt - ? WHERE sessionId = ?',
    values,
  );
  await server.storage.sql(
    'UPDATE session SET endsAt = endsAt - ?, expiresAt = expiresAt - ? WHERE id = ?',
    values,
  );
}

describe('a refresh', () => {
  it('gives the same session a new pair, and the old pair is dead', async () => {
    const { session } = await userUnder();
    const { status, body } = await refresh(session);
    expect(status).toBe(200);
    expect((await ok(current(body))).id).toBe(session.id);
    expect(await current(session)).toMatchObject(dead);
    expect(await refresh(session)).toMatchObject(spent);
    expect((await refresh(body)).status).toBe(200);
  });

  it('has one winner among 20 on two nodes, who stays logged in', async () => {
    const { session } = await userUnder();
    const answers = await atOnce(20, (index) =>
      refresh(session, index % 2 ? server : second),
    );
    expect(tally(answers)).toEqual({ 200: 1, 401: 19 });
    const winner = answers.find(({ status }) => status === 200).body;
    expect((await current(winner)).status).toBe(200);
    expect((await refresh(winner)).status).toBe(200);
  });

  it('replayed after the grace ends that session, and no other', async () => {
    const { session, login } = await userUnder();
    const other = await ok(server.anyone.post('/session', login));
    const latest = await ok(refresh(await ok(refresh(session))));
    await pass(11, session);
    expect(await refresh(session)).toMatchObject(dead);
    expect(await current(latest)).toMatchObject(dead);
    expect(await refresh(latest)).toMatchObject(dead);
    expect((await current(other)).status).toBe(200);
  });

  it('has the grace that the tenant gives', async () => {
    const { session } = await userUnder({ refreshGraceSeconds: 60 });
    const latest = await ok(refresh(session));
    await pass(40, session);
    expect(await refresh(session)).toMatchObject(spent);
    expect((await current(latest)).status).toBe(200);
  });

  it('comes too late after six idle hours', async () => {
    const { session } = await userUnder();
    await pass(6 * 3600, session);
    expect(await refresh(session)).toMatchObject(dead);
  });

  it('keeps a session going, but not past its longest life', async () => {
    let { session } = await userUnder({
      refreshTokenSeconds: 600,
      sessionSeconds: 1200,
    });
    for (const seconds of [500, 500]) {
      await pass(seconds, session);
      session = await ok(refresh(session));
    }
    expect(Date.parse(session.expiresAt) - Date.now()).toBeLessThanOrEqual(
      200_000,
    );
    await pass(200, session);
    expect(await refresh(session)).toMatchObject(dead);
    expect(await current(session)).toMatchObject(dead);
  });

  it('takes no access token', async () => {
    const { token } = await userUnder();
    expect(await refresh({ refreshToken: token })).toMatchObject(dead);
  });

  it('does not outlive a logout that it raced', async () => {
    const { login, ...user } = await userUnder();
    await atOnce(5, async () => {
      const session = await ok(server.anyone.post('/session', login));
      const [{ status, body }] = await Promise.all([
        refresh(session, second),
        ok(user.delete(`/session/${session.id}`)),
      ]);
      expect(await current(status === 200 ? body : session)).toMatchObject(
        dead,
      );
    });
  });
});

describe('a second node sees at once', () => {
  it.each(
    Object.entries({
      'a logout': (user, { id }) => user.delete(`/session/${id}`),
      'a new password': ({ href }) =>
        server.admin.put(`${href}/password`, {
          newPassword: 'nine paper herons',
        }),
      'a deactivation': ({ href }) => server.admin.put(href, { active: false }),
      'a deactivation that was undone': async ({ href }) => {
        await ok(server.admin.put(href, { active: false }));
        return server.admin.put(href, { active: true });
      },
      'a deleted user': ({ href }) => server.admin.delete(href),
      'a deleted app': ({ login }) =>
        server.admin.delete(`/app/${login.app}?recursive=true`),
    }),
  )('%s', async (_what, revoke) => {
    for (const carrier of ['jwt', 'key']) {
      const user = await userUnder();
      const session = await ok(
        server.anyone.post('/session', { ...user.login, carrier }),
      );
      await ok(current(session, second));
      await ok(revoke(user, session));
      expect(await current(session, second)).toMatchObject(dead);
      if (carrier === 'jwt')
        expect(await refresh(session, second)).toMatchObject(dead);
    }
  });

  it("a deactivation, on the user's API key and password", async () => {
    const user = await userUnder();
    const { key } = await ok(
      user.post(`${user.href}/api-key`, { name: 'Sync' }),
    );
    await ok(second.as(key).get(user.href));
    await ok(server.admin.put(user.href, { active: false }));
    expect(await second.as(key).get(user.href)).toMatchObject(dead);
    expect(await second.anyone.post('/session', { apiKey: key })).toMatchObject(
      dead,
    );
    expect(await second.anyone.post('/session', user.login)).toMatchObject(
      refusal(403, 'user-inactive'),
    );
  });

  it('a lost grant', async () => {
    const user = await makeUser(server, {
      privileges: { '*': ['read-users'] },
    });
    await ok(second.as(user.token).get('/user'));
    await ok(server.admin.put(`${user.href}/privileges`, {}));
    expect((await second.as(user.token).get('/user')).status).toBe(403);
  });
});
