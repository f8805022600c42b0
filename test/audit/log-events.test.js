import * as oidc from 'openid-client';
import { addTotp } from '../factors/support.js';
import { HASH } from '../import/support.js';
import { logInWith, settled } from '../oidc/logout-receiver.js';
import { makeParty, passPages } from '../oidc/relying-party.js';
import { makeApi } from '../oidc/support.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-page.js';
import { useListeners } from '../support/listener.js';
import { openMailbox } from '../support/mailbox.js';
import {
  makeApp,
  makeResourceServer,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { ADMIN, useServer } from '../support/server.js';

const NEW = 'nine copper kettles';
const MISTYPED = 'seven grene lanterns';

const mockProviders = useProviders();
const listen = useListeners();
let mailbox;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return {
    SMTP_URL: mailbox.url,
    OUTBOUND_ALLOW: '127.0.0.1',
    ...mockProviders.settings,
  };
});

afterAll(() => mailbox.stop());

const seen = new Set();
const codes = [];

const newest = async () =>
  (await server.storage.sql('SELECT MAX(id) AS id FROM audit_entry'))[0].id;

/** Does something, and checks that the log gains exactly these entries. */
async function logs(events, act) {
  const before = await newest();
  const result = await act();
  const added = await server.storage.sql(
    'SELECT event FROM audit_entry WHERE id > ? ORDER BY id',
    [before],
  );
  expect(added.map(({ event }) => event).join(' ')).toBe(events);
  for (const { event } of added) seen.add(event);
  return result?.body ?? result;
}

const linkTo = async (email) =>
  Object.fromEntries((await mailbox.take(email)).link.searchParams);

async function tenantsAndApps({ admin }) {
  const tenant = await logs('tenant-created', () => makeTenant(server));
  await logs('tenant-updated', () =>
    admin.put(`/tenant/${tenant.id}`, { name: 'Quay' }),
  );
  const app = await logs('app-created', () =>
    makeApp(server, { tenant: tenant.id }),
  );
  const href = `/app/${app.id}`;
  await logs('app-updated', () => admin.put(href, { name: 'Ferry' }));
  await logs('pool-updated', () =>
    admin.put(`/pool/${app.pool}`, { passwordPolicy: { minLength: 9 } }),
  );
  const terms = { name: 'Key', privileges: { '*': ['read-users'] } };
  const { id } = await logs('app-key-created', () =>
    admin.post(`${href}/key`, terms),
  );
  await logs('app-key-updated', () =>
    admin.put(`${href}/key/${id}`, { ...terms, name: 'Reader' }),
  );
  const next = await logs('app-key-rotated', () =>
    admin.post(`${href}/key/${id}/rotate`, {}),
  );
  await logs('app-key-revoked', () => admin.delete(`${href}/key/${next.id}`));
  await logs('app-deleted', () => admin.delete(href));
  const empty = await makeTenant(server);
  await logs('tenant-deleted', () => admin.delete(`/tenant/${empty.id}`));
}

async function resourceServers({ admin }, app) {
  const { id } = await logs('resource-server-created', () =>
    makeResourceServer(server, { app: app.id }),
  );
  const href = `/resource-server/${id}`;
  await logs('resource-server-updated', () => admin.put(href, { scopes: {} }));
  await logs('resource-server-deleted', () => admin.delete(href));
}

async function access({ admin }, app, user) {
  const other = await makeUser(server, { app: app.id });
  const role = await logs('role-created', () =>
    admin.post('/role', { name: 'Pilot', app: app.id }),
  );
  await logs('role-updated', () =>
    admin.put(`/role/${role.id}`, { shareable: true }),
  );
  await logs('roles-changed', () =>
    admin.put(`${user.href}/role`, { roles: [role.id] }),
  );
  await logs('privileges-changed', () =>
    admin.put(`${user.href}/privileges`, { '*': ['steer'] }),
  );
  const share = await logs('share-created', () =>
    user.post(`${user.href}/share`, { role: role.id, actor: other.id }),
  );
  await logs('share-revoked', () => user.delete(share._links.self.href));
  await logs('role-deleted', () => admin.delete(`/role/${role.id}`));
  const { id } = await logs('group-created', () =>
    admin.post('/group', { name: 'Crew', app: app.id }),
  );
  const move = (operation) => () =>
    admin.patch(`/group/${id}`, { operation, memberHref: user.href });
  await logs('group-updated', () =>
    admin.put(`/group/${id}`, { name: 'Watch' }),
  );
  await logs('group-joined', move('add-member'));
  await logs('group-left', move('remove-member'));
  await logs('group-deleted', () => admin.delete(`/group/${id}`));
}

