import { ok } from '../support/client.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import { accountsIn } from '../support/social.js';
import {
  addApplication,
  expectRefusal,
  holding,
  ID,
  KEY,
  makeAccount,
  TIME,
  withFacebook,
} from './support.js';
import { expectValidUser } from './user-schema.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
let client, account, operator;

beforeEach(async () => {
  client = mockProviders.client();
  account = await makeAccount(server, withFacebook(client));
  ({ operator } = account);
});

const tokenOf = (person = mockProviders.person()) =>
  mockProviders.facebook.token(client, person);
const logIn = (token, key = account.app) =>
  key.post('/auth/facebook', { access: { token } });

async function expectNothingMade(attempt, status, text) {
  const before = await accountsIn(dump(server.storage));
  const response = await expectRefusal(attempt(), status, text);
  expect(await accountsIn(dump(server.storage))).toEqual(before);
  return response.body.moreInfo;
}

it.each(['/auth/facebook', '/auth/evrythng/facebook', '/v2/auth/facebook'])(
  'makes a user at %s, who logs out and comes back',
  async (path) => {
    const person = mockProviders.person({
      birthday: '03/04/1990',
      gender: 'female',
    });
    const token = tokenOf(person);
    const { status, headers, body } = await account.app.post(path, {
      access: { token, expires: 1 },
    });
    expect([status, body]).toEqual([
      201,
      {
        evrythngApp: account.application.id,
        socialNetwork: 'facebook',
        socialNetworkId: person.id,
        access: { token },
        appId: client.clientId,
        evrythngUser: ID,
        evrythngApiKey: KEY,
      },
    ]);
    expect(headers).toMatchObject({
      'content-type': expect.stringMatching(/^application\/json/),
      'cache-control': 'no-store',
      location: `${server.url}${path.split('/auth')[0]}/users/${body.evrythngUser}`,
    });
    const user = holding(server, body.evrythngApiKey);
    const document = await ok(user.get(`/users/${body.evrythngUser}`));
    expectValidUser(document);
    expect(document).toEqual({
      id: body.evrythngUser,
      createdAt: TIME,
      updatedAt: TIME,
      email: person.email,
      firstName: 'Runa',
      lastName: 'Vik',
      birthday: { day: 4, month: 3, year: 1990 },
      gender: 'female',
      photo: 'https://pictures.test/f',
      project: account.project.id,
      app: account.application.id,
    });
    expect(await ok(user.post('/auth/all/logout'))).toEqual({ logout: 'ok' });
    await expectRefusal(user.get('/access'), 401);
    expect(await ok(account.trusted.post(path, body))).toEqual({
      ...body,
      evrythngApiKey: KEY,
    });
  },
);

it('keeps the link of a user without an address who is sent back whole', async () => {
  const person = mockProviders.person({ email: undefined, birthday: '03/04' });
  const { evrythngUser } = await ok(logIn(tokenOf(person)));
  const [document] = await ok(operator.get('/users'));
  expectValidUser(document);
  await ok(
    operator.put(`/users/${evrythngUser}`, { ...document, lastName: 'Dal' }),
  );
  const limited = await mockProviders.facebook.limitedToken(client, person);
  expect((await ok(logIn(limited))).evrythngUser).toBe(evrythngUser);
});

it('joins a user with the same address only once that user links it', async () => {
  const user = await account.signUp();
  const token = tokenOf(mockProviders.person({ email: user.email }));
  expect(
    await expectNothingMade(
      () => logIn(token),
      409,
      /POST \/user\/:id\/provider/,
    ),
  ).toBe('log-in-first');
  await ok(user.post(`/user/${user.id}/provider`, { facebookToken: token }));
  expect((await ok(logIn(token))).evrythngUser).toBe(user.id);
});

describe('a login is refused', () => {
  it("with a dead token, or another Facebook app's", async () => {
    const dead = tokenOf();
    mockProviders.facebook.revoke(dead);
    for (const token of [
      dead,
      mockProviders.facebook.token(
        mockProviders.client(),
        mockProviders.person(),
      ),
    ])
      await expectNothingMade(() => logIn(token), 401, /Facebook token/);
  });

  it('while Facebook is down', async () => {
    mockProviders.overrideNext('/debug_token', (response) =>
      response.writeHead(500).end(),
    );
    expect(
      await expectNothingMade(() => logIn(tokenOf()), 502, /Facebook/),
    ).toBe('provider-failed');
  });

  it("without a token, or without an application's key", async () => {
    for (const body of [{}, { access: {} }, { access: { token: 7 } }])
      await expectRefusal(
        account.app.post('/auth/facebook', body),
        400,
        /^access/,
      );
    await expectRefusal(logIn(tokenOf(), server.anyone), 401);
    for (const key of [operator, await account.signUp()])
      await expectRefusal(logIn(tokenOf(), key), 403);
  });

  it('to a deactivated user, and to a new one while sign-up is closed', async () => {
    const token = tokenOf();
    const { evrythngUser } = await ok(logIn(token));
    await ok(operator.put(`/user/${evrythngUser}`, { active: false }));
    await expectNothingMade(() => logIn(token), 403);
    await ok(
      operator.put(`/app/${account.application.id}`, { allowSignUp: false }),
    );
    await expectNothingMade(() => logIn(tokenOf()), 403, /sign-up/);
  });
});

describe('socialNetworks', () => {
  it("sets the app's credentials at once, and leaves other providers' alone", async () => {
    const href = `/app/${account.application.id}`;
    const github = mockProviders.client();
    await ok(operator.put(href, { providers: { github } }));
    const old = tokenOf();
    client = mockProviders.client();
    await ok(operator.put(account.applicationPath, withFacebook(client)));
    expect((await ok(operator.get(href))).providers).toEqual({
      facebook: client,
      github,
    });
    await expectRefusal(logIn(old), 401);
    await ok(logIn(tokenOf()));
    await ok(operator.put(account.applicationPath, { socialNetworks: {} }));
    expect((await ok(operator.get(href))).providers).toEqual({ github });
    expect(
      await expectNothingMade(() => logIn(tokenOf()), 409, /socialNetworks/),
    ).toBe('provider-not-set-up');
  });

  it("shows an application's keys the id in force, and never copies it", async () => {
    const { app, trusted, applicationPath } = await addApplication(
      server,
      account,
    );
    await ok(
      operator.put(`/tenant/${account.tenant.id}`, {
        providers: { facebook: client },
      }),
    );
    const own = await ok(app.get('/applications/me'));
    expect(own.socialNetworks).toEqual({
      facebook: { appId: client.clientId },
    });
    expect(
      await ok(trusted.put('/applications/me', { ...own, name: 'Sorter' })),
    ).toEqual({ ...own, name: 'Sorter', updatedAt: TIME });
    expect((await ok(operator.get(applicationPath))).socialNetworks).toEqual(
      {},
    );
    expect((await ok(logIn(tokenOf(), app))).appId).toBe(client.clientId);

    await ok(
      operator.put(applicationPath, {
        socialNetworks: { facebook: { appId: 'half' } },
      }),
    );
    expect((await ok(app.get('/applications/me'))).socialNetworks).toEqual({});
  });
});
