// The cases of the OpenID Foundation's two logout plans for providers, under their names there.
// The plans also ask for https throughout, which is the proxy's part.
import {
  createRemoteJWKSet,
  decodeProtectedHeader,
  generateKeyPair,
  jwtVerify,
  SignJWT,
  UnsecuredJWT,
} from 'jose';
import { useListeners } from '../support/listener.js';
import { useServer } from '../support/server.js';
import {
  ALLOW_LISTENERS,
  awaitNotices,
  logInWith,
  tokenIn,
} from './logout-receiver.js';
import { GOODBYE, makeParty } from './relying-party.js';

const server = useServer(ALLOW_LISTENERS);
const listen = useListeners();

const STATE = `${'a1-._~'.repeat(20)} +/=&%`;

const metadata = async () => (await makeParty(server)).config.serverMetadata();

/** Logs in, and opens the logout with the plans' usual parameters but for `change`. */
async function logOut(change = () => ({})) {
  const login = await logInWith(server, await listen());
  const { browser, tokens, config, begin } = login;
  const parameters = Object.entries({
    id_token_hint: tokens.id_token,
    post_logout_redirect_uri: GOODBYE,
    state: STATE,
    ...(await change(tokens)),
  }).filter(([, value]) => value !== undefined);
  const url = new URL(config.serverMetadata().end_session_endpoint);
  url.search = new URLSearchParams(parameters);
  const page = await browser.open(url);
  const silentError = async () => {
    const back = await browser.open((await begin({ prompt: 'none' })).url);
    return back.url.searchParams.get('error');
  };
  return { ...login, page, silentError };
}

function expectReturn({ url }, parameters) {
  expect(url.origin + url.pathname).toBe(GOODBYE);
  expect(Object.fromEntries(url.searchParams)).toEqual(parameters);
}

async function signedByStranger(tokens) {
  const { privateKey } = await generateKeyPair('RS256');
  return new SignJWT(tokens.claims())
    .setProtectedHeader(decodeProtectedHeader(tokens.id_token))
    .sign(privateKey);
}

describe('oidcc-rp-initiated-logout-certification-test-plan', () => {
  it('oidcc-rp-initiated-logout-discovery-endpoint-verification', async () => {
    expect((await metadata()).end_session_endpoint).toBe(
      `${server.url}/logout`,
    );
  });

  it.each([
    ['oidcc-rp-initiated-logout', STATE],
    ['oidcc-rp-initiated-logout-no-state', undefined],
  ])('%s: logs out and returns to the app', async (_name, state) => {
    const { page, silentError } = await logOut(() => ({ state }));
    expectReturn(page, { state });
    expect(await silentError()).toBe('login_required');
  });

  it.each([
    [
      'oidcc-rp-initiated-logout-bad-post-logout-redirect-uri',
      () => ({ post_logout_redirect_uri: 'https://shop.test/elsewhere' }),
    ],
    [
      'oidcc-rp-initiated-logout-query-added-to-post-logout-redirect-uri',
      () => ({ post_logout_redirect_uri: `${GOODBYE}?foo=bar` }),
    ],
    [
      'oidcc-rp-initiated-logout-modified-id-token-hint',
      (tokens) => ({
        id_token_hint: new UnsecuredJWT(tokens.claims()).encode(),
      }),
    ],
    [
      'oidcc-rp-initiated-logout-bad-id-token-hint',
      async (tokens) => ({ id_token_hint: await signedByStranger(tokens) }),
    ],
    [
      'oidcc-rp-initiated-logout-no-id-token-hint',
      () => ({ id_token_hint: undefined }),
    ],
  ])('%s: shows an error, and changes nothing', async (_name, change) => {
    const { page, silentError } = await logOut(change);
    expect(page.status).toBe(400);
    expect(page.headers.get('content-type')).toContain('text/html');
    expect(await silentError()).toBeNull();
  });

  it('oidcc-rp-initiated-logout-no-post-logout-redirect-uri: logs out and says so', async () => {
    const { page, silentError } = await logOut(() => ({
      post_logout_redirect_uri: undefined,
    }));
    expect(page.text).toContain('You are logged out');
    expect(await silentError()).toBe('login_required');
  });

  it.each([
    ['oidcc-rp-initiated-logout-no-params', undefined],
    ['oidcc-rp-initiated-logout-only-state', STATE],
  ])('%s: asks, logs out and says so', async (_name, state) => {
    const { page, browser, silentError } = await logOut(() => ({
      id_token_hint: undefined,
      post_logout_redirect_uri: undefined,
      state,
    }));
    expect(await silentError()).toBeNull();
    const [, action] = /action="([^"]+)"/.exec(page.text);
    const { status, text } = await browser.post(action, {});
    expect([status, text]).toEqual([
      200,
      expect.stringContaining('You are logged out'),
    ]);
    expect(await silentError()).toBe('login_required');
  });
});

describe('oidcc-backchannel-rp-initiated-logout-certification-test-plan', () => {
  it('oidcc-backchannel-logout-discovery-endpoint-verification', async () => {
    expect(await metadata()).toMatchObject({
      backchannel_logout_supported: true,
      backchannel_logout_session_supported: true,
      end_session_endpoint: `${server.url}/logout`,
    });
  });

  it('oidcc-backchannel-rp-initiated-logout: also posts a valid logout token', async () => {
    const { page, listener, config, about, silentError } = await logOut();
    expectReturn(page, { state: STATE });
    await awaitNotices(listener);
    const [request] = listener.requests;
    expect(request).toMatchObject({
      method: 'POST',
      url: '/logout?from=hallpass',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: `logout_token=${tokenIn(request)}`,
    });
    const { issuer, jwks_uri } = config.serverMetadata();
    const { payload } = await jwtVerify(
      tokenIn(request),
      createRemoteJWKSet(new URL(jwks_uri)),
      { typ: 'logout+jwt', algorithms: ['RS256'], maxTokenAge: 120 },
    );
    expect(payload).toEqual({
      ...about,
      iss: issuer,
      iat: payload.exp - 120,
      exp: expect.any(Number),
      jti: expect.any(String),
      events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
    });
    expect(await silentError()).toBe('login_required');
  });
});
