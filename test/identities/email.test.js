import { makePool, outcomesIn } from '../import/support.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { ADMIN, useServer } from '../support/server.js';

const server = useServer({ ADMIN_EMAIL: ' Rene\u0301e@Hallpass.test ' });
const password = PASSWORD;
let app;

beforeEach(async () => {
  app = (await makeApp(server, { allowAnonymous: true })).id;
});

const mailto = (email) => ({
  me: { href: `mailto:${encodeURIComponent(email)}` },
});
const create = (fields) =>
  server.admin.post('/user', { app, nickname: 'Someone', ...fields });
const logIn = (identifier, fields) =>
  server.anyone.post('/session', { app, identifier, password, ...fields });

/** Every way to give a user an address. */
const ways = {
  'a sign-up': (email) =>
    server.anyone.post('/sign-up', { app, email, password }),
  'a sign-up form': (email) =>
    server.anyone.post(
      '/sign-up',
      new URLSearchParams({ app, email, password }),
    ),
  'an admin': (email) => create({ email }),
  'a mailto: link': (email) => create({ _links: mailto(email) }),
  'an upgrade': async (email) => {
    const { accessToken, user } = await ok(
      server.anyone.post('/session', { app, anonymous: true }),
    );
    return server
      .as(accessToken)
      .post(`/user/${user}/upgrade`, { email, password });
  },
};

const ADDRESS = 'zoë+news@bücher.test';
const spellings = [
  'ZOË+News@BÜCHER.test',
  ` ${ADDRESS}`,
  `${ADDRESS} \t`,
  ADDRESS.normalize('NFD'),
  'zoë+news@xn--bcher-kva.test',
  `\u202a${ADDRESS}\u202c`,
  '\u200b zoë+news@\u200bbü\u00adcher.test\u200e',
];

const differentPeople = [
  'zoe@people.test',
  'zoë@people.test',
  'zoe+news@people.test',
  'z.oe@people.test',
  'zoe@péople.test',
  'strauß@people.test',
  'strauss@people.test',
];

describe.each(Object.entries(ways))('an address from %s', (_way, give) => {
  it('is stored trimmed and composed, in its own case', async () => {
    const { headers } = await give(' Zoe\u0308+news@People.test ');
    expect((await ok(server.admin.get(headers.location))).email).toBe(
      'Zo\u00eb+news@People.test',
    );
  });

  it('loses the invisible characters that came with pasting', async () => {
    const { headers } = await give(
      '\u200e\u200bzoe\u2060@peo\u00adple.test \u202c',
    );
    expect((await ok(server.admin.get(headers.location))).email).toBe(
      'zoe@people.test',
    );
  });

  it('is taken in every spelling', async () => {
    await ok(give(ADDRESS));
    for (const spelling of spellings) {
      expect(await give(spelling)).toMatchObject(
        refusal(409, 'taken', 'email'),
      );
    }
  });

  it('is not taken by one that differs in an accent, a dot or a tag', async () => {
    for (const email of differentPeople)
      expect((await give(email)).status).toBe(201);
  });

  it.each([
    ['has no domain', 'zoe@'],
    ['has no @', 'zoe.people.test'],
    ['is two', 'zoe@people.test,max@people.test'],
    ['has a line break', 'zoe@people.test\r\nBcc: max@people.test'],
    ['is too long', `${'z'.repeat(250)}@people.test`],
    ['hides a zero-width space', 'zo\u200be@people.test'],
    ['hides a variation selector', 'zo\ufe0fe@people.test'],
    ['hides a filler', 'zoe\u3164@people.test'],
  ])('is refused if it %s', async (_fault, email) => {
    expect(await give(email)).toMatchObject(
      invalid(expect.stringMatching(/^(email|_links\.me)$/)),
    );
  });
});

describe('a login', () => {
  it('finds the user in every spelling', async () => {
    const id = await addUser(server, { app, email: ADDRESS, password });
    for (const spelling of spellings)
      expect((await ok(logIn(spelling))).user).toBe(id);
  });

  it('never finds a user with a similar address', async () => {
    for (const email of differentPeople) {
      expect((await logIn(email)).status).toBe(401);
      const id = await addUser(server, { app, email, password });
      expect((await ok(logIn(email))).user).toBe(id);
    }
  });

  it.each(['zoe@', '@', '@xn--', '%@%', "' OR ''='"])(
    'as %s is an ordinary failure',
    async (identifier) => {
      await addUser(server, { app, email: 'zoe@people.test', password });
      expect(await logIn(identifier)).toMatchObject(
        refusal(401, 'invalid-credentials'),
      );
    },
  );

  it('finds the first admin, whose address came from the environment', async () => {
    const { email } = await ok(server.admin.get(`/user/${server.admin.id}`));
    expect(email).toBe('Ren\u00e9e@Hallpass.test');
    await ok(
      server.admin.put(`/user/${server.admin.id}/password`, {
        currentPassword: ADMIN.password,
        newPassword: password,
      }),
    );
    expect(
      (await ok(logIn('RENÉE@hallpass.test', { app: undefined }))).user,
    ).toBe(server.admin.id);
  });
});

