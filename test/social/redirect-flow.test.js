import { logged } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeTenant } from '../support/make.js';
import { providerNames, useProviders } from '../support/providers/index.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { freePort, startNode, useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import {
  accountsIn,
  browserOn,
  forAll,
  logInThrough,
  makeSocialApp,
  newPkce,
  registerClient,
  RETURN,
} from '../support/social.js';

const mockProviders = useProviders();
const server = useServer(() => ({
  ...mockProviders.settings,
  PROVIDER_TIMEOUT_SECONDS: '2',
}));
const stored = () => accountsIn(dump(server.storage));
const exchange = (app, code, more) =>
  server.anyone.post('/social-login', { app: app.publicKey, code, ...more });
const wrongCode = refusal(400, 'invalid-code', 'code');

describe.each(providerNames)('%s', (provider) => {
  it('signs a person up, and finds them again by their subject alone', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const person = mockProviders.person();
    const first = await logInThrough(server, app, provider, person);
    expect(first.document).toMatchObject({
      kind: 'person',
      status: 'active',
      app: app.id,
      name: 'Runa Vik',
      email: person.email,
      emailVerified: provider !== 'facebook',
      hasPassword: false,
      locale: ['google', 'linkedin'].includes(provider) ? 'pt-PT' : null,
    });
    const again = await logInThrough(
      server,
      app,
      provider,
      mockProviders.person({ id: person.id }),
    );
    expect(again.document).toMatchObject({ id: first.id, email: person.email });

    const { providers } = await ok(again.get(`${again.href}/provider`));
    expect(providers).toMatchObject([
      {
        provider,
        subject: person.id,
        tokens: { accessToken: expect.stringMatching(/^token/) },
      },
    ]);
    expect(
      JSON.stringify(await dump(server.storage)) + server.printed.stdout,
    ).not.toContain(providers[0].tokens.accessToken);
    expect(
      await logged(server, { user: first.id, event: 'login-success' }),
    ).toMatchObject([{ details: { method: provider } }, {}]);
  });

  it('takes people who have no e-mail address, and keeps them apart', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const one = await logInThrough(
      server,
      app,
      provider,
      mockProviders.person({ email: undefined }),
    );
    const other = await logInThrough(
      server,
      app,
      provider,
      mockProviders.person({ email: null }),
    );
    expect([one.document.email, other.document.email]).toEqual([null, null]);
    expect(one.id).not.toBe(other.id);
  });

  it('tells the app of a denied consent and of wrong credentials, and makes nothing', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const before = await stored();
    const runFlow = (person) =>
      browserOn(server).runFlow(app, provider, person, { state: 'mine' });
    expect(await runFlow()).toMatchObject({
      error: 'consent-denied',
      state: 'mine',
      from: 'login',
    });
    await ok(
      server.admin.put(`/app/${app.id}`, {
        providers: { [provider]: { clientSecret: 'mistyped' } },
      }),
    );
    expect(await runFlow(mockProviders.person())).toMatchObject({
      error: 'provider-failed',
      error_description: expect.stringMatching(/client|\(1\)/),
    });
    expect(await stored()).toEqual(before);
  });

  it(`${['facebook', 'linkedin'].includes(provider) ? 'gets no' : 'gets a'} PKCE challenge`, async () => {
    const browser = browserOn(server);
    const { searchParams } = new URL(
      await browser.leadsTo(
        browser.startUrl(await makeSocialApp(server, mockProviders), provider),
      ),
    );
    expect(searchParams.has('code_challenge')).toBe(
      !['facebook', 'linkedin'].includes(provider),
    );
  });
});

describe.each([
  ['facebook', '/access_token'],
  ['facebook', '/me'],
  ['google', '/token'],
  ['x', '/user'],
])('%s, at %s', (provider, path) => {
  it.each([
    ['is silent', () => {}, /in time/],
    [
      'stops halfway',
      (response) => response.writeHead(200).write('{"a'),
      /in time/,
    ],
    ['hangs up', (response) => response.destroy(), /cannot be reached/],
    [
      'is down',
      (response) => response.writeHead(503).end('<h1>Down</h1>'),
      /HTTP 503/,
    ],
    [
      'redirects',
      (response) =>
        response
          .writeHead(307, { location: `${mockProviders.url}/elsewhere` })
          .end(),
      /HTTP 307/,
    ],
    [
      'answers a page',
      (response) => response.end('<h1>Hello</h1>'),
      /no sense/,
    ],
    ['answers null', (response) => response.end('null'), /no sense/],
    [
      'answers wrong types',
      (response) => response.end('{"access_token":{},"id":[],"data":7}'),
      /no sense/,
    ],
    [
      'answers too much',
      (response) =>
        response.end(
          JSON.stringify({
            id: '1',
            data: { id: '1' },
            a: 'a'.repeat(300_000),
          }),
        ),
      /no sense/,
    ],
  ])('%s', async (_how, answer, says) => {
    const app = await makeSocialApp(server, mockProviders);
    const before = await stored();
    mockProviders.overrideNext(path, answer);
    expect(
      await browserOn(server).runFlow(app, provider, mockProviders.person()),
    ).toEqual({
      from: 'login',
      error: 'provider-failed',
      error_description: expect.stringMatching(says),
    });
    expect(await stored()).toEqual(before);
    expect(
      await logged(server, { app: app.id, event: 'login-failed' }),
    ).toMatchObject([{ details: { reason: 'provider-failed' } }]);
  });
});

