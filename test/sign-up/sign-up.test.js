import { ok } from '../support/client.js';
import { makeApp, makeTenant, newEmail, PASSWORD } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

// The race below sends 100 passwords at once, which is more than the default queue holds.
const server = useServer({ HASH_QUEUE: '100' });
const wrongCode = refusal(400, 'invalid-code', 'code');
const taken = refusal(409, 'taken', 'email');
let app;

beforeAll(async () => {
  app = await makeApp(server);
});

const signUp = (email = newEmail(), fields = {}) =>
  server.anyone.post('/sign-up', {
    app: app.id,
    email,
    password: PASSWORD,
    ...fields,
  });
const activate = ({ id, activationCode }, code = activationCode) =>
  server.anyone.post('/activate', { user: id, code });
const logIn = (identifier, password = PASSWORD) =>
  server.anyone.post('/session', { app: app.id, identifier, password });
const read = ({ id }) => server.admin.get(`/user/${id}`);
const lapse = ({ id }) =>
  server.storage.sql('UPDATE activation SET expiresAt = 1 WHERE userId = ?', [
    id,
  ]);

describe('a sign-up', () => {
  it('makes a pending user with the profile that was sent', async () => {
    const email = newEmail();
    const profile = {
      givenName: 'Ines',
      tags: ['early'],
      attributes: { seat: 4 },
    };
    const { status, headers, body } = await signUp(email, profile);
    expect(status).toBe(201);
    expect(headers.location).toBe(`/user/${body.id}`);
    expect(await ok(read(body))).toMatchObject({
      ...profile,
      email,
      app: app.id,
      status: 'pending',
      active: false,
    });
  });

  it('cannot log in yet, and says so only for the right password', async () => {
    const email = newEmail();
    await ok(signUp(email));
    expect(await logIn(email)).toMatchObject(refusal(403, 'not-activated'));
    expect(await logIn(email, 'another guess')).toMatchObject(
      refusal(401, 'invalid-credentials'),
    );
  });

  it('names its app by id or public key, and not by secret key', async () => {
    const made = await ok(signUp(newEmail(), { app: app.publicKey }));
    expect((await ok(read(made))).app).toBe(app.id);
    for (const reference of [app.secretKey, '0'.repeat(24)]) {
      expect(await signUp(newEmail(), { app: reference })).toMatchObject(
        refusal(404, 'not-found', 'app'),
      );
    }
  });

  it.each([
    ['active', true],
    ['emailVerified', true],
    ['privileges', { '*': ['admin'] }],
  ])('cannot set %s', async (field, value) => {
    expect(await signUp(newEmail(), { [field]: value })).toMatchObject(
      invalid(field),
    );
  });

  it('is refused by an app that is closed', async () => {
    const closed = await makeApp(server, { allowSignUp: false });
    expect(await signUp(newEmail(), { app: closed.id })).toMatchObject(
      refusal(403, 'sign-up-closed'),
    );
  });

  it('takes an address in its own pool only', async () => {
    const email = newEmail();
    const sharing = await makeApp(server, { pool: app.pool });
    const apart = await makeApp(server);
    await ok(signUp(email));
    expect(await signUp(email)).toMatchObject(taken);
    expect(await signUp(email, { app: sharing.id })).toMatchObject(taken);
    expect((await signUp(email, { app: apart.id })).status).toBe(201);
  });

  it('has one winner among 50 for one address, and loses none of 50 others', async () => {
    const { id } = await makeApp(server);
    const contested = newEmail();
    const others = Array.from({ length: 50 }, newEmail);
    const pairs = await atOnce(50, (index) =>
      Promise.all([
        signUp(contested, { app: id }),
        signUp(others[index], { app: id }),
      ]),
    );
    expect(tally(pairs.map(([one]) => one))).toEqual({ 201: 1, 409: 49 });
    expect(tally(pairs.map(([, other]) => other))).toEqual({ 201: 50 });
    const list = await ok(server.admin.get(`/user?app=${id}&embed=item`));
    const stored = list._embedded.item.map(({ email }) => email);
    expect(stored.sort()).toEqual([contested, ...others].sort());
  });
});

describe('a returned activation code', () => {
  it('logs the user in, and leaves the address unverified', async () => {
    const email = newEmail();
    const made = await ok(signUp(email));
    const { status, body } = await activate(made);
    expect(status).toBe(201);
    const user = await ok(server.as(body.accessToken).get(`/user/${made.id}`));
    expect(user).toMatchObject({ active: true, emailVerified: false });
    expect((await logIn(email)).status).toBe(201);
  });

  it('works once, even when it is sent ten times at once', async () => {
    const made = await ok(signUp());
    expect(tally(await atOnce(10, () => activate(made)))).toEqual({
      201: 1,
      400: 9,
    });
  });

  it("does not fit another user, who answers like one who doesn't exist", async () => {
    const [one, other] = [await ok(signUp()), await ok(signUp())];
    const known = await activate(other, one.activationCode);
    expect(known).toMatchObject(wrongCode);
    expect((await activate({ ...one, id: '0'.repeat(24) })).body).toEqual(
      known.body,
    );
  });

  it.each([
    [4, 201],
    [5, 400],
  ])('after %i wrong tries answers %i', async (tries, status) => {
    const made = await ok(signUp());
    expect(
      tally(await atOnce(tries, () => activate(made, 'notright'))),
    ).toEqual({ 400: tries });
    expect((await activate(made)).status).toBe(status);
  });

  it('lasts as long as the tenant says', async () => {
    const tenant = await makeTenant(server, {
      settings: { activationSeconds: 600 },
    });
    const brief = await makeApp(server, { tenant: tenant.id });
    const [one, other] = await atOnce(2, () =>
      ok(signUp(newEmail(), { app: brief.id })),
    );
    const age =
      'UPDATE activation SET expiresAt = expiresAt - ? WHERE userId = ?';
    await server.storage.sql(age, [570_000, one.id]);
    await server.storage.sql(age, [600_000, other.id]);
    expect((await activate(one)).status).toBe(201);
    expect(await activate(other)).toMatchObject(wrongCode);
  });

  it('does not undo a deactivation', async () => {
    const made = await ok(signUp());
    await ok(server.admin.put(`/user/${made.id}`, { status: 'inactive' }));
    expect(await activate(made)).toMatchObject(wrongCode);
    expect((await ok(read(made))).status).toBe('inactive');
  });
});

describe('a lapsed sign-up', () => {
  it('gives its address to the next, and its password goes with it', async () => {
    const email = newEmail();
    const first = await ok(signUp(email));
    await lapse(first);
    const password = 'what the owner chose';
    await ok(activate(await ok(signUp(email, { password }))));
    expect((await read(first)).status).toBe(404);
    expect((await logIn(email)).status).toBe(401);
    expect((await logIn(email, password)).status).toBe(201);
  });

  it('gives it to only one of many', async () => {
    const email = newEmail();
    await lapse(await ok(signUp(email)));
    expect(tally(await atOnce(12, () => signUp(email)))).toEqual({
      201: 1,
      409: 11,
    });
  });

  it('keeps its address once an admin has activated it', async () => {
    const email = newEmail();
    const made = await ok(signUp(email));
    await lapse(made);
    await ok(server.admin.put(`/user/${made.id}`, { active: true }));
    expect(await signUp(email)).toMatchObject(taken);
    expect((await logIn(email)).status).toBe(201);
  });
});
