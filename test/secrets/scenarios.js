import bcrypt from 'bcrypt';
import * as oidc from 'openid-client';
import { Secret } from 'otpauth';
import {
  addPasskey,
  addTotp,
  challengeFor,
  finish,
  originOf,
} from '../factors/support.js';
import { accountBrowser } from '../hosted/account-support.js';
import { FIREBASE, jsonLines, makePool, sample } from '../import/support.js';
import { credentialsOf } from '../isolation/credentials.js';
import { makeParty } from '../oidc/relying-party.js';
import { makeApi } from '../oidc/support.js';
import { wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import {
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { providerNames } from '../support/providers/index.js';
import {
  browserOn,
  logInThrough,
  makeSocialApp,
  newPkce,
} from '../support/social.js';
import { V1 } from '../userms/support.js';

// Each scenario uses some kinds of secret, rightly and wrongly. `note` registers a secret
// that `traffic.js` would not recognise, and returns it.

const WRONG = 'a near miss, "ö" & all';

export async function keys({ server }) {
  const tenant = (await makeTenant(server)).id;
  const app = await makeApp(server, { tenant });
  const callers = await credentialsOf(server, { tenant, app: app.id });
  for (const caller of Object.values(callers)) {
    await caller.get('/session/current');
    await server.anyone.get(`/access?access_token=${caller.token}`);
    await server.anyone.get(`${V1}/users?token=${caller.token}`);
    await server.anyone.post('/authentication/apikey', {
      apiKey: caller.token,
    });
  }
  await ok(server.admin.post(`${app._links['secret-key'].href}/rotate`, {}));
  await server.as(app.secretKey).get('/me');
}

export async function passwords({ server, note }) {
  const app = await makeApp(server);
  const user = await makeUser(server, { app: app.id });
  const { email } = user;
  const misplaced = note(
    'a password typed as a name',
    'typed-in-the-wrong-box',
  );
  const { anyone } = server;
  for (const [name, password] of [
    [email, PASSWORD],
    [email, WRONG],
    [misplaced, WRONG],
  ]) {
    await anyone.post('/session', { app: app.id, identifier: name, password });
    await anyone.post('/authentication/user', { username: name, password });
    await anyone.post('/clients/sign_in', {
      client: { email: name, password },
    });
    await server
      .as(app.publicKey)
      .post('/auth/evrythng', { email: name, password });
    await server
      .as(app.secretKey)
      .post(`${V1}/users/authenticate`, { email: name, password });
    await accountBrowser(server, app).agent.post(`/hosted/${app.id}/login`, {
      identifier: name,
      password,
    });
    await ok(server.admin.post(`${user.href}/unlock`));
  }
  await anyone.post('/session', `{"password": "${PASSWORD}",`, {
    'content-type': 'application/json',
  });
  await anyone.get(`/session?password=${encodeURIComponent(WRONG)}`);
  const change = (newPassword) =>
    user.put(`${user.href}/password`, {
      currentPassword: PASSWORD,
      newPassword,
    });
  await change('too long '.repeat(20));
  await ok(change('a fresh coat of tar'));
}

export async function tokens({ server }) {
  const user = await makeUser(server);
  const { token } = await ok(user.post(`${user.href}/one-time-token`));
  const { refreshToken } = user.session;
  for (const [path, body] of [
    ['/exchange-one-time-token', { token }],
    ['/session/refresh', { refreshToken }],
  ]) {
    await ok(server.anyone.post(path, body));
    await server.anyone.post(path, body);
  }
}

export async function factors({ server, note }) {
  const user = await makeUser(server);
  const { secret, code, recoveryCodes } = await addTotp(user);
  note("a TOTP seed's bytes", Buffer.from(Secret.fromBase32(secret).bytes));
  for (const one of recoveryCodes)
    note('a recovery code without hyphens', one.replaceAll('-', ''));
  const { passkey } = await addPasskey(user, originOf(server));
  const { ticket, publicKey } = await ok(
    server.anyone.post('/session/passkey/offer', {}),
  );
  await ok(
    server.anyone.post('/session/passkey', {
      ticket,
      passkey: passkey.get(publicKey),
    }),
  );
  for (const authenticationCode of [code, recoveryCodes[0]]) {
    const challenge = await challengeFor(server, user);
    await finish(server, challenge, { authenticationCode: wrongCode(secret) });
    await ok(finish(server, challenge, { authenticationCode }));
  }
  await ok(user.post(`${user.href}/recovery-codes`));
}

export async function mail({ server, mailbox, note }) {
  const { anyone } = server;
  const app = (await makeApp(server)).id;
  const [email, second] = [newEmail(), newEmail()];
  const open = async (to) => {
    const { link } = await mailbox.take(to);
    await ok(anyone.get(link.pathname + link.search));
    return Object.fromEntries(link.searchParams);
  };
  // With the mail server down, the mail stays in the database.
  await mailbox.stop();
  await ok(anyone.post('/sign-up', { app, email, password: PASSWORD }));
  await eventually(() => server.printed.stdout.includes('Mail was not sent'));
  await mailbox.start();
  const { user, code } = await open(email);
  note('a mailed activation code', code);
  const me = server.as(
    (await ok(anyone.post('/activate', { user, code }))).accessToken,
  );
  const { id } = await ok(me.post(`/user/${user}/identity`, { email: second }));
  await ok(me.post(`/user/${user}/identity/${id}/verify`));
  await ok(anyone.post('/verify', { token: (await open(second)).token }));
  await ok(anyone.post('/password-reset', { app, email }));
  const reset = {
    token: (await open(email)).token,
    newPassword: 'tide tables at dawn',
  };
  await ok(anyone.post('/password-reset/confirm', reset));
  await anyone.post('/password-reset/confirm', reset);
}

export async function providers({ server, mockProviders }) {
  const app = await makeSocialApp(server, mockProviders);
  const browser = browserOn(server);
  for (const name of providerNames) {
    const user = await logInThrough(server, app, name, mockProviders.person());
    await ok(user.get(`${user.href}/provider`));
  }
  const { codeVerifier, code_challenge } = newPkce();
  const { code } = await browser.runFlow(
    app,
    'google',
    mockProviders.person(),
    {
      code_challenge,
    },
  );
  await ok(
    server.anyone.post('/social-login', { app: app.id, code, codeVerifier }),
  );

  const facebookToken = mockProviders.facebook.token(
    app.client,
    mockProviders.person(),
  );
  const logIn = () =>
    server.anyone.post('/social-login', { app: app.id, facebookToken });
  await ok(logIn());
  // Facebook's URLs hold the token and the secret, and an error may repeat them.
  for (const fail of [
    (response) => response.destroy(),
    (response) => response.writeHead(500).end(response.req.url),
    (response) =>
      response
        .writeHead(400)
        .end(JSON.stringify({ error: { message: response.req.url } })),
  ]) {
    mockProviders.overrideNext('/debug_token', fail);
    await logIn();
    mockProviders.overrideNext('/access_token', fail);
    await browser.runFlow(app, 'facebook', mockProviders.person());
  }
}

export async function openIdConnect({ server }) {
  const party = await makeParty(server, { allowDeviceFlow: true });
  const { config } = party;
  const first = await party.logIn(await party.addUser());
  const { access_token, id_token } = await oidc.refreshTokenGrant(
    config,
    first.refresh_token,
  );
  await expect(
    oidc.refreshTokenGrant(config, first.refresh_token),
  ).rejects.toMatchObject({ error: 'invalid_grant' });
  await oidc.fetchUserInfo(config, access_token, oidc.skipSubjectCheck);
  await oidc.tokenIntrospection(config, access_token);
  await fetch((await party.begin({ id_token_hint: id_token })).url, {
    redirect: 'manual',
  });
  await ok(server.anyone.get(`/logout?id_token_hint=${id_token}`));
  await oidc.tokenRevocation(config, access_token);
  const { identifier: resource } = await makeApi(server, party.app, {
    allowSelfRegistered: true,
  });
  await party.logIn(await party.addUser(), { resource });
  await ok(
    server.anyone.post('/register', { redirect_uris: ['http://127.0.0.1/'] }),
  );
  await oidc.initiateDeviceAuthorization(config, { scope: 'openid' });
}

export async function imports({ server, note }) {
  const pool = await makePool(server);
  const pepper = note('a pepper', 'ground-black-pepper');
  const hash = note('an imported hash', bcrypt.hashSync(PASSWORD + pepper, 4));
  const [email, unneeded] = [
    newEmail(),
    note('a secret column', 'left-over-token'),
  ];
  await pool.import(
    `email,encrypted_password,api_token\n${email},${hash},${unneeded}\nnobody,${hash},\n`,
    { secrets: { pepper } },
  );
  await pool.logIn(email, WRONG);
  await ok(pool.logIn(email, PASSWORD));
  await pool.import(
    `email,pw\n${newEmail()},${note('an imported password', 'plain as day 42')}\n`,
    { map: 'pw=plainPassword' },
  );
  const seed = note('an imported TOTP seed', new Secret().base32);
  await pool.import(
    jsonLines([
      { email: newEmail(), mfa_factors: [{ totp: { secret: seed } }] },
    ]),
  );
  note(
    "Firebase's signer key",
    Buffer.from(FIREBASE.secrets.signerKey, 'base64'),
  );
  await pool.import(sample('firebase.json'), FIREBASE);
  await pool.send(`email,password\n"${email},${hash}`);
  expect((await pool.export({ hashes: true })).text).toContain(seed);
}

/** A failed query carries its parameters, and is the one thing that is logged in full. */
export async function databaseFault({ server }) {
  const { sql } = server.storage;
  const user = await makeUser(server);
  await sql('ALTER TABLE session RENAME TO mislaid');
  const answers = [
    await server.anyone.post('/session', user.login),
    await server.anyone.get(`/access?access_token=${user.token}`),
  ];
  await sql('ALTER TABLE mislaid RENAME TO session');
  expect(answers.map(({ status }) => status)).toEqual([500, 500]);
}
