import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeUser } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import {
  accountsIn,
  browserOn,
  newPkce,
  RETURN,
  unlink,
} from '../support/social.js';
import {
  addApp,
  addAppUser,
  addEnterprise,
  invalid,
  JSON_TYPE,
  V1,
} from './support.js';

const mockProviders = useProviders();
const server = useServer(() => ({
  ...mockProviders.settings,
  LOG_LEVEL: 'debug',
}));

const AUTH = `${V1}/users/auth`;
const CALLBACK = 'http://horta.test/back';
const providers = [
  'facebook',
  'google_oauth2',
  'linkedin',
  'github',
  'twitter',
];

let enterprise;
beforeAll(async () => {
  const { clientId, clientSecret } = mockProviders.client(
    ...providers.map((name) => `${server.url}${AUTH}/${name}/callback`),
    `${server.url}/social-login/x/callback`,
  );
  const fields = providers.flatMap((name) => [
    [`${name}_id`, clientId],
    [`${name}_key`, clientSecret],
  ]);
  enterprise = await addEnterprise(server, Object.fromEntries(fields));
});

const newApp = (fields) =>
  addApp(server, enterprise, { callback: CALLBACK, ...fields });
const start = (app, provider = 'google_oauth2', query = {}) =>
  `${AUTH}/${provider}?${new URLSearchParams({ id: app.slug, ...query })}`;
const stored = () => accountsIn(dump(server.storage));

/** Returns the URL at which the browser ends. */
async function endOf(path, person, browser = browserOn(server)) {
  return browser.leadsTo(await browser.consent(server.url + path, person));
}

async function runFlow(...flow) {
  return Object.fromEntries(new URL(await endOf(...flow)).searchParams);
}

/** This API has no route for linking, so it takes the HAL API's. */
async function linkX(app, { user, accessToken }, person) {
  await ok(server.admin.put(`/app/${app.id}`, { redirectUris: [RETURN] }));
  const { code_challenge, codeVerifier } = newPkce();
  const { code } = await browserOn(server).runFlow(app, 'x', person, {
    intent: 'link',
    code_challenge,
  });
  await ok(
    server
      .as(accessToken)
      .post(`/user/${user}/provider`, { code, codeVerifier }),
  );
}

it.each(providers)(
  'logs in through %s, and ends at the callback with a uuid and a code',
  async (provider) => {
    const [app, person, browser] = [
      await newApp(),
      mockProviders.person(),
      browserOn(server),
    ];
    const redirect = (location) => ({
      status: 302,
      headers: {
        location: expect.stringMatching(location),
        'cache-control': 'no-store',
      },
      text: '',
    });
    const out = await browser.open(server.url + start(app, provider));
    expect(out).toMatchObject(redirect(`^${mockProviders.url}/`));
    const back = await browser.open(
      await browser.leadsTo(`${out.headers.location}&as=${person.key}`),
    );
    expect(back).toMatchObject(
      redirect(`^${CALLBACK}\\?code=\\w{80}&uuid=[\\w-]{36}$`),
    );
    const { uuid, code } = Object.fromEntries(
      new URL(back.headers.location).searchParams,
    );

    const { user } = await ok(app.get(`${V1}/users/${uuid}`));
    const subject = { provider, uid: person.id };
    expect(user).toMatchObject({
      email: person.email,
      identities: [{ ...subject, oauth_hash: subject }],
    });
    const exchange = () =>
      server.anyone.post('/social-login', { app: app.id, code });
    expect((await ok(exchange())).user).toBe(user.id.$oid);
    expect((await exchange()).status).toBe(400);
    for (const secret of [
      code,
      user.identities[0].oauth_hash.credentials.token,
    ])
      expect(server.printed.stdout).not.toContain(secret);

    const again = await runFlow(start(app, provider, { id: app.id }), person);
    expect(again.uuid).toBe(uuid);
  },
);

it("keeps each app's users and callback apart, in one browser", async () => {
  const [person, browser] = [mockProviders.person(), browserOn(server)];
  const [one, other] = [
    await newApp(),
    await newApp({ callback: 'https://pomar.test/in?a=1' }),
  ];
  const { uuid, code } = await runFlow(start(one), person, browser);
  const end = await endOf(
    start(other, 'google', { state: ' a&b' }),
    person,
    browser,
  );
  expect(end).toMatch(
    /^https:\/\/pomar\.test\/in\?a=1&code=\w+&state=\+a%26b&uuid=/,
  );
  expect(end).not.toContain(uuid);
  expect((await other.get(`${V1}/users/${uuid}`)).status).toBe(404);
  expect(
    (await server.anyone.post('/social-login', { app: other.id, code })).status,
  ).toBe(400);
});

