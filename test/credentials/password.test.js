import { makeApiKey } from '../support/access.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, invalid, refusal } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

const server = useServer();
const newPassword = 'nine paper herons';
let app;

beforeEach(async () => {
  app = await makeApp(server, { allowAnonymous: true });
});

const member = (password) => makeUser(server, { app: app.id, password });
const logIn = ({ login }, password, node = server) =>
  node.anyone.post('/session', { ...login, password });
const signUp = (password, { id } = app) =>
  server.anyone.post('/sign-up', { app: id, email: newEmail(), password });
const setPolicy = (passwordPolicy) =>
  server.admin.put(`/pool/${app.pool}`, { passwordPolicy });
const change = (user, body, by = user) => by.put(`${user.href}/password`, body);

describe('a password', () => {
  it.each([
    ['past 72 bytes', `${'x'.repeat(100)}a`, `${'x'.repeat(100)}b`],
    ['past 72 bytes of few characters', '🦭'.repeat(30), '🦭'.repeat(29)],
    ['in case', 'Quiet Harbour', 'quiet harbour'],
    ['in spaces at its ends', ' quiet harbour ', 'quiet harbour'],
    ['in an accent', 'quiet hårbour', 'quiet harbour'],
  ])('differs from another %s', async (_where, password, other) => {
    const user = await member(password);
    expect((await logIn(user, other)).status).toBe(401);
    expect((await logIn(user, password)).status).toBe(201);
  });

  it('is never cut at a NUL', async () => {
    expect(await signUp(`${PASSWORD}\0tail`)).toMatchObject(
      invalid('password'),
    );
    expect(await logIn(await member(), `${PASSWORD}\0tail`)).toMatchObject(
      invalid('password'),
    );
  });

  it.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('set as %s logs in as %s', async (set, typed) => {
    const password = 'smörgås på bryggan';
    const user = await member(password.normalize(set));
    expect((await logIn(user, password.normalize(typed))).status).toBe(201);
  });

  it('that was never set fails like a wrong one', async () => {
    const identifier = newEmail();
    await addUser(server, { app: app.id, email: identifier });
    const user = { login: { app: app.id, identifier } };
    expect(await logIn(user, PASSWORD)).toMatchObject(
      refusal(401, 'invalid-credentials'),
    );
    for (const nothing of ['', null, undefined]) {
      expect(await logIn(user, nothing)).toMatchObject(invalid('password'));
    }
  });
});

describe("a pool's policy", () => {
  it.each(['x', '🦭', 'e\u0301'])(
    'starts at 8 to 128 characters, such as %s',
    async (character) => {
      const answers = await Promise.all(
        [7, 8, 128, 129].map((length) => signUp(character.repeat(length))),
      );
      expect(answers).toMatchObject([
        invalid('password'),
        { status: 201 },
        { status: 201 },
        invalid('password'),
      ]);
    },
  );

  it('refuses common passwords for staff, and for an app that asks', async () => {
    const password = 'Password1';
    expect(
      await server.admin.post('/user', {
        nickname: 'Staff',
        email: newEmail(),
        password,
      }),
    ).toMatchObject(invalid('password'));
    expect((await signUp(password)).status).toBe(201);
    await ok(setPolicy({ refuseCommon: true }));
    expect(await signUp(password)).toMatchObject(invalid('password'));
  });

  it('holds wherever a password is set, and not at login', async () => {
    const user = await member();
    const guest = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    await ok(setPolicy({ minLength: 25 }));
    const fields = { email: newEmail(), password: newPassword };
    const answers = await Promise.all([
      signUp(newPassword),
      server.admin.post('/user', { ...fields, app: app.id, nickname: 'New' }),
      server.as(guest.accessToken).post(`/user/${guest.user}/upgrade`, fields),
      change(user, { currentPassword: PASSWORD, newPassword }),
      change(user, { newPassword }, server.admin),
    ]);
    for (const { body } of answers) expect(body.detail).toContain('25 to 128');
    expect((await logIn(user, PASSWORD)).status).toBe(201);
  });

  it('holds for the apps that share the pool, and no others', async () => {
    await ok(setPolicy({ minLength: 25 }));
    const sharing = await makeApp(server, { pool: app.pool });
    expect(await signUp(PASSWORD, sharing)).toMatchObject(invalid('password'));
    expect((await signUp(PASSWORD, await makeApp(server))).status).toBe(201);
  });

  it('cannot ask for more than it allows', async () => {
    await ok(setPolicy({ maxLength: 30 }));
    expect(await setPolicy({ minLength: 31 })).toMatchObject(
      invalid(expect.stringMatching(/^passwordPolicy/)),
    );
  });
});

