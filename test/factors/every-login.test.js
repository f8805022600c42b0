import { wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import {
  makeAdmin,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { browserOn, logInThrough, makeSocialApp } from '../support/social.js';
import { addTotp, finish, makeTotpUser } from './support.js';

const REQUIRED = refusal(403, 'second-factor-required');
const WHY = expect.stringContaining('second factor');
const USERMS_AUTH = '/api/v1/users/auth/facebook';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);

const requireIn = (pool) =>
  ok(server.admin.put(`/pool/${pool}`, { requireSecondFactor: true }));

const sessions = () => server.storage.sql('SELECT id FROM session ORDER BY id');

/** Also sees that no session was opened. */
async function refused(attempt) {
  const before = await sessions();
  const response = await attempt();
  expect(await sessions()).toEqual(before);
  return response;
}

/** The whole body is compared, so no challenge can be in it. */
async function expectOnly(attempt, status, body) {
  const response = await refused(attempt);
  expect([response.status, response.body]).toEqual([status, body]);
  expect(response.text).not.toMatch(/[\w-]{60}/);
}

const expectEvrythngRefusal = (attempt) =>
  expectOnly(attempt, 403, {
    status: 403,
    errors: [WHY],
    moreInfo: 'second-factor-required',
  });

const everywareLogin = (user, authenticationCode) =>
  server.anyone.post('/v1/authentication/user', {
    username: user.email,
    password: PASSWORD,
    authenticationCode,
  });

describe.each([
  ['has a factor', (user) => addTotp(user)],
  ['must add a factor', (_user, pool) => requireIn(pool)],
])('a user who %s', (_state, guard) => {
  const person = mockProviders.person();
  let app, member, staff, socialUser;

  beforeAll(async () => {
    const tenant = await makeTenant(server);
    app = await makeSocialApp(server, mockProviders, { tenant: tenant.id });
    staff = await makeAdmin(server, tenant);
    member = await makeUser(server, { app: app.id });
    socialUser = await logInThrough(server, app, 'facebook', person);
    await guard(staff, tenant.id);
    await guard(member, app.pool);
    await guard(socialUser, app.pool);
  });

  const facebookToken = () => mockProviders.facebook.token(app.client, person);

  it('is challenged by the HAL API, after a password or a provider', async () => {
    const { code } = await browserOn(server).runFlow(app, 'facebook', person);
    for (const [path, body] of [
      ['/session', member.login],
      ['/session', { ...staff.login, carrier: 'key' }],
      ['/social-login', { app: app.id, code }],
      ['/social-login', { app: app.id, facebookToken: facebookToken() }],
    ]) {
      const response = await refused(() => server.anyone.post(path, body));
      expect(response).toMatchObject(REQUIRED);
      expect(response.body.challenge).toEqual(expect.any(String));
    }
  });

  it.each([undefined, null, ''])(
    'is told by Everyware that a code of %p will not do',
    (code) =>
      expectOnly(() => everywareLogin(staff, code), 403, {
        type: 'mfaRequiredExceptionInfo',
        httpErrorCode: 403,
        kapuaErrorCode: 'REQUIRE_MFA_CREDENTIALS',
        message: WHY,
      }),
  );

  it("is refused at each of EVRYTHNG's logins", async () => {
    const key = server.as(app.publicKey);
    const login = { email: member.email, password: PASSWORD };
    for (const attempt of [
      () => key.post('/auth/evrythng', login),
      () => key.post('/users/login', login),
      () => key.post('/auth/facebook', { access: { token: facebookToken() } }),
      () =>
        key.put(`/users/${member.id}`, {
          oldPassword: PASSWORD,
          password: 'nine copper kettles',
        }),
    ]) {
      await expectEvrythngRefusal(attempt);
    }
  });

  it("is refused at each of Userms's password logins", async () => {
    const login = ({ email }) => ({ email, password: PASSWORD });
    for (const attempt of [
      () => server.anyone.post('/clients/sign_in', { client: login(staff) }),
      () =>
        server
          .as(app.secretKey)
          .post('/api/v1/users/authenticate', login(member)),
    ]) {
      await expectOnly(attempt, 401, { error: WHY });
    }
  });

  it("brings no uuid or code to a Userms app's callback", async () => {
    const facebook = mockProviders.client(
      `${server.url}${USERMS_AUTH}/callback`,
    );
    const change = (fields) => ok(server.admin.put(`/app/${app.id}`, fields));
    await change({
      callbackUrl: 'https://ferry.test/back',
      providers: { facebook },
    });
    const browser = browserOn(server);
    const end = await browser.finish(
      await browser.consent(`${server.url}${USERMS_AUTH}?id=${app.id}`, person),
    );
    await change({ providers: { facebook: app.client } });
    expect(end).toEqual({
      error: 'second-factor-required',
      error_description: WHY,
    });
  });
});

it('finishes a social login with a code', async () => {
  const [app, person] = [
    await makeSocialApp(server, mockProviders),
    mockProviders.person(),
  ];
  const user = await logInThrough(server, app, 'google', person);
  const { code: authenticationCode } = await addTotp(user);
  const { code } = await browserOn(server).runFlow(app, 'google', person);
  const { body } = await server.anyone.post('/social-login', {
    app: app.id,
    code,
  });
  const { id } = await ok(
    finish(server, body.challenge, { authenticationCode }),
  );
  expect((await ok(user.get(`/session/${id}`))).methods).toEqual([
    'google',
    'totp',
  ]);
});

it('takes a right code on Everyware once, and answers a wrong one like a wrong password', async () => {
  const user = await makeTotpUser(server);
  const { secret, code, recoveryCodes } = user.totp;
  const failed = { status: 401, text: '' };
  expect(await everywareLogin(user, wrongCode(secret))).toMatchObject(failed);
  for (const right of [code, recoveryCodes[0]]) {
    const { tokenId } = await ok(everywareLogin(user, right));
    await ok(server.as(tokenId).get(user.href));
    expect(await everywareLogin(user, right)).toMatchObject(failed);
  }
});

it('activates a sign-up where a factor is required, and opens no session', async () => {
  const app = await makeSocialApp(server, mockProviders);
  await requireIn(app.pool);
  const signUp = () =>
    ok(
      server.anyone.post('/sign-up', {
        app: app.id,
        email: newEmail(),
        password: PASSWORD,
      }),
    );
  const [one, other] = [await signUp(), await signUp()];
  const answer = await refused(() =>
    server.anyone.post('/activate', { user: one.id, code: one.activationCode }),
  );
  expect(answer).toMatchObject(REQUIRED);
  await ok(
    server.anyone.post('/session/second-step/offer', {
      challenge: answer.body.challenge,
      type: 'totp',
    }),
  );
  await expectEvrythngRefusal(() =>
    server.as(app.publicKey).post(`/auth/evrythng/users/${other.id}/validate`, {
      activationCode: other.activationCode,
    }),
  );
  for (const { id } of [one, other]) {
    expect((await ok(server.admin.get(`/user/${id}`))).status).toBe('active');
  }
});
