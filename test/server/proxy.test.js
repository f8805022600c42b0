import { client, ok } from '../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { freePort, useServer } from '../support/server.js';

describe('behind a proxy with a sub-path', () => {
  const server = useServer(async () => ({
    PORT: await freePort(),
    PUBLIC_URL: 'https://example.test/id',
    TRUST_PROXY: 'loopback',
  }));

  it('puts the sub-path on every Location', async () => {
    const made = await server.admin.post('/tenant', { name: 'Harbour' });
    expect(made.headers.location).toBe(`/id/tenant/${made.body.id}`);
    expect((await server.admin.get('/me')).headers.location).toBe(
      `/id/user/${server.admin.id}`,
    );
    const { headers } = await server.anyone.get('/user', {
      accept: 'text/html',
    });
    expect(headers.location).toBe('/id/login?next=%2Fuser');
  });

  it('answers alike whether the proxy keeps the sub-path or strips it', async () => {
    const stripped = client(new URL(server.url).origin, server.admin.token);
    expect(await ok(stripped.get('/tenant'))).toEqual(
      await ok(server.admin.get('/tenant')),
    );
  });

  it("logs the client's address, and not one that the client claims", async () => {
    const user = await makeUser(server);
    const { id } = await ok(
      server.anyone.post('/session', user.login, {
        'x-forwarded-for': '10.9.9.9, 203.0.113.7',
      }),
    );
    expect((await ok(user.get(`/session/${id}`))).address).toBe('203.0.113.7');
  });
});

describe.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'in the time zone %s',
  (TZ) => {
    const server = useServer({ TZ });

    it('keeps UTC, so that codes and tokens neither lapse early nor linger', async () => {
      const { id: app } = await makeApp(server);
      const start = Date.now();
      const { id, activationCode: code } = await ok(
        server.anyone.post('/sign-up', {
          app,
          email: newEmail(),
          password: PASSWORD,
        }),
      );
      const { accessToken } = await ok(
        server.anyone.post('/activate', { user: id, code }),
      );
      const { createdAt } = await ok(server.as(accessToken).get(`/user/${id}`));
      expect(Date.parse(createdAt)).toBeGreaterThanOrEqual(start);
      expect(Date.parse(createdAt)).toBeLessThanOrEqual(Date.now());
      await server.storage.sql(
        'UPDATE session SET expiresAt = ? WHERE userId = ?',
        [start, id],
      );
      expect((await server.as(accessToken).get(`/user/${id}`)).status).toBe(
        401,
      );
    });
  },
);
