import { eventually } from '../support/eventually.js';
import { ADMIN, freePort, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';
import { useBrowser } from './support/browser.js';

const HOSTILE = '<img src=x onerror=alert(1)>';

const browser = useBrowser();

describe.each([
  ['at the root', ''],
  ['below a sub-path', '/id'],
])('a new server %s', (_, prefix) => {
  let storage, server, tab;
  const shoot = (name) => prefix || tab.shoot(name);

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

  it('takes its owner through set-up, login, browsing and forms', async () => {
    // With scripts on, so that an injected one would show itself.
    tab = await browser.open(server, { javaScriptEnabled: true });
    await setUp();
    await logInAgain();
    await addUser();
    await deleteUser();
  });

  async function setUp() {
    const [link] = await eventually(() =>
      /http\S+\/setup\S+/.exec(server.printed.stdout),
    );
    await tab.page.goto(link);
    await tab.submit('default', { email: ADMIN.email, password: 'short' });
    expect(await tab.texts('.error')).toEqual([
      'This must be 8 to 128 characters long.',
    ]);
    await shoot('set-up');
    await tab.submit('default', { password: ADMIN.password });
    expect(tab.route).toBe('/');
    expect(await tab.page.evaluate('document.cookie')).toBe('');
    await shoot('home');
  }

  async function logInAgain() {
    await tab.logOut();
    expect(await tab.message()).toBe('You are logged out.');
    expect(await tab.page.context().cookies()).toEqual([]);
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
    await shoot('user');
  }

  async function deleteUser() {
    await tab.follow('Users');
    expect(await tab.items()).toEqual(['Admin', HOSTILE]);
    await shoot('users');
    await tab.follow(HOSTILE, 'Raw JSON');
    const [raw] = await tab.texts('pre');
    expect(JSON.parse(raw).nickname).toBe(HOSTILE);
    await tab.page.goBack();
    await tab.submit('delete');
    expect(await tab.message()).toBe('Removed.');
    expect(await tab.items()).toEqual(['Admin']);
  }
});
