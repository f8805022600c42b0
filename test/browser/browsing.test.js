import { readFile } from 'node:fs/promises';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { addUser, makeApp, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import { useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser();

it('keeps its filters through searches, errors and pages', async () => {
  const app = await makeApp(server);
  await addUser(server, { nickname: 'Ann of the staff' });
  for (const nickname of ['Ada', 'Bo', 'Alva', 'Aron']) {
    await addUser(server, { nickname, app: app.id });
  }
  const tab = await browser.logIn(server);
  await tab.go(`/user?pool=${app.pool}&limit=2&namePrefix=a`);
  await tab.submit('search', { createdSince: 'yesterday' });
  expect(await tab.texts('.error')).toHaveLength(1);
  expect(await tab.items()).toEqual([]);
  await tab.submit('search', {
    createdSince: '2020-01-01',
    sort: { choose: '-nickname' },
  });
  expect(await tab.items()).toEqual(['Aron', 'Alva']);
  await tab.screenshot('search');
  await tab.follow('Next page');
  expect(await tab.items()).toEqual(['Ada']);
  await tab.submit('search');
  expect(await tab.items()).toEqual(['Aron', 'Alva']);
  await tab.follow('Show all');
  expect(await tab.items()).toContain('Bo');
});

it("shows a user's log as a table, and saves it as CSV", async () => {
  const user = await makeUser(server);
  const tab = await browser.logIn(server, user.login);
  await tab.go(user.href);
  await tab.follow('Authentication log');
  expect(await tab.texts('thead th')).toEqual([
    'Event',
    'Created',
    'User',
    'Actor',
    'Address',
    'Details',
  ]);
  await tab.screenshot('log');
  await tab.submit('search', { event: { choose: 'user-created' } });
  const [download] = await Promise.all([
    tab.page.waitForEvent('download'),
    tab.link('This page as CSV').click(),
  ]);
  expect(download.suggestedFilename()).toBe('log.csv');
  const csv = await readFile(await download.path(), 'utf8');
  expect(csv).toMatch(/^time,eventType,.*\r\n.*,user-created,.*\r\n$/);
});

it('fits a phone, even with long names', async () => {
  const nickname = 'W'.repeat(200);
  const app = await makeApp(server, { name: 'Field Notes' });
  const user = await makeUser(server, { nickname, tags: ['w'.repeat(60)] });
  await ok(server.admin.post('/role', { name: nickname }));
  const phone = {
    viewport: { width: 360, height: 740 },
    colorScheme: 'dark',
    javaScriptEnabled: true,
  };
  const tab = await browser.logIn(server, undefined, phone);
  for (const route of [
    ...['/', '/user', '/role', '/log', '/check'],
    ...['', '/edit', '/sessions'].map((part) => user.href + part),
    `/app/${app.id}`,
  ]) {
    await tab.go(route);
    const width = await tab.page.evaluate(
      'document.documentElement.scrollWidth',
    );
    expect([route, width]).toEqual([route, 360]);
  }
  await tab.screenshot('phone-dark');
});

it('would notice a dialog, a breach of the policy and a stray request', async () => {
  // The tab is told that only what lies below /assets is the server's.
  const stray = await browser.open({ url: `${server.url}/assets` });
  await expect(stray.page.goto(`${server.url}/health`)).rejects.toThrow(
    'net::ERR_FAILED',
  );
  await stray.page.close();
  const tab = await browser.open(server, { javaScriptEnabled: true });
  await tab.go('/login');
  await tab.page.evaluate('alert(1)');
  await tab.page.evaluate('document.body.innerHTML = "<style>a{}</style>"');
  await eventually(() =>
    browser.violations.some((one) => one.startsWith('policy')),
  );
  const kinds = browser.violations.splice(0).map((one) => one.split(':')[0]);
  expect(new Set(kinds)).toEqual(new Set(['request', 'dialog', 'policy']));
});
