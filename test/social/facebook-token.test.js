import { generateKeyPair } from 'jose';
import { ok } from '../support/client.js';
import { makeApp } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { atOnce, invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import { accountsIn, logInThrough, makeSocialApp } from '../support/social.js';

const mockProviders = useProviders();
const server = useServer(() => ({
  ...mockProviders.settings,
  PROVIDER_TIMEOUT_SECONDS: '2',
}));
const badToken = refusal(401, 'invalid-credentials');
let app;
beforeEach(async () => {
  app = await makeSocialApp(server, mockProviders);
});

const logIn = (facebookToken, more) =>
  server.anyone.post('/social-login', { app: app.id, facebookToken, ...more });
const tokenOf = (fields) =>
  mockProviders.facebook.token(app.client, mockProviders.person(fields));
const userOf = async (pending) =>
  ok(server.admin.get(`/user/${(await ok(pending)).user}`));

async function expectRefused(token, refused, more) {
  const before = await accountsIn(dump(server.storage));
  const response = await logIn(token, more);
  expect(response).toMatchObject(refused);
  expect(await accountsIn(dump(server.storage))).toEqual(before);
  for (const secret of [token, app.client.clientSecret]) {
    expect(response.text + server.printed.stdout).not.toContain(secret);
  }
}

// First, since the server then remembers the keys.
it("fails clearly while Facebook's keys cannot be had", async () => {
  const token = await mockProviders.facebook.limitedToken(
    app.client,
    mockProviders.person(),
  );
  for (const answer of [
    (response) => response.writeHead(500).end(),
    (response) => response.end('{"keys":7}'),
  ]) {
    mockProviders.overrideNext('/jwks/', answer);
    await expectRefused(token, refusal(502, 'provider-failed'));
  }
});

it('reaches the same user by a token, by a Limited Login and by a redirect', async () => {
  const person = mockProviders.person({ gender: 'two-spirit' });
  const user = await userOf(
    logIn(mockProviders.facebook.token(app.client, person)),
  );
  expect(user).toMatchObject({
    givenName: 'Runa',
    familyName: 'Vik',
    gender: 'two-spirit',
    picture: 'https://pictures.test/f',
    email: person.email,
    emailVerified: false,
  });
  const limited = await mockProviders.facebook.limitedToken(
    app.client,
    person,
    {
      nonce: 'n1',
      iss: 'https://facebook.com',
    },
  );
  expect((await userOf(logIn(limited, { nonce: 'n1' }))).id).toBe(user.id);
  expect((await logInThrough(server, app, 'facebook', person)).id).toBe(
    user.id,
  );
});

it.each([
  ['03/04/1990', '1990-03-04'],
  ['03/04', null],
  ['1990', null],
  ['02/30/1990', null],
])(
  'reads the birthday %s as %s, and keeps it as it came',
  async (birthday, birthdate) => {
    const user = await userOf(logIn(tokenOf({ birthday })));
    expect(user.birthdate).toBe(birthdate);
    expect(
      (await ok(server.admin.get(`/user/${user.id}/provider`))).providers[0]
        .profile.birthday,
    ).toBe(birthday);
  },
);

it('leaves out what a profile cannot hold', async () => {
  const user = await userOf(
    logIn(
      tokenOf({
        name: 'a'.repeat(300),
        givenName: 'Nul\0',
        familyName: { a: 1 },
        email: 'no address',
      }),
    ),
  );
  expect(user).toMatchObject({
    nickname: 'Facebook user',
    name: null,
    givenName: null,
    familyName: null,
    email: null,
  });
});

it('makes one user of simultaneous first logins', async () => {
  for (const token of [tokenOf(), tokenOf({ email: undefined })]) {
    const sessions = await atOnce(6, () => ok(logIn(token)));
    expect(new Set(sessions.map(({ user }) => user)).size).toBe(1);
  }
  expect((await ok(server.admin.get(`/user?app=${app.id}`))).total).toBe(2);
});

it("refuses another app's token, a dead one and an unknown one", async () => {
  const dead = tokenOf();
  mockProviders.facebook.revoke(dead);
  for (const token of [
    mockProviders.facebook.token(
      mockProviders.client(),
      mockProviders.person(),
    ),
    dead,
    'unknown&fields=x',
  ]) {
    await expectRefused(token, badToken);
  }
});

it('blames a token that is too long for a URL, and not Facebook', async () => {
  await expectRefused('İ'.repeat(4000), badToken);
});

it.each([102, 190])(
  'blames a token that /me refuses with code %i',
  async (code) => {
    mockProviders.overrideNext('/me', (response) =>
      response.writeHead(400).end(JSON.stringify({ error: { code } })),
    );
    await expectRefused(tokenOf(), badToken);
  },
);

it.each([
  ['for another app', { app_id: '7' }, badToken],
  ['of a page', { type: 'PAGE' }, badToken],
  ['valid only in words', { is_valid: 'false' }, badToken],
  ['of someone else', { user_id: '7' }, refusal(502, 'provider-failed')],
])(
  'refuses a token that debug_token says is %s',
  async (_what, says, refused) => {
    const person = mockProviders.person();
    const data = {
      app_id: app.client.clientId,
      type: 'USER',
      is_valid: true,
      user_id: person.id,
      ...says,
    };
    mockProviders.overrideNext('/debug_token', (response) =>
      response.end(JSON.stringify({ data })),
    );
    await expectRefused(
      mockProviders.facebook.token(app.client, person),
      refused,
    );
  },
);

it.each([
  ['is silent', () => {}],
  [
    'is down',
    (response) => response.writeHead(500).end('{"error":{"code":2}}'),
  ],
  ['answers nonsense', (response) => response.end('[]')],
])('blames Facebook and not the token when it %s', async (_how, answer) => {
  for (const path of ['/debug_token', '/me']) {
    mockProviders.overrideNext(path, answer);
    await expectRefused(tokenOf(), refusal(502, 'provider-failed'));
  }
});

it.each([
  ['for another app', { aud: '7' }],
  ['from another issuer', { iss: 'https://elsewhere.test' }],
  ['that has expired', { exp: 1000 }],
  ['that never expires', { exp: undefined }],
  ['with another nonce', { nonce: 'n2' }],
])('refuses a Limited Login token %s', async (_what, claims) => {
  await expectRefused(
    await mockProviders.facebook.limitedToken(
      app.client,
      mockProviders.person(),
      {
        nonce: 'n1',
        ...claims,
      },
    ),
    badToken,
    { nonce: 'n1' },
  );
});

it('refuses a Limited Login token that Facebook has not signed', async () => {
  const { privateKey } = await generateKeyPair('RS256');
  const forged = await mockProviders.facebook.limitedToken(
    app.client,
    mockProviders.person(),
    {},
    privateKey,
  );
  const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${forged.split('.')[1]}.`;
  for (const token of [forged, unsigned, 'not.a.token'])
    await expectRefused(token, badToken);
});

it('says what is missing', async () => {
  expect(await logIn()).toMatchObject(invalid('code'));
  const token = tokenOf();
  app = { ...app, id: (await makeApp(server)).id };
  await expectRefused(token, refusal(409, 'provider-not-set-up'));
});
