import { decodeJwt } from 'jose';
import { lend, makeRole, works } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
let app;

beforeAll(async () => {
  app = await makeApp(server, { allowAnonymous: true });
});

async function makeGuest() {
  const { accessToken, user } = await ok(
    server.anyone.post('/session', { app: app.publicKey, anonymous: true }),
  );
  return { ...server.as(accessToken), id: user, href: `/user/${user}` };
}

const upgrade = (user, email = newEmail()) =>
  user.post(`${user.href}/upgrade`, { email, password: PASSWORD });
const activate = ({ id, activationCode }) =>
  server.anyone.post('/activate', { user: id, code: activationCode });
const logIn = (identifier) =>
  server.anyone.post('/session', {
    app: app.id,
    identifier,
    password: PASSWORD,
  });
const signUp = (email) =>
  server.anyone.post('/sign-up', { app: app.id, email, password: PASSWORD });

it('makes a new user for each anonymous login, who sees only themself', async () => {
  const [guest, other] = [await makeGuest(), await makeGuest()];
  expect(await ok(guest.get(guest.href))).toMatchObject({
    kind: 'anonymous',
    app: app.id,
    email: null,
  });
  expect((await guest.get(other.href)).status).toBe(404);
  expect((await upgrade({ ...guest, href: other.href })).status).toBe(404);
});

it('is refused by an app that has no anonymous users', async () => {
  const { id } = await makeApp(server, { allowAnonymous: false });
  expect(
    await server.anyone.post('/session', { app: id, anonymous: true }),
  ).toMatchObject(refusal(403, 'sign-up-closed'));
});

it('upgrades under the same id, with the same data', async () => {
  const guest = await makeGuest();
  const email = newEmail();
  const attributes = { basket: ['rope'] };
  await ok(guest.put(guest.href, { attributes }));
  await ok(activate(await ok(upgrade(guest, email))));
  const { accessToken } = await ok(logIn(email));
  expect(await ok(server.as(accessToken).get(guest.href))).toMatchObject({
    id: guest.id,
    kind: 'person',
    email,
    attributes,
  });
});

it('stays anonymous and logged in until the upgrade is activated', async () => {
  const guest = await makeGuest();
  const email = newEmail();
  await ok(upgrade(guest, email));
  expect((await ok(guest.get(guest.href))).kind).toBe('anonymous');
  expect(await logIn(email)).toMatchObject(refusal(403, 'not-activated'));
});

it('lets no anonymous session or API key become a named one', async () => {
  const guest = await makeGuest();
  const { key } = await ok(
    guest.post(`${guest.href}/api-key`, { name: 'Kiosk' }),
  );
  const named = await ok(activate(await ok(upgrade(guest))));
  expect((await server.as(named.accessToken).get(guest.href)).status).toBe(200);
  expect((await guest.get(guest.href)).status).toBe(401);
  expect((await server.as(key).get(guest.href)).status).toBe(401);
});

it.each(['grantor', 'actor'])(
  'ends a share when its anonymous %s gets a name',
  async (side) => {
    const guest = await makeGuest();
    const other = await makeUser(server, { app: app.id });
    const role = await makeRole(server, { app: app.id, shareable: true });
    const parties = side === 'grantor' ? [guest, other] : [other, guest];
    const key = await lend(server, ...parties, role);
    const signedUp = await ok(upgrade(guest));
    expect(await works(key)).toBe(true);
    await ok(activate(signedUp));
    expect(await works(key)).toBe(false);
  },
);

it('lets a second upgrade correct the address of the first', async () => {
  const guest = await makeGuest();
  const [mistyped, email] = [newEmail(), newEmail()];
  const first = await ok(upgrade(guest, mistyped));
  const second = await ok(upgrade(guest, email));
  expect((await activate(first)).status).toBe(400);
  await ok(activate(second));
  expect((await ok(logIn(email))).user).toBe(guest.id);
  expect((await signUp(mistyped)).status).toBe(201);
});

it('changes nothing when the address is taken', async () => {
  const { email } = await makeUser(server, { app: app.id });
  const guest = await makeGuest();
  const first = await ok(upgrade(guest));
  const before = await ok(guest.get(guest.href));
  expect(await upgrade(guest, email)).toMatchObject(
    refusal(409, 'taken', 'email'),
  );
  expect(await ok(guest.get(guest.href))).toEqual(before);
  expect((await activate(first)).status).toBe(201);
});

it('gives up the address of a lapsed upgrade, and keeps the user', async () => {
  const guest = await makeGuest();
  const email = newEmail();
  await ok(upgrade(guest, email));
  expect((await signUp(email)).status).toBe(409);
  await server.storage.sql(
    'UPDATE activation SET expiresAt = 1 WHERE userId = ?',
    [guest.id],
  );
  expect((await signUp(email)).status).toBe(201);
  expect(await ok(guest.get(guest.href))).toMatchObject({
    kind: 'anonymous',
    email: null,
    hasPassword: false,
  });
});

it('upgrades nobody who has a name already', async () => {
  const user = await makeUser(server, { app: app.id });
  expect(await upgrade(user)).toMatchObject(refusal(409, 'conflict'));
});

it('gives an anonymous user no password but through an upgrade', async () => {
  const guest = await makeGuest();
  expect(
    await guest.put(`${guest.href}/password`, { newPassword: PASSWORD }),
  ).toMatchObject(refusal(409, 'conflict'));
});

describe('a token says that its user is anonymous', () => {
  const open = (fields) =>
    ok(
      server.anyone.post('/session', {
        app: app.id,
        anonymous: true,
        ...fields,
      }),
    );

  /** What the session check, the access check and introspection say. */
  async function reportsOn(token) {
    const { id: client_id, secretKey: client_secret } = app;
    const form = new URLSearchParams({ client_id, client_secret, token });
    const answers = await Promise.all([
      ok(server.as(token).get('/session/current')),
      ok(server.as(app.secretKey).post('/check', { token, privilege: 'sail' })),
      ok(server.anyone.post('/introspect', form)),
    ]);
    return answers.map(({ anonymous }) => anonymous);
  }

  it('in each kind of JWT, also after a refresh', async () => {
    const { accessToken, refreshToken } = await open();
    const renewed = await ok(
      server.anyone.post('/session/refresh', { refreshToken }),
    );
    const lasting = await open({ carrier: 'lasting' });
    const tokens = [accessToken, renewed.accessToken, lasting.accessToken];
    expect(tokens.map((one) => decodeJwt(one).anonymous)).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('to whoever asks, whatever the user has traded it for', async () => {
    const guest = await makeGuest();
    const { key } = await ok(
      guest.post(`${guest.href}/api-key`, { name: 'Till' }),
    );
    const byKey = await ok(server.anyone.post('/session', { apiKey: key }));
    const opaque = await open({ carrier: 'key' });
    for (const token of [
      guest.token,
      key,
      byKey.accessToken,
      opaque.accessToken,
    ])
      expect(await reportsOn(token)).toEqual([true, true, true]);
    expect(decodeJwt(byKey.accessToken).anonymous).toBe(true);
  });

  it('until they have signed up', async () => {
    const guest = await makeGuest();
    const signedUp = await ok(upgrade(guest));
    expect(await reportsOn(guest.token)).toEqual([true, true, true]);
    const { accessToken } = await ok(activate(signedUp));
    expect(decodeJwt(accessToken)).not.toHaveProperty('anonymous');
    expect(await reportsOn(accessToken)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