describe('an address that is only repeated', () => {
  it('may be in any spelling when a user is sent back', async () => {
    const href = `/user/${await addUser(server, { app, email: ADDRESS })}`;
    for (const email of spellings)
      expect((await server.admin.put(href, { email })).status).toBe(204);
    for (const email of ['zoe+news@bücher.test', null]) {
      expect(await server.admin.put(href, { email })).toMatchObject(
        invalid('email'),
      );
    }
    expect((await ok(server.admin.get(href))).email).toBe(ADDRESS);
  });

  it("may be in any spelling in a new user's link", async () => {
    const _links = mailto('ZOË@people.test');
    expect(await create({ _links, email: 'zoe@people.test' })).toMatchObject(
      invalid('_links.me'),
    );
    expect((await create({ _links, email: 'zoë@people.test' })).status).toBe(
      201,
    );
  });
});

it('finds a pasted address or user name in a search, and nobody by invisible characters alone', async () => {
  await ok(create({ email: 'zoe@people.test', username: '\u200ezoe' }));
  const totalFor = async (name, value) =>
    (
      await ok(
        server.admin.get(
          `/user?${new URLSearchParams({ app, [name]: value })}`,
        ),
      )
    ).total;
  for (const name of ['q', 'email', 'emails', 'emailPrefix', 'username']) {
    const value = name === 'username' ? 'zoe' : 'zoe@people.test';
    expect(await totalFor(name, `\u202a${value}\u202c`)).toBe(1);
    expect(await totalFor(name, '\u200b')).toBe(0);
  }
});

it('drops invisible characters in an import and in the other APIs', async () => {
  const pool = await makePool(server);
  const report = await pool.import(
    'email\n\u200bida@people.test\u200e\nida@people.test\n',
  );
  expect(outcomesIn(report)).toEqual(['3 skipped']);
  const pasted = (name) => `\u202a${name}@people.test\u200b`;
  const evrythng = server.as(null, { authorization: pool.publicKey });
  await ok(
    evrythng.post('/auth/evrythng/users', {
      email: pasted('eva'),
      password,
      firstName: 'Eva',
      lastName: 'Reis',
    }),
  );
  await ok(
    server
      .as(pool.secretKey)
      .post('/api/v1/users', { user: { email: pasted('uma'), password } }),
  );
  expect((await pool.users()).map(({ email }) => email)).toEqual([
    'ida@people.test',
    'eva@people.test',
    'uma@people.test',
  ]);
});

it('keeps staff addresses unique across tenants, in any case', async () => {
  const email = newEmail();
  await addUser(server, { email });
  const tenant = (await makeTenant(server)).id;
  expect(
    await create({ app: undefined, tenant, email: email.toUpperCase() }),
  ).toMatchObject(refusal(409, 'taken', 'email'));
});

it('compares user names as it does addresses', async () => {
  await ok(create({ username: 'Jürgen' }));
  expect((await create({ username: 'Jurgen' })).status).toBe(201);
  expect(await create({ username: ' JU\u0308RGEN' })).toMatchObject(
    refusal(409, 'taken', 'username'),
  );
  expect(await create({ username: 'Jürgen\u3164' })).toMatchObject(
    invalid('username'),
  );
});

describe('on either database', () => {
  it('an id or key in another case, or with a space after it, is unknown', async () => {
    const { publicKey } = await ok(server.admin.get(`/app/${app}`));
    const user = await makeUser(server, { app });
    const { key } = await ok(
      user.post(`${user.href}/api-key`, { name: 'Sync' }),
    );
    const { refreshToken } = user.session;
    for (const alter of [(text) => text.toUpperCase(), (text) => `${text} `]) {
      const id = encodeURIComponent(alter(user.id));
      expect((await server.admin.get(`/user/${id}`)).status).toBe(404);
      expect(
        (await server.anyone.post('/session', { apiKey: alter(key) })).status,
      ).toBe(401);
      expect(
        (
          await server.anyone.post('/session/refresh', {
            refreshToken: alter(refreshToken),
          })
        ).status,
      ).toBe(401);
    }
    for (const name of [app, publicKey]) {
      expect(
        (await logIn(user.email, { app: name.toUpperCase() })).status,
      ).toBe(404);
    }
  });

  it('any script comes back as it was sent', async () => {
    const profile = {
      nickname: '🦭'.repeat(200),
      familyName: 'Kovačević',
      givenName: '𠮷子',
      tags: ['⛵', 'مرحبا'],
      attributes: { '🗝': 'back\\slash "and" \'quotes\' ? :id' },
    };
    const id = await addUser(server, { app, ...profile });
    expect(await ok(server.admin.get(`/user/${id}`))).toMatchObject(profile);
  });
});
