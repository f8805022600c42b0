import { createPublicKey } from 'node:crypto';
import {
  createLocalJWKSet,
  decodeJwt,
  decodeProtectedHeader,
  generateKeyPair,
  jwtVerify,
  SignJWT,
} from 'jose';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const dead = refusal(401, 'invalid-token');
let app;
let user;

beforeEach(async () => {
  app = await makeApp(server);
  user = await makeUser(server, { app: app.id });
});

const current = (token) => server.as(token).get('/session/current');
const logIn = (body) => server.anyone.post('/session', body);
const jwks = () => ok(server.anyone.get('/.well-known/jwks.json'));
const makeKey = () => ok(user.post(`${user.href}/api-key`, { name: 'Sync' }));
const minutesUntil = (time) =>
  Math.round((new Date(time) - Date.now()) / 60_000);

async function userUnder(settings) {
  const parent = await makeTenant(server, { settings });
  const child = await makeTenant(server, { parent: parent.id });
  return makeUser(server, {
    app: (await makeApp(server, { tenant: child.id })).id,
  });
}

describe('a login', () => {
  it('answers with a session that links to itself and its user', async () => {
    const { status, headers, body } = await logIn(user.login);
    expect(status).toBe(201);
    expect(headers).toMatchObject({
      location: `/session/${body.id}`,
      'cache-control': 'no-store',
    });
    expect(body._links).toMatchObject({
      self: { href: headers.location },
      user: { href: user.href },
    });
    expect(await ok(current(body.accessToken))).toMatchObject({
      id: body.id,
      user: user.id,
      app: app.id,
    });
  });

  it("works only in the user's own pool", async () => {
    const sharing = await makeApp(server, { pool: app.pool });
    const shared = await ok(logIn({ ...user.login, app: sharing.publicKey }));
    expect(await ok(current(shared.accessToken))).toMatchObject({
      user: user.id,
      app: sharing.id,
    });
    for (const elsewhere of [undefined, (await makeApp(server)).id]) {
      expect(await logIn({ ...user.login, app: elsewhere })).toMatchObject(
        refusal(401, 'invalid-credentials'),
      );
    }
  });

  it('is not spoilt by a stale token in the header', async () => {
    await ok(user.delete('/session/current'));
    expect((await user.post('/session', user.login)).status).toBe(201);
  });

  it('is ended by its user, not by a neighbour, and alone', async () => {
    const { id, accessToken } = await ok(logIn(user.login));
    const neighbour = await makeUser(server, { app: app.id });
    expect((await neighbour.delete(`/session/${id}`)).status).toBe(404);
    expect((await user.delete(`/session/${id}`)).status).toBe(204);
    expect(await current(accessToken)).toMatchObject(dead);
    expect((await current(user.token)).status).toBe(200);
  });
});

describe('a JWT', () => {
  it('verifies against the published keys', async () => {
    const { payload } = await jwtVerify(
      user.token,
      createLocalJWKSet(await jwks()),
      {
        algorithms: ['RS256'],
        typ: 'at+jwt',
        issuer: server.url,
        audience: app.id,
      },
    );
    expect(payload).toMatchObject({ sub: user.id, sid: user.session.id });
    expect(payload.exp * 1000).toBe(Date.parse(user.session.expiresAt));
  });

  it('has keys that are published without their private parts', async () => {
    const members = (await jwks()).keys.map((key) =>
      Object.keys(key).sort().join(' '),
    );
    expect(members.sort()).toEqual([
      'alg crv kid kty use x y',
      'alg e kid kty n use',
    ]);
  });

  it('lasts 30 minutes, and its refresh token 6 hours', () => {
    expect(minutesUntil(user.session.expiresAt)).toBe(30);
    expect(minutesUntil(user.session.refreshExpiresAt)).toBe(360);
  });

  it('lasts as long as a tenant above says', async () => {
    const { session } = await userUnder({
      accessTokenSeconds: 300,
      refreshTokenSeconds: 1200,
    });
    expect(minutesUntil(decodeJwt(session.accessToken).exp * 1000)).toBe(5);
    expect(minutesUntil(session.refreshExpiresAt)).toBe(20);
  });

  it('stops at its expiry, while its refresh token goes on', async () => {
    const { token, session } = await userUnder({ accessTokenSeconds: 1 });
    await eventually(() => Date.now() > Date.parse(session.expiresAt));
    expect(await current(token)).toMatchObject(dead);
    const { refreshToken } = session;
    expect(
      (await server.anyone.post('/session/refresh', { refreshToken })).status,
    ).toBe(200);
  });

  const encode = (json) =>
    Buffer.from(JSON.stringify(json)).toString('base64url');
  const headerOf = () => decodeProtectedHeader(user.token);
  const resign = (header, key) =>
    new SignJWT(decodeJwt(user.token))
      .setProtectedHeader({ ...headerOf(), ...header })
      .sign(key);

  it.each(
    Object.entries({
      'a later expiry': ([head, , signature]) =>
        [
          head,
          encode({ ...decodeJwt(user.token), exp: 2 ** 32 }),
          signature,
        ].join('.'),
      "the admin's claims": ([head, , signature]) =>
        [head, server.admin.token.split('.')[1], signature].join('.'),
      'no signature': ([head, claims]) => `${head}.${claims}.`,
      'the algorithm "none"': ([, claims]) =>
        `${encode({ ...headerOf(), alg: 'none' })}.${claims}.`,
      'a header that is no object': ([, ...rest]) =>
        [encode(null), ...rest].join('.'),
      'claims that are no JSON': ([head, , signature]) =>
        `${head}.AAAA.${signature}`,
      "a stranger's signature": async () =>
        resign({}, (await generateKeyPair('RS256')).privateKey),
      'the public key as an HMAC secret': async () => {
        const [key] = (await jwks()).keys;
        const pem = createPublicKey({ key, format: 'jwk' }).export({
          type: 'spki',
          format: 'pem',
        });
        return resign({ alg: 'HS256' }, new TextEncoder().encode(pem));
      },
    }),
  )('is refused with %s', async (_change, forge) => {
    expect(await current(await forge(user.token.split('.')))).toMatchObject(
      dead,
    );
  });
});

