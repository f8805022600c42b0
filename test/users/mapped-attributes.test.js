import { holding, newPerson } from '../evrythng/support.js';
import { formIn, isLoggedIn, logIn, pageOf, press } from '../hosted/pages.js';
import { jazer } from '../jazer/support.js';
import { CALLBACK, partyOf } from '../oidc/relying-party.js';
import {
  all,
  lend,
  makeApiKey,
  makeAppKey,
  makeRole,
} from '../support/access.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const LOCKED = refusal(403, 'forbidden', 'attributes.plan');

const properties = {
  plan: { readOnly: true },
  badge: { readOnly: true },
  deck: { type: 'string' },
};
const mapping = {
  attributeSchema: { properties },
  claims: { plan: 'attributes.plan' },
};
const plan = { tier: 'tin', seats: 1 };

const put = ({ id }, fields) => server.admin.put(`/app/${id}`, fields);
const attributesOf = async ({ id }) =>
  (await ok(server.admin.get(`/user/${id}`))).attributes;
const registration = (attributes) => ({
  email: newEmail(),
  password: PASSWORD,
  attributes,
});
const signUp = (app, attributes) =>
  server.anyone.post('/sign-up', { app: app.id, ...registration(attributes) });

describe("an app's claims", () => {
  it('are read back as they were sent', async () => {
    const claims = {
      'https://shop.test/plan': 'attributes.plan',
      first: 'givenName',
      labels: 'tags',
    };
    const app = await makeApp(server, { ...mapping, claims });
    expect((await ok(server.admin.get(`/app/${app.id}`))).claims).toEqual(
      claims,
    );
  });

  it('are refused with a reserved name, or a source that cannot be mapped', async () => {
    const app = await makeApp(server, mapping);
    const names =
      'sub SUB aud cnf act scope permissions roles groups org_id email_verified given_name address anonymous _claim_names roles_truncated constructor toString';
    const sources = [
      'address',
      'email',
      'id',
      'attributes',
      'attributes.',
      'attributes.deck',
      'attributes.plan.tier',
      'attributes.constructor',
      null,
      ['name'],
    ];
    const numbered = (length) =>
      Object.fromEntries(Array.from({ length }, (_, at) => [`c${at}`, 'name']));
    for (const claims of [
      ...[...names.split(' '), '', 'a b', 'x'.repeat(201)].map((name) => ({
        [name]: 'name',
      })),
      ...sources.map((source) => ({ mine: source })),
      numbered(21),
      ['name'],
      null,
    ])
      expect({ claims, ...(await put(app, { claims })) }).toMatchObject({
        claims,
        ...invalid('claims'),
      });
    expect(await put(app, { claims: { ['__proto__']: 'name' } })).toMatchObject(
      invalid('claims.__proto__'),
    );
    await ok(put(app, { claims: numbered(20) }));
  });

  it('keep the schema from unmarking a mapped attribute', async () => {
    const app = await makeApp(server, mapping);
    for (const attributeSchema of [
      null,
      {},
      { properties: { plan: { readOnly: false } } },
    ])
      expect(await put(app, { attributeSchema })).toMatchObject(
        invalid('attributeSchema'),
      );
    await ok(put(app, { attributeSchema: null, claims: {} }));
  });

  it('are not for a third party', async () => {
    const claims = { born: 'birthdate' };
    expect(
      await server.admin.post('/app', {
        name: 'Guest',
        thirdParty: true,
        claims,
      }),
    ).toMatchObject(invalid('claims'));
    const app = await makeApp(server, { claims });
    expect(await put(app, { thirdParty: true })).toMatchObject(
      invalid('claims'),
    );
  });
});

