import { createLocalJWKSet, jwtVerify } from 'jose';
import { all, makeAppKey, makeAppFixture, works } from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { addUser } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';

const server = useServer();
const logIn = (user) =>
  ok(server.anyone.post('/session', { ...user.login, carrier: 'lasting' }));

it('carries a session by one ES256 token of 30 days, which dies with it', async () => {
  const user = await (await makeAppFixture(server)).user();
  const { id, accessToken, refreshToken } = await logIn(user);
  const jwks = createLocalJWKSet(
    await ok(server.anyone.get('/.well-known/jwks.json')),
  );
  const { payload, protectedHeader } = await jwtVerify(accessToken, jwks);
  expect([
    protectedHeader.alg,
    payload.sub,
    payload.exp - payload.iat,
    refreshToken,
  ]).toEqual(['ES256', user.id, 30 * 86400, undefined]);
  expect(JSON.stringify(await dump(server.storage))).not.toContain(
    accessToken.split('.')[2],
  );
  expect(await works(server.as(accessToken))).toBe(true);
  await ok(user.delete(`/session/${id}`));
  expect(await works(server.as(accessToken))).toBe(false);
});

it('shows the token again only to a caller who could issue another', async () => {
  const fixture = await makeAppFixture(server);
  const { id, accessToken } = await logIn(await fixture.user());
  const restricted = await makeAppKey(server, fixture.app, {
    privileges: all('write-users'),
  });
  expect((await ok(fixture.secret.get(`/session/${id}`))).accessToken).toBe(
    accessToken,
  );
  expect(await ok(restricted.get(`/session/${id}`))).not.toHaveProperty(
    'accessToken',
  );
  const { text } = await restricted.get('/session?embed=item');
  expect(text).toContain(id);
  expect(text).not.toContain(accessToken);
});

it('searches sessions across users, but for those who outrank the caller', async () => {
  const fixture = await makeAppFixture(server);
  const [user, strong] = [
    await fixture.user(),
    await fixture.user(all('admin')),
  ];
  await logIn(strong);
  const lasting = await logIn(user);
  const external = await addUser(server, {
    app: fixture.app.id,
    kind: 'external',
  });
  await ok(fixture.secret.post(`/user/${external}/access-token`));
  const found = async (query) =>
    (await everyItem(fixture.secret, `/session?limit=2&${query}`)).map(
      (one) => [one.user, one.carrier],
    );
  expect(await found('')).toEqual([
    [user.id, 'jwt'],
    [user.id, 'lasting'],
    [external, 'jwt'],
  ]);
  expect(await found('kind=external')).toEqual([[external, 'jwt']]);
  expect(await found('carrier=lasting')).toEqual([[user.id, 'lasting']]);
  expect(await found(`id=${lasting.id}&createdBefore=2020-01-01`)).toEqual([]);
  expect(await user.get('/session')).toMatchObject(refusal(403, 'forbidden'));
});

it("refuses a refresh that names another session's access token, and spends nothing", async () => {
  const fixture = await makeAppFixture(server);
  const [{ session }, other] = [await fixture.user(), await fixture.user()];
  const refresh = (accessToken) =>
    server.anyone.post('/session/refresh', {
      refreshToken: session.refreshToken,
      accessToken,
    });
  expect(await refresh(other.token)).toMatchObject(
    refusal(401, 'invalid-token'),
  );
  expect((await refresh(session.accessToken)).status).toBe(200);
});