async function identities({ anyone }, _app, user) {
  const email = newEmail();
  const { _links } = await logs('identity-added', () =>
    user.post(`${user.href}/identity`, { email }),
  );
  const { href } = _links.self;
  await logs('identity-updated', () => user.put(href, { label: 'Work' }));
  await logs('verification-requested', () => user.post(`${href}/verify`));
  const link = await linkTo(email);
  await logs('identity-verified', () => anyone.post('/verify', link));
  await logs('identity-made-primary', () =>
    user.post(`${href}/make-primary`, { currentPassword: PASSWORD }),
  );
  const [first] = await everyItem(user, `${user.href}/identity`);
  await logs('identity-removed', () => user.delete(first._links.self.href));
}

async function passwords({ anyone, admin }, app, user) {
  const logIn = (fields) => () =>
    anyone.post('/session', { ...user.login, ...fields });
  await logs('password-changed', () =>
    user.put(`${user.href}/password`, {
      currentPassword: PASSWORD,
      newPassword: NEW,
    }),
  );
  await logs('login-failed', logIn({ identifier: MISTYPED }));
  await logs('login-failed', logIn({ password: MISTYPED }));
  await logs('login-failed account-locked', logIn({ password: MISTYPED }));
  await logs('user-unlocked', () => admin.post(`${user.href}/unlock`));
  await logs('password-reset-requested', () =>
    anyone.post('/password-reset', { app: app.id, email: user.email }),
  );
  const link = await linkTo(user.email);
  await logs('account-reclaimed identity-verified password-changed', () =>
    anyone.post('/password-reset/confirm', { ...link, newPassword: NEW }),
  );
}

async function sessions({ anyone, admin, storage }, app, user) {
  const { id } = await logs('api-key-created', () =>
    user.post(`${user.href}/api-key`, { name: 'Key' }),
  );
  await logs('credential-updated', () =>
    admin.put(`/credential/${id}`, { enabled: false }),
  );
  await logs('api-key-revoked', () =>
    user.delete(`${user.href}/api-key/${id}`),
  );
  const { token } = await logs('one-time-token-issued', () =>
    user.post(`${user.href}/one-time-token`),
  );
  const { refreshToken } = await logs('login-success', () =>
    anyone.post('/exchange-one-time-token', { token }),
  );
  const refresh = () => anyone.post('/session/refresh', { refreshToken });
  await logs('session-refreshed', refresh);
  await storage.sql('UPDATE refresh_token SET spentAt = 1 WHERE spentAt > 0');
  await logs('refresh-token-replayed', refresh);
  await logs('session-ended', () => user.delete('/session/current'));
  await logs('login-success', () => admin.post(`${user.href}/access-token`));
  await logs('app-permission-withdrawn', () =>
    admin.delete(`${user.href}/app-permission/${app.id}`),
  );
  await logs('session-ended', () => admin.delete(`${user.href}/sessions`));
  const [password] = await everyItem(admin, `/credential?user=${user.id}`);
  await logs('password-removed', () =>
    admin.delete(`/credential/${password.id}`),
  );
}

async function users({ anyone, admin, storage }, app) {
  const email = newEmail();
  const { id } = await logs('user-signed-up', () =>
    anyone.post('/sign-up', { app: app.id, email, password: PASSWORD }),
  );
  const link = await linkTo(email);
  codes.push(link.code);
  await logs('activation-failed', () =>
    anyone.post('/activate', { ...link, code: `${link.code}x` }),
  );
  await logs('user-activated login-success', () =>
    anyone.post('/activate', link),
  );
  await logs('user-updated user-deactivated', () =>
    admin.put(`/user/${id}`, { nickname: 'Ida', active: false }),
  );
  await logs('user-deleted', () => admin.delete(`/user/${id}`));
  await logs('user-created', () =>
    admin.post('/user', { nickname: 'Bo', username: 'bo', password: PASSWORD }),
  );
  const env = { ...storage.env, BCRYPT_COST: '4' };
  await logs(
    'password-changed user-unlocked privileges-changed admin-reset',
    () => hallpass(['admin', 'reset', 'bo'], { env, cwd: storage.dir }),
  );
}

async function transfers({ admin }, app) {
  const file = `email,password\n${newEmail()},${HASH}\n`;
  await logs('users-imported', () => admin.post(`/app/${app.id}/import`, file));
  await logs('users-exported', () =>
    admin.get(`/app/${app.id}/export?format=csv&hashes=true`),
  );
}

async function social({ anyone, admin }, app) {
  const facebook = mockProviders.client();
  await logs('app-updated', () =>
    admin.put(`/app/${app.id}`, { providers: { facebook } }),
  );
  const token = mockProviders.facebook.token(facebook, mockProviders.person());
  codes.push(token, facebook.clientSecret);
  const logIn = (facebookToken) => () =>
    anyone.post('/social-login', { app: app.id, facebookToken });
  await logs('user-signed-up provider-linked login-success', logIn(token));
  await logs('login-failed', logIn(`${token}x`));
}

