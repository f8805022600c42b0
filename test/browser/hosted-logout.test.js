import { makeApp, makeUser, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import { audit } from './hosted-audit.js';
import { useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser();

it('logs out of two pools on a page that belongs to no app', async () => {
  const tab = await browser.open(server, { javaScriptEnabled: true });
  const press = (name) =>
    tab.press(tab.page.getByRole('button', { name, exact: true }));
  const apps = [await makeApp(server), await makeApp(server)];
  const emails = [];
  for (const { id } of apps) {
    const { email } = await makeUser(server, { app: id });
    emails.push(email);
    await tab.go(`/hosted/${id}/login`);
    await tab.page.getByLabel(/^E-mail address or/).fill(email);
    await tab.page.getByLabel(/^Password/).fill(PASSWORD);
    await press('Log in');
  }
  await tab.go('/logout');
  expect(await tab.texts('.account-note strong')).toEqual(emails);
  await audit(tab, 'logout-of-all');
  await press('Log out');
  expect(await tab.heading()).toBe('You are logged out');
  await audit(tab, 'logged-out-of-all');
  for (const { id } of apps) {
    await tab.go(`/hosted/${id}/account`);
    expect(new URL(tab.page.url()).pathname).toBe(`/hosted/${id}/login`);
  }
}, 120_000);