describe('an answer that may lack the address', () => {
  const answerNext = (path, status, body) =>
    mockProviders.overrideNext(path, (response) =>
      response.writeHead(status).end(JSON.stringify(body)),
    );
  const partOfX = (problem) => ({
    data: { id: '7' },
    errors: [{ type: `https://api.x.com/2/problems/${problem}` }],
  });

  it.each([
    [
      'github',
      '/emails',
      403,
      { message: 'API rate limit exceeded' },
      /rate limit has been reached/,
    ],
    ['github', '/emails', 403, {}, /HTTP 403/],
    ['github', '/emails', 429, {}, /rate limit has been reached/],
    ['github', '/emails', 200, {}, /no sense/],
    ['x', '/user', 402, { title: 'CreditsDepleted' }, /API is paid.*no credit/],
    ['x', '/user', 200, partOfX('internal-error'), /only a part/],
  ])(
    'fails the login: %s at %s, %i %j',
    async (provider, path, status, body, says) => {
      const app = await makeSocialApp(server, mockProviders);
      const before = await stored();
      answerNext(path, status, body);
      expect(
        await browserOn(server).runFlow(app, provider, mockProviders.person()),
      ).toMatchObject({
        error: 'provider-failed',
        error_description: expect.stringMatching(says),
      });
      expect(await stored()).toEqual(before);
    },
  );

  it.each([
    [
      'github',
      '/emails',
      403,
      { message: 'Resource not accessible by integration' },
    ],
    ['x', '/user', 200, partOfX('not-authorized-for-field')],
  ])(
    'is taken if %s says that the app may not read it',
    async (provider, ...answer) => {
      const app = await makeSocialApp(server, mockProviders);
      answerNext(...answer);
      const user = await logInThrough(
        server,
        app,
        provider,
        mockProviders.person(),
      );
      expect(user.document.email).toBeNull();
    },
  );

  it("is followed to the page of GitHub's list that has the primary one", async () => {
    const app = await makeSocialApp(server, mockProviders);
    const person = mockProviders.person({ spareEmails: 230 });
    const user = await logInThrough(server, app, 'github', person);
    expect(user.document.email).toBe(person.email);
    expect(
      await browserOn(server).runFlow(
        app,
        'github',
        mockProviders.person({ spareEmails: 1000 }),
      ),
    ).toMatchObject({ error: 'provider-failed' });
  });
});

describe.each([
  [
    'facebook',
    'https://platform-lookaside.fbsbx.com/platform/profilepic/?asid=7&ext=',
  ],
  [
    'linkedin',
    'https://media.licdn.com/dms/image/v2/D4/profile-displayphoto-shrink_100_100/0/1?e=',
  ],
])('a picture from %s', (provider, expiring) => {
  let app, person, user;
  async function pictureAfterLogin(picture) {
    person.picture = picture;
    user = await logInThrough(server, app, provider, person);
    return user.document.picture;
  }
  beforeEach(async () => {
    app = await makeSocialApp(server, mockProviders);
    person = mockProviders.person();
    await pictureAfterLogin('https://pictures.test/1');
  });

  it('is renewed at login, which is logged if it changes', async () => {
    const picture = 'https://pictures.test/2';
    expect(await pictureAfterLogin(picture)).toBe(picture);
    await pictureAfterLogin(picture);
    expect(
      await logged(server, { user: user.id, event: 'user-updated' }),
    ).toMatchObject([{ details: { fields: ['picture'] } }]);
  });

  it('is renewed if it is older than the last login, as after an import', async () => {
    await ok(server.admin.put(user.href, { picture: `${expiring}1` }));
    expect(await pictureAfterLogin(`${expiring}2`)).toBe(`${expiring}2`);
  });

  it('stays if an answer has none that is usable', async () => {
    expect(await pictureAfterLogin('')).toBe('https://pictures.test/1');
  });

  it.each(['https://pictures.test/own', null])(
    "does not replace the user's choice of %s",
    async (picture) => {
      await ok(user.put(user.href, { picture }));
      expect(await pictureAfterLogin(`${expiring}2`)).toBe(picture);
    },
  );
});

