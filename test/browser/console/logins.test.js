import { age, makeTotpUser } from '../../factors/support.js';
import { all } from '../../support/access.js';
import { totpCode, wrongCode } from '../../support/authenticator.js';
import { ok } from '../../support/client.js';
import { makeAdmin, makeTenant, makeUser } from '../../support/make.js';
import { freePort, useServer } from '../../support/server.js';
import { useConsole } from './support.js';

// Passkeys need a host name. The URL has a sub-path so that this is tested too.
const publicServer = {};
const server = useServer(async () => {
  const PORT = await freePort();
  publicServer.url = `http://localhost:${PORT}/id`;
  return { PORT, PUBLIC_URL: publicServer.url };
});
const browser = useConsole();
const endSessions = (user) => ok(server.admin.delete(`${user.href}/sessions`));

async function openAndLogIn(route, login) {
  const ui = await browser.open(publicServer);
  await ui.go(route);
  await ui.logIn(login);
  return ui;
}

it('logs in at the screen that was asked for, and out again', async () => {
  const { login } = await makeAdmin(server, await makeTenant(server));
  const ui = await openAndLogIn('/user?q=some', {
    ...login,
    password: 'a guess',
  });
  await ui.sees(/is wrong/);
  browser.expectStatus(401);
  await ui.logIn(login);
  await ui.lists(['Someone']);
  expect(ui.route).toBe('/user?q=some');
  expect(
    await ui.page.evaluate(
      'document.cookie + JSON.stringify([localStorage, sessionStorage])',
    ),
  ).not.toMatch(/\w{80}/);
  await ui.logOut();
  await ui.reaches('Log in');
  expect(await ui.page.context().cookies()).toMatchObject([
    { name: 'hallpass_known_browser' },
  ]);
});

it('keeps a half-filled form while an ended login is renewed', async () => {
  const tenant = await makeTenant(server);
  const admin = await makeAdmin(server, tenant);
  const ui = await openAndLogIn('/app?do=create', admin.login);
  await ui.fill({ Name: 'Half done' });
  await endSessions(admin);
  await ui.press('Create');
  await ui.sees('Log in again to go on');
  await ui.page.keyboard.press('Escape');
  await ui.logIn(admin.login);
  await ui.page
    .getByText('Log in again to go on')
    .waitFor({ state: 'detached' });
  browser.expectStatus(401);
  await ui.finish();
  await ui.reaches('Half done');
  expect((await ok(server.admin.get(ui.route))).tenant).toBe(tenant.id);
});

it('leaves nothing on the screen for someone else who logs in', async () => {
  const admin = await makeAdmin(server, await makeTenant(server));
  const other = await makeAdmin(server, await makeTenant(server));
  const ui = await openAndLogIn('/user', admin.login);
  await ui.sees(admin.email);
  await endSessions(admin);
  await ui.returnToWindow();
  await ui.logIn(other.login);
  await ui.sees(other.email);
  expect(await ui.page.content()).not.toContain(admin.email);
  browser.expectStatus(401);
});

it('asks for the second factor', async () => {
  const { login, totp } = await makeTotpUser(server, {
    privileges: all('read-users'),
  });
  const ui = await openAndLogIn('/role', login);
  const code = ui.page.locator('[name=authenticationCode]');
  await code.fill(wrongCode(totp.secret));
  await code.press('Enter');
  await code.and(ui.page.locator('[aria-invalid=true]')).waitFor();
  await code.fill(totp.code);
  await code.press('Enter');
  await ui.reaches('Roles');
  browser.expectStatus(403);
  browser.expectStatus(401);
});

it('enrols a factor where one is required, and keeps the recovery codes in view', async () => {
  const tenant = await makeTenant(server);
  const admin = await makeAdmin(server, tenant);
  await ok(
    server.admin.put(`/pool/${tenant.id}`, { requireSecondFactor: true }),
  );
  const ui = await openAndLogIn('', admin.login);
  await ui.press('Add an authenticator app');
  browser.expectStatus(403);
  const secret = await ui.page.locator('code').textContent();
  await ui.returnToWindow();
  await ui.fill({ 'Code from the app': totpCode(secret) });
  await ui.tab.screenshot('console-enrolment');
  await ui.press('Add the authenticator app');
  await ui.sees('Your recovery codes');
  await ui.returnToWindow();
  const [authenticationCode] = (await ui.takeSecret()).split('\n');
  await ui.reaches('Overview');
  await ok(
    server.anyone.post('/session', { ...admin.login, authenticationCode }),
  );
});

it('adds a passkey after a fresh login, and logs in with it', async () => {
  const user = await makeUser(server);
  const ui = await openAndLogIn(`${user.href}?tab=factors`, user.login);
  const cdp = await ui.page.context().newCDPSession(ui.page);
  await cdp.send('WebAuthn.enable');
  await cdp.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  await ui.reaches('Someone');
  await age(server, user);
  await ui.go(ui.route);
  await ui.press('Log in again to make changes');
  await ui.logIn(user.login);
  await ui.press('Add a second factor');
  await ui.press('Add a passkey');
  await ui.takeSecret();
  await ui.row('Passkey').waitFor();

  await ui.page.context().clearCookies();
  await ui.go('');
  await ui.press('Log in with a passkey');
  await ui.sees('You manage nothing here');
});
