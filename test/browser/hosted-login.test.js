import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { onLocalhost, originOf } from '../factors/support.js';
import { setPool } from '../hosted/pages.js';
import { currentStep, totpCode, wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { freePort, useServer } from '../support/server.js';
import { registerClient } from '../support/social.js';
import { audit } from './hosted-audit.js';
import { useBrowser } from './support/browser.js';

const EXAMPLE = fileURLToPath(
  new URL('../../examples/app.js', import.meta.url),
);
const LONG = 240_000;

let mailbox;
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
const examples = [];
afterEach(() => examples.splice(0).forEach((child) => child.kill()));
afterAll(() => mailbox.stop());

const logos = createServer((_request, response) => {
  response
    .writeHead(200, { 'content-type': 'image/svg+xml', connection: 'close' })
    .end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><path d="M0 110h300l-60 90H60zM140 0v95H50zM160 20v75h80z" fill="#c2255c"/></svg>',
    );
});
const logoSite = () => `http://127.0.0.1:${logos.address().port}`;
beforeAll(() => once(logos.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void logos.close());

/** Starts the example as a new app, and opens its login. To a browser, it is another site than Hallpass. */
async function startExample(fields, options = { javaScriptEnabled: true }) {
  const publicServer = { url: originOf(server) };
  const APP_URL = `http://127.0.0.1:${await freePort()}`;
  const client = registerClient(publicServer, mockProviders);
  const app = await makeApp(server, {
    name: 'Ferry',
    redirectUris: [`${APP_URL}/callback`],
    postLogoutRedirectUris: [`${APP_URL}/`],
    providers: { google: client, github: client },
    ...fields,
  });
  const env = {
    ISSUER: publicServer.url,
    APP_URL,
    CLIENT_ID: app.id,
    CLIENT_SECRET: app.secretKey,
  };
  const child = spawn(process.execPath, [EXAMPLE], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  examples.push(child);
  await once(child.stdout, 'data');
  const tab = await browser.open(publicServer, {
    otherSites: [APP_URL, mockProviders.url, logoSite()],
    ...options,
  });
  await tab.page.goto(APP_URL);
  return { app, tab, appUrl: APP_URL };
}

async function send(tab, button, typed = {}) {
  for (const [label, value] of Object.entries(typed))
    await tab.page.getByLabel(new RegExp(`^${label}`)).fill(value);
  await tab.press(tab.page.getByRole('button', { name: button, exact: true }));
}

async function signUp(tab, email) {
  await tab.follow('Log in', 'Sign up');
  await send(tab, 'Sign up', {
    'E-mail address': email,
    Password: PASSWORD,
    Name: 'Ines Moura',
  });
}

function logIn(tab, email) {
  return send(tab, 'Log in', {
    'E-mail address or': email,
    Password: PASSWORD,
  });
}

async function plugInAuthenticator({ page }) {
  const cdp = await page.context().newCDPSession(page);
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
}

const reaches = ({ page }, name) =>
  page.getByRole('heading', { name }).waitFor();

it(
  'takes a user of the example through sign-up, TOTP, consent and logout',
  async () => {
    const { app, tab, appUrl } = await startExample({
      thirdParty: true,
      color: '#0b7285',
    });
    await setPool(server, app, { requireSecondFactor: true });
    const email = newEmail();
    await signUp(tab, email);
    await audit(tab, 'check-mail');
    const { link } = await mailbox.take(email);
    await send(tab, 'Continue', {
      'Activation code': link.searchParams.get('code'),
    });
    const secret = (await tab.texts('.secret'))[0].replaceAll(' ', '');
    await audit(tab, 'enrol');
    const step = currentStep();
    await send(tab, 'Continue', { Code: totpCode(secret, step) });
    await audit(tab, 'recovery-codes');
    await tab.follow('I have saved them');
    await audit(tab, 'consent');
    await send(tab, 'Allow');
    expect(await tab.heading()).toBe('Hello, Ines Moura');

    await send(tab, 'Log out');
    // A third party cannot log anyone out unasked.
    expect(await tab.heading()).toBe('Log out?');
    await send(tab, 'Log out');
    expect(tab.page.url()).toBe(`${appUrl}/`);
    await tab.follow('Log in');
    await logIn(tab, email);
    await send(tab, 'Continue', { Code: wrongCode(secret) });
    await tab.page.getByText('Use a recovery code').click();
    await audit(tab, 'second-factor');
    await send(tab, 'Continue', { Code: totpCode(secret, step + 1) });
    expect(await tab.heading()).toBe('Hello, Ines Moura');

    await tab.go(`/logout?client_id=${app.id}`);
    await audit(tab, 'logout');
    await send(tab, 'Log out');
    await audit(tab, 'logged-out');
    await tab.page.goto(appUrl);
    expect(await tab.heading()).toBe('Example app');
  },
  LONG,
);

it(
  'makes a passkey, and logs in with it by autofill, by its button and as a second step',
  async () => {
    const { app, tab } = await startExample({ activation: 'returned' });
    await setPool(server, app, { requireSecondFactor: true });
    await plugInAuthenticator(tab);
    const email = newEmail();
    await signUp(tab, email);
    await send(tab, 'Create a passkey');
    await tab.follow('I have saved them');
    expect(await tab.heading()).toBe('Hello, Ines Moura');

    // The virtual authenticator picks its passkey as soon as autofill offers it.
    await send(tab, 'Log out');
    await tab.link('Log in').click();
    await reaches(tab, 'Hello, Ines Moura');

    await tab.page.addInitScript(
      'if (window.PublicKeyCredential) PublicKeyCredential.isConditionalMediationAvailable = undefined',
    );
    await send(tab, 'Log out');
    await tab.follow('Log in');
    await send(tab, 'Log in with a passkey');
    expect(await tab.heading()).toBe('Hello, Ines Moura');

    await send(tab, 'Log out');
    await tab.follow('Log in');
    await logIn(tab, email);
    await audit(tab, 'second-factor-passkey');
    await send(tab, 'Use a passkey');
    expect(await tab.heading()).toBe('Hello, Ines Moura');
  },
  LONG,
);

it('needs no script for a sign-up or a social login', async () => {
  const { tab } = await startExample({}, {});
  const email = newEmail();
  await signUp(tab, email);
  await tab.page.goto((await mailbox.take(email)).link.href);
  await send(tab, 'Activate', { Password: PASSWORD });
  expect(await tab.page.getByText('Log in with a passkey').isVisible()).toBe(
    false,
  );
  await tab.page.keyboard.type(email);
  await tab.page.keyboard.press('Tab');
  await tab.page.keyboard.type(PASSWORD);
  await tab.page.keyboard.press('Enter');
  await reaches(tab, 'Hello, Ines Moura');

  mockProviders.person();
  await send(tab, 'Log out');
  await tab.follow('Log in');
  await send(tab, 'Continue with Google');
  await tab.follow('Go on as Runa Vik');
  expect(await tab.heading()).toBe('Hello, Runa Vik');
});

it(
  'gives axe-core nothing to find on the other pages',
  async () => {
    const attributeSchema = {
      required: ['deck', 'terms'],
      properties: {
        deck: {
          enum: ['Upper', 'Lower'],
          description: 'Where you like to sit.',
        },
        terms: { const: true, title: 'Agreement to the terms' },
      },
    };
    const { app, tab } = await startExample({
      attributeSchema,
      color: '#c2255c',
      logoUrl: `${logoSite()}/logo.svg`,
    });
    const user = await makeUser(server, {
      app: app.id,
      attributes: { deck: 'Upper', terms: true },
    });
    const { email } = user;
    await tab.follow('Log in');
    expect(
      await tab.page
        .locator('header img')
        .evaluate((logo) => logo.naturalWidth),
    ).toBe(300);
    await audit(tab, 'login');
    await tab.follow('Sign up');
    await tab.page.getByLabel('Deck').selectOption('Lower');
    await tab.page.getByLabel('Agreement').check();
    await send(tab, 'Sign up', { 'E-mail address': email, Password: PASSWORD });
    expect(await tab.page.getByLabel('Deck').inputValue()).toBe('Lower');
    await audit(tab, 'sign-up');
    await tab.follow('Log in');
    await send(tab, 'Log in', {
      'E-mail address or': email,
      Password: 'a wrong guess',
    });
    await audit(tab, 'login-wrong');
    await tab.follow('Forgot your password?');
    await audit(tab, 'forgot');
    await send(tab, 'Send the link');
    await audit(tab, 'forgot-mailed');
    const { link } = await mailbox.take(email);

    const other = newEmail();
    const { id } = await ok(
      user.post(`${user.href}/identity`, { email: other }),
    );
    await ok(user.post(`${user.href}/identity/${id}/verify`));
    await tab.go(
      `/hosted/${app.id}/verify${(await mailbox.take(other)).link.search}`,
    );
    await audit(tab, 'verify');
    await send(tab, 'Confirm', { Password: PASSWORD });
    await audit(tab, 'verified');

    await tab.page.goto(link.href);
    await audit(tab, 'new-password');
    await send(tab, 'Change the password', {
      'New password': 'nine red lighthouses',
    });
    await audit(tab, 'password-changed');
    await tab.go(`/hosted/${app.id}/activate?user=${user.id}&code=USED`);
    await audit(tab, 'activate');
    await send(tab, 'Activate', { Password: PASSWORD });
    await audit(tab, 'error');
  },
  LONG,
);

it.each(['#ffffff', '#000000', '#ffe600', '#777777'])(
  'can be read in %s, under a long name',
  async (color) => {
    const name = `<b>Ferries</b> of the ${'Northern'.repeat(6)} Isles`;
    const { tab } = await startExample({ color, name });
    await tab.follow('Log in');
    expect(await tab.texts('header bdi')).toEqual([name]);
    await audit(tab, `colour-${color.slice(1)}`);
  },
);