describe('a change of password', () => {
  it('needs the current one', async () => {
    const user = await member();
    for (const currentPassword of [undefined, 'a wrong guess']) {
      expect(
        await change(user, { currentPassword, newPassword }),
      ).toMatchObject(invalid('currentPassword'));
    }
    expect((await logIn(user, PASSWORD)).status).toBe(201);
  });

  it('needs the current one from an admin too', async () => {
    const admin = await member();
    await ok(server.admin.put(`${admin.href}/privileges`, { '*': ['admin'] }));
    expect(await change(admin, { newPassword })).toMatchObject(
      invalid('currentPassword'),
    );
    const throughEvrythng = await admin.put(`/users/${admin.id}`, {
      password: newPassword,
    });
    expect(throughEvrythng.status).toBe(400);
    expect(throughEvrythng.text).toContain('oldPassword');
    await ok(change(admin, { currentPassword: PASSWORD, newPassword }));
  });

  it("cannot be had from an admin's API key by removing the old one first", async () => {
    const admin = await makeUser(server, { privileges: { '*': ['admin'] } });
    const key = await makeApiKey(server, admin);
    const { _links } = await ok(
      key.get(`/credential?user=${admin.id}&type=password`),
    );
    await ok(key.delete(_links.item[0].href));
    const answers = [
      await change(admin, { newPassword }, key),
      await key.post(`/_/users/${admin.id}/credentials`, {
        credentialType: 'PASSWORD',
        credentialKey: newPassword,
      }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403]);
  });

  it("replaces it, and ends the user's other sessions", async () => {
    const user = await member();
    const other = await ok(logIn(user, PASSWORD));
    expect(
      (await change(user, { currentPassword: PASSWORD, newPassword })).status,
    ).toBe(204);
    expect((await user.get(user.href)).status).toBe(200);
    expect((await server.as(other.accessToken).get(user.href)).status).toBe(
      401,
    );
    expect((await logIn(user, PASSWORD)).status).toBe(401);
    expect((await logIn(user, newPassword)).status).toBe(201);
  });

  it('by an admin needs no current one, and ends every session', async () => {
    const user = await member();
    await ok(change(user, { newPassword }, server.admin));
    expect((await user.get(user.href)).status).toBe(401);
    expect((await logIn(user, newPassword)).status).toBe(201);
  });

  it('has one winner among several at once', async () => {
    const user = await member();
    const answers = await atOnce(4, (index) =>
      change(user, {
        currentPassword: PASSWORD,
        newPassword: newPassword + index,
      }),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([204, 400, 400, 400]);
    expect(
      (await logIn(user, newPassword + statuses.indexOf(204))).status,
    ).toBe(201);
  });

  it('leaves no session to a login that raced it', async () => {
    const user = await member();
    const [logins] = await Promise.all([
      atOnce(4, () => logIn(user, PASSWORD)),
      ok(change(user, { newPassword }, server.admin)),
    ]);
    for (const { body } of logins) {
      expect((await server.as(body.accessToken).get('/me')).status).toBe(401);
    }
  });
});

it('renews a hash at the next good login once the cost rises, and never lowers it', async () => {
  const user = await member();
  const cost = async () => {
    const [{ hash }] = await server.storage.sql(
      'SELECT hash FROM password WHERE userId = ?',
      [user.id],
    );
    return Number(hash.split('$')[2]);
  };
  const dearer = await startNode(server.storage, { BCRYPT_COST: '6' });
  try {
    expect((await logIn(user, 'a wrong guess', dearer)).status).toBe(401);
    expect(await cost()).toBe(4);
    await atOnce(3, () => ok(logIn(user, PASSWORD, dearer)));
    expect(await cost()).toBe(6);
  } finally {
    await dearer.stop();
  }
  await ok(logIn(user, PASSWORD));
  expect(await cost()).toBe(6);
  expect((await user.get(user.href)).status).toBe(200);
});
