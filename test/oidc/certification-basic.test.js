import { decodeProtectedHeader, UnsecuredJWT } from 'jose';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { freePort, useServer } from '../support/server.js';
import {
  CALLBACK,
  discover,
  isLoginPage,
  makeParty,
  passPages,
} from './relying-party.js';
import { postForm, queryOf } from './support.js';

// The cases of the OpenID Foundation's Basic and Config plans for providers, by their names.
// `oidcc-idtoken-unsigned` does not apply, since every ID token is signed.

const server = useServer();
let party, user;

beforeAll(async () => {
  party = await makeParty(server);
  user = await party.addUser({
    givenName: 'Ada',
    phone: '+4740612345',
    address: { locality: 'Tromsø' },
  });
});

const open = async (parameters, browser = browserAgent(server.url)) =>
  browser.open((await party.begin(parameters)).url);
const userInfo = ({ access_token }) =>
  oidc.fetchUserInfo(party.config, access_token, user.id);

/** A browser that has logged in, with the claims of that login. */
async function loggedIn() {
  const browser = browserAgent(server.url);
  const tokens = await party.logIn(user, {}, browser);
  return { browser, tokens, first: tokens.claims() };
}

it('oidcc-server, oidcc-idtoken-signature and oidcc-ensure-request-with-valid-pkce-succeeds', async () => {
  const { tokens, first } = await loggedIn();
  const { keys } = await ok(server.anyone.get('/.well-known/jwks.json'));
  const { kid, alg } = decodeProtectedHeader(tokens.id_token);
  expect(keys.find((key) => key.kid === kid).alg).toBe(alg);
  expect(alg).toBe('RS256');
  expect(first).toMatchObject({
    iss: server.url,
    sub: user.id,
    aud: party.app.id,
    sid: expect.any(String),
  });
});

it('oidcc-server-client-secret-post', async () => {
  const config = await discover(server, party.app, oidc.ClientSecretPost);
  const back = await open(
    { code_challenge: '', code_challenge_method: '', state: '', nonce: '' },
    (await loggedIn()).browser,
  );
  expect(
    (await oidc.authorizationCodeGrant(config, back.url)).claims().sub,
  ).toBe(user.id);
});

it('oidcc-response-type-missing', async () => {
  const { url } = await party.begin();
  url.searchParams.delete('response_type');
  expect(queryOf(await browserAgent(server.url).open(url)).error).toBe(
    'invalid_request',
  );
});

it('oidcc-userinfo-get, oidcc-userinfo-post-header and oidcc-userinfo-post-body', async () => {
  const { access_token } = (await loggedIn()).tokens;
  const bearer = server.as(access_token);
  for (const pending of [
    bearer.get('/userinfo'),
    bearer.post('/userinfo'),
    bearer.post('/userinfo', new URLSearchParams()),
    bearer.post('/userinfo', {}),
    postForm(server, '/userinfo', { access_token }),
  ]) {
    expect(await pending).toMatchObject({
      status: 200,
      headers: { 'content-type': expect.stringMatching(/^application\/json/) },
      body: { sub: user.id },
    });
  }
});

it('oidcc-ensure-request-without-nonce-succeeds-for-code-flow', async () => {
  const { url, redeem } = await party.begin();
  url.searchParams.delete('nonce');
  const back = await (await loggedIn()).browser.open(url);
  expect(
    (await redeem(back, { expectedNonce: undefined })).claims(),
  ).not.toHaveProperty('nonce');
});

it.each([
  ['oidcc-scope-profile', 'openid profile', ['given_name']],
  ['oidcc-scope-email', 'openid email', ['email']],
  ['oidcc-scope-address', 'openid address', ['address']],
  ['oidcc-scope-phone', 'openid phone', ['phone_number']],
  [
    'oidcc-scope-all',
    'openid profile email address phone',
    ['given_name', 'email', 'address', 'phone_number'],
  ],
  ['oidcc-alternate-happy-flow', 'email openid', ['email']],
])('%s', async (_name, scope, expected) => {
  const claims = await userInfo(await party.logIn(user, { scope }));
  expect(
    ['given_name', 'email', 'address', 'phone_number'].filter(
      (name) => name in claims,
    ),
  ).toEqual(expected);
});

it.each([
  ['oidcc-display-page', { display: 'page' }],
  ['oidcc-display-popup', { display: 'popup' }],
  ['oidcc-ensure-request-with-unknown-parameter-succeeds', { extra: 'foobar' }],
  ['oidcc-login-hint', { login_hint: 'someone@people.test' }],
  ['oidcc-ui-locales', { ui_locales: 'se' }],
  ['oidcc-claims-locales', { claims_locales: 'se' }],
  ['oidcc-ensure-request-with-acr-values-succeeds', { acr_values: '1 2' }],
  [
    'oidcc-claims-essential',
    { claims: '{"userinfo":{"name":{"essential":true}}}' },
  ],
])('%s', async (_name, parameters) => {
  expect((await userInfo(await party.logIn(user, parameters))).sub).toBe(
    user.id,
  );
});