describe.each([
  [
    "the user's own app",
    (fields) => makeApp(server, { ...mapping, ...fields }),
  ],
  [
    'another app of the pool',
    async (fields) =>
      makeApp(server, {
        pool: (await makeApp(server, mapping)).pool,
        ...fields,
      }),
  ],
])('an attribute that %s maps', (_which, makeShop) => {
  let app;
  beforeAll(async () => {
    app = await makeShop({ redirectUris: [CALLBACK] });
  });
  const addUser = (attributes = { plan }) =>
    makeUser(server, { app: app.id, attributes });

  it('cannot be changed or removed with any credential of the user', async () => {
    const user = await addUser();
    const tokens = await (
      await partyOf(server, app)
    ).logIn(user, { scope: 'openid full' });
    for (const by of [
      user,
      await makeApiKey(server, user),
      server.as(tokens.access_token),
    ]) {
      for (const attributes of [
        { plan: 'gold' },
        { plan: { ...plan, seats: 9 } },
        { plan: null },
        {},
      ])
        expect(await by.put(user.href, { attributes })).toMatchObject(LOCKED);
    }
    const role = await makeRole(server, { app: app.id, shareable: true });
    const shared = await lend(server, user, await addUser(), role);
    expect(await shared.put(user.href, { attributes: {} })).toMatchObject(
      refusal(403, 'forbidden'),
    );
    expect(await attributesOf(user)).toEqual({ plan });
  });

  it('can be sent back unchanged, while other read-only ones stay editable', async () => {
    const user = await addUser();
    const attributes = { badge: 'own', plan: { seats: 1, tier: 'tin' } };
    await ok(
      user.put(user.href, { ...(await ok(user.get(user.href))), attributes }),
    );
    await ok(user.put(user.href, { nickname: 'Renamed' }));
    expect(await attributesOf(user)).toEqual(attributes);
  });

  it('cannot be set by a sign-up, an anonymous user or their upgrade', async () => {
    expect(await signUp(app, { plan })).toMatchObject(LOCKED);
    const login = { app: app.id, anonymous: true };
    expect(
      await server.anyone.post('/session', { ...login, attributes: { plan } }),
    ).toMatchObject(invalid('attributes'));
    const { accessToken, user: id } = await ok(
      server.anyone.post('/session', login),
    );
    const visitor = server.as(accessToken);
    const upgrade = (attributes) =>
      visitor.post(`/user/${id}/upgrade`, registration(attributes));
    expect(
      await visitor.put(`/user/${id}`, { attributes: { plan } }),
    ).toMatchObject(LOCKED);
    expect(await upgrade({ plan })).toMatchObject(LOCKED);
    await ok(server.admin.put(`/user/${id}`, { attributes: { plan } }));
    expect(await upgrade({})).toMatchObject(LOCKED);
    await ok(upgrade());
    expect(await attributesOf({ id })).toEqual({ plan });
  });

  it('cannot be changed through the other APIs, or the account page', async () => {
    const user = await addUser();
    const forged = { plan: 'gold' };
    const signedUp = await holding(server, app.publicKey).post(
      '/auth/evrythng/users',
      newPerson({ customFields: forged }),
    );
    expect(signedUp).toMatchObject({
      status: 403,
      text: expect.stringContaining('customFields.plan'),
    });
    const { uuid } = (await ok(user.get(`/api/v1/users/${user.id}`))).user;
    for (const value of [forged, null]) {
      expect(
        (
          await holding(server, user.token).put(`/users/${user.id}`, {
            customFields: value,
          })
        ).status,
      ).toBe(403);
      // The Userms API refuses with 401.
      expect(
        (await user.patch(`/api/v1/users/${uuid}`, { user: { uattr: value } }))
          .status,
      ).toBe(401);
    }
    await ok(
      user.patch(`/api/v1/users/${uuid}`, { user: { uattr: { plan } } }),
    );

    const provider = jazer(server, app.secretKey, app.id);
    const external = await provider.addUser({ plan });
    const { token } = (await provider.addToken(external)).attributes;
    expect(
      await server
        .as(token)
        .put(`/user/${external.id}`, { attributes: forged }),
    ).toMatchObject(LOCKED);
    const asUser = jazer(server, app.publicKey, app.id, {
      authorization: `Bearer ${token}`,
    });
    expect((await asUser.change(external.id, forged)).status).toBe(403);

    const browser = browserAgent(server.url);
    const page = await logIn(
      browser,
      await browser.open(pageOf(server, app, 'login')),
      user.email,
    );
    const saved = await browser.post(`${page.url}/profile`, {
      attributes: JSON.stringify(forged),
    });
    expect(saved.status).toBe(403);
    expect([await attributesOf(user), await attributesOf(external)]).toEqual([
      { plan },
      { plan },
    ]);
  });

  it('is set, changed and removed by managers', async () => {
    const user = await addUser({});
    const restricted = await makeAppKey(server, app, {
      privileges: all('write-users'),
    });
    for (const [by, attributes] of [
      [server.as(app.secretKey), { plan }],
      [restricted, { plan: 'gold' }],
      [server.admin, {}],
    ]) {
      await ok(by.put(user.href, { attributes }));
      expect(await attributesOf(user)).toEqual(attributes);
    }
  });

  it.each([
    ['directly', { required: ['plan', 'deck'] }],
    [
      'through a reference',
      {
        allOf: [{ $ref: '#/$defs/member' }],
        $defs: { member: { required: ['plan', 'deck'] } },
      },
    ],
  ])(
    'is not asked of users if the schema requires it %s',
    async (_how, rules) => {
      const strict = await makeShop({
        attributeSchema: { properties, ...rules },
      });
      expect(await signUp(strict, {})).toMatchObject(invalid('attributes'));
      await ok(signUp(strict, { deck: 'B' }));
      const byManager = {
        app: strict.id,
        nickname: 'A',
        ...registration({ deck: 'B' }),
      };
      expect(await server.admin.post('/user', byManager)).toMatchObject(
        invalid('attributes'),
      );

      const browser = browserAgent(server.url);
      const page = await browser.open(pageOf(server, strict, 'sign-up'));
      expect(
        Object.keys(formIn(page, 'Sign up').values).filter((name) =>
          name.startsWith('attributes'),
        ),
      ).toEqual(['attributes.deck']);
      const email = newEmail();
      await press(browser, page, 'Sign up', {
        email,
        password: PASSWORD,
        'attributes.deck': 'B',
        'attributes.plan': 'gold',
      });
      expect(isLoggedIn(browser)).toBe(true);
      const login = { app: strict.id, identifier: email, password: PASSWORD };
      const { accessToken, user: id } = await ok(
        server.anyone.post('/session', login),
      );
      expect(await attributesOf({ id })).toEqual({ deck: 'B' });
      await ok(
        server
          .as(accessToken)
          .put(`/user/${id}`, { attributes: { deck: 'C' } }),
      );
    },
  );
});

it('guards an attribute only while it is mapped, and only in that pool', async () => {
  const mapper = await makeApp(server, mapping);
  const app = await makeApp(server, { pool: mapper.pool });
  const user = await makeUser(server, { app: app.id });
  await ok(server.admin.delete(`/app/${app.id}`));
  const { accessToken } = await ok(
    server.anyone.post('/session', { ...user.login, app: mapper.id }),
  );
  const choose = () =>
    server.as(accessToken).put(user.href, { attributes: { plan } });
  expect(await choose()).toMatchObject(LOCKED);
  await ok(signUp(await makeApp(server), { plan }));
  await ok(put(mapper, { claims: {} }));
  await ok(choose());
});
