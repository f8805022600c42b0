import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeApp, makeTenant } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  isConsentPage,
  makeParty,
  passPages,
  submitLogin,
} from './relying-party.js';
import {
  introspect,
  makeApi,
  newIdentifier,
  queryOf,
  storedRows,
  textOf,
} from './support.js';

const server = useServer();
const BOTH = 'openid orders:read orders:write';
const READER = { '*': ['orders:read'] };

async function makeShop({ privileges = READER, api: fields, ...app } = {}) {
  const party = await makeParty(server, app);
  const api = await makeApi(server, party.app, fields);
  const user = await party.addUser({ privileges });
  const asked = { resource: api.identifier, scope: BOTH };
  return {
    ...party,
    api,
    user,
    asked,
    tokensFor: (more, browser) =>
      party.logIn(user, { ...asked, ...more }, browser),
    refresh: ({ refresh_token }, more) =>
      oidc.refreshTokenGrant(party.config, refresh_token, more),
    grant: (map) => ok(server.admin.put(`${user.href}/privileges`, map)),
    check: (token, question) =>
      ok(server.as(party.app.secretKey).post('/check', { token, ...question })),
  };
}

async function errorAtLogin(party, parameters) {
  const { url } = await party.begin(parameters);
  return queryOf(await browserAgent(server.url).open(url));
}

describe("a user's token for an API", () => {
  it.each(['resource', 'audience'])(
    'is an RFC 9068 JWT of five minutes, with the scopes that the user holds (%s)',
    async (name) => {
      const { api, app, user, logIn } = await makeShop();
      const tokens = await logIn(user, { [name]: api.identifier, scope: BOTH });
      expect(tokens).toMatchObject({ scope: 'orders:read', expires_in: 300 });
      const { payload } = await jwtVerify(
        tokens.access_token,
        createRemoteJWKSet(new URL(`${server.url}/.well-known/jwks.json`)),
        { typ: 'at+jwt', algorithms: ['RS256'] },
      );
      expect(payload).toEqual({
        iss: server.url,
        aud: api.identifier,
        sub: user.id,
        client_id: app.id,
        scope: 'orders:read',
        sid: tokens.claims().sid,
        auth_time: tokens.claims().auth_time,
        amr: ['pwd'],
        jti: expect.any(String),
        iat: expect.any(Number),
        exp: payload.iat + 300,
      });
    },
  );

  it('sees changed grants at a refresh: on *, on its identifier, and on no other', async () => {
    const { api, tokensFor, refresh, grant } = await makeShop();
    let tokens = await tokensFor();
    for (const [map, scope] of [
      [{ [api.identifier]: ['orders:write'] }, 'orders:write'],
      [{ [newIdentifier()]: ['orders:read'] }, undefined],
      [{ '*': ['admin'] }, 'orders:read orders:write'],
    ]) {
      await grant(map);
      tokens = await refresh(tokens);
      expect(decodeJwt(tokens.access_token)).toMatchObject({
        aud: api.identifier,
      });
      expect(decodeJwt(tokens.access_token).scope).toBe(scope);
    }
  });

  it('can be narrowed at a refresh, but not widened', async () => {
    const { tokensFor, refresh } = await makeShop({
      privileges: { '*': ['admin'] },
    });
    const narrowed = await refresh(await tokensFor(), {
      scope: 'orders:write offline_access',
    });
    expect(narrowed.scope).toBe('orders:write');
    const reading = await tokensFor({ scope: 'openid orders:read' });
    await expect(refresh(reading, { scope: BOTH })).rejects.toMatchObject({
      error: 'invalid_scope',
    });
  });

  it("opens none of Hallpass's own APIs, whatever its scope", async () => {
    const { app, api, config, tokensFor } = await makeShop({
      privileges: { '*': ['admin'] },
    });
    await ok(
      server.admin.put(`/app/${app.id}`, {
        apiScopes: { [api.identifier]: ['orders:read'] },
      }),
    );
    for (const { access_token } of [
      await tokensFor({ scope: `${BOTH} full admin` }),
      await oidc.clientCredentialsGrant(config, { resource: api.identifier }),
    ]) {
      const bearer = server.as(access_token);
      for (const path of [
        '/session/current',
        '/user',
        '/userinfo',
        '/v1/user/profile',
      ])
        expect([path, (await bearer.get(path)).status]).toEqual([path, 401]);
      const refreshed = await server.anyone.post('/session/refresh', {
        accessToken: access_token,
        refreshToken: access_token,
      });
      expect(refreshed.status).toBe(401);
    }
  });

  it('is for one of several APIs at a time, from one login', async () => {
    const { app, api, user, begin, refresh } = await makeShop();
    const other = await makeApi(server, app, { accessTokenSeconds: 60 });
    const { url, redeem } = await begin({
      resource: api.identifier,
      scope: BOTH,
    });
    url.searchParams.append('resource', other.identifier);
    const browser = browserAgent(server.url);
    const first = await redeem(
      await passPages(browser, await browser.open(url), user),
    );
    expect(decodeJwt(first.access_token).aud).toBe(api.identifier);
    const second = await refresh(first, { resource: other.identifier });
    expect([decodeJwt(second.access_token).aud, second.expires_in]).toEqual([
      other.identifier,
      60,
    ]);
    const unasked = await makeApi(server, app);
    await expect(
      refresh(second, { resource: unasked.identifier }),
    ).rejects.toMatchObject({ error: 'invalid_target' });
    // The refusal has not spent the refresh token.
    await refresh(second);
  });

  it("takes the identifier as a URL parser spells it, and all of the API's scopes if none is named", async () => {
    const { api, user, begin, config } = await makeShop();
    const resource = `${api.identifier.toUpperCase()}:443/`;
    const { url } = await begin({ resource });
    for (const name of [
      'scope',
      'nonce',
      'state',
      'code_challenge',
      'code_challenge_method',
    ])
      url.searchParams.delete(name);
    const browser = browserAgent(server.url);
    const back = await passPages(browser, await browser.open(url), user);
    const tokens = await oidc.authorizationCodeGrant(
      config,
      back.url,
      {},
      { resource },
    );
    expect(decodeJwt(tokens.access_token)).toMatchObject({
      aud: api.identifier,
      scope: 'orders:read',
    });
  });

  it('is listed on its session', async () => {
    const { api, tokensFor } = await makeShop();
    const { sid } = (await tokensFor()).claims();
    expect(await ok(server.admin.get(`/session/${sid}`))).toMatchObject({
      scope: ['openid'],
      apiScopes: { [api.identifier]: ['orders:read', 'orders:write'] },
      client: null,
    });
  });
});

