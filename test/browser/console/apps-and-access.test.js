import {
  makeAppFixture,
  privilegesOf,
  statusOf,
  works,
} from '../../support/access.js';
import { ok } from '../../support/client.js';
import { makeTenant, makeUser } from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();
const read = (route) => ok(server.admin.get(route));
let ui, fixture;

beforeEach(async () => {
  fixture = await makeAppFixture(server);
  ui = await browser.logIn(server);
});

/** Creates a resource in the fixture's tenant from its list screen, and returns its route. */
async function create(noun, Name) {
  await ui.go(`/${noun}?in=${fixture.tenant.id}`);
  await ui.press(`New ${noun}`);
  await ui.finish({ Name });
  await ui.reaches(Name);
  return ui.route.split('?')[0];
}

it('creates an app, and changes each of its settings', async () => {
  const href = await create('app', 'Tides');
  await ui.openTab('URLs');
  await ui.save('Redirect URIs and origins', {
    'Redirect URIs': 'https://tides.test/cb',
    'Origins .*': 'https://tides.test',
  });
  await ui.openTab('Branding');
  await ui.fill({ Colour: '#0b7285' });
  await ui.save('Branding', { Description: 'High and low' });
  await ui.openTab('Social login');
  await ui.sees(
    `${server.url}/social-login/github/callback`,
    ui.panel('GitHub'),
  );
  await ui.save('GitHub', {
    'Client id': 'an-id',
    'Client secret': 'a-secret',
  });
  await ui.panel('GitHub (on)').waitFor();
  await ui.openTab('Policy');
  await ui.toggle('Anyone may sign up');
  await ui.save('Who can get in');
  await ui.save('Passwords and second factors', { 'Shortest password': '12' });
  await ui.openTab('Attributes');
  await ui.save('Attributes', { 'JSON Schema.*': '{"type":"object"}' });
  const app = await read(href);
  expect(app).toMatchObject({
    tenant: fixture.tenant.id,
    redirectUris: ['https://tides.test/cb'],
    allowedOrigins: ['https://tides.test'],
    color: '#0b7285',
    providers: { github: { clientId: 'an-id', clientSecret: 'a-secret' } },
    allowSignUp: false,
    allowAnonymous: true,
    attributeSchema: { type: 'object' },
  });
  expect((await read(`/pool/${app.pool}`)).passwordPolicy).toMatchObject({
    minLength: 12,
    maxLength: 128,
  });
});

it('adds a user to an app, and deletes the app only together with them', async () => {
  const href = `/app/${fixture.app.id}`;
  await ui.go(href);
  await ui.press('New user');
  await ui.finish({ Nickname: 'Noor', 'User name': 'noor' });
  await ui.reaches('Noor');
  expect((await read(ui.route)).app).toBe(fixture.app.id);
  await ui.go(`${href}?tab=users`);
  await ui.lists(['Noor']);
  await ui.press('Delete');
  await ui.send({ 'To confirm.*': 'App' });
  await ui.dialog.getByRole('alert').waitFor();
  browser.expectStatus(409);
  await ui.press('Close');
  await ui.more('Delete with all its users');
  await ui.confirm('App');
  await ui.reaches('Apps');
  expect(await statusOf(server.admin.get(href))).toBe(404);
});

it('reveals, copies and rotates a key, which stays in view when the list changes', async () => {
  await ui.page
    .context()
    .grantPermissions(['clipboard-read', 'clipboard-write']);
  await ui.go(`/app/${fixture.app.id}?tab=keys`);
  expect(await ui.page.content()).not.toContain(fixture.app.secretKey);
  await ui.press('Reveal Secret key');
  await ui.press('Copy the Secret key');
  expect(await ui.page.evaluate('navigator.clipboard.readText()')).toBe(
    fixture.app.secretKey,
  );
  await ui.press('Hide Secret key');
  await ui.press('Rotate', ui.row('Secret key'));
  await ui.send({ 'To confirm.*': 'Secret key' });
  await ui.sees('The new key');
  await ui.returnToWindow();
  await ui.page.keyboard.press('Escape');
  expect(await works(server.as(await ui.takeSecret()))).toBe(true);
  expect(await works(fixture.secret)).toBe(false);
});

it("restricts a key's requests, and lifts that again", async () => {
  await ui.go(`/app/${fixture.app.id}?tab=keys`);
  await ui.press('New restricted key');
  await ui.press('Add a grant');
  await ui.field('Privileges').pressSequentially('read-users ');
  await ui.toggle('Allow only certain requests');
  await ui.press('Add a path rule');
  await ui.send({
    Name: 'Reports',
    Path: '/role',
    'Expires at': '2099-01-02T03:04',
  });
  const key = server.as(await ui.takeSecret());
  await ui.closed();
  expect([
    await statusOf(key.get('/role')),
    await statusOf(key.get('/user')),
  ]).toEqual([200, 403]);

  await ui.more('Edit', ui.row('Reports'));
  await ui.toggle('Allow only certain requests');
  await ui.finish({ 'Expires at': '' });
  expect(await statusOf(key.get('/user'))).toBe(200);
  const { _embedded } = await read(`/app/${fixture.app.id}/key?embed=item`);
  expect(_embedded.item.find(({ name }) => name === 'Reports')).toMatchObject({
    rules: null,
    expiresAt: null,
  });
});

