import { readFile } from 'node:fs/promises';
import { onLocalhost, originOf } from '../factors/support.js';
import { SECTIONS, makeRole } from '../hosted/account-support.js';
import { currentStep, totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { PASSWORD, makeApp, makeUser, newEmail } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { registerClient } from '../support/social.js';
import { audit } from './hosted-audit.js';
import { useBrowser } from './support/browser.js';

const LONG = 240_000;
const SCRIPTS = { javaScriptEnabled: true };

let mailbox, app, user;
const mockProviders = useProviders();
const server = useServer(async () => {
  mailbox = await openMailbox();
  return {
    ...mockProviders.settings,
    ...(await onLocalhost()),
    SMTP_URL: mailbox.url,
  };
});
const browser = useBrowser();
afterAll(() => mailbox.stop());
beforeEach(async () => {
  const client = registerClient({ url: originOf(server) }, mockProviders);
  app = await makeApp(server, {
    name: 'Ferry',
    color: '#0b7285',
    providers: { google: client, github: client },
  });
  user = await makeUser(server, { app: app.id, nickname: 'Ilse' });
});

const control = ({ page }, name) =>
  page.getByRole('button', { name, exact: true });

async function send(tab, name, typed = {}) {
  for (const [label, value] of Object.entries(typed))
    await tab.page.getByLabel(new RegExp(`^${label}`)).fill(value);
  await tab.press(control(tab, name));
}

const logIn = (tab) =>
  send(tab, 'Log in', { 'E-mail address': user.email, Password: PASSWORD });

async function openAccount(options) {
  const tab = await browser.open(
    { url: originOf(server) },
    { otherSites: [mockProviders.url], ...options },
  );
  await tab.go(`/hosted/${app.id}/account`);
  await logIn(tab);
  return tab;
}

async function addTotp(tab) {
  await tab.follow('Security', 'Add an authenticator app');
  const secret = (await tab.texts('.secret'))[0].replaceAll(' ', '');
  await send(tab, 'Add authenticator app', { Code: totpCode(secret) });
  return secret;
}

it(
  'works without script, and a reload repeats nothing',
  async () => {
    const tab = await openAccount();
    await tab.page.getByLabel('Time zone').selectOption('Europe/Lisbon');
    await send(tab, 'Save profile', {
      'Full name': 'Ilse Brandt',
      Language: '!',
    });
    expect(await tab.page.locator(':focus').getAttribute('name')).toBe(
      'locale',
    );
    await send(tab, 'Save profile', { Language: 'pt' });
    expect(await ok(user.get(user.href))).toMatchObject({
      name: 'Ilse Brandt',
      zoneinfo: 'Europe/Lisbon',
      locale: 'pt',
    });

    await tab.follow('Addresses');
    await send(tab, 'Add address', { 'New e-mail': newEmail() });
    await tab.page.reload();
    expect(await tab.message()).toMatch(/has been added/);

    await tab.follow('Your data');
    const [download] = await Promise.all([
      tab.page.waitForEvent('download'),
      control(tab, 'Download').click(),
    ]);
    const file = JSON.parse(await readFile(await download.path(), 'utf8'));
    expect(file.identities).toHaveLength(2);

    await tab.follow('Delete account');
    await send(tab, 'Delete my account', { Confirmation: user.email });
    expect(await tab.heading()).toBe('Your account has been deleted');
    expect((await server.admin.get(user.href)).status).toBe(404);
  },
  LONG,
);

it(
  'adds an authenticator app, which the next login asks for',
  async () => {
    const tab = await openAccount();
    const secret = await addTotp(tab);
    expect(await tab.texts('.recovery-codes li')).toHaveLength(10);
    await send(tab, 'Log out');
    await tab.follow('Go to the login');
    await logIn(tab);
    await send(tab, 'Continue', { Code: totpCode(secret, currentStep() + 1) });
    expect(await tab.heading()).toBe('Profile');
  },
  LONG,
);

it(
  'adds a passkey, which then logs in',
  async () => {
    const tab = await openAccount(SCRIPTS);
    const cdp = await tab.page.context().newCDPSession(tab.page);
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
    await tab.follow('Security', 'Add a passkey');
    await send(tab, 'Create passkey', { Name: 'Laptop' });
    expect(await tab.texts('.rows strong')).toContain('Laptop');
    await send(tab, 'Log out');

    // The virtual authenticator answers the login's autofill request unasked.
    await tab.link('Go to the login').click();
    await tab.page.getByRole('heading', { name: 'Profile' }).waitFor();
    const { factors } = await ok(server.admin.get(`${user.href}/export`));
    expect(factors.items).toMatchObject([{ lastUsedAt: expect.any(String) }]);
  },
  LONG,
);

it(
  'passes axe-core in every section, light and dark',
  async () => {
    const other = await makeUser(server, { app: app.id, nickname: 'Teo' });
    const role = (await makeRole(server, app)).id;
    await ok(user.post(`${user.href}/share`, { role, email: other.email }));
    await ok(other.post(`${other.href}/share`, { role, actor: user.id }));
    const add = (fields) => ok(user.post(`${user.href}/identity`, fields));
    await add({ email: `${'long.'.repeat(9)}${newEmail()}` });
    await add({ phone: '+351210000000' });
    const { id } = await add({ email: newEmail(), label: 'Work' });
    await ok(server.admin.post(`${user.href}/identity/${id}/mark-verified`));
    mockProviders.person({ name: 'Ilse Brandt' });

    const tab = await openAccount(SCRIPTS);
    await addTotp(tab);
    await audit(tab, 'account-codes');
    await send(tab, 'Link: Google');
    await tab.follow('Go on as Ilse Brandt');
    expect(await tab.message()).toMatch(/has been linked/);
    const steps = [
      `/addresses/${id}/primary`,
      '/security/totp',
      '/security/passkey',
      '/data/delete',
    ];
    for (const path of [...SECTIONS, ...steps]) {
      await tab.go(`/hosted/${app.id}/account${path}`);
      await audit(tab, `account-${path.split('/').at(-1) || 'profile'}`);
    }
    await send(tab, 'Delete my account', { Confirmation: 'no' });
    await audit(tab, 'account-refused');
  },
  LONG,
);