describe('an opaque key', () => {
  it('is 80 letters and digits, with no refresh token', async () => {
    const session = await ok(logIn({ ...user.login, carrier: 'key' }));
    expect(session.accessToken).toMatch(/^[A-Za-z0-9]{80}$/);
    expect(session).not.toHaveProperty('refreshToken');
    expect(await ok(current(session.accessToken))).toMatchObject({
      id: session.id,
      user: user.id,
    });
  });

  it('lasts as long as a tenant above says, and no longer', async () => {
    const { login } = await userUnder({ sessionSeconds: 600 });
    const { id, accessToken, expiresAt } = await ok(
      logIn({ ...login, carrier: 'key' }),
    );
    expect(minutesUntil(expiresAt)).toBe(10);
    await server.storage.sql(
      'UPDATE session SET expiresAt = expiresAt - 600000 WHERE id = ?',
      [id],
    );
    expect(await current(accessToken)).toMatchObject(dead);
  });
});

describe('an API key', () => {
  it('is shown once', async () => {
    const { key, _links } = await makeKey();
    for (const href of [_links.self.href, `${user.href}/api-key?embed=item`]) {
      const { text } = await user.get(href);
      expect(text).toContain('Sync');
      expect(text).not.toContain(key);
    }
  });

  it('opens sessions that end when it is revoked', async () => {
    const { key, _links } = await makeKey();
    const { accessToken } = await ok(logIn({ apiKey: key }));
    expect(await ok(current(accessToken))).toMatchObject({
      user: user.id,
      app: app.id,
    });
    await ok(user.delete(_links.self.href));
    expect(await current(accessToken)).toMatchObject(dead);
    expect(await logIn({ apiKey: key })).toMatchObject(dead);
  });

  it('is the only kind of key that opens one', async () => {
    const { accessToken } = await ok(logIn({ ...user.login, carrier: 'key' }));
    for (const apiKey of [accessToken, app.publicKey, app.secretKey]) {
      expect(await logIn({ apiKey })).toMatchObject(refusal(403, 'forbidden'));
    }
    for (const apiKey of [user.token, user.session.refreshToken]) {
      expect(await logIn({ apiKey })).toMatchObject(dead);
    }
  });
});

describe('the Authorization header', () => {
  it.each(['', 'Bearer ', 'bearer '])(
    'takes every key and token after "%s"',
    async (scheme) => {
      const opaque = await ok(logIn({ ...user.login, carrier: 'key' }));
      for (const token of [
        user.token,
        opaque.accessToken,
        (await makeKey()).key,
        app.secretKey,
      ]) {
        expect(
          await ok(
            server.anyone.get('/session/current', {
              authorization: scheme + token,
            }),
          ),
        ).toMatchObject({ app: app.id });
      }
    },
  );

  it('is asked for when it is missing', async () => {
    expect(await current()).toMatchObject({
      ...refusal(401, 'unauthenticated'),
      headers: { 'www-authenticate': 'Bearer' },
    });
  });

  it('takes no refresh token, and no made-up key', async () => {
    for (const token of [
      user.session.refreshToken,
      'k'.repeat(80),
      'short',
      '..',
    ]) {
      expect(await current(token)).toMatchObject(dead);
    }
  });
});