it('makes a role and a group, and says why a member may do something', async () => {
  const user = await makeUser(server, {
    tenant: fixture.tenant.id,
    nickname: 'Sipho',
  });
  await create('role', 'Skipper');
  await ui.press('Add a path rule');
  await ui.press('Add a grant');
  await ui.field('Privileges').pressSequentially('steer ');
  await ui.page.keyboard.press('Escape');
  await ui.save('What it allows', { Path: '/boats/.*' });
  const group = await create('group', 'Bridge');
  await ui.press('Add a member');
  await ui.choose('User', 'Sipho', { typed: 'sip' });
  await ui.finish();
  await ui.openTab('Privileges');
  await ui.choose('Roles', 'Skipper', { typed: 'skip' });
  await ui.page.keyboard.press('Escape');
  await ui.save('What its members hold');
  expect(await privilegesOf(user)).toEqual({ '*': ['steer'] });

  await ui.follow('Check access');
  await ui.choose('User', 'Sipho');
  await ui.fill({ Privilege: 'steer' });
  await ui.press('Check');
  await ui.sees(
    'They hold steer on * through the role Skipper as a member of Bridge.',
  );
  await ui.go(
    `/check?user=${user.id}&about=request&method=DELETE&path=/boats/7`,
  );
  await ui.sees('Refused');

  await ui.go(group);
  await ui.press('Remove', ui.row('Sipho'));
  await ui.finish();
  expect(await privilegesOf(user)).toEqual({});
  await ui.press('Delete');
  await ui.confirm('Bridge');
  expect(await statusOf(server.admin.get(group))).toBe(404);
});

it('shows where a setting comes from, sets it, and takes it back', async () => {
  await ok(
    server.admin.put(`/tenant/${fixture.tenant.id}`, {
      name: 'Harbour',
      settings: { lockoutThreshold: 4 },
    }),
  );
  const href = await create('tenant', 'Pier');
  const [title, label] = [
    'Sessions, links and lock-out',
    'Failed logins before a lock',
  ];
  await ui.sees('Inherited from Harbour');
  await ui.sees('The default: 30 minutes');
  expect(await ui.field(label).getAttribute('placeholder')).toBe('4');
  await ui.save(title, { [label]: '7' });
  await ui.sees('Set here');
  expect(await read(href)).toMatchObject({
    parent: fixture.tenant.id,
    settings: { lockoutThreshold: 7 },
  });
  await ui.save(title, { [label]: '' });
  expect((await read(href)).effectiveSettings.lockoutThreshold).toBe(4);

  await ui.follow('Switch to this tenant');
  await ui.follow('Tenant settings');
  await ui.more('Delete');
  await ui.confirm('Pier');
  await ui.reaches('Tenants');
  expect(await statusOf(server.admin.get(href))).toBe(404);
});

it("switches tenants by tree and by search, and shows no row of the last one's", async () => {
  const fleet = await makeTenant(server, { name: 'Fleet' });
  const dinghy = await makeTenant(server, { name: 'Dinghy', parent: fleet.id });
  await makeUser(server, { tenant: fleet.id, nickname: 'Admiral' });
  const openSwitcher = () =>
    ui.page.getByRole('button', { name: /^Switch tenant/ }).click();
  await ui.go('/user');
  await openSwitcher();
  await ui.press('Tenants in Fleet');
  await ui.press('Dinghy');
  await ui.sees('No users yet');
  expect(ui.route).toBe(`/user?in=${dinghy.id}`);
  await openSwitcher();
  await ui.dialog.getByRole('searchbox').fill('LEE');
  await ui.dialog.getByRole('button', { name: /^Fleet in / }).click();
  await ui.lists(['Admiral']);

  const held = [];
  await ui.page.route(`**/user?within=${dinghy.id}*`, (route) =>
    held.push(route),
  );
  await ui.go(`/user?in=${fleet.id}`);
  await openSwitcher();
  await ui.press('Tenants in Fleet');
  await ui.press('Dinghy');
  await ui.page
    .getByRole('button', { name: 'Switch tenant: Dinghy' })
    .waitFor();
  expect(await ui.row('Admiral').count()).toBe(0);
  await Promise.all(held.map((route) => route.continue()));
});

it('counts on the overview, and filters the audit log', async () => {
  const user = await makeUser(server, {
    app: fixture.app.id,
    nickname: 'Runa',
  });
  for (const password of ['one', 'two'])
    await server.anyone.post('/session', { ...user.login, password });
  await ui.go(`?in=${fixture.tenant.id}`);
  expect(await ui.tab.texts('.tile')).toEqual([
    'Users1',
    'Apps1',
    'Tenants below0',
    'Roles0',
  ]);
  await ui.sees('Logins1Sign-ups0Failed logins2');

  await ui.follow('Audit log');
  await ui.choose('Event', 'Login failed', { typed: 'login f' });
  await ui.choose('User', 'Runa');
  await ui.sees(/^2 in all/);
  await ui.press('Login failed', ui.row('Runa').first());
  await ui.sees('wrong-credentials', ui.dialog);
  await ui.press('Close');
  await ui.fill({ Before: '2001-01-01T00:00' });
  await ui.sees('Nothing matches');
});