describe('introspection and /check', () => {
  it('describe the token, which is good for its own API alone', async () => {
    const { app, api, user, tokensFor, check } = await makeShop({
      privileges: { '*': ['orders:read', 'publish', 'read-users'] },
    });
    const { access_token: token } = await tokensFor({
      scope: `${BOTH} permissions`,
    });
    expect(await introspect(server, app, token)).toMatchObject({
      active: true,
      token_type: 'Bearer',
      sub: user.id,
      client_id: app.id,
      aud: api.identifier,
      scope: 'orders:read',
      exp: decodeJwt(token).exp,
      privileges: READER,
    });
    for (const [question, allowed] of [
      [{ privilege: 'orders:read' }, true],
      [
        { privilege: 'orders:read', resource: `${api.identifier}/orders/7` },
        true,
      ],
      [
        { privilege: 'orders:read', resource: `${api.identifier}.evil.test` },
        false,
      ],
      [{ privilege: 'orders:write' }, false],
      [{ privilege: 'publish' }, false],
      [{ privilege: 'read-users' }, false],
      [{ method: 'GET', path: '/orders' }, false],
    ])
      expect([question, await check(token, question)]).toMatchObject([
        question,
        { active: true, allowed },
      ]);
    const stranger = await makeApp(server, {
      tenant: (await makeTenant(server)).id,
    });
    expect(await introspect(server, stranger, token)).toEqual({
      active: false,
    });
  });

  it('know at once of a grant that has been withdrawn', async () => {
    const { app, tokensFor, check, grant } = await makeShop();
    const { access_token: token } = await tokensFor();
    await grant({});
    expect(await introspect(server, app, token)).toMatchObject({
      active: true,
      scope: '',
    });
    expect((await check(token, { privilege: 'orders:read' })).allowed).toBe(
      false,
    );
  });

  it.each([
    [
      'the JWT is revoked',
      ({ config }, tokens) => oidc.tokenRevocation(config, tokens.access_token),
    ],
    [
      'the refresh token is revoked',
      ({ config }, tokens) =>
        oidc.tokenRevocation(config, tokens.refresh_token),
    ],
    [
      "the user's sessions end",
      ({ user }) => ok(user.delete(`${user.href}/sessions`)),
    ],
    [
      'the user is deactivated',
      ({ user }) => ok(server.admin.put(user.href, { active: false })),
    ],
    ['the API is deleted', ({ api }) => ok(server.admin.delete(api.href))],
  ])('know at once when %s', async (_when, revoke) => {
    const shop = await makeShop();
    const tokens = await shop.tokensFor();
    const question = { privilege: 'orders:read' };
    expect((await shop.check(tokens.access_token, question)).allowed).toBe(
      true,
    );
    await revoke(shop, tokens);
    expect(await introspect(server, shop.app, tokens.access_token)).toEqual({
      active: false,
    });
    expect(await shop.check(tokens.access_token, question)).toMatchObject({
      active: false,
      allowed: false,
    });
    await expect(shop.refresh(tokens)).rejects.toMatchObject({ status: 400 });
  });

  it('are not changed by another app that revokes the token', async () => {
    const { app, tokensFor } = await makeShop();
    const { access_token } = await tokensFor();
    await oidc.tokenRevocation(
      (await makeParty(server, { pool: app.pool })).config,
      access_token,
    );
    expect((await introspect(server, app, access_token)).active).toBe(true);
  });
});

