import { createHash, randomUUID } from 'node:crypto';
import {
  calculateJwkThumbprint,
  decodeJwt,
  exportJWK,
  generateKeyPair,
  SignJWT,
} from 'jose';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { useListeners } from '../support/listener.js';
import { makeApp } from '../support/make.js';
import { useServer } from '../support/server.js';
import { CALLBACK, discover, makeParty, passPages } from './relying-party.js';
import {
  introspect,
  makeApi,
  postForm,
  queryOf,
  storedRows,
} from './support.js';

// PAR, DPoP and private_key_jwt.

const server = useServer({ OUTBOUND_ALLOW: '127.0.0.1' });
const listen = useListeners();

async function push(config, parameters, options) {
  const pkceCodeVerifier = oidc.randomPKCECodeVerifier();
  const url = await oidc.buildAuthorizationUrlWithPAR(
    config,
    {
      redirect_uri: CALLBACK,
      scope: 'openid email',
      code_challenge: await oidc.calculatePKCECodeChallenge(pkceCodeVerifier),
      code_challenge_method: 'S256',
      ...parameters,
    },
    options,
  );
  const browser = browserAgent(server.url);
  const visit = async (user) =>
    passPages(browser, await browser.open(url), user);
  const redeem = (back, more = options) =>
    oidc.authorizationCodeGrant(
      config,
      back.url,
      { pkceCodeVerifier },
      undefined,
      more,
    );
  return { url, browser, visit, redeem };
}

async function newKey() {
  const pair = await generateKeyPair('ES256', { extractable: true });
  const jwk = await exportJWK(pair.publicKey);
  return { ...pair, jwk, jkt: await calculateJwkThumbprint(jwk) };
}

describe('a pushed authorization request', () => {
  it('logs in once, with the parameters that were pushed and no others', async () => {
    const { app, config, addUser } = await makeParty(server);
    const { identifier } = await makeApi(server, app);
    const user = await addUser();
    const { url, browser, visit, redeem } = await push(config, {
      audience: identifier,
    });
    expect([...url.searchParams.keys()].sort()).toEqual([
      'client_id',
      'request_uri',
    ]);
    url.searchParams.set('scope', 'openid profile');
    const tokens = await redeem(await visit(user));
    expect(decodeJwt(tokens.access_token).aud).toBe(identifier);
    expect(tokens.claims()).toMatchObject({ email: user.email });
    expect(tokens.claims()).not.toHaveProperty('nickname');
    const again = await browser.open(url);
    expect([again.status, again.text.includes('invalid_request_uri')]).toEqual([
      400,
      true,
    ]);
  });

  it('is of no use to another app', async () => {
    const [own, other] = [await makeParty(server), await makeParty(server)];
    const { url, browser } = await push(own.config);
    url.searchParams.set('client_id', other.app.id);
    expect((await browser.open(url)).status).toBe(400);
  });

  it('is refused at once if it is bad, and stores nothing', async () => {
    const { app, config } = await makeParty(server);
    const before = await storedRows(server);
    for (const [parameters, error] of [
      [{ redirect_uri: 'https://evil.test/' }, 'invalid_request'],
      [{ scope: 'unheard-of' }, 'invalid_scope'],
      [{ response_type: 'token' }, 'unsupported_response_type'],
    ])
      await expect(push(config, parameters)).rejects.toMatchObject({ error });
    expect(
      (await postForm(server, '/par', { client_id: app.id })).body.error,
    ).toBe('invalid_client');
    expect(await storedRows(server)).toBe(before);
  });

  it('can be required', async () => {
    const { config, begin, addUser } = await makeParty(server, {
      requirePar: true,
    });
    const refused = await browserAgent(server.url).open((await begin()).url);
    expect(queryOf(refused).error).toBe('invalid_request');
    const { visit, redeem } = await push(config);
    expect(await redeem(await visit(await addUser()))).toHaveProperty(
      'id_token',
    );
  });
});