describe('identities', () => {
  let app, person, uuid;
  beforeAll(async () => {
    [app, person] = [await newApp(), mockProviders.person()];
    ({ uuid } = await runFlow(start(app), person));
    const { code } = await runFlow(start(app), person);
    const session = await ok(
      server.anyone.post('/social-login', { app: app.id, code }),
    );
    await linkX(app, session, person);
  });

  it('hold what each provider said, and outlast an update', async () => {
    const href = `${V1}/users/${uuid}?token=${app.token}`;
    const read = await server.anyone.get(href);
    expect(read).toMatchObject({ status: 200, headers: JSON_TYPE });
    const subject = { provider: 'twitter', uid: person.id };
    const { email, name } = person;
    expect(read.body.user.identities).toEqual([
      expect.objectContaining({ provider: 'google_oauth2' }),
      {
        ...subject,
        oauth_hash: {
          ...subject,
          info: {
            nickname: 'chirp',
            name,
            first_name: null,
            last_name: null,
            email,
            image: null,
            location: null,
            description: null,
            urls: {},
          },
          credentials: {
            token: expect.stringMatching(/^token/),
            expires_at: expect.closeTo(Date.now() / 1000 + 7200, -3),
          },
          extra: {
            raw_info: {
              data: {
                id: person.id,
                name,
                username: 'chirp',
                confirmed_email: email,
              },
            },
          },
        },
      },
    ]);
    expect(await ok(server.anyone.put(href, read.body))).toEqual(read.body);
    expect(await ok(app.get(`${V1}/users`))).toEqual({
      users: [read.body.user],
    });
  });

  it('show no provider token to a caller who may only read', async () => {
    const privileges = { '*': ['read-users'] };
    const { key } = await ok(
      server.admin.post(`/app/${app.id}/key`, { name: 'Reports', privileges }),
    );
    const client = await makeUser(server, {
      tenant: enterprise.id,
      privileges,
    });
    for (const reader of [server.as(key), client]) {
      const { user } = await ok(reader.get(`${V1}/users/${uuid}`));
      expect(
        user.identities.map(({ oauth_hash }) => oauth_hash.credentials),
      ).toEqual([{}, {}]);
      expect((await ok(reader.get(`${V1}/users`))).users).toContainEqual(user);
    }
  });

  it("have the blueprint's other shape in a search", async () => {
    const born = mockProviders.person({ birthday: '04/23/1988' });
    const own = await newApp();
    await runFlow(start(own), person);
    await runFlow(start(own, 'facebook'), born);
    const hits = await ok(
      own.get(
        `${V1}/users/search?key1=created_at&comparison1=greater&value1=2001-01-01`,
      ),
    );
    const names = { 'First Name': 'Runa', 'Last Name': 'Vik' };
    expect(hits.map(({ oauth }) => oauth)).toEqual([
      [{ provider: 'google', info: { email: person.email, ...names } }],
      [
        {
          provider: 'facebook',
          info: { email: born.email, ...names, birth: '1988-04-23' },
        },
      ],
    ]);
  });
});

describe('a callback that is a path', () => {
  it.each([
    ['horta.test', '/back', 'https://horta.test/back'],
    ['localhost:8080', '/back', 'https://localhost:8080/back'],
    ['http://Horta.test/', '/back', 'http://horta.test/back'],
    ['horta.test', '/.//other.test', 'https://horta.test/.//other.test'],
    ['horta.test', '/@other.test', 'https://horta.test/@other.test'],
  ])(
    'joins %s and %s, whatever the request asks for',
    async (domain, callback, expected) => {
      const app = await newApp({ domain, callback });
      const other = 'https://other.test/';
      const query = {
        redirect_uri: other,
        callback: other,
        domain: other,
        origin: other,
      };
      const end = await endOf(
        start(app, 'github', query),
        mockProviders.person(),
      );
      expect(end.split('?')[0]).toBe(expected);
    },
  );

  it.each(['//other.test', '/\\other.test', '/\t/other.test'])(
    'cannot be %j',
    async (callback) => {
      const app = await newApp();
      expect(await app.patch(app.href, { app: { callback } })).toMatchObject(
        invalid('callback'),
      );
    },
  );

  it.each([
    null,
    'horta.test@other.test',
    'horta.test/shop',
    'javascript:x',
    'ftp://horta.test',
    'our site',
  ])('starts no login with the domain %j', async (domain) => {
    const app = await newApp({ domain, callback: '/back' });
    expect(await server.anyone.get(start(app))).toMatchObject(
      invalid('domain'),
    );
  });

  it('is not followed once the domain is gone', async () => {
    const app = await newApp({ domain: 'horta.test', callback: '/back' });
    const browser = browserOn(server);
    const back = await browser.consent(
      server.url + start(app),
      mockProviders.person(),
    );
    await ok(app.patch(app.href, { app: { domain: null } }));
    const { status, headers } = await browser.open(back);
    expect([status, headers.location]).toEqual([422, undefined]);
  });
});

