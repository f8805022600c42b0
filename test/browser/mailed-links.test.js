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
  await tab.submit('default', { password: PASSWORD });
  expect(await tab.heading()).toBe('Your account is active');
  const login = { identifier: email, password: PASSWORD, app };
  expect((await server.anyone.post('/session', login)).status).toBe(201);
});
