import * as oidc from 'openid-client';
import { CALLBACK, partyOf } from '../oidc/relying-party.js';
import {
  all,
  giveRoles,
  lend,
  makeApiKey,
  makeAppKey,
  makeRole,
} from '../support/access.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { addUser, makeAdmin, makeUser } from '../support/make.js';
import { logInToPages } from '../support/page-client.js';

// Each credential has all the privileges that its kind can have, so that only the boundary
// between tenants can cause a refusal.

const ADMIN = all('admin');
const APP_POWERS = all('write-users', 'write-access', 'read-log');

const tokenIn = async (pending) => (await ok(pending)).accessToken;

async function issuedTo(server, fields) {
  const id = await addUser(server, { ...fields, email: undefined });
  const path = `/user/${id}/access-token`;
  return tokenIn(server.admin.post(path, { carrier: 'lasting' }));
}

async function deviceKey(server, tenant) {
  const fields = { kind: 'device', clientId: tenant, email: undefined };
  const href = `/user/${await addUser(server, { tenant, ...fields })}`;
  await ok(server.admin.put(`${href}/privileges`, ADMIN));
  return (await makeApiKey(server, { ...server.admin, href })).token;
}

async function sharedKey(server, { app, user }) {
  const terms = { app: app.id, shareable: true, privileges: ADMIN };
  const role = await makeRole(server, { ...terms, name: 'Stand-in' });
  await ok(giveRoles(server.admin, user, role));
  const actor = await makeUser(server, { app: app.id });
  return (await lend(server, user, actor, role)).token;
}

const logIn = (server, fields) =>
  tokenIn(server.anyone.post('/session', fields));

const tokens = {
  "a staff admin's JWT": (_server, { staff }) => staff.token,
  "a staff admin's session key": (server, { staff }) =>
    logIn(server, { ...staff.login, carrier: 'key' }),
  "a staff admin's lasting JWT": (server, { staff }) =>
    logIn(server, { ...staff.login, carrier: 'lasting' }),
  "a staff admin's API key": async (server, { staff }) =>
    (await makeApiKey(server, staff)).token,
  'a limited API key': async (server, { staff }) =>
    (await makeApiKey(server, staff, { privileges: ADMIN })).token,
  "a device's API key": (server, { tenant }) => deviceKey(server, tenant),
  "an app's public key": (_server, { app }) => app.publicKey,
  "an app's secret key": (_server, { app }) => app.secretKey,
  "an app's restricted key": async (server, { app }) =>
    (await makeAppKey(server, app, { privileges: APP_POWERS })).token,
  "an app user's JWT": (_server, { user }) => user.token,
  "an anonymous user's JWT": (server, { app }) =>
    logIn(server, { app: app.id, anonymous: true }),
  "an external user's token": (server, { app }) =>
    issuedTo(server, { app: app.id, kind: 'external' }),
  'a shared key': sharedKey,
  "a user's OAuth token": async (_server, { party, user, browser }) =>
    (await party.logIn(user, { scope: 'openid full' }, browser)).access_token,
  "an app's OAuth token": async (_server, { party }) =>
    (await oidc.clientCredentialsGrant(party.config)).access_token,
};

const cookies = {
  "a staff admin's cookie": async (server, { staff }) =>
    (await logInToPages(server, staff.login)).cookie,
  "an app user's cookie": (_server, { browser }) => cookieOf(browser),
};

export const KINDS = [...Object.keys(tokens), ...Object.keys(cookies)];

export function cookieOf({ cookies }) {
  return [...cookies.values()]
    .map(({ name, value }) => `${name}=${value}`)
    .join('; ');
}

export function withCookie(server, cookie) {
  return server.as(null, { cookie, 'sec-fetch-site': 'same-origin' });
}

/** A client for each kind of credential that a tenant and its app can have. */
export async function credentialsOf(server, { tenant, app: appId }) {
  const path = `/app/${appId}`;
  await ok(server.admin.put(path, { redirectUris: [CALLBACK] }));
  const app = await withKeys(server, await ok(server.admin.get(path)));
  const parties = {
    tenant,
    app,
    staff: await makeAdmin(server, { id: tenant }),
    user: await makeUser(server, { app: appId, privileges: ADMIN }),
    party: await partyOf(server, app),
    browser: browserAgent(server.url),
  };
  const made = {};
  for (const [kind, make] of Object.entries(tokens))
    made[kind] = server.as(await make(server, parties));
  for (const [kind, make] of Object.entries(cookies))
    made[kind] = withCookie(server, await make(server, parties));
  return made;
}

async function withKeys({ admin }, app) {
  const { key } = await ok(admin.get(app._links['secret-key'].href));
  return { ...app, secretKey: key };
}