describe('DPoP', () => {
  async function boundLogin(fields, parameters = () => ({})) {
    const party = await makeParty(server, { publicClient: true, ...fields });
    const [user, key] = [await party.addUser(), await newKey()];
    const DPoP = oidc.getDPoPHandle(party.config, key);
    const { visit, redeem } = await push(
      party.config,
      await parameters(party),
      { DPoP },
    );
    const back = await visit(user);
    return {
      ...party,
      user,
      key,
      DPoP,
      redeem: (options) => redeem(back, options),
    };
  }

  const proofBy = ({ privateKey, jwk }, token, claims, header) =>
    new SignJWT({
      jti: randomUUID(),
      iat: Math.floor(Date.now() / 1000),
      htm: 'GET',
      htu: `${server.url}/session/current`,
      ath: createHash('sha256').update(token).digest('base64url'),
      ...claims,
    })
      .setProtectedHeader({ alg: 'ES256', typ: 'dpop+jwt', jwk, ...header })
      .sign(privateKey);

  it('binds the code, the access token and the refresh token to a key', async () => {
    const { app, config, user, key, DPoP, redeem } = await boundLogin();
    const thief = { DPoP: oidc.getDPoPHandle(config, await newKey()) };
    for (const options of [thief, {}])
      await expect(redeem(options)).rejects.toMatchObject({
        error: 'invalid_grant',
      });
    const { access_token, refresh_token, token_type } = await redeem();
    expect(token_type).toBe('dpop');
    expect(
      (await oidc.fetchUserInfo(config, access_token, user.id, { DPoP })).email,
    ).toBe(user.email);
    const cnf = { jkt: key.jkt };
    expect(await introspect(server, app, access_token)).toMatchObject({
      token_type: 'DPoP',
      cnf,
    });
    const question = { token: `DPoP ${access_token}`, privilege: 'any' };
    expect(await ok(server.admin.post('/check', question))).toMatchObject({
      active: true,
      cnf,
    });
    for (const options of [thief, {}])
      await expect(
        oidc.refreshTokenGrant(config, refresh_token, {}, options),
      ).rejects.toMatchObject({ error: 'invalid_grant' });
    await oidc.refreshTokenGrant(config, refresh_token, {}, { DPoP });
  });

  it("names the key in an API's JWT", async () => {
    const { key, redeem } = await boundLogin({}, async ({ app }) => ({
      resource: (await makeApi(server, app)).identifier,
    }));
    expect(decodeJwt((await redeem()).access_token).cnf).toEqual({
      jkt: key.jkt,
    });
  });

  it("opens Hallpass's own API only with a new proof for that very request", async () => {
    const { config, user, key, DPoP, redeem } = await boundLogin();
    const { access_token: token } = await redeem();
    const url = new URL(`${server.url}/session/current?_format=json`);
    const response = await oidc.fetchProtectedResource(
      config,
      token,
      url,
      'GET',
      undefined,
      undefined,
      { DPoP },
    );
    expect((await response.json()).user).toBe(user.id);
    for (const path of ['/session/current', '/userinfo', '/v1/user/profile'])
      expect((await server.as(token).get(path)).status).toBe(401);
    const send = (dpop) =>
      server.anyone.get('/session/current', {
        authorization: `DPoP ${token}`,
        ...(dpop && { dpop }),
      });
    const proof = await proofBy(key, token);
    const both = await Promise.all([send(proof), send(proof)]);
    expect(both.map(({ status }) => status).sort()).toEqual([200, 401]);
    const now = Math.floor(Date.now() / 1000);
    for (const bad of [
      undefined,
      'a.b.c',
      await proofBy(await newKey(), token),
      await proofBy(key, 'another token'),
      await proofBy(key, token, { htm: 'POST' }),
      await proofBy(key, token, { htu: `${server.url}/user` }),
      await proofBy(key, token, { iat: now - 400 }),
      await proofBy(key, token, { iat: now + 400 }),
      await proofBy(key, token, { jti: undefined }),
      await proofBy(key, token, {}, { typ: 'JWT' }),
    ]) {
      const { status, headers } = await send(bad);
      expect([status, headers['www-authenticate'].split(' ')[0]]).toEqual([
        401,
        'DPoP',
      ]);
    }
  });

  it('takes a proof only once at /token, and can be required', async () => {
    const { id, secretKey } = await makeApp(server, { requireDpop: true });
    const fields = {
      client_id: id,
      client_secret: secretKey,
      grant_type: 'client_credentials',
    };
    expect((await postForm(server, '/token', fields)).body.error).toBe(
      'invalid_dpop_proof',
    );
    const dpop = await proofBy(await newKey(), '', {
      htm: 'POST',
      htu: `${server.url}/token`,
      ath: undefined,
    });
    const answers = await Promise.all(
      [1, 2, 3].map(() => postForm(server, '/token', fields, { dpop })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
    expect(
      (await postForm(server, '/token', fields, { dpop: 'a.b.c' })).body.error,
    ).toBe('invalid_dpop_proof');
  });
});

describe('private_key_jwt', () => {
  async function makeSigner(
    fieldsFor = ({ jwk }) => ({ jwks: { keys: [jwk] } }),
  ) {
    const key = await newKey();
    const party = await makeParty(server, await fieldsFor(key));
    const config = await discover(server, party.app, () =>
      oidc.PrivateKeyJwt(key.privateKey),
    );
    return { ...party, key, config, withSecret: party.config };
  }

  it('authenticates an app at every endpoint, in place of its secret key', async () => {
    const { config, withSecret, addUser } = await makeSigner();
    const { visit, redeem } = await push(config);
    const { access_token } = await redeem(await visit(await addUser()));
    expect((await oidc.tokenIntrospection(config, access_token)).active).toBe(
      true,
    );
    await oidc.tokenRevocation(config, access_token);
    expect((await oidc.tokenIntrospection(config, access_token)).active).toBe(
      false,
    );
    const own = await oidc.clientCredentialsGrant(config, {
      scope: 'read-users',
    });
    expect((await ok(server.as(own.access_token).get('/user'))).total).toBe(1);
    await expect(oidc.clientCredentialsGrant(withSecret)).rejects.toMatchObject(
      { status: 401 },
    );
  });

  it('fetches the keys from jwksUri', async () => {
    const { config } = await makeSigner(async ({ jwk }) => ({
      jwksUri: (
        await listen((response) =>
          response.end(JSON.stringify({ keys: [jwk] })),
        )
      ).url,
    }));
    expect(await oidc.clientCredentialsGrant(config)).toHaveProperty(
      'access_token',
    );
  });

  it('fetches nothing from an address that OUTBOUND_ALLOW leaves out', async () => {
    const listener = await listen(undefined, '127.0.0.2');
    const { app, config } = await makeSigner(() => ({}));
    for (const field of ['jwksUri', 'backchannelLogoutUri']) {
      expect(
        await server.admin.put(`/app/${app.id}`, { [field]: listener.url }),
      ).toMatchObject({
        status: 400,
        body: {
          errors: [
            { field, detail: expect.stringContaining('OUTBOUND_ALLOW') },
          ],
        },
      });
    }
    // The operator may have narrowed the setting since the URL was stored.
    await server.storage.sql('UPDATE app SET jwksUri = ? WHERE id = ?', [
      listener.url,
      app.id,
    ]);
    await expect(oidc.clientCredentialsGrant(config)).rejects.toMatchObject({
      status: 401,
    });
    expect(listener.connections).toBe(0);
  });

  it('does not repeat a fetch that has just failed, and says why it refuses', async () => {
    const listener = await listen((response) => response.writeHead(404).end());
    const { config, withSecret } = await makeSigner(() => ({
      jwksUri: listener.url,
    }));
    for (const one of [config, config, config])
      await expect(oidc.clientCredentialsGrant(one)).rejects.toMatchObject({
        error: 'invalid_client',
        error_description: expect.stringContaining(
          'must send a valid private_key_jwt assertion',
        ),
      });
    await expect(oidc.clientCredentialsGrant(withSecret)).rejects.toMatchObject(
      { status: 401 },
    );
    expect(listener.requests).toHaveLength(1);
    expect(server.printed.stdout).toContain('The answer had status 404.');
  });

  it('issues no token for a key that is removed while its assertion is being checked', async () => {
    const listener = await listen();
    const fetching = new Promise((resolve) => (listener.answer = resolve));
    const { app, key, config } = await makeSigner(() => ({
      jwksUri: listener.url,
    }));
    const asking = oidc.clientCredentialsGrant(config).catch((error) => error);
    const response = await fetching;
    await ok(server.admin.put(`/app/${app.id}`, { jwksUri: null }));
    response.end(JSON.stringify({ keys: [key.jwk] }));
    expect(await asking).toMatchObject({ status: 401 });
  });

  it("ends the app's own tokens when a key is removed, but not when one is added", async () => {
    const { app, key, config } = await makeSigner();
    const bearer = server.as(
      (await oidc.clientCredentialsGrant(config)).access_token,
    );
    const { jwk } = await newKey();
    for (const [keys, status] of [
      [[key.jwk, jwk], 200],
      [[jwk], 401],
    ]) {
      await ok(server.admin.put(`/app/${app.id}`, { jwks: { keys } }));
      expect((await bearer.get('/session/current')).status).toBe(status);
    }
  });

  it.each(['/token', '/introspect'])(
    'refuses a bad or used assertion at %s',
    async (path) => {
      const { app, key } = await makeSigner();
      const exp = Math.floor(Date.now() / 1000) + 60;
      const sign = (claims, { privateKey } = key) =>
        new SignJWT({
          iss: app.id,
          sub: app.id,
          aud: server.url,
          jti: randomUUID(),
          exp,
          ...claims,
        })
          .setProtectedHeader({ alg: 'ES256' })
          .sign(privateKey);
      const send = (client_assertion) =>
        postForm(server, path, {
          grant_type: 'client_credentials',
          token: 'any',
          client_assertion_type:
            'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
          client_assertion,
        });
      const good = await sign({ nbf: exp - 55 });
      await ok(send(good));
      for (const bad of [
        good,
        await sign({}, await newKey()),
        await sign({ aud: 'https://elsewhere.test' }),
        await sign({ exp: exp - 600 }),
        await sign({ exp: 1e18 }),
      ])
        expect(await send(bad)).toMatchObject({
          status: 401,
          body: { error: 'invalid_client' },
        });
    },
  );
});