describe('the state', () => {
  let app, browser, callback;
  beforeEach(async () => {
    app = await makeSocialApp(server, mockProviders);
    browser = browserOn(server);
    callback = await browser.consent(
      browser.startUrl(app, 'google'),
      mockProviders.person(),
    );
  });
  async function expectRefused(pending) {
    const { status, headers, text } = await pending;
    expect([status, headers.location, JSON.parse(text).code]).toEqual([
      400,
      undefined,
      'invalid-code',
    ]);
  }

  it('works once, also when it is sent several times at once', async () => {
    expect(tally(await atOnce(5, () => browser.open(callback)))).toEqual({
      303: 1,
      400: 4,
    });
    await expectRefused(browser.open(callback));
  });

  it('works in no other browser and for no other provider, which do not spend it', async () => {
    const other = browserOn(server);
    await expectRefused(other.open(callback));
    await other.leadsTo(other.startUrl(app, 'google'));
    await expectRefused(other.open(callback));
    await expectRefused(browser.open(callback.replace('/google/', '/github/')));
    await expectRefused(
      browser.open(callback.replace(/state=\w+/, 'state=a&state=b')),
    );
    expect(await browser.finish(callback)).toHaveProperty('code');
  });

  it('expires', async () => {
    await server.storage.sql(
      'UPDATE social_step SET expiresAt = expiresAt - 600001',
    );
    await expectRefused(browser.open(callback));
  });

  it('outlasts a second login in the same browser', async () => {
    expect(
      await browser.runFlow(app, 'github', mockProviders.person()),
    ).toHaveProperty('code');
    expect(await browser.finish(callback)).toHaveProperty('code');
  });

  it('works when the callback reaches another node', async () => {
    const PORT = await freePort();
    const twin = await startNode(server.storage, {
      ...mockProviders.settings,
      PORT,
      PUBLIC_URL: server.url,
    });
    try {
      const { code } = await browser.finish(
        callback.replace(server.url, twin.url),
      );
      expect((await exchange(app, code)).status).toBe(201);
    } finally {
      await twin.stop();
    }
  });

  it('leads to no URI that has been struck off since', async () => {
    await ok(server.admin.put(`/app/${app.id}`, { redirectUris: [] }));
    expect(await browser.open(callback)).toMatchObject({
      status: 400,
      headers: expect.not.objectContaining({ location: expect.anything() }),
    });
  });
});

it.each([
  'https://ferry.test/back',
  `${RETURN}&more=1`,
  'https://FERRY.test/back?from=login',
  'https://elsewhere.test/',
  '',
])('sends no browser to %j', async (redirect_uri) => {
  const browser = browserOn(server);
  const { status, text } = await browser.open(
    browser.startUrl(await makeSocialApp(server, mockProviders), 'google', {
      redirect_uri,
    }),
  );
  expect([status, JSON.parse(text).errors[0].field]).toEqual([
    400,
    'redirect_uri',
  ]);
});

it("hands the app's state back as it was", async () => {
  const state = ' a&b=c#d+é ';
  expect(
    await browserOn(server).runFlow(
      await makeSocialApp(server, mockProviders),
      'x',
      mockProviders.person(),
      { state },
    ),
  ).toMatchObject({ state });
});