describe("an app's own token for an API", () => {
  async function makeWorker(scopes) {
    const shop = await makeShop();
    const apiScopes = { [shop.api.identifier]: scopes };
    const worker = await makeParty(server, { apiScopes });
    const ask = (more) =>
      oidc.clientCredentialsGrant(worker.config, {
        resource: shop.api.identifier,
        ...more,
      });
    return { ...shop, worker, ask };
  }

  it("has the app's apiScopes, or those of them that it asks for", async () => {
    const { api, worker, ask } = await makeWorker(['orders:read']);
    for (const more of [{}, { scope: 'orders:read orders:write read-users' }]) {
      expect(decodeJwt((await ask(more)).access_token)).toMatchObject({
        aud: api.identifier,
        sub: worker.app.id,
        client_id: worker.app.id,
        scope: 'orders:read',
      });
    }
    await expect(ask({ scope: 'orders:write' })).rejects.toMatchObject({
      error: 'invalid_scope',
    });
  });

  it("is known to the API's app, and ends when it is revoked or loses the API", async () => {
    const { app, api, worker, ask, check } = await makeWorker(['orders:read']);
    const [first, second] = [await ask(), await ask()];
    expect(await introspect(server, app, first.access_token)).toMatchObject({
      active: true,
      sub: worker.app.id,
      privileges: { [api.identifier]: ['orders:read'] },
    });
    await oidc.tokenRevocation(worker.config, first.access_token);
    expect((await introspect(server, app, first.access_token)).active).toBe(
      false,
    );
    expect(
      (await check(second.access_token, { privilege: 'orders:read' })).allowed,
    ).toBe(true);
    await ok(server.admin.put(`/app/${worker.app.id}`, { apiScopes: {} }));
    expect((await introspect(server, app, second.access_token)).active).toBe(
      false,
    );
    await expect(ask()).rejects.toMatchObject({ error: 'invalid_target' });
  });
});

