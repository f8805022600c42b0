import { Passkey } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import {
  addPasskey,
  challengeFor,
  finish,
  logIn,
  offerTo,
  onLocalhost,
  originOf,
} from './support.js';

const SHOP = 'https://shop.test';
const REFUSED = refusal(401, 'invalid-credentials', 'passkey');

const server = useServer(onLocalhost);

async function makePasskeyUser(fields, origin = originOf(server)) {
  const user = await makeUser(server, fields);
  return { ...user, passkey: (await addPasskey(user, origin)).passkey };
}

const offer = (request = {}) =>
  server.anyone.post('/session/passkey/offer', request);
const send = (answer) => server.anyone.post('/session/passkey', answer);

async function sign({ passkey }, request, bent) {
  const { ticket, publicKey } = await ok(offer(request));
  return { ticket, passkey: passkey.get(publicKey, bent) };
}

describe('adding a passkey', () => {
  it.each([
    ['from another origin', { origin: 'https://elsewhere.test' }],
    ['without user verification', { verified: false }],
    [
      'attested with certificates',
      {
        format: 'packed',
        statement: { alg: -7, sig: Buffer.alloc(70), x5c: [Buffer.alloc(300)] },
      },
    ],
    ['attested in a format of certificates', { format: 'android-safetynet' }],
  ])('is refused %s, and the offer stays', async (_how, bent) => {
    const user = await makeUser(server);
    const passkey = new Passkey(originOf(server));
    const { ticket, publicKey } = await ok(offerTo(user, 'passkey'));
    const add = (answer) =>
      user.post(`${user.href}/auth-factor`, { ticket, passkey: answer });
    expect(await add(passkey.create(publicKey, bent))).toMatchObject(
      refusal(400, 'invalid-code', 'passkey'),
    );
    expect((await add(passkey.create(publicKey))).status).toBe(201);
  });

  it("excludes the user's own, and cannot take another user's id", async () => {
    const [owner, other] = [await makePasskeyUser(), await makeUser(server)];
    const own = await ok(offerTo(owner, 'passkey'));
    expect(own.publicKey.excludeCredentials).toMatchObject([
      { id: owner.passkey.id },
    ]);
    const twin = Object.assign(new Passkey(originOf(server)), {
      id: owner.passkey.id,
    });
    const { ticket, publicKey } = await ok(offerTo(other, 'passkey'));
    expect(
      await other.post(`${other.href}/auth-factor`, {
        ticket,
        passkey: twin.create(publicKey),
      }),
    ).toMatchObject(refusal(409, 'taken'));
    expect((await ok(send(await sign(owner)))).user).toBe(owner.id);
  });
});

