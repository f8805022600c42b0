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

async function localUser({ isVerified }) {
  const user = await makeUser(server, { app: app.id });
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
  it.each(['google', 'github', 'linkedin', 'x'])(
    'is joined by %s when both have verified it',
    async (provider) => {
      const user = await localUser({ isVerified: true });
      expect(
        (
          await logInThrough(
            server,
            app,
            provider,
            mockProviders.person({ email: user.email.toUpperCase() }),
          )
        ).id,
      ).toBe(user.id);
    },
  );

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
  const unlink = async (provider) =>
    user.delete(
      (await identitiesOf(user)).find(({ type }) => type === provider)._links
        .self.href,
    );
  expect(await unlink('google')).toMatchObject(refusal(409, 'conflict'));
  await ok(link(user, 'x', mockProviders.person()));
  const both = await Promise.all([unlink('google'), unlink('x')]);
  expect(both.map(({ status }) => status).sort()).toEqual([204, 409]);
  await ok(user.put(`${user.href}/password`, { newPassword: PASSWORD }));
  await ok(unlink(both[0].status === 204 ? 'x' : 'google'));
  expect(await unlink('email')).toMatchObject(refusal(409, 'conflict'));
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
