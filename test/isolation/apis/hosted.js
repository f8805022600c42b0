import * as oidc from 'openid-client';
import { addTotp } from '../../factors/support.js';
import { makeAccountPageUser, makeRole } from '../../hosted/account-support.js';
import { CALLBACK, makeParty, passPages } from '../../oidc/relying-party.js';
import { ok } from '../../support/client.js';
import {
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../../support/make.js';
import { cookieOf, withCookie } from '../credentials.js';

// The hosted pages and OpenID Connect.

async function populate(server) {
  const tenant = (await makeTenant(server)).id;
  const party = await makeParty(server, { tenant, allowDeviceFlow: true });
  const { app } = party;
  const user = await makeAccountPageUser(server, app);
  const { cookie, ...protocol } = await beginProtocol(party, user);
  const pending = await ok(
    server.anyone.post('/sign-up', {
      app: app.id,
      email: newEmail(),
      password: PASSWORD,
    }),
  );
  return {
    tenant,
    app: app.id,
    ids: {
      app: app.id,
      user: user.id,
      email: user.email,
      session: user.session.id,
      pending: pending.id,
      ...protocol,
      ...(await beginDevice(party, user)),
      ...(await makeUserResources(server, app, user)),
    },
    proofs: { activationCode: pending.activationCode },
    owners: {
      owner: withCookie(server, cookie),
      app: { ...server.anyone, token: app.secretKey },
    },
  };
}

/** Tokens, a code that has yet to be redeemed, and a request that waits for consent. */
async function beginProtocol(party, user) {
  const { agent } = user;
  const tokens = await party.logIn(user, {}, agent);
  const plain = { code_challenge: '', code_challenge_method: '' };
  const back = await passPages(
    agent,
    await agent.open((await party.begin(plain)).url),
    user,
  );
  const waiting = await agent.open(
    (await party.begin({ scope: 'openid full' })).url,
  );
  return {
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token,
    code: back.url.searchParams.get('code'),
    interaction: waiting.url.pathname.split('/').at(-1),
    cookie: cookieOf(agent),
  };
}

/** The code of a device that the user has let in, and of one that waits. */
async function beginDevice({ config }, user) {
  const begin = () =>
    oidc.initiateDeviceAuthorization(config, { scope: 'openid' });
  const { device_code, user_code } = await begin();
  await user.agent.post(`/device/decision?user_code=${user_code}`, {
    decision: 'allow',
    user: user.id,
  });
  return { deviceCode: device_code, userCode: (await begin()).user_code };
}

async function makeUserResources(server, app, user) {
  const friend = await makeUser(server, { app: app.id });
  const role = await makeRole(server, app);
  const terms = { role: role.id, actor: friend.id };
  const address = { email: newEmail() };
  const { id: identity } = await ok(
    user.post(`${user.href}/identity`, address),
  );
  await ok(
    server.admin.post(`${user.href}/identity/${identity}/mark-verified`),
  );
  return {
    identity,
    friend: friend.email,
    role: (await makeRole(server, app, 'Spare')).id,
    share: (await ok(user.post(`${user.href}/share`, terms))).id,
    factor: (await addTotp(user)).id,
  };
}

const ACCOUNT = '/hosted/{ownApp}/account';
const asApp = (path, fields) => [
  'POST',
  path,
  { client_id: '{ownApp}', client_secret: '{credential}', ...fields },
  { as: 'app' },
];

const withIds = [
  ['GET', `${ACCOUNT}/addresses/{identity}/primary`],
  ...[
    'addresses/{identity}/verify',
    'addresses/{identity}/primary',
    'addresses/{identity}/remove',
    'security/links/{identity}/remove',
    'security/factors/{factor}/remove',
    'sessions/{session}/end',
    'shares/{share}/end',
    'apps/{app}/withdraw',
  ].map((path) => [
    'POST',
    `${ACCOUNT}/${path}`,
    { currentPassword: PASSWORD },
  ]),
  ['POST', `${ACCOUNT}/shares`, { role: '{role}', email: '{friend}' }],
  [
    'POST',
    '/hosted/{ownApp}/activate',
    { user: '{pending}', code: '{activationCode}', password: PASSWORD },
  ],
  [
    'POST',
    '/hosted/{ownApp}/login',
    { identifier: '{email}', password: PASSWORD },
  ],
  ['GET', '/authorize/{interaction}'],
  asApp('/token', { grant_type: 'client_credentials', client_id: '{app}' }),
  asApp('/token', {
    grant_type: 'refresh_token',
    refresh_token: '{refreshToken}',
  }),
  asApp('/token', {
    grant_type: 'authorization_code',
    code: '{code}',
    redirect_uri: CALLBACK,
  }),
  asApp('/token', {
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    device_code: '{deviceCode}',
  }),
  asApp('/device-authorization', { client_id: '{app}', scope: 'openid' }),
  asApp('/par', {
    client_id: '{app}',
    response_type: 'code',
    scope: 'openid',
    redirect_uri: CALLBACK,
  }),
  asApp('/introspect', { token: '{accessToken}' }),
  asApp('/introspect', { token: '{refreshToken}' }),
  asApp('/revoke', { token: '{accessToken}' }),
  asApp('/revoke', { token: '{refreshToken}' }),
];

const authorization = `client_id={app}&response_type=code&scope=openid&prompt=none&redirect_uri=${CALLBACK}`;

const open = [
  ['GET', '/interaction/{interaction}'],
  ['POST', '/interaction/{interaction}', { decision: 'allow', user: '{user}' }],
  ['GET', `/authorize?${authorization}`],
  ['POST', '/authorize', { client_id: '{app}' }],
  ['POST', '/device', { user_code: '{userCode}' }],
  [
    'POST',
    '/device/decision?user_code={userCode}',
    { decision: 'allow', user: '{user}' },
  ],
  ['GET', '/logout?client_id={app}'],
  ['POST', '/logout', { client_id: '{app}' }],
  ['POST', '/logout/confirm?client_id={app}', {}],
];

/** Every page of an app is open to anyone. One that takes a further id must also be in `withIds`. */
function pagesIn(routes) {
  return routes
    .filter(({ url }) => url.startsWith('/hosted/:app/'))
    .map(({ method, url }) => [
      method,
      url
        .replace(':app', '{app}')
        .replace(':id', '{identity}')
        .replace(/:\w+/, 'github'),
      method === 'GET' ? undefined : {},
    ]);
}

export default {
  populate,
  withIds,
  requests: (routes) => ({ open: [...open, ...pagesIn(routes)] }),
  withoutIds: [
    ['POST', '/userinfo', {}],
    ['POST', '/register', {}],
  ],
  prepare: ({ body }) => ({
    body: body && new URLSearchParams(body),
    headers: { 'sec-fetch-site': 'same-origin' },
  }),
};
