import { fetchText } from '../import/support.js';
import {
  all,
  logged,
  makeApiKey,
  makeAppKey,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { openMailbox } from '../support/mailbox.js';
import { addUser, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { atOnce, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import {
  browserOn,
  logInThrough,
  makeSocialApp,
  newPkce,
  unlink,
} from '../support/social.js';

const mockProviders = useProviders();
let mailbox, app;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { ...mockProviders.settings, SMTP_URL: mailbox.url };
});
afterAll(() => mailbox.stop());
beforeEach(async () => {
  app = await makeSocialApp(server, mockProviders);
});

const LOG_IN_FIRST = { error: 'log-in-first' };
const runFlow = (provider, person, query) =>
  browserOn(server).runFlow(app, provider, person, query);
const identitiesOf = ({ href }) => everyItem(server.admin, `${href}/identity`);

async function link(user, provider, person) {
  const { code_challenge, codeVerifier } = newPkce();
  const { code } = await runFlow(provider, person, {
    intent: 'link',
    code_challenge,
  });
  return user.post(`${user.href}/provider`, { code, codeVerifier });
}

async function localUser({ isVerified, ...fields }) {
  const user = await makeUser(server, { app: app.id, ...fields });
  const [{ _links }] = await identitiesOf(user);
  if (isVerified)
    await ok(server.admin.post(`${_links.self.href}/mark-verified`));
  return user;
}

async function reset(email) {
  await ok(server.anyone.post('/password-reset', { app: app.id, email }));
  const token = (await mailbox.take(email)).link.searchParams.get('token');
  await ok(
    server.anyone.post('/password-reset/confirm', {
      token,
      newPassword: PASSWORD,
    }),
  );
}

describe('an account that has the same address', () => {
  it.each([
    ['people.test', 'people.test'],
    ['gmail.com', undefined],
    ['googlemail.com', undefined],
  ])(
    'is joined by Google for an address at %s, whose mailbox it runs',
    async (domain, hd) => {
      const user = await localUser({
        isVerified: true,
        email: `runa@${domain}`,
      });
      const person = mockProviders.person({
        email: user.email.toUpperCase(),
        hd,
      });
      expect((await logInThrough(server, app, 'google', person)).id).toBe(
        user.id,
      );
    },
  );

  const ONCE_CONFIRMED = [
    ['google', 'people.test'],
    ['google', 'notgmail.com'],
    ['google', 'gmail.com.test'],
    ['github', 'gmail.com'],
    ['linkedin', 'gmail.com'],
    ['x', 'gmail.com'],
  ];

  it.each(ONCE_CONFIRMED)(
    'is not joined by %s, which only once confirmed an address at %s',
    async (provider, domain) => {
      const user = await localUser({
        isVerified: true,
        email: `runa@${domain}`,
      });
      const person = mockProviders.person({ email: user.email, hd: undefined });
      expect(await runFlow(provider, person)).toMatchObject(LOG_IN_FIRST);
      await ok(link(user, provider, person));
      expect((await logInThrough(server, app, provider, person)).id).toBe(
        user.id,
      );
    },
  );

  it("can be reclaimed from the address's former owner, who signed up through Google", async () => {
    const owner = mockProviders.person();
    const former = mockProviders.person({ email: owner.email, hd: undefined });
    const { id, document } = await logInThrough(server, app, 'google', former);
    expect(document).toMatchObject({
      email: owner.email,
      emailVerified: false,
    });
    expect(await runFlow('google', owner)).toMatchObject(LOG_IN_FIRST);
    await reset(owner.email);
    expect(await runFlow('google', former)).toMatchObject(LOG_IN_FIRST);
    expect((await logInThrough(server, app, 'google', owner)).id).toBe(id);
  });

  it('keeps an address that it has just claimed from a Google account that only once had it', async () => {
    const user = await localUser({});
    const person = mockProviders.person({ hd: undefined });
    await ok(user.post(`${user.href}/identity`, { email: person.email }));
    await logInThrough(server, app, 'google', person);
    expect(await identitiesOf(user)).toHaveLength(2);
  });

  it.each([
    ['google', false, true],
    ['google', true, false],
    ['google', true, 'false'],
    ['google', true, undefined],
    ['github', true, false],
    ['facebook', true, true],
  ])(
    'is not joined by %s when ours is verified: %s, and theirs: %j',
    async (provider, isVerified, verified) => {
      const user = await localUser({ isVerified });
      const person = mockProviders.person({ email: user.email, verified });
      expect(await runFlow(provider, person)).toMatchObject({
        error: 'log-in-first',
        error_description: expect.stringMatching(/Log in to it first/),
      });
      expect(await identitiesOf(user)).toHaveLength(1);
      await ok(link(user, provider, person));
      expect((await logInThrough(server, app, provider, person)).id).toBe(
        user.id,
      );
    },
  );

  it.each([{ kind: 'external' }, { kind: 'device', clientId: 'buoy-7' }])(
    'is not joined if its kind is $kind',
    async (fields) => {
      const email = newEmail();
      const href = `/user/${await addUser(server, { app: app.id, email, ...fields })}`;
      const before = await identitiesOf({ href });
      const { _links } = before.find(({ type }) => type === 'email');
      await ok(server.admin.post(`${_links.self.href}/mark-verified`));
      expect(
        await runFlow('google', mockProviders.person({ email })),
      ).toMatchObject({
        error: 'log-in-first',
      });
      expect(await identitiesOf({ href })).toHaveLength(before.length);
    },
  );

  it("is not joined in another app's pool", async () => {
    const user = await localUser({ isVerified: true });
    const other = await makeSocialApp(server, mockProviders);
    expect(
      (
        await logInThrough(
          server,
          other,
          'google',
          mockProviders.person({ email: user.email }),
        )
      ).id,
    ).not.toBe(user.id);
  });

  it('loses an address that it only claimed to the person who proves it', async () => {
    const squatter = await localUser({ isVerified: true });
    const person = mockProviders.person();
    await ok(
      squatter.post(`${squatter.href}/identity`, { email: person.email }),
    );
    expect(
      (await logInThrough(server, app, 'google', person)).document,
    ).toMatchObject({ email: person.email, emailVerified: true });
    expect(await identitiesOf(squatter)).toHaveLength(1);
  });

  it("goes to the address's real owner by a reset, without the stranger's provider", async () => {
    const owner = mockProviders.person();
    const stranger = mockProviders.person({ email: owner.email });
    const squatter = await logInThrough(server, app, 'facebook', stranger);
    const { code } = await runFlow('facebook', stranger);
    expect(await runFlow('google', owner)).toMatchObject({
      error: 'log-in-first',
    });

    await reset(owner.email);

    expect((await logInThrough(server, app, 'google', owner)).id).toBe(
      squatter.id,
    );
    expect(await works(squatter)).toBe(false);
    expect(
      (await server.anyone.post('/social-login', { app: app.id, code })).status,
    ).toBe(400);
    expect(await runFlow('facebook', stranger)).toMatchObject({
      error: 'log-in-first',
    });
  });

  it("loses the stranger's provider also if the stranger never opened a session", async () => {
    const stranger = mockProviders.person();
    expect(await runFlow('facebook', stranger)).toHaveProperty('code');
    await reset(stranger.email);
    expect(await runFlow('facebook', stranger)).toMatchObject({
      error: 'log-in-first',
    });
  });

  /** Links Facebook to the squatter's account, and runs `meanwhile` while Facebook is asked. */
  async function linkWhile(caller, squatter, stranger, meanwhile) {
    const asked = new Promise((resolve) =>
      mockProviders.overrideNext('/me', resolve),
    );
    const linking = caller.post(`${squatter.href}/provider`, {
      facebookToken: mockProviders.facebook.token(app.client, stranger),
    });
    const held = await asked;
    await meanwhile();
    held.end(JSON.stringify({ id: stranger.id }));
    return linking;
  }

  it("gets no link from a stranger's session that the reset ends while Facebook is asked", async () => {
    const stranger = mockProviders.person();
    const squatter = await logInThrough(server, app, 'facebook', stranger);
    expect(
      await linkWhile(squatter, squatter, stranger, () =>
        reset(stranger.email),
      ),
    ).toMatchObject(refusal(401, 'invalid-token'));
    expect(await identitiesOf(squatter)).toMatchObject([{ type: 'email' }]);
  });

  it("gets no link from a stranger's API key, which is no recent login", async () => {
    const stranger = mockProviders.person();
    const squatter = await logInThrough(server, app, 'facebook', stranger);
    const key = await makeApiKey(server, squatter);
    const facebookToken = mockProviders.facebook.token(
      app.client,
      mockProviders.person(),
    );
    expect(
      await key.post(`${squatter.href}/provider`, { facebookToken }),
    ).toMatchObject({ status: 403, body: { code: 'login-too-old' } });
  });

  it("gets no link from a manager's API key that is revoked while Facebook is asked", async () => {
    const user = await localUser({});
    const manager = await makeUser(server, {
      app: app.id,
      privileges: { '*': ['write-users'] },
    });
    const { key, _links } = await ok(
      manager.post(`${manager.href}/api-key`, { name: 'Key' }),
    );
    const revoke = () => ok(manager.delete(_links.self.href));
    expect(
      await linkWhile(server.as(key), user, mockProviders.person(), revoke),
    ).toMatchObject(refusal(401, 'invalid-token'));
    expect(await identitiesOf(user)).toMatchObject([{ type: 'email' }]);
  });
});

it('links by no code from a flow that another browser began', async () => {
  const user = await localUser({});
  const browser = browserOn(server);
  const { status, text } = await browser.open(
    browser.startUrl(app, 'google', { intent: 'link' }),
  );
  expect([status, text]).toEqual([
    400,
    expect.stringContaining('code_challenge'),
  ]);
  const { code } = await runFlow('google', mockProviders.person(), {
    intent: 'link',
    code_challenge: newPkce().code_challenge,
  });
  for (const codeVerifier of [undefined, newPkce().codeVerifier]) {
    expect(
      await user.post(`${user.href}/provider`, { code, codeVerifier }),
    ).toMatchObject(refusal(400, 'invalid-code'));
  }
});

it('makes one user of simultaneous first logins by redirect', async () => {
  const person = mockProviders.person();
  const users = await atOnce(6, () =>
    logInThrough(server, app, 'google', person),
  );
  expect(new Set(users.map(({ id }) => id)).size).toBe(1);
});

it('tells subjects apart by provider and by case', async () => {
  const ids = [];
  for (const [provider, id] of [
    ['google', 'aBc'],
    ['linkedin', 'aBc'],
    ['linkedin', 'abc'],
  ]) {
    ids.push(
      (await logInThrough(server, app, provider, mockProviders.person({ id })))
        .id,
    );
  }
  expect(new Set(ids).size).toBe(3);
});

it('lets in no deactivated user, and makes no user where sign-up is closed', async () => {
  const person = mockProviders.person();
  const user = await logInThrough(server, app, 'google', person);
  await ok(server.admin.put(`/app/${app.id}`, { allowSignUp: false }));
  expect(await runFlow('google', mockProviders.person())).toMatchObject({
    error: 'sign-up-closed',
  });
  const { code } = await runFlow('google', person);
  // Deactivation would void the code outright.
  await ok(server.admin.put(user.href, { expiresAt: '2001-01-01' }));
  expect(
    await server.anyone.post('/social-login', { app: app.id, code }),
  ).toMatchObject(refusal(403, 'user-inactive'));
  await ok(server.admin.put(user.href, { active: false, expiresAt: null }));
  expect(await runFlow('google', person)).toMatchObject({
    error: 'user-inactive',
  });
  const failure = { details: { method: 'google', reason: 'user-inactive' } };
  expect(
    await logged(server, { user: user.id, event: 'login-failed' }),
  ).toMatchObject([failure, failure]);
});

it("signs a person up although the app's schema requires an attribute", async () => {
  await ok(
    server.admin.put(`/app/${app.id}`, {
      attributeSchema: { required: ['berth'] },
    }),
  );
  expect(
    (await logInThrough(server, app, 'google', mockProviders.person())).document
      .attributes,
  ).toEqual({});
});

it("links no provider's account to two users, and nothing by a login's code", async () => {
  const person = mockProviders.person();
  await logInThrough(server, app, 'github', person);
  const user = await localUser({});
  expect(await link(user, 'github', person)).toMatchObject(
    refusal(409, 'taken'),
  );
  const { code } = await runFlow('github', person);
  expect(await user.post(`${user.href}/provider`, { code })).toMatchObject(
    refusal(400, 'invalid-code'),
  );
});

it('links for no limited key, no staff and no external user', async () => {
  const user = await localUser({});
  const facebookToken = mockProviders.facebook.token(
    app.client,
    mockProviders.person(),
  );
  const limited = await makeApiKey(server, user, { expiresAt: '2099-01-01' });
  expect(
    (await limited.post(`${user.href}/provider`, { facebookToken })).status,
  ).toBe(403);
  const external = await addUser(server, { app: app.id, kind: 'external' });
  expect(
    (await server.admin.post(`/user/${external}/provider`, { facebookToken }))
      .status,
  ).toBe(409);
  expect(
    (
      await server.admin.post(`/user/${server.admin.id}/provider`, {
        facebookToken,
        app: app.id,
      })
    ).status,
  ).toBe(404);
  expect(
    (await user.post(`${user.href}/provider`, { facebookToken })).status,
  ).toBe(201);
});

it("shows a provider's tokens to no key with limits", async () => {
  const user = await logInThrough(
    server,
    app,
    'google',
    mockProviders.person(),
  );
  const restricted = await makeAppKey(server, app, {
    privileges: all('write-users'),
  });
  const tokensFor = async (caller) =>
    (await ok(caller.get(`${user.href}/provider`))).providers[0].tokens;
  expect(await tokensFor(restricted)).toEqual({});
  expect(await tokensFor(server.as(app.secretKey))).toHaveProperty(
    'accessToken',
  );
});

it('makes a person of an anonymous user, with the same id and a new session', async () => {
  const { accessToken, user: id } = await ok(
    server.anyone.post('/session', { app: app.id, anonymous: true }),
  );
  const guest = { ...server.as(accessToken), href: `/user/${id}` };
  await ok(
    guest.put(guest.href, { familyName: 'Own', attributes: { cart: 3 } }),
  );
  const person = mockProviders.person();
  const { session } = await ok(link(guest, 'google', person));
  expect(await works(guest)).toBe(false);
  expect(
    await ok(server.as(session.accessToken).get(guest.href)),
  ).toMatchObject({
    kind: 'person',
    nickname: 'Runa',
    familyName: 'Own',
    email: person.email,
    attributes: { cart: 3 },
  });
  expect((await logInThrough(server, app, 'google', person)).id).toBe(id);
});

it('unlinks any provider but the last means of logging in', async () => {
  const user = await logInThrough(
    server,
    app,
    'google',
    mockProviders.person(),
  );
  const remove = async (provider) =>
    user.delete(
      (await identitiesOf(user)).find(({ type }) => type === provider)._links
        .self.href,
    );
  expect(await remove('google')).toMatchObject(refusal(409, 'conflict'));
  await ok(link(user, 'x', mockProviders.person()));
  const both = await Promise.all([remove('google'), remove('x')]);
  expect(both.map(({ status }) => status).sort()).toEqual([204, 409]);
  await ok(user.put(`${user.href}/password`, { newPassword: PASSWORD }));
  await ok(remove(both[0].status === 204 ? 'x' : 'google'));
  expect(await remove('email')).toMatchObject(refusal(409, 'conflict'));
});

it('counts a password as no means of logging in for a user who has no address', async () => {
  const user = await logInThrough(
    server,
    app,
    'x',
    mockProviders.person({ email: undefined }),
  );
  await ok(user.put(`${user.href}/password`, { newPassword: PASSWORD }));
  const [identity] = await identitiesOf(user);
  expect(identity._templates).not.toHaveProperty('delete');
  expect(await user.delete(identity._links.self.href)).toMatchObject(
    refusal(409, 'conflict'),
  );
});

it.each([
  [
    'disabled',
    ({ _links }) => ok(server.admin.put(_links.self.href, { enabled: false })),
  ],
  [
    'expired',
    ({ id }) =>
      server.storage.sql(
        `UPDATE password SET expiresAt = 1 WHERE id = '${id}'`,
      ),
  ],
])(
  'counts a password that is %s as no means of logging in',
  async (_how, disable) => {
    const person = mockProviders.person();
    const { id, href, put } = await logInThrough(server, app, 'google', person);
    await ok(put(`${href}/password`, { newPassword: PASSWORD }));
    const [password] = await everyItem(server.admin, `/credential?user=${id}`);
    await disable(password);
    const user = await logInThrough(server, app, 'google', person);
    const identity = (await identitiesOf(user)).find(
      ({ type }) => type === 'google',
    );
    expect(identity._templates).not.toHaveProperty('delete');
    expect(await user.delete(identity._links.self.href)).toMatchObject(
      refusal(409, 'conflict'),
    );
  },
);

it('gives an anonymous user an unverified address by a Google account that only once had it', async () => {
  const { accessToken, user: id } = await ok(
    server.anyone.post('/session', { app: app.id, anonymous: true }),
  );
  const guest = { ...server.as(accessToken), href: `/user/${id}` };
  const person = mockProviders.person({ hd: undefined });
  await ok(link(guest, 'google', person));
  expect(await ok(server.admin.get(guest.href))).toMatchObject({
    email: person.email,
    emailVerified: false,
  });
});

describe('after an unlink', () => {
  let user, person;
  beforeEach(async () => {
    user = await localUser({ isVerified: true });
    person = mockProviders.person({ email: user.email });
    await logInThrough(server, app, 'google', person);
  });
  const unlinkedOf = async ({ href }, page = 'provider') =>
    (await ok(server.admin.get(`${href}/${page}`))).unlinked;

  it.each(['the user', 'a manager'])(
    'by %s, no login links the account again until the user does',
    async (who) => {
      await unlink(who === 'the user' ? user : server.admin, user, 'google');
      expect(await runFlow('google', person)).toMatchObject({
        ...LOG_IN_FIRST,
        error_description: expect.stringContaining('has been unlinked'),
      });
      const unlinked = [{ provider: 'google', subject: person.id }];
      expect(await unlinkedOf(user)).toEqual(unlinked);
      expect(await unlinkedOf(user, 'export')).toEqual(unlinked);
      await ok(link(user, 'google', person));
      expect((await logInThrough(server, app, 'google', person)).id).toBe(
        user.id,
      );
      expect(await unlinkedOf(user)).toEqual([]);
    },
  );

  it('a Facebook token with another address makes no second user', async () => {
    const facebookToken = mockProviders.facebook.token(
      app.client,
      mockProviders.person(),
    );
    await ok(user.post(`${user.href}/provider`, { facebookToken }));
    await unlink(user, user, 'facebook');
    expect(
      await server.anyone.post('/social-login', { app: app.id, facebookToken }),
    ).toMatchObject(refusal(409, 'log-in-first'));
  });

  it('another account at that provider does not get in by the same address', async () => {
    await unlink(user, user, 'google');
    expect(
      await runFlow('google', mockProviders.person({ email: user.email })),
    ).toMatchObject(LOG_IN_FIRST);
  });

  it('a password reset does not let it back in', async () => {
    const unverified = await localUser({});
    const own = mockProviders.person({ email: unverified.email });
    await ok(link(unverified, 'google', own));
    await unlink(unverified, unverified, 'google');
    await reset(unverified.email);
    expect(await runFlow('google', own)).toMatchObject(LOG_IN_FIRST);
  });

  it('it can be linked to another user, and sign up in another pool', async () => {
    await unlink(user, user, 'google');
    const elsewhere = await makeSocialApp(server, mockProviders);
    await logInThrough(server, elsewhere, 'google', person);
    const other = await localUser({});
    await ok(link(other, 'google', person));
    expect((await logInThrough(server, app, 'google', person)).id).toBe(
      other.id,
    );
    await ok(server.admin.delete(other.href));
    expect(await runFlow('google', person)).toMatchObject(LOG_IN_FIRST);
  });

  it('it can sign up once the user is deleted', async () => {
    await unlink(user, user, 'google');
    await ok(server.admin.delete(user.href));
    expect((await logInThrough(server, app, 'google', person)).id).not.toBe(
      user.id,
    );
  });

  it('only the latest 20 accounts at a provider are remembered', async () => {
    const people = Array.from({ length: 21 }, () => mockProviders.person());
    for (const one of people) {
      const facebookToken = mockProviders.facebook.token(app.client, one);
      const { id } = await ok(
        user.post(`${user.href}/provider`, { facebookToken }),
      );
      await ok(user.delete(`${user.href}/identity/${id}`));
    }
    expect((await unlinkedOf(user)).map(({ subject }) => subject)).toEqual(
      people.slice(1).map(({ id }) => id),
    );
  });

  it.each(['jsonl', 'csv'])(
    'an export as %s and its import keep it out',
    async (format) => {
      await unlink(user, user, 'google');
      const { text } = await fetchText(
        server,
        server.admin,
        `/app/${app.id}/export?format=${format}`,
      );
      app = await makeSocialApp(server, mockProviders);
      const importFile = (file) =>
        ok(server.admin.post(`/app/${app.id}/import`, Buffer.from(file)));
      expect((await importFile(text)).rows).toEqual([]);
      expect(await runFlow('google', person)).toMatchObject(LOG_IN_FIRST);
      expect(
        (await importFile(text.replace('google', 'myspace'))).rows,
      ).toMatchObject([{ outcome: 'failed' }]);
    },
  );
});
