import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { eventually } from '../support/eventually.js';
import { ADMIN, freePort, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';
import { useConsole } from './console/support.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

const browser = useConsole();

describe.each([
  ['at the root', ''],
  ['below a sub-path', '/id'],
])('a new server %s', (_, prefix) => {
  let storage, server, ui, tab;
  const screenshot = (name) => prefix || tab.screenshot(name);

  beforeAll(async () => {
    storage = await makeStorage();
    const PORT = await freePort();
    server = await startNode(storage, {
      PORT,
      PUBLIC_URL: `http://127.0.0.1:${PORT}${prefix}`,
      ADMIN_EMAIL: undefined,
      ADMIN_PASSWORD: undefined,
    });
  });
  afterAll(async () => {
    await server?.stop();
    await storage.drop();
  });

  it('takes its owner through set-up, a first app, and then the API browser', async () => {
    // With scripts on, so that an injected one would show itself.
    ui = await browser.open(server);
    tab = ui.tab;
    await setUp();
    await makeFirstApp();
    await logInAgain();
    await addUser();
    await deleteUser();
  });

  async function setUp() {
    const [link] = await eventually(() =>
      /http\S+\/console\/setup\S+/.exec(server.printed.stdout),
    );
    await tab.page.goto(link);
    await ui.fill({ 'E-mail address': ADMIN.email, Password: 'short' });
    await ui.press('Create the first admin');
    await ui.sees('This must be 8 to 128 characters long.');
    browser.expectStatus(400);
    await screenshot('set-up');
    await ui.fill({ Password: ADMIN.password });
    await ui.press('Create the first admin');
    await ui.reaches('Create your first app');
    expect(await tab.page.evaluate('document.cookie')).toBe('');
  }

  async function makeFirstApp() {
    await ui.fill({ Name: 'Logbook' });
    await ui.press('Create the app');
    await ui.reaches('Logbook is ready');
    await screenshot('first-app');
    const [command] = await tab.texts('pre');
    expect(command).toMatch(`curl -sS ${server.url}/sign-up `);
    const pasted = await tab.page.locator('pre').textContent();
    const { stdout } = await promisify(execFile)('sh', ['-c', pasted], {
      env: { PATH: process.env.PATH },
    });
    const { id } = JSON.parse(stdout);
    const hosted = await tab.link('Open the login page').getAttribute('href');
    await ui.follow('URLs');
    await ui.sees('Redirect URIs and origins');
    await ui.go(`/user/${id}`);
    await ui.sees('first.user@example.com');
    await ui.more('Delete');
    await ui.confirm(await tab.heading());
    await tab.page.goto(new URL(hosted, server.url).href);
    expect(await tab.page.title()).toContain('Logbook');
  }

  async function logInAgain() {
    await tab.go('/');
    await screenshot('home');
    await tab.logOut();
    expect(await tab.message()).toBe('You are logged out.');
    expect(await tab.page.context().cookies()).toMatchObject([
      { name: 'hallpass_known_browser' },
    ]);
    await tab.go('/tenant');
    await tab.submit('default', { identifier: 'admin', password: 'a guess' });
    expect(await tab.message()).toMatch(/is wrong/);
    await tab.submit('default', { password: ADMIN.password });
    expect(tab.route).toBe('/tenant');
  }

  async function addUser() {
    await tab.submit('create', { name: 'Northwind Labs' });
    await tab.submit('create-app', { name: 'Field Notes' });
    await tab.submit('create-user', {
      nickname: HOSTILE,
      email: 'mira@people.test',
    });
    expect(await tab.message()).toBe('Created.');
    expect(await tab.heading()).toBe(HOSTILE);
    expect(await tab.page.title()).toBe(`${HOSTILE} · Hallpass`);
    await tab.submit('edit', { tags: 'beta\npaid', givenName: 'Mira' });
    expect(await tab.message()).toBe('Saved.');
    expect(await tab.data()).toMatchObject({
      Nickname: HOSTILE,
      Tags: 'betapaid',
    });
    expect(await tab.texts('main img')).toEqual([]);
    await screenshot('user');
  }

  async function deleteUser() {
    await tab.follow('Users');
    expect(await tab.items()).toEqual(['Admin', HOSTILE]);
    await screenshot('users');
    await tab.follow(HOSTILE, 'Raw JSON');
    const [raw] = await tab.texts('pre');
    expect(JSON.parse(raw).nickname).toBe(HOSTILE);
    await tab.page.goBack();
    await tab.submit('delete');
    expect(await tab.message()).toBe('Removed.');
    expect(await tab.items()).toEqual(['Admin']);
  }
});