describe('the one-time code', () => {
  const codeFor = async (app, query) =>
    (
      await browserOn(server).runFlow(
        app,
        'google',
        mockProviders.person(),
        query,
      )
    ).code;

  it('opens one session, in its own app', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const code = await codeFor(app);
    expect(
      await exchange(await makeApp(server, { pool: app.pool }), code),
    ).toMatchObject(wrongCode);
    expect(tally(await atOnce(5, () => exchange(app, code)))).toEqual({
      201: 1,
      400: 4,
    });
  });

  it.each([
    ['the end of all sessions', (user) => user.delete(`${user.href}/sessions`)],
    [
      'a spell of deactivation',
      async ({ href }) => {
        await ok(server.admin.put(href, { active: false }));
        return server.admin.put(href, { active: true });
      },
    ],
    [
      'a new password',
      (user) =>
        user.put(`${user.href}/password`, {
          newPassword: 'quite another phrase',
        }),
    ],
  ])('is void after %s', async (_, change) => {
    const [app, person] = [
      await makeSocialApp(server, mockProviders),
      mockProviders.person(),
    ];
    const user = await logInThrough(server, app, 'google', person);
    const { code } = await browserOn(server).runFlow(app, 'google', person);
    await ok(change(user));
    expect(await exchange(app, code)).toMatchObject(wrongCode);
  });

  it('takes a verifier if, and only if, there was a challenge', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const { code_challenge, codeVerifier } = newPkce();
    const code = await codeFor(app, { code_challenge });
    expect(await exchange(app, code)).toMatchObject(wrongCode);
    expect(
      await exchange(app, code, { codeVerifier: 'w'.repeat(43) }),
    ).toMatchObject(wrongCode);
    expect(
      await exchange(app, await codeFor(app), { codeVerifier }),
    ).toMatchObject(wrongCode);
    expect((await exchange(app, code, { codeVerifier })).status).toBe(201);
  });

  it('expires, and logs nobody in if it was for linking', async () => {
    const app = await makeSocialApp(server, mockProviders);
    const { code_challenge, codeVerifier } = newPkce();
    expect(
      await exchange(
        app,
        await codeFor(app, { intent: 'link', code_challenge }),
        { codeVerifier },
      ),
    ).toMatchObject(wrongCode);
    const code = await codeFor(app);
    await server.storage.sql(
      'UPDATE social_step SET expiresAt = expiresAt - 120001',
    );
    expect(await exchange(app, code)).toMatchObject(wrongCode);
  });
});

describe('credentials', () => {
  const clientIdOf = async (app) =>
    (await ok(server.anyone.get(`/social-login?app=${app.publicKey}`)))
      .providers[0]?.clientId;

  it('come from the nearest tenant unless the app has its own, as they are now', async () => {
    const [upper, lower, own] = [1, 2, 3].map(() =>
      registerClient(server, mockProviders),
    );
    const top = await makeTenant(server, { providers: { google: upper } });
    const child = await makeTenant(server, { parent: top.id });
    const app = await makeApp(server, {
      tenant: child.id,
      redirectUris: [RETURN],
    });
    for (const [href, google, expected] of [
      [`/tenant/${child.id}`, null, upper],
      [`/tenant/${child.id}`, lower, lower],
      [`/app/${app.id}`, own, own],
      [`/app/${app.id}`, null, lower],
    ]) {
      await ok(server.admin.put(href, { providers: { google } }));
      expect(await clientIdOf(app)).toBe(expected.clientId);
      await logInThrough(server, app, 'google', mockProviders.person());
    }
    await ok(
      server.admin.put(`/app/${app.id}`, {
        providers: { google: { clientId: 'off' } },
      }),
    );
    expect(await clientIdOf(app)).toBeUndefined();
    const browser = browserOn(server);
    expect((await browser.open(browser.startUrl(app, 'google'))).status).toBe(
      409,
    );
    expect((await browser.open(browser.startUrl(app, 'myspace'))).status).toBe(
      404,
    );
  });

  it('of two tenants do not mix when both are used at once', async () => {
    const apps = await atOnce(2, async () => {
      const tenant = await makeTenant(server, {
        providers: forAll(registerClient(server, mockProviders)),
      });
      return makeApp(server, { tenant: tenant.id, redirectUris: [RETURN] });
    });
    const person = mockProviders.person({ email: undefined });
    const users = await atOnce(10, (at) =>
      logInThrough(server, apps[at % 2], providerNames[at % 5], person),
    );
    expect(users.map(({ document }) => document.app)).toEqual(
      users.map((_, at) => apps[at % 2].id),
    );
  });
});

it('is closed to a third party, which would get a session without consent', async () => {
  const app = await makeSocialApp(server, mockProviders, { thirdParty: true });
  const browser = browserOn(server);
  const { status, text } = await browser.open(browser.startUrl(app, 'google'));
  expect([status, text]).toEqual([
    403,
    expect.stringContaining('OpenID Connect'),
  ]);
});

it('is closed to a user with a built-in privilege, whose code would go where write-apps says', async () => {
  const [app, person] = [
    await makeSocialApp(server, mockProviders),
    mockProviders.person(),
  ];
  const user = await logInThrough(server, app, 'google', person);
  await ok(
    server.admin.put(`${user.href}/privileges`, { '*': ['read-users'] }),
  );
  const { code, error } = await browserOn(server).runFlow(
    app,
    'google',
    person,
  );
  expect([code, error]).toEqual([undefined, 'forbidden']);
});