describe('a passkey alone', () => {
  it('logs in, and that login is recent', async () => {
    const app = await makeApp(server);
    const user = await makePasskeyUser({ app: app.id });
    const { id, accessToken } = await ok(
      send(await sign(user, { app: app.publicKey })),
    );
    const again = server.as(accessToken);
    expect(await ok(again.get(`/session/${id}`))).toMatchObject({
      user: user.id,
      app: app.id,
      methods: ['passkey'],
    });
    await ok(again.post(`${user.href}/recovery-codes`));
  });

  it.each([
    ['from another origin', { origin: 'https://elsewhere.test' }],
    ['without user verification', { verified: false }],
    ['with a count that goes back', { count: 4 }],
    ['with a count that stands still', { count: 5 }],
  ])('is refused %s', async (_how, bent) => {
    const user = await makePasskeyUser();
    await ok(send(await sign(user, {}, { count: 5 })));
    expect(
      await send(await sign(user, {}, { count: 6, ...bent })),
    ).toMatchObject(REFUSED);
    await ok(send(await sign(user, {}, { count: 6 })));
  });

  it('is not replayed, even if it never counts', async () => {
    const user = await makePasskeyUser();
    const answer = await sign(user, {}, { count: 0 });
    expect(tally(await atOnce(4, () => send(answer)))).toEqual({
      201: 1,
      401: 3,
    });
    const { ticket } = await ok(offer());
    expect(await send({ ...answer, ticket })).toMatchObject(REFUSED);
    await ok(send(await sign(user, {}, { count: 0 })));
  });

  it('is refused with another key, and once it is removed', async () => {
    const user = await makeUser(server);
    const added = await addPasskey(user, originOf(server));
    const passkey = Object.assign(new Passkey(originOf(server)), {
      id: added.passkey.id,
    });
    expect(await send(await sign({ passkey }))).toMatchObject(REFUSED);
    await ok(user.delete(added._links.self.href));
    expect(await send(await sign(added))).toMatchObject(REFUSED);
  });

  it('works in its own pool only', async () => {
    const [app, other] = [await makeApp(server), await makeApp(server)];
    const joined = await makeApp(server, { pool: app.pool });
    const [user, staff] = [
      await makePasskeyUser({ app: app.id }),
      await makePasskeyUser(),
    ];
    expect(await send(await sign(user, { app: other.id }))).toMatchObject(
      REFUSED,
    );
    expect(await send(await sign(user))).toMatchObject(REFUSED);
    expect(await send(await sign(staff, { app: app.id }))).toMatchObject(
      REFUSED,
    );
    await ok(send(await sign(user, { app: joined.id })));
  });

  it('does not let a deactivated user in', async () => {
    const user = await makePasskeyUser();
    await ok(server.admin.put(user.href, { active: false }));
    expect(await send(await sign(user))).toMatchObject(
      refusal(403, 'user-inactive'),
    );
  });

  it('refuses answers of any other shape', async () => {
    const {
      passkey: { id },
    } = await makePasskeyUser();
    const { ticket } = await ok(offer());
    for (const passkey of [
      {},
      { id: 7 },
      { id },
      { id, rawId: id, type: 'public-key', response: null },
    ]) {
      expect(await send({ ticket, passkey })).toMatchObject(REFUSED);
    }
  });
});

describe('a passkey after a password', () => {
  it("finishes the login, unless it is another user's", async () => {
    const [user, other] = [await makePasskeyUser(), await makePasskeyUser()];
    expect((await logIn(server, user)).body.factors).toEqual([
      'passkey',
      'recovery-code',
    ]);
    const challenge = await challengeFor(server, user);
    const { ticket, publicKey } = await ok(
      server.anyone.post('/session/second-step/offer', {
        challenge,
        type: 'passkey',
      }),
    );
    expect(publicKey.allowCredentials).toMatchObject([{ id: user.passkey.id }]);
    const answer = ({ passkey }) =>
      finish(server, challenge, { ticket, passkey: passkey.get(publicKey) });
    expect(await answer(other)).toMatchObject(REFUSED);
    const { id } = await ok(answer(user));
    expect((await ok(user.get(`/session/${id}`))).methods).toEqual([
      'password',
      'passkey',
    ]);
  });
});

describe("an app's own origin", () => {
  it('has passkeys of its own, which do not work on ours', async () => {
    const { id: app } = await makeApp(server, { allowedOrigins: [SHOP] });
    const user = await makePasskeyUser({ app }, SHOP);
    expect((await ok(offer({ app, origin: SHOP }))).publicKey.rpId).toBe(
      'shop.test',
    );
    await ok(send(await sign(user, { app, origin: SHOP })));
    expect(
      await send(await sign(user, { app }, { origin: originOf(server) })),
    ).toMatchObject(REFUSED);
  });

  it('must be allowed, and not be a third party', async () => {
    const plain = await makeApp(server);
    const third = await makeApp(server, {
      allowedOrigins: [SHOP],
      thirdParty: true,
    });
    for (const app of [plain.id, third.id, undefined]) {
      expect(await offer({ app, origin: SHOP })).toMatchObject(
        invalid('origin'),
      );
    }
  });
});

describe('a server that is known by its IP address', () => {
  const bare = useServer();

  it('offers no passkeys, and says why', async () => {
    const formsAt = async (one) =>
      Object.keys((await ok(one.anyone.get('/')))._templates);
    expect(await formsAt(server)).toContain('offer-passkey');
    expect(await formsAt(bare)).not.toContain('offer-passkey');
    expect(await bare.anyone.post('/session/passkey/offer', {})).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('host name') },
    });
  });
});
