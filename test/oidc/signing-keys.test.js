import { decodeProtectedHeader } from 'jose';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { ADMIN, useServer } from '../support/server.js';
import { makeParty } from './relying-party.js';

const keyOf = (token) => decodeProtectedHeader(token).kid;

function useKeys() {
  const server = useServer({ SWEEP_SECONDS: '1' });
  return {
    server,
    rotate: (...options) =>
      hallpass(['rotate-signing-keys', ...options], {
        env: server.storage.env,
        cwd: server.storage.dir,
      }),
    published: async () =>
      (await ok(server.anyone.get('/.well-known/jwks.json'))).keys.map(
        ({ kid }) => kid,
      ),
    logIn: async (carrier) =>
      (
        await ok(
          server.anyone.post('/session', {
            identifier: 'admin',
            password: ADMIN.password,
            carrier,
          }),
        )
      ).accessToken,
    statusOf: async (token) =>
      (await server.as(token).get('/session/current')).status,
  };
}

describe('rotating the signing keys', () => {
  const { server, rotate, published, logIn, statusOf } = useKeys();

  it('publishes them first, then signs with them, and old tokens stay valid', async () => {
    const party = await makeParty(server);
    const { id_token } = await party.logIn(await party.addUser());
    const old = [await logIn(), await logIn('lasting')];
    expect((await rotate()).stdout).toContain('are published');
    expect(await published()).toHaveLength(4);
    expect(keyOf(await logIn())).toBe(keyOf(old[0]));

    await rotate('--after', '0');
    const later = await makeParty(server);
    const fresh = [
      await logIn(),
      await logIn('lasting'),
      (await later.logIn(await later.addUser())).id_token,
    ];
    for (const token of fresh)
      expect(old.map(keyOf)).not.toContain(keyOf(token));
    expect(
      await Promise.all([...old, fresh[0], fresh[1]].map(statusOf)),
    ).toEqual([200, 200, 200, 200]);
    const logout = oidc.buildEndSessionUrl(party.config, {
      id_token_hint: id_token,
    });
    expect((await browserAgent(server.url).open(logout)).status).toBe(200);
  });

  it('refuses a delay that is no number', async () => {
    expect((await rotate('--after', 'soon')).stderr).toContain(
      '--after must be',
    );
  });
});

describe('an old signing key', () => {
  const { server, rotate, published } = useKeys();

  it('goes once no session of its time is left', async () => {
    const twoDaysAgo = Date.now() - 2 * 86_400_000;
    await rotate('--after', '3600');
    await server.storage.sql('UPDATE session SET createdAt = ?', [
      twoDaysAgo - 1,
    ]);
    await server.storage.sql(
      'UPDATE signing_key SET signsFrom = ? WHERE signsFrom > 0',
      [twoDaysAgo],
    );
    // Two sweeps have begun once two expired rows, inserted one after the other, are deleted.
    for (const id of ['a', 'b']) {
      await server.storage.sql(
        'INSERT INTO spent_ticket (id, expiresAt) VALUES (?, 1)',
        [id],
      );
      await eventually(
        async () =>
          (await server.storage.sql('SELECT id FROM spent_ticket')).length ===
          0,
      );
    }
    expect(await published()).toHaveLength(4);
    await ok(server.admin.delete('/session/current'));
    await eventually(async () => (await published()).length === 2);
  });
});

describe('--drop-old', () => {
  const { rotate, published, logIn, statusOf } = useKeys();

  it('withdraws leaked keys at once', async () => {
    const old = await logIn();
    await rotate('--drop-old');
    expect(await published()).not.toContain(keyOf(old));
    expect([await statusOf(old), await statusOf(await logIn())]).toEqual([
      401, 200,
    ]);
  });
});