describe("another tenant's audience", () => {
  it('is refused as an unknown one is, and nothing is stored', async () => {
    const { api } = await makeShop();
    const intruder = await makeShop({ tenant: (await makeTenant(server)).id });
    const tokens = await intruder.tokensFor();
    const before = await storedRows(server);
    const answers = [];
    for (const resource of [api.identifier, newIdentifier()]) {
      const { error, error_description } = await errorAtLogin(intruder, {
        resource,
      });
      answers.push({ error, error_description });
      for (const attempt of [
        () => oidc.clientCredentialsGrant(intruder.config, { resource }),
        () =>
          oidc.clientCredentialsGrant(intruder.config, { audience: resource }),
        () => intruder.refresh(tokens, { resource }),
      ])
        await expect(attempt()).rejects.toMatchObject({
          error: 'invalid_target',
        });
    }
    expect(answers[0].error).toBe('invalid_target');
    expect(answers[1]).toEqual(answers[0]);
    expect(await storedRows(server)).toBe(before);
    const apiScopes = { [api.identifier]: ['orders:read'] };
    expect(
      (await server.admin.put(`/app/${intruder.app.id}`, { apiScopes })).status,
    ).toBe(400);
  });

  it('is ignored by an app that has no resource server, like any other', async () => {
    const { api } = await makeShop();
    const party = await makeParty(server, {
      tenant: (await makeTenant(server)).id,
    });
    const user = await party.addUser();
    for (const asked of [
      { resource: api.identifier },
      { audience: 'not a URI' },
    ]) {
      for (const { access_token } of [
        await party.logIn(user, asked),
        await oidc.clientCredentialsGrant(party.config, asked),
      ]) {
        expect(access_token).toMatch(/^[\w-]{43}$/);
        await ok(server.as(access_token).get('/session/current'));
      }
    }
  });
});

it("refuses another pool's API, too many APIs and a misspelt scope before any login", async () => {
  const shop = await makeShop();
  const resource = shop.api.identifier;
  expect(
    (await errorAtLogin(await makeParty(server), { resource })).error,
  ).toBe('invalid_target');
  expect((await errorAtLogin(shop, { resource: `${resource}#a` })).error).toBe(
    'invalid_target',
  );
  expect(
    (await errorAtLogin(shop, { resource, scope: 'orders:raed', nonce: '' }))
      .error,
  ).toBe('invalid_scope');
  const { url } = await shop.begin({ resource });
  for (let count = 0; count < 5; count++)
    url.searchParams.append(
      'resource',
      (await makeApi(server, shop.app)).identifier,
    );
  expect(queryOf(await browserAgent(server.url).open(url)).error).toBe(
    'invalid_target',
  );
});

it("asks a third party's user about each API once, in the words of its scopes", async () => {
  const scopes = {
    'orders:read': 'See <b>your</b> orders.',
    'orders:write': 'Place orders.',
  };
  const shop = await makeShop({ thirdParty: true, api: { scopes } });
  const { app, api, user, begin } = shop;
  const browser = browserAgent(server.url);
  const open = async (parameters) =>
    browser.open((await begin(parameters)).url);
  const reading = { resource: api.identifier, scope: 'openid orders:read' };
  const page = await submitLogin(browser, await open(reading), user);
  expect(textOf(page)).toContain('Use Orders as you');
  expect(page.text).toContain('See &#60;b&#62;your&#60;/b&#62; orders.');
  expect(page.text).not.toContain('Place orders.');
  await passPages(browser, page, user);
  expect((await open(reading)).hasLeft).toBe(true);
  const other = await makeApi(server, app);
  for (const more of [
    shop.asked,
    { resource: other.identifier, scope: 'openid' },
  ]) {
    expect(isConsentPage(await open(more))).toBe(true);
    expect(queryOf(await open({ ...more, prompt: 'none' })).error).toBe(
      'consent_required',
    );
  }
  expect(
    await ok(user.get(`${user.href}/app-permission/${app.id}`)),
  ).toMatchObject({
    apiScopes: { [api.identifier]: ['orders:read'] },
    client: null,
  });
});
