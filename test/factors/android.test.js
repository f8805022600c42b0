import { randomBytes } from 'node:crypto';
import { all, makeAppFixture } from '../support/access.js';
import { Passkey } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import {
  addPasskey,
  challengeFor,
  finish,
  offerTo,
  onLocalhost,
  originOf,
} from './support.js';

const server = useServer(onLocalhost);
const androidApp = () =>
  `android:apk-key-hash:${randomBytes(32).toString('base64url')}`;
const ANDROID = androidApp();
const WRONG = refusal(401, 'invalid-credentials', 'passkey');

async function makeMember(fields) {
  const app = await makeApp(server, fields);
  return { ...(await makeUser(server, { app: app.id })), app };
}

async function register(user, passkey, origin) {
  const { ticket, publicKey } = await ok(offerTo(user, 'passkey', origin));
  expect(publicKey.rp.id).toBe('localhost');
  return user.post(`${user.href}/auth-factor`, {
    ticket,
    passkey: passkey.create(publicKey),
  });
}

async function sign(app, passkey, origin) {
  const { ticket, publicKey } = await ok(
    server.anyone.post('/session/passkey/offer', { app: app.id, origin }),
  );
  return { ticket, passkey: passkey.get(publicKey) };
}

const logIn = async (app, passkey, origin) =>
  server.anyone.post('/session/passkey', await sign(app, passkey, origin));

async function secondStep(user, passkey, origin) {
  const challenge = await challengeFor(server, user);
  const { ticket, publicKey } = await ok(
    server.anyone.post('/session/second-step/offer', {
      challenge,
      type: 'passkey',
      origin,
    }),
  );
  return finish(server, challenge, { ticket, passkey: passkey.get(publicKey) });
}

it.each([
  ['names', ANDROID],
  ['does not name', undefined],
])(
  'serves a listed Android app that %s itself in the offer',
  async (_how, origin) => {
    const user = await makeMember({ allowedOrigins: [ANDROID] });
    const passkey = new Passkey(ANDROID);
    await ok(register(user, passkey, origin));
    expect((await ok(logIn(user.app, passkey, origin))).user).toBe(user.id);
    expect((await ok(secondStep(user, passkey, origin))).user).toBe(user.id);
    passkey.origin = originOf(server);
    expect((await ok(logIn(user.app, passkey))).user).toBe(user.id);
  },
);

it.each([
  ['lists none', {}],
  ['lists another', { allowedOrigins: [androidApp()] }],
  ['is a third party', { allowedOrigins: [ANDROID], thirdParty: true }],
])('refuses an Android app where the app %s', async (_how, fields) => {
  const user = await makeMember(fields);
  expect(await offerTo(user, 'passkey', ANDROID)).toMatchObject(
    invalid('origin'),
  );
  expect(await register(user, new Passkey(ANDROID))).toMatchObject(
    refusal(400, 'invalid-code', 'passkey'),
  );
  const { passkey } = await addPasskey(user, originOf(server));
  passkey.origin = ANDROID;
  expect(await logIn(user.app, passkey)).toMatchObject(WRONG);
  expect(await secondStep(user, passkey)).toMatchObject(WRONG);

  const other = await makeApp(server, { allowedOrigins: [ANDROID] });
  const answer = await sign(other, passkey, ANDROID);
  expect(
    await finish(server, await challengeFor(server, user), answer),
  ).toMatchObject(WRONG);
});

it('refuses an answer once the Android app is taken off the list', async () => {
  const user = await makeMember({ allowedOrigins: [ANDROID] });
  const { passkey } = await addPasskey(user, ANDROID);
  const answer = await sign(user.app, passkey, ANDROID);
  await ok(server.admin.put(`/app/${user.app.id}`, { allowedOrigins: [] }));
  expect(await server.anyone.post('/session/passkey', answer)).toMatchObject(
    WRONG,
  );
});

it('lists only a well-formed origin, and only for a caller who holds write-users', async () => {
  const { app, staff } = await makeAppFixture(server);
  const list = (by, origin) =>
    by.put(`/app/${app.id}`, { allowedOrigins: [origin] });
  for (const origin of [
    `${ANDROID}=`,
    ANDROID.slice(0, -1),
    'android:apk-key-hash:AB:CD',
  ])
    expect(await list(server.admin, origin)).toMatchObject(
      invalid('allowedOrigins'),
    );
  const builder = await staff(all('write-apps'));
  const joining = { name: 'Joined', pool: app.pool, allowedOrigins: [ANDROID] };
  expect(await builder.post('/app', joining)).toMatchObject(
    refusal(403, 'forbidden'),
  );
  expect(await list(builder, ANDROID)).toMatchObject(refusal(403, 'forbidden'));
  await ok(list(await staff(all('write-apps', 'write-users')), ANDROID));
  await ok(list(builder, ANDROID));
});
