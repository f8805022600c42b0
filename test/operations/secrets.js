import * as oidc from 'openid-client';
import { logIn } from '../factors/support.js';
import { crowd, makePool } from '../import/support.js';
import { makeParty } from '../oidc/relying-party.js';
import { currentStep, totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeFullTenant } from '../support/full-tenant.js';
import { makeApp, makeTenant, newEmail, PASSWORD } from '../support/make.js';
import {
  browserOn,
  forAll,
  logInThrough,
  makeSocialApp,
  registerClient,
  RETURN,
} from '../support/social.js';

/** More than a rotation or a copy takes at once. */
const IMPORTED = 1100;

/**
 * Has a server store every kind of secret, but for mail. Returns a function that
 * uses each of them, which can be called once.
 */
export async function storeSecrets(installation, mockProviders) {
  const checks = [];
  for (const store of [credentials, signUp, imported, social, oauth])
    checks.push(await store(installation, mockProviders));
  return async () => {
    for (const check of checks) await check();
  };
}

async function credentials(installation) {
  const { ids, app, user, borrower, guarded, sharedKey } =
    await makeFullTenant(installation);
  const session = (body) => ok(installation.anyone.post('/session', body));
  const lasting = await session({ ...user.login, carrier: 'lasting' });
  const { key } = await ok(user.post(`${user.href}/api-key`, { name: 'K' }));
  const read = (path) => ok(installation.admin.get(path));
  return async () => {
    for (const token of [user.token, lasting.accessToken, key, sharedKey])
      await ok(installation.as(token).get('/session/current'));
    const { refreshToken } = user.session;
    await ok(installation.anyone.post('/session/refresh', { refreshToken }));
    await session(user.login);
    await ok(
      logIn(
        installation,
        guarded,
        totpCode(guarded.totp.secret, currentStep() + 1),
      ),
    );
    const [recoveryCode] = guarded.totp.recoveryCodes;
    await ok(logIn(installation, guarded, recoveryCode));
    expect([
      (await read(`/session/${lasting.id}`)).accessToken,
      (await read(`/app/${app.id}/key/${ids.oldAppKey}`)).key,
      (await ok(borrower.get(`${borrower.href}/share/${ids.share}`))).key,
    ]).toEqual([lasting.accessToken, app.secretKey, sharedKey]);
  };
}

async function signUp(installation) {
  const app = await makeApp(installation, { activation: 'returned' });
  const { id, activationCode } = await ok(
    installation.anyone.post('/sign-up', {
      app: app.id,
      email: newEmail(),
      password: PASSWORD,
    }),
  );
  return () =>
    ok(
      installation.anyone.post('/activate', { user: id, code: activationCode }),
    );
}

async function imported(installation) {
  const pool = await makePool(installation);
  await pool.import(crowd(IMPORTED));
  return async () => {
    expect(await pool.count()).toBe(IMPORTED);
    for (const number of [0, IMPORTED - 1])
      await ok(pool.logIn(`p${number}@people.test`));
  };
}

/** One app has credentials of its own, and another has its tenant's. */
async function social(installation, mockProviders) {
  const own = await makeSocialApp(installation, mockProviders);
  const providers = forAll(registerClient(installation, mockProviders));
  const tenant = await makeTenant(installation, { providers });
  const heir = await makeApp(installation, {
    tenant: tenant.id,
    redirectUris: [RETURN],
  });
  const person = mockProviders.person();
  const user = await logInThrough(installation, own, 'google', person);
  const browser = browserOn(installation);
  const callback = await browser.consent(
    browser.startUrl(heir, 'github'),
    person,
  );
  return async () => {
    expect(await browser.finish(callback)).toHaveProperty('code');
    expect((await logInThrough(installation, own, 'google', person)).id).toBe(
      user.id,
    );
  };
}

async function oauth(installation) {
  const { config } = await makeParty(installation);
  const { access_token } = await oidc.clientCredentialsGrant(config);
  return async () => {
    expect(await oidc.tokenIntrospection(config, access_token)).toMatchObject({
      active: true,
    });
  };
}
