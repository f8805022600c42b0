import { fetchText, FIREBASE, sample } from '../../import/support.js';
import { ok } from '../../support/client.js';
import { everyRequest } from '../../support/every-request.js';
import { newEmail, PASSWORD } from '../../support/make.js';
import { RETURN } from '../../support/social.js';
import {
  activation,
  bearer,
  browserOn,
  queryIn,
  resetToken,
  socialStart,
  verifyToken,
} from '../browser.js';
import { makeLoginTenant } from '../login-tenant.js';

export async function hal(harness) {
  const fullTenant = await makeLoginTenant(harness);
  const { ids, admin, app } = fullTenant;
  const openApi = await ok(admin.get('/openapi.json'));
  return {
    headers: bearer(admin.token),
    keys: [
      admin.token,
      fullTenant.user.token,
      fullTenant.sharedKey,
      app.secretKey,
    ],
    names: {
      ...ids,
      assets: 'style.css',
      'social-login': 'github',
    },
    examples: {
      ...byIds(ids, everyRequest(openApi)),
      ...asUser(fullTenant),
      'GET /metrics': { headers: bearer(harness.metricsToken) },
      'POST /app/*/import': imports(harness, fullTenant),
      ...logins(harness, fullTenant),
      ...factors(fullTenant),
      ...mailed(harness, fullTenant),
      ...social(harness, fullTenant),
    },
  };
}

/** For each route, the first request of `every-request.js` that names only this tenant's ids. */
function byIds(ids, { onResources, withoutIds }) {
  const fill = (text) => text.replace(/\{(\w+)\}/g, (_, name) => ids[name]);
  const plain = [
    ...onResources,
    ...withoutIds.filter(([, , body]) => body),
  ].filter((one) => !JSON.stringify(one).includes('{own'));
  return Object.fromEntries(
    plain.toReversed().map(([method, url, body]) => {
      const [path] = url.split('?');
      const example = {
        params: (path.match(/\{\w+\}/g) ?? []).map(fill),
        body: body && JSON.parse(fill(JSON.stringify(body))),
      };
      return [`${method} ${path.replace(/\{\w+\}/g, '*')}`, example];
    }),
  );
}

function asUser({ ids, user, app }) {
  const headers = bearer(user.token);
  const rules = [{ path: '/boats/[^/]+', access: 'r' }];
  const privileges = { '*': ['moor'] };
  return {
    'POST /user/*/share': {
      headers,
      body: { role: ids.role, actor: ids.external },
    },
    'POST /user/*/api-key': {
      headers,
      body: { name: 'Added', rules, privileges },
    },
    'PATCH /group/*': {
      body: { operation: 'add-member', memberHref: ids.borrower },
    },
    'DELETE /app/*': { query: { recursive: 'true' } },
    'DELETE /app/current': { headers: bearer(app.secretKey) },
    'GET /user': { query: { app: ids.app, namePrefix: 's' } },
  };
}

/** One record of each export that is JSON, so that each format's reader gets bad values. */
function imports({ server }, { admin, ids }) {
  const whole = (name) => ({ body: JSON.parse(sample(name)) });
  const firstLine = (text) => ({
    body: JSON.parse(String(text).split('\n')[0]),
  });
  const { secrets, ...query } = FIREBASE;
  const headers = {
    ...bearer(admin.token),
    'import-secrets': String(new URLSearchParams(secrets)),
  };
  const exported = () =>
    fetchText(server, admin, `/app/${ids.app}/export?hashes=true`);
  return [
    ...['auth0-import', 'django', 'evrythng', 'keycloak-realm'].map((name) =>
      whole(`${name}.json`),
    ),
    { ...whole('firebase.json'), query, headers },
    firstLine(sample('userms.jsonl')),
    async () => ({
      ...firstLine((await exported()).text),
      params: [(await ok(admin.post('/app', { name: 'Empty' }))).id],
    }),
  ];
}

function logins(harness, { ids, user, admin }) {
  const account = { email: newEmail(), password: PASSWORD };
  // The set-up link is void once there is an admin.
  const setUp = { token: 'spent' };
  return {
    'GET /setup': { query: setUp, isRefused: true },
    'POST /setup': { body: { ...setUp, ...account }, isRefused: true },
    'POST /sign-up': { body: { app: ids.app, ...account } },
    'POST /session': { body: user.login },
    'POST /session/refresh': {
      body: { refreshToken: user.session.refreshToken },
    },
    'GET /activate': { query: { user: ids.user, code: 'unread' } },
    'POST /activate': async () => ({
      body: await activation(harness, ids.app),
    }),
    'GET /user/*/activation': async () => ({
      params: [(await activation(harness, ids.app)).user],
    }),
    async 'POST /exchange-one-time-token'() {
      const { token } = await ok(admin.post(`${user.href}/one-time-token`));
      return { body: { token } };
    },
  };
}

function factors({ user, passkeyUser, secondStep, passkeyLogin, newPasskey }) {
  return {
    'POST /user/*/auth-factor': async () => ({
      headers: bearer(user.token),
      body: await newPasskey(user),
    }),
    'POST /user/*/auth-factor/offer': {
      headers: bearer(user.token),
      body: { type: 'totp' },
    },
    'POST /user/*/recovery-codes': {
      headers: bearer(passkeyUser.token),
      params: [passkeyUser.id],
    },
    'POST /session/passkey': async () => ({ body: await passkeyLogin() }),
    'POST /session/second-step': async () => ({ body: await secondStep() }),
    async 'POST /session/second-step/offer'() {
      const { challenge } = await secondStep(passkeyUser);
      return { body: { challenge, type: 'passkey' } };
    },
  };
}

function mailed(harness, { ids, user, borrower }) {
  const reset = async (who) => ({
    token: await resetToken(harness, ids.app, who),
  });
  const verify = async () => ({ token: await verifyToken(harness, user) });
  return {
    'POST /password-reset': { body: { app: ids.app, email: newEmail() } },
    'GET /password-reset/confirm': async () => ({ query: await reset(user) }),
    'POST /password-reset/confirm': async () => ({
      body: { ...(await reset(borrower)), newPassword: 'a borrowed oilskin' },
    }),
    'GET /verify': async () => ({ query: await verify() }),
    'POST /verify': async () => ({ body: await verify() }),
  };
}

function social(harness, { ids: { app }, user, facebookToken }) {
  return {
    'GET /social-login': { query: { app } },
    'GET /social-login/*': { query: { app, redirect_uri: RETURN } },
    async 'GET /social-login/*/callback'() {
      const browser = browserOn(harness);
      const query = queryIn(await browser.consent(socialStart(app)));
      return { query, headers: browser.headers() };
    },
    async 'POST /social-login'() {
      const browser = browserOn(harness);
      const callback = await browser.consent(socialStart(app));
      const { code } = queryIn(await browser.leadsTo(callback));
      return { body: { app, code } };
    },
    'POST /user/*/provider': {
      headers: bearer(user.token),
      body: { facebookToken: facebookToken() },
    },
  };
}
