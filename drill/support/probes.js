import assert from 'node:assert/strict';
import { JSON_API, USERS } from '../../test/jazer/support.js';
import { makeParty } from '../../test/oidc/relying-party.js';
import { browserAgent } from '../../test/support/browser-agent.js';
import { ok } from '../../test/support/client.js';
import { newEmail, PASSWORD } from '../../test/support/make.js';
import { ADMIN } from '../../test/support/server.js';
import { tokenRequest } from './single-uses.js';
import { withTimeout } from './until.js';

const UNKNOWN_KEY = 'k'.repeat(80);
const HTML = { accept: 'text/html', 'sec-fetch-site': 'same-origin' };

/** Requests to every API, each as `[name, usual status, function that sends it]`. */
export async function makeProbes(node) {
  const party = await makeParty(node);
  const user = await party.addUser();
  const browser = browserAgent(node.url);
  const tokens = await party.logIn(user, {}, browser);
  const { url: authorize } = await party.begin();
  const cookie = [...browser.cookies.values()]
    .map(({ name, value }) => `${name}=${value}`)
    .join('; ');
  const { accessToken: adminKey } = await ok(
    node.anyone.post('/session', {
      identifier: 'admin',
      password: ADMIN.password,
      carrier: 'key',
    }),
  );
  const context = { node, app: party.app, user, tokens, authorize, cookie };
  return [hal, otherApis, oidc, pages].flatMap((list) =>
    list({ ...context, adminKey }),
  );
}

/**
 * Sends all probes at once. `allowed` maps a probe's usual status to the statuses that are
 * acceptable.
 */
export async function checkProbes(probes, allowed) {
  const answers = await withTimeout(
    'every API to answer',
    Promise.all(probes.map(([, , send]) => send())),
  );
  const wrong = probes.flatMap(([name, usual], index) => {
    const { status, headers, text } = answers[index];
    if (!allowed(usual).includes(status))
      return `${name}: ${status} ${text.slice(0, 200)}`;
    if (status !== 503) return [];
    if (!headers['retry-after']) return `${name}: no Retry-After`;
    return headers['set-cookie'] ? `${name}: a cookie was changed` : [];
  });
  assert.deepEqual(wrong, []);
}

function hal({ node, app, user, adminKey }) {
  const { anyone } = node;
  const unknownLogin = () => ({ ...user.login, identifier: newEmail() });
  const refresh = { refreshToken: UNKNOWN_KEY };
  return [
    ['readiness', 200, () => anyone.get('/ready')],
    ['HAL JWT', 200, () => user.get('/session/current')],
    ['HAL session key', 200, () => node.as(adminKey).get('/user?q=some')],
    ['HAL app key', 200, () => node.as(app.secretKey).get(user.href)],
    ['HAL unknown key', 401, () => node.as(UNKNOWN_KEY).get('/me')],
    ['HAL login', 201, () => anyone.post('/session', user.login)],
    ['HAL wrong login', 401, () => anyone.post('/session', unknownLogin())],
    ['HAL wrong refresh', 401, () => anyone.post('/session/refresh', refresh)],
    ['HAL export', 200, () => node.admin.get(`/app/${app.id}/export`)],
  ];
}

function otherApis({ node, app, user, adminKey }) {
  const { anyone } = node;
  const login = { email: user.email, password: PASSWORD };
  const staff = { username: 'admin', password: ADMIN.password };
  const appServer = node.as(app.secretKey);
  const jazer = {
    accept: JSON_API,
    'api-key': app.secretKey,
    'application-id': app.id,
  };
  return [
    ['EVRYTHNG key', 200, () => node.as(adminKey).get('/access')],
    [
      'EVRYTHNG login',
      201,
      () => node.as(app.publicKey).post('/auth/evrythng', login),
    ],
    ['Everyware token', 200, () => node.admin.get('/_/users')],
    ['Everyware login', 200, () => anyone.post('/authentication/user', staff)],
    ['Jazer key', 200, () => anyone.get(USERS, jazer)],
    ['Userms token', 200, () => appServer.get('/api/v1/users')],
    [
      'Userms login',
      200,
      () => appServer.post('/api/v1/users/authenticate', login),
    ],
    [
      'Userms staff',
      200,
      () => anyone.post('/clients/sign_in', { client: ADMIN }),
    ],
  ];
}

function oidc({ node, app, tokens, authorize, cookie }) {
  const { anyone } = node;
  const grant = tokenRequest(app, { grant_type: 'client_credentials' });
  const about = (token) =>
    new URLSearchParams({
      token,
      client_id: app.id,
      client_secret: app.secretKey,
    });
  const start = authorize.pathname + authorize.search;
  return [
    ['OIDC keys', 200, () => anyone.get('/.well-known/jwks.json')],
    ['OIDC authorize', 303, () => anyone.get(start, { ...HTML, cookie })],
    ['OIDC token', 200, () => grant(node)],
    ['OIDC userinfo', 200, () => node.as(tokens.access_token).get('/userinfo')],
    [
      'OIDC introspect',
      200,
      () => anyone.post('/introspect', about(tokens.access_token)),
    ],
    ['OIDC revoke', 200, () => anyone.post('/revoke', about(UNKNOWN_KEY))],
  ];
}

function pages({ node, app, user, cookie }) {
  const browser = node.as(undefined, HTML);
  const hosted = `/hosted/${app.id}`;
  const form = new URLSearchParams({
    identifier: user.email,
    password: PASSWORD,
  });
  return [
    ['login page', 200, () => browser.get(`${hosted}/login`)],
    ['login form', 303, () => browser.post(`${hosted}/login`, form)],
    ['account page', 200, () => browser.get(`${hosted}/account`, { cookie })],
    ['API browser', 200, () => node.admin.get('/user', HTML)],
  ];
}