async function factors({ anyone }, _app, user) {
  const totp = await logs('factor-added', () => addTotp(user));
  const { recoveryCodes } = await logs('recovery-codes-renewed', () =>
    user.post(`${user.href}/recovery-codes`),
  );
  codes.push(totp.secret, ...totp.recoveryCodes, ...recoveryCodes);
  const logIn = (authenticationCode) => () =>
    anyone.post('/session', { ...user.login, authenticationCode });
  await logs('login-failed', logIn(totp.recoveryCodes[0]));
  await logs('login-success', logIn(recoveryCodes[0]));
  await logs('factor-removed', () => user.delete(totp._links.self.href));
}

async function oauth({ url, storage }) {
  const party = await makeParty(server, { thirdParty: true });
  const user = await party.addUser();
  const browser = browserAgent(url);
  const { url: start, redeem } = await party.begin();
  const back = await logs(
    'login-success app-permission-granted login-success',
    async () => passPages(browser, await browser.open(start), user),
  );
  codes.push(back.url.searchParams.get('code'));
  await logs('', () => redeem(back));
  await logs('code-replayed', () =>
    expect(redeem(back)).rejects.toMatchObject({ error: 'invalid_grant' }),
  );
  const { config } = await makeParty(server);
  const token = await logs('client-token-issued', () =>
    oidc.clientCredentialsGrant(config),
  );
  await logs('client-token-revoked', () =>
    oidc.tokenRevocation(config, token.access_token),
  );
  const device = await makeParty(server, {
    pool: party.app.pool,
    allowDeviceFlow: true,
  });
  for (const [decision, events] of [
    ['deny', 'device-denied'],
    ['allow', 'app-permission-granted login-success'],
  ]) {
    const { user_code, device_code } = await oidc.initiateDeviceAuthorization(
      device.config,
      { scope: 'openid' },
    );
    codes.push(device_code, user_code.replace('-', ''));
    await logs(events, () =>
      browser.post(`/device/decision?user_code=${user_code}`, {
        decision,
        user: user.id,
      }),
    );
  }
  await makeApi(server, party.app, { allowSelfRegistered: true });
  const { client_secret } = await logs('client-registered', () =>
    server.anyone.post('/register', { redirect_uris: ['http://127.0.0.1/'] }),
  );
  codes.push(client_secret);
  await logs('signing-keys-rotated', () =>
    hallpass(['rotate-signing-keys'], { env: storage.env, cwd: storage.dir }),
  );
}

async function logoutNotices({ storage }) {
  const { end } = await logInWith(
    server,
    await listen((response) => response.writeHead(500).end()),
  );
  await logs('session-ended logout-notice-dropped', async () => {
    await end();
    const queued = "SELECT id FROM queued_mail WHERE kind = 'logout'";
    await eventually(async () => (await storage.sql(queued)).length > 0);
    await storage.sql('UPDATE queued_mail SET createdAt = 0');
    await settled(storage);
  });
}

it('logs every kind of change as it happens, and never a secret', async () => {
  const tenant = await makeTenant(server, {
    settings: { lockoutThreshold: 2 },
  });
  const app = await makeApp(server, { tenant: tenant.id });
  for (const part of [
    tenantsAndApps,
    resourceServers,
    access,
    identities,
    passwords,
    sessions,
    users,
    transfers,
    social,
    factors,
    logoutNotices,
    oauth,
  ]) {
    await part(server, app, await makeUser(server, { app: app.id }));
  }
  const { _templates } = await ok(server.admin.get('/log'));
  await server.stop();
  const { env, dir: cwd } = server.storage;
  await logs('clock-confirmed', () =>
    hallpass(['confirm-clock'], { env, cwd }),
  );
  // On MySQL, the tests' own connection would count as a server's.
  await logs('master-key-rotated', () =>
    hallpass(['rotate-master-key', '--force'], { env, cwd }),
  );
  const { options } = _templates.search.properties.find(
    ({ name }) => name === 'event',
  );
  expect([...seen].sort()).toEqual(
    options.inline.map((option) => option.value ?? option).sort(),
  );

  const stored = JSON.stringify(
    await server.storage.sql('SELECT * FROM audit_entry'),
  );
  expect(stored).toContain('login-success');
  for (const text of [stored, server.printed.stdout]) {
    // Keys and tokens, their digests, JWTs and bcrypt hashes.
    expect(text).not.toMatch(/[A-Za-z0-9]{64}|eyJ|\$2b\$/);
    for (const secret of [PASSWORD, NEW, MISTYPED, ADMIN.password, ...codes]) {
      expect(text).not.toContain(secret);
    }
  }
}, 120_000);
