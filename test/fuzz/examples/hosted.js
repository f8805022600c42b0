import { ok } from '../../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../../support/make.js';
import { RETURN } from '../../support/social.js';
import {
  activation,
  browserOn,
  queryIn,
  resetToken,
  verifyToken,
} from '../browser.js';
import { makeLoginTenant } from '../login-tenant.js';
import { makeCodeFlow } from './oidc.js';

const APP = '/hosted/*';
const ACCOUNT = `${APP}/account`;
const SECURITY = `${ACCOUNT}/security`;
const newPassword = 'a borrowed oilskin';

export async function hosted(harness) {
  const fullTenant = await makeLoginTenant(harness);
  const { ids, user, app } = fullTenant;
  const browser = browserOn(harness);
  await browser.logIn(ids.app, user);
  return {
    headers: browser.headers(),
    isForm: true,
    keys: [app.secretKey, user.token, browser.headers().cookie.split('=')[1]],
    names: {
      hosted: ids.app,
      addresses: ids.identity,
      sessions: ids.session,
      shares: ids.share,
      apps: ids.app,
      social: 'github',
      providers: 'github',
    },
    examples: {
      ...(await signUp(harness, fullTenant)),
      ...logins(harness, fullTenant),
      ...mailed(harness, fullTenant),
      ...account(fullTenant),
      ...security(harness, fullTenant),
      ...(await forApps(harness)),
    },
  };
}

async function signUp(harness, { ids }) {
  const properties = {
    seats: { type: 'integer' },
    crew: { type: 'array', uniqueItems: true },
    boat: { type: 'object' },
    flag: { enum: ['IS', { other: true }] },
  };
  const strict = await makeApp(harness.server, {
    activation: 'returned',
    attributeSchema: { properties, required: Object.keys(properties) },
  });
  const pending = async () => ({ body: await activation(harness, ids.app) });
  return {
    [`POST ${APP}/sign-up`]: {
      params: [strict.id],
      body: {
        ...{ email: newEmail(), password: PASSWORD, name: 'Ilse' },
        ...{ 'attributes.seats': '2', 'attributes.crew': 'Ari\nRuna' },
        ...{ 'attributes.boat': '{}', 'attributes.flag': 'IS' },
      },
    },
    [`POST ${APP}/sign-up/code`]: pending,
    [`GET ${APP}/activate`]: { query: { user: ids.user, code: 'unread' } },
    [`POST ${APP}/activate`]: pending,
  };
}

function logins(harness, { ids, user, passkeyLogin, secondStep }) {
  const query = { next: `/hosted/${ids.app}/account`, hint: 'ilse' };
  return {
    [`GET ${APP}/login`]: { query },
    [`POST ${APP}/login`]: {
      query,
      body: { identifier: user.email, password: PASSWORD },
    },
    [`POST ${APP}/login/passkey`]: async () => ({ body: await passkeyLogin() }),
    [`POST ${APP}/second-factor`]: async () => ({ body: await secondStep() }),
    [`GET ${APP}/social`]: () =>
      backFromProvider(browserOn(harness), `/hosted/${ids.app}/social/github`),
  };
}

async function backFromProvider(browser, start) {
  const url = await browser.leadsTo(await browser.consent(start, {}));
  return { url, query: queryIn(url), headers: browser.headers() };
}

function mailed(harness, { ids, user, borrower }) {
  const reset = async (who) => ({
    token: await resetToken(harness, ids.app, who),
  });
  const verify = async () => ({
    query: { token: await verifyToken(harness, user) },
  });
  return {
    [`POST ${APP}/password-reset`]: { body: { email: newEmail() } },
    [`GET ${APP}/password-reset/confirm`]: async () => ({
      query: await reset(user),
    }),
    [`POST ${APP}/password-reset/confirm`]: async () => ({
      query: await reset(borrower),
      body: { newPassword },
    }),
    [`GET ${APP}/verify`]: verify,
    [`POST ${APP}/verify`]: verify,
  };
}

function account({ ids, user, admin, passkeyUser }) {
  const address = { 'address.locality': 'Höfn', 'address.country': 'IS' };
  return {
    [`POST ${ACCOUNT}/profile`]: {
      query: { user: user.id },
      body: { nickname: 'Changed' },
    },
    [`POST ${ACCOUNT}/postal-address`]: { body: address },
    [`POST ${ACCOUNT}/addresses/email`]: { body: { email: newEmail() } },
    [`POST ${ACCOUNT}/addresses/phone`]: { body: { phone: '+3545550142' } },
    [`POST ${ACCOUNT}/addresses/username`]: { body: { username: 'ilse' } },
    async [`POST ${ACCOUNT}/addresses/*/primary`]() {
      await ok(
        admin.post(`${user.href}/identity/${ids.identity}/mark-verified`),
      );
      return { body: { currentPassword: PASSWORD } };
    },
    [`POST ${ACCOUNT}/shares`]: {
      body: { role: ids.role, email: passkeyUser.email },
    },
    [`POST ${ACCOUNT}/data/delete`]: { body: { confirmation: user.email } },
  };
}

function security(harness, { ids, user, newTotp, newPasskey, link }) {
  const at = `/hosted/${ids.app}/account/security`;
  /** A user who is logged in to the pages, and then gets something. */
  async function withOwn(add) {
    const owner = await makeUser(harness.server, { app: ids.app });
    const browser = browserOn(harness);
    await browser.logIn(ids.app, owner);
    const { id } = await ok(add(owner));
    return { headers: browser.headers(), params: [ids.app, id] };
  }
  const factor = async (owner) =>
    owner.post(`${owner.href}/auth-factor`, await newTotp(owner));
  return {
    [`POST ${SECURITY}/password`]: {
      body: { currentPassword: PASSWORD, newPassword },
    },
    [`POST ${SECURITY}/totp`]: async () => ({ body: await newTotp(user) }),
    [`POST ${SECURITY}/passkey`]: async () => ({
      body: await newPasskey(user),
    }),
    [`POST ${SECURITY}/codes`]: () => withOwn(factor),
    [`POST ${SECURITY}/factors/*/remove`]: () => withOwn(factor),
    [`POST ${SECURITY}/links/*/remove`]: () => withOwn(link),
    async [`GET ${SECURITY}/providers`]() {
      const browser = browserOn(harness);
      await browser.logIn(ids.app, user);
      return backFromProvider(browser, `${at}/providers/github`);
    },
  };
}

async function forApps(harness) {
  const app = await makeApp(harness.server, {
    redirectUris: [RETURN],
    postLogoutRedirectUris: [RETURN],
    allowDeviceFlow: true,
  });
  const { after, client, decision, tokens } = await makeCodeFlow(harness, app);
  const { headers } = await after(0);
  const query = {
    client_id: app.id,
    id_token_hint: tokens.id_token,
    post_logout_redirect_uri: RETURN,
    state: 'kept',
  };
  const { user_code } = await ok(
    harness.server.anyone.post(
      '/device-authorization',
      new URLSearchParams({ ...client, scope: 'openid' }),
    ),
  );
  return {
    'GET /device': { headers, query: { user_code } },
    'POST /device': { headers, body: { user_code } },
    'POST /device/decision': { headers, query: { user_code }, body: decision },
    'GET /interaction/*': () => after(1),
    'POST /interaction/*': async () => ({
      ...(await after(1)),
      body: decision,
    }),
    'GET /logout': { headers, query },
    'POST /logout': { headers, body: query },
    'POST /logout/confirm': { headers, query },
  };
}
