import { ok } from '../support/client.js';
import { addUser, makeApp, makeTenant, makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import { useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser();

const read = (route) => ok(server.admin.get(route));
const create = (route, body) => ok(server.admin.post(route, body));

const privileges = { 'https://docs.test/7': ['edit'] };
const rules = [{ path: '/docs/[^/]+', access: 'ru' }];

/** Creates one of each resource that can be edited, with its fields filled. */
async function editableRoutes() {
  const tenant = await makeTenant(server, { settings: { linkSeconds: 90 } });
  const app = await makeApp(server, {
    allowSignUp: false,
    redirectUris: ['https://a.test/cb?x=1&y=2', 'https://b.test/'],
    attributeSchema: { type: 'object' },
  });
  const role = await create('/role', { name: 'R', privileges, rules });
  const group = await create('/group', { name: 'G', roles: [role.id] });
  const key = await create(`/app/${app.id}/key`, {
    name: 'K',
    privileges: {},
    expiresAt: '2099-05-17T09:30:00.250Z',
  });
  const user = await addUser(server, {
    nickname: 'Zoë  "Z" &amp; co',
    birthdate: '1990-02-28',
    tags: ['one', 'two words'],
    attributes: { note: 'a\r\nb</textarea>', count: '7', none: null },
  });
  return [
    `/tenant/${tenant.id}`,
    `/pool/${app.pool}`,
    `/app/${app.id}`,
    ...[role, group, key].map(({ _links }) => _links.self.href),
    `/user/${user}`,
  ];
}

describe('a form that is sent unchanged', () => {
  let tab;
  async function expectNoChange(route) {
    const data = async () => ({
      ...(await read(route)),
      modifiedAt: undefined,
      _templates: undefined,
    });
    const before = await data();
    await tab.go(route);
    await tab.submit('edit');
    expect([route, await tab.message()]).toEqual([route, 'Saved.']);
    expect(await data()).toEqual(before);
  }
  beforeEach(async () => {
    tab = await browser.logIn(server);
  });

  it('alters no data', async () => {
    for (const route of await editableRoutes()) await expectNoChange(route);
  });

  it('alters no address that is given in part', async () => {
    const id = await addUser(server, { address: { locality: 'Turku' } });
    await expectNoChange(`/user/${id}`);
  });
});

it('keeps what was typed, and still sees an edit made meanwhile', async () => {
  const route = `/user/${await addUser(server, { nickname: 'Mira Okafor' })}`;
  const tab = await browser.logIn(server);
  await tab.go(route);
  await ok(server.admin.put(route, { familyName: 'Theirs' }));
  await tab.submit('edit', { givenName: 'Mine', zoneinfo: 'Mars/Olympus' });
  expect(await tab.texts('.error')).toHaveLength(1);
  expect(await tab.field('edit', 'givenName').inputValue()).toBe('Mine');
  await tab.screenshot('form-error');

  await tab.submit('edit', { zoneinfo: 'Europe/Oslo' });
  expect(await tab.message()).toMatch(/^Someone changed this/);
  expect((await read(route)).givenName).toBeNull();

  await tab.submit('edit', { givenName: 'Mine' });
  expect(await read(route)).toMatchObject({
    givenName: 'Mine',
    familyName: 'Theirs',
  });
});

it('sends numbers as they were typed, and no impossible date', async () => {
  const tenant = `/tenant/${(await makeTenant(server)).id}`;
  const tab = await browser.logIn(server);
  const type = async (name, keys) => {
    await tab.page.locator('#edit').evaluate((form) => (form.open = true));
    await tab.field('edit', name).pressSequentially(keys);
  };
  await tab.go(tenant);
  await type('settings.linkSeconds', '5m');
  await type('settings.lockoutThreshold', '1,0');
  await tab.submit('edit');
  expect(await tab.texts('.error')).toEqual([
    'This must be a whole number from 1 to 100.',
  ]);
  await tab.screenshot('form-numbers');
  await tab.submit('edit', { 'settings.lockoutThreshold': '' });
  expect((await read(tenant)).settings).toEqual({ linkSeconds: 300 });

  const user = `/user/${await addUser(server, { birthdate: '1990-04-30' })}`;
  await tab.go(user);
  await type('birthdate', '04311990');
  await tab.page.locator('#edit button').click();
  await tab.page.locator('#edit-birthdate:invalid:focus-within').waitFor();
  expect((await read(user)).birthdate).toBe('1990-04-30');
});

it('shows a new API key once', async () => {
  const user = await makeUser(server);
  const tab = await browser.logIn(server, user.login);
  await tab.go(`${user.href}/api-key`);
  await tab.submit('create', { name: 'Laptop' });
  expect(await tab.message()).toMatch(/^Copy the key now/);
  const { Key: key } = await tab.data();
  expect((await server.as(key).get(user.href)).status).toBe(200);
  await tab.screenshot('new-key');
  await tab.follow('API keys', 'Laptop');
  expect(await tab.page.content()).not.toContain(key);
  await tab.submit('delete');
  expect(await tab.heading()).toBe('API keys');
  expect((await server.as(key).get(user.href)).status).toBe(401);
});

it('gives a privilege, and checks it', async () => {
  const id = await addUser(server);
  const tab = await browser.logIn(server);
  await tab.go(`/user/${id}/edit/privileges`);
  await tab.submit('add', { privilege: 'print' });
  expect(await tab.message()).toBe('Saved.');
  await tab.submit('edit');
  expect((await read(`/user/${id}`)).privileges).toEqual({ '*': ['print'] });
  await tab.go('/check');
  await tab.submit('default', { user: id, privilege: 'print' });
  expect(await tab.heading()).toBe('Allowed');
  await tab.screenshot('check');
  await tab.submit('default', { privilege: 'scan' });
  expect(await tab.heading()).toBe('Refused');
});

it('lends a role, and shows the key to the borrower alone', async () => {
  const { id: app } = await makeApp(server);
  const role = await create('/role', { name: 'Editor', app, shareable: true });
  const lender = await makeUser(server, { app, nickname: 'Mira' });
  const borrower = await makeUser(server, { app });
  await ok(server.admin.put(`${lender.href}/role`, { roles: [role.id] }));
  const tab = await browser.logIn(server, lender.login);
  await tab.go(`${lender.href}/share`);
  await tab.submit('create', { actor: borrower.id });
  expect(await tab.heading()).toBe('Editor, lent by Mira');
  expect(await tab.data()).not.toHaveProperty('Key');

  const other = await browser.logIn(server, borrower.login);
  await other.go(`${borrower.href}/share`);
  await other.follow('Editor, lent by Mira');
  expect((await other.data()).Key).toHaveLength(80);
});

it('issues a token, and goes back to the user once it is ended', async () => {
  const route = `/user/${await addUser(server)}`;
  const tab = await browser.logIn(server);
  await tab.go(`${route}/access-token`);
  await tab.submit('default');
  const withToken = server.as((await tab.data())['Access token']);
  expect((await withToken.get(route)).status).toBe(200);
  await tab.submit('logout');
  expect(tab.route).toBe(`${route}?_done=removed`);
  expect((await withToken.get(route)).status).toBe(401);
});

it('lands on the login page when its own session is ended', async () => {
  const user = await makeUser(server);
  const tab = await browser.logIn(server, user.login);
  await tab.go(`${user.href}/sessions`);
  await tab.screenshot('sessions');
  await tab.press(tab.page.locator('th:has-text("This browser") a'));
  await tab.submit('delete');
  expect(await tab.heading()).toBe('Log in');
  expect(await tab.message()).toBe('You are logged out.');
  expect((await user.get(user.href)).status).toBe(200);
});
