import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import { useBrowser } from './support/browser.js';

let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});
const browser = useBrowser();
afterAll(() => mailbox.stop());

async function openMail(tab, address) {
  const { link } = await mailbox.take(address);
  await tab.page.goto(link.href);
  return link;
}

it('resets a forgotten password, once', async () => {
  const { email } = await makeUser(server);
  const newPassword = 'nine paper herons';
  const tab = await browser.open(server);
  await tab.go('/login');
  await tab.screenshot('login');
  await tab.follow('Forgot your password?');
  await tab.submit('default', { email });
  expect(await tab.heading()).toBe('Check your mail');
  const link = await openMail(tab, email);
  await tab.submit('default', { newPassword: 'password' });
  expect(await tab.texts('.error')).toHaveLength(1);
  await tab.screenshot('password-reset');
  await tab.submit('default', { newPassword });
  await tab.follow('Go to the start');
  await tab.submit('login', { identifier: email, password: newPassword });
  expect(await tab.texts('header button')).toEqual(['Log out']);
  await tab.page.goto(link.href);
  expect(await tab.texts('main form')).toEqual([]);
  expect(await tab.message()).toMatch(
    /^The link or code is wrong, used or expired/,
  );
  await tab.screenshot('spent-link');
});

it('adds an address, verifies it and makes it primary', async () => {
  const user = await makeUser(server);
  const email = newEmail();
  const tab = await browser.logIn(server, user.login);
  await tab.go(`${user.href}/identity`);
  await tab.submit('create', { email });
  const identity = tab.route;
  await tab.submit('verify');
  expect(await tab.heading()).toBe('Check your mail');
  await openMail(tab, email);
  await tab.submit('default');
  expect(await tab.heading()).toBe('Your address is verified');
  await tab.go(identity);
  await tab.submit('make-primary', { currentPassword: PASSWORD });
  expect((await ok(user.get(user.href))).email).toBe(email);
});

it('signs up and activates', async () => {
  const { id: app } = await makeApp(server);
  const email = newEmail();
  const tab = await browser.open(server);
  await tab.go('/');
  await tab.submit('sign-up', { app, email, password: PASSWORD });
  expect(await tab.field('activate', 'code').isVisible()).toBe(true);
  await tab.screenshot('signed-up');
  await openMail(tab, email);
  expect(await tab.texts('.brand bdi')).toEqual(['App']);
  await tab.screenshot('activation-link');
  await tab.page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await tab.page.getByRole('button', { name: 'Activate' }).click();
  await tab.page.waitForURL(/done=activated/);
  const login = { identifier: email, password: PASSWORD, app };
  expect((await server.anyone.post('/session', login)).status).toBe(201);
});

it("shows an app's user that app's pages for a reset that the API was asked for", async () => {
  const { id: app } = await makeApp(server, { name: 'Tide Tables' });
  const { email } = await makeUser(server, { app });
  await ok(server.anyone.post('/password-reset', { email, app }));
  const link = `${(await mailbox.take(email)).link}&utm_source=mail`;
  const tab = await browser.open(server);
  await tab.page.goto(link);
  await tab.screenshot('app-reset-link');
  await tab.page.getByLabel('New password').fill('nine paper herons');
  await tab.page.getByRole('button', { name: 'Change the password' }).click();
  await tab.page.waitForURL(/done=password-changed/);
  await tab.page.goto(link);
  expect(await tab.texts('.brand bdi')).toEqual(['Tide Tables']);
  await tab.screenshot('app-spent-link');
});