describe('a failure', () => {
  const failure = (error) => ({ error, error_description: expect.any(String) });

  it('before the provider is answered in the format of this API', async () => {
    const bare = await addApp(server, await addEnterprise(server), {
      callback: CALLBACK,
    });
    const missing = {
      status: 404,
      body: { status: '404', error: 'Not Found' },
    };
    const before = await stored();
    for (const [path, answer] of [
      [
        start(bare),
        invalid('base', expect.stringMatching(/no credentials for Google/)),
      ],
      [start(await newApp({ callback: null })), invalid('callback')],
      [`${AUTH}/twitter`, invalid('id')],
      [`${start(bare)}&id=two`, invalid('id')],
      [start({ slug: 'ninguém' }), missing],
      [start(bare, 'constructor'), missing],
      [`${AUTH}/myspace/callback`, missing],
      [`${AUTH}/twitter/callback?code=a&state=b`, invalid('state')],
    ])
      expect({ path, ...(await server.anyone.get(path)) }).toMatchObject({
        path,
        ...answer,
      });
    expect(await stored()).toEqual(before);
  });

  it('after it goes to the app with no uuid, and makes nothing', async () => {
    const app = await newApp();
    const { email } = await addAppUser(app);
    const before = await stored();
    expect(await runFlow(start(app))).toEqual(failure('consent-denied'));
    expect(await runFlow(start(app), mockProviders.person({ email }))).toEqual(
      failure('log-in-first'),
    );
    mockProviders.overrideNext('/token', (response) =>
      response.writeHead(503).end(),
    );
    expect(await runFlow(start(app), mockProviders.person())).toEqual(
      failure('provider-failed'),
    );
    expect(await stored()).toEqual(before);
  });

  it('gives away no uuid of a deactivated user', async () => {
    const [app, person] = [await newApp(), mockProviders.person()];
    const { uuid } = await runFlow(start(app), person);
    const { user } = await ok(app.get(`${V1}/users/${uuid}`));
    await ok(app.put(`/user/${user.id.$oid}`, { active: false }));
    expect(await runFlow(start(app), person)).toEqual(failure('user-inactive'));
  });

  it('follows from an address that was only once confirmed, and from an unlink', async () => {
    const [app, person] = [await newApp(), mockProviders.person()];
    const { code } = await runFlow(start(app), person);
    expect(await runFlow(start(app, 'twitter'), person)).toEqual(
      failure('log-in-first'),
    );
    const session = await ok(
      server.anyone.post('/social-login', { app: app.id, code }),
    );
    await linkX(app, session, person);
    await unlink(app, { href: `/user/${session.user}` }, 'google');
    expect(await runFlow(start(app), person)).toEqual(failure('log-in-first'));
  });

  it("of a used callback is shown to a person on the app's hosted page", async () => {
    const [app, browser] = [await newApp(), browserOn(server)];
    const back = await browser.consent(
      server.url + start(app),
      mockProviders.person(),
    );
    await browser.open(back);
    const { status, url, text } = await browserAgent(server.url).open(back);
    expect([status, url.pathname, text]).toEqual([
      400,
      `/hosted/${app.id}/social`,
      expect.stringContaining('Go back to'),
    ]);
  });

  it("meets another browser's state, and a used one", async () => {
    const browser = browserOn(server);
    const back = await browser.consent(
      server.url + start(await newApp()),
      mockProviders.person(),
    );
    expect((await browserOn(server).open(back)).status).toBe(422);
    expect((await browser.open(back)).status).toBe(302);
    expect((await browser.open(back)).status).toBe(422);
  });
});

it("sends no privileged user's code to a callback, which the app's own key can change", async () => {
  const [app, person] = [await newApp(), mockProviders.person()];
  const { uuid } = await runFlow(start(app), person);
  const { _embedded } = await ok(
    server.admin.get(`/user?app=${app.id}&embed=item`),
  );
  expect([uuid, _embedded.item.length]).toEqual([expect.any(String), 1]);
  await ok(
    server.admin.put(`/user/${_embedded.item[0].id}/privileges`, {
      '*': ['admin'],
    }),
  );
  expect(await runFlow(start(app), person)).toEqual({
    error: 'forbidden',
    error_description: expect.stringContaining('hosted pages'),
  });
});