it.each([
  ['oidcc-prompt-login', { prompt: 'login' }],
  ['oidcc-max-age-1', { max_age: '1' }],
])('%s', async (_name, parameters) => {
  const { browser, first } = await loggedIn();
  await eventually(() => Date.now() / 1000 >= first.auth_time + 2);
  const { url, redeem } = await party.begin(parameters);
  const page = await browser.open(url);
  expect(isLoginPage(page)).toBe(true);
  const second = (await redeem(await passPages(browser, page, user))).claims();
  expect(second.auth_time).toBeGreaterThan(first.auth_time);
});

it('oidcc-prompt-none-not-logged-in', async () => {
  expect(queryOf(await open({ prompt: 'none', state: 'kept' }))).toMatchObject({
    error: 'login_required',
    state: 'kept',
  });
});

it.each([
  ['oidcc-prompt-none-logged-in', () => ({ prompt: 'none' })],
  ['oidcc-max-age-10000', () => ({ max_age: '10000' })],
  [
    'oidcc-id-token-hint',
    ({ id_token }) => ({ prompt: 'none', id_token_hint: id_token }),
  ],
])('%s', async (_name, parametersFor) => {
  const { browser, tokens, first } = await loggedIn();
  const { url, redeem } = await party.begin(parametersFor(tokens));
  const { sub, auth_time } = first;
  expect((await redeem(await browser.open(url))).claims()).toMatchObject({
    sub,
    auth_time,
  });
});

it('oidcc-codereuse, and the revocation that oidcc-codereuse-30seconds looks for', async () => {
  const { url, redeem } = await party.begin();
  const back = await (await loggedIn()).browser.open(url);
  const tokens = await redeem(back);
  await expect(redeem(back)).rejects.toMatchObject({
    status: 400,
    error: 'invalid_grant',
  });
  await expect(userInfo(tokens)).rejects.toMatchObject({ status: 401 });
});

it('oidcc-ensure-registered-redirect-uri', async () => {
  expect((await open({ redirect_uri: `${CALLBACK}/other` })).status).toBe(400);
});

it('oidcc-ensure-post-request-succeeds', async () => {
  const { url, redeem } = await party.begin();
  const browser = browserAgent(server.url);
  const page = await browser.post('/authorize', url.searchParams, 'cross-site');
  expect(
    (await redeem(await passPages(browser, page, user))).claims().sub,
  ).toBe(user.id);
});

const request = new UnsecuredJWT({ redirect_uri: CALLBACK }).encode();

it.each([
  [
    'oidcc-request-uri-unsigned-supported-correctly-or-rejected-as-unsupported',
    { request_uri: 'https://shop.test/request' },
    'request_uri_not_supported',
  ],
  [
    'oidcc-unsigned-request-object-supported-correctly-or-rejected-as-unsupported',
    { request },
    'request_not_supported',
  ],
])('%s', async (_name, parameters, error) => {
  expect(queryOf(await open(parameters)).error).toBe(error);
});

it('oidcc-ensure-request-object-with-redirect-uri', async () => {
  expect(
    (await open({ request, redirect_uri: `${CALLBACK}/other` })).status,
  ).toBe(400);
});

it('oidcc-refresh-token', async () => {
  const tokens = await party.logIn(user, {
    scope: 'openid offline_access',
    prompt: 'consent',
  });
  const other = await makeParty(server, { pool: party.app.pool });
  await expect(
    oidc.refreshTokenGrant(other.config, tokens.refresh_token),
  ).rejects.toMatchObject({ error: 'invalid_grant' });
  const refreshed = await oidc.refreshTokenGrant(
    party.config,
    tokens.refresh_token,
  );
  const { iss, sub, aud, auth_time } = tokens.claims();
  expect(refreshed.claims()).toMatchObject({ iss, sub, aud, auth_time });
  expect(refreshed.access_token).not.toBe(tokens.access_token);
  expect((await userInfo(refreshed)).sub).toBe(user.id);
});

describe('behind https', () => {
  const issuer = 'https://id.shop.test';
  const secure = useServer(async () => ({
    PORT: await freePort(),
    PUBLIC_URL: issuer,
  }));

  it('oidcc-discovery-endpoint-verification', async () => {
    const { headers, body } = await secure.anyone.get(
      '/.well-known/openid-configuration',
    );
    expect(headers['content-type']).toMatch(/^application\/json/);
    expect(body).toMatchObject({
      issuer,
      response_types_supported: ['code'],
      subject_types_supported: ['public'],
      id_token_signing_alg_values_supported: ['RS256'],
      scopes_supported: expect.arrayContaining(['openid']),
      claims_supported: expect.arrayContaining(['sub']),
      grant_types_supported: expect.arrayContaining(['authorization_code']),
    });
    const endpoints = Object.entries(body).filter(([name]) =>
      /_(endpoint|uri)$/.test(name),
    );
    expect(endpoints.map(([, url]) => url.replace(issuer, '')).sort()).toEqual([
      '/.well-known/jwks.json',
      '/authorize',
      '/device-authorization',
      '/introspect',
      '/logout',
      '/par',
      '/register',
      '/revoke',
      '/token',
      '/userinfo',
    ]);
    const { keys } = await ok(secure.anyone.get('/.well-known/jwks.json'));
    expect(keys.map(({ kty, kid, d }) => [kty, typeof kid, d]).sort()).toEqual([
      ['EC', 'string', undefined],
      ['RSA', 'string', undefined],
    ]);
  });
});
