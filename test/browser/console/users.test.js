import { addTotp } from '../../factors/support.js';
import {
  all,
  giveRoles,
  lend,
  makeAppFixture,
  statusOf,
  works,
} from '../../support/access.js';
import { ok } from '../../support/client.js';
import { addUser, makeUser, PASSWORD } from '../../support/make.js';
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

const makeMira = () =>
  makeUser(server, { app: fixture.app.id, nickname: 'Mira' });

it('searches, filters and pages, with all of that in the URL', async () => {
  const names = Array.from({ length: 27 }, (_, at) => `Rower ${at + 10}`);
  for (const nickname of names)
    await addUser(server, { app: fixture.app.id, nickname });
  await addUser(server, {
    app: fixture.app.id,
    nickname: 'Cox',
    active: false,
  });
  await ui.go(`/user?in=${fixture.tenant.id}&sort=nickname`);
  await ui.page.getByRole('searchbox').pressSequentially('row');
  await ui.lists(names.slice(0, 25));
  await ui.press('Next');
  await ui.lists(names.slice(25));
  await ui.go(ui.route);
  await ui.lists(names.slice(25));
  await ui.press('Previous');
  await ui.lists(names.slice(0, 25));
  await ui.choose('Status', 'Inactive');
  await ui.sees('Nothing matches');
  await ui.page.getByRole('searchbox').clear();
  await ui.lists(['Cox']);

  await ui.go(`/user?in=${fixture.tenant.id}&status=asleep`);
  browser.expectStatus(400);
  await ui.follow('Clear the filters');
  await ui.sees('28 in all');
});

it('creates a user, edits them, and puts each error beside its field', async () => {
  await ui.go(`/user?in=${fixture.tenant.id}`);
  await ui.press('New user');
  await ui.choose('App.*', 'App', { scope: ui.dialog });
  await ui.send({ Nickname: 'Mira', 'E-mail address': 'mira' });
  await ui.page.locator('[name=email][aria-invalid=true]:focus').waitFor();
  browser.expectStatus(400);
  await ui.dialog.getByRole('switch', { name: /is verified/ }).check();
  await ui.finish({ 'E-mail address': 'mira@people.test' });
  await ui.reaches('Mira');
  const [href] = ui.route.split('?');
  expect((await read(href)).emailVerified).toBe(true);

  await ui.save('Profile', {
    'Given name': 'Mira',
    'Street address': 'Quay 1',
  });
  await ui.page.locator('[name="address.locality"]').fill('Turku');
  await ui.save('Profile');
  await ui.openTab('Attributes');
  await ui.fill({ Attributes: '{plan' });
  await ui.press('Save');
  await ui.sees('This is not valid JSON.');
  await ui.save('Attributes', {
    Attributes: '{"plan":"plus"}',
    Tags: 'a\nb\n',
  });
  expect(await read(href)).toMatchObject({
    app: fixture.app.id,
    email: 'mira@people.test',
    givenName: 'Mira',
    address: { streetAddress: ['Quay 1'], locality: 'Turku' },
    attributes: { plan: 'plus' },
    tags: ['a', 'b'],
  });
});

it('unlocks, sets a password, deactivates and deletes', async () => {
  const mira = await makeMira();
  await ok(
    server.admin.put(`/tenant/${fixture.tenant.id}`, {
      settings: { lockoutThreshold: 1 },
    }),
  );
  await server.anyone.post('/session', { ...mira.login, password: 'a guess' });
  await ui.go(mira.href);
  await ui.press('Unlock');
  await ui.finish();
  expect((await read(mira.href)).lockedUntil).toBeNull();

  await ui.press('Change password');
  await ui.field('New password').waitFor();
  expect(await ui.field('Current password').count()).toBe(0);
  const password = `${PASSWORD} more`;
  await ui.finish({ 'New password': password });
  await ok(server.anyone.post('/session', { ...mira.login, password }));

  await ui.more('Set an expiry');
  await ui.finish({ 'Expires at': '2099-05-17T09:30' });
  await ui.more('Deactivate');
  await ui.finish();
  expect(await read(mira.href)).toMatchObject({
    status: 'inactive',
    expiresAt: expect.stringMatching(/^2099-05/),
  });

  await ui.more('Delete');
  await ui.fill({ 'To confirm.*': 'Mir' });
  expect(await ui.dialog.locator('[type=submit]').isDisabled()).toBe(true);
  await ui.confirm('Mira');
  await ui.reaches('Users');
  expect(await statusOf(server.admin.get(mira.href))).toBe(404);
});

it('manages identities, factors, keys and sessions', async () => {
  const mira = await makeMira();
  const factor = await addTotp(mira);
  await ui.go(`${mira.href}?tab=identities`);
  await ui.press('Add an identity');
  await ui.finish({ 'E-mail address': 'work@people.test' });
  await ui.press('Edit', ui.row('work@'));
  await ui.finish({ Label: 'Office' });
  await ui.sees('Office', ui.row('work@'));
  for (const action of ['Mark as verified', 'Make primary']) {
    await ui.more(action, ui.row('work@'));
    await ui.finish();
  }
  expect(await read(mira.href)).toMatchObject({
    email: 'work@people.test',
    emailVerified: true,
  });

  await ui.openTab('Factors');
  await ui.press('Remove', ui.row('One-time codes'));
  await ui.confirm(factor.name);
  expect((await read(`${mira.href}/auth-factor`)).factors.totp).toBe(false);
  await ui.press('New API key');
  await ui.toggle('Give it only some');
  await ui.send({ Name: 'Script' });
  const key = server.as(await ui.takeSecret());
  await ui.closed();
  const { _embedded } = await read(`${mira.href}/api-key?embed=item`);
  expect(_embedded.item).toMatchObject([{ privileges: {}, rules: null }]);
  expect(await works(key)).toBe(true);
  await ui.press('Revoke', ui.row('Script'));
  await ui.confirm('Script');
  expect(await works(key)).toBe(false);

  await ui.openTab('Sessions');
  expect(await works(mira)).toBe(true);
  await ui.press('End all sessions');
  await ui.finish();
  await ui.sees('Not logged in anywhere');
  expect(await works(mira)).toBe(false);
});

it('gives privileges and roles, revokes a share, and shows the log', async () => {
  const mira = await makeMira();
  const lent = await fixture.role({
    name: 'Lent',
    shareable: true,
    privileges: all('sail'),
  });
  await fixture.role({ name: 'Purser', privileges: all('count') });
  await ok(giveRoles(server.admin, mira, lent));
  const shared = await lend(server, mira, await fixture.user(), lent);
  await ui.go(`${mira.href}?tab=privileges`);
  // Two forms on one version: saving the first is no conflict for the second.
  await ui.choose('Roles', 'Purser', { typed: 'purs' });
  await ui.page.keyboard.press('Escape');
  await ui.press('Add a grant');
  await ui.field('Privileges').pressSequentially('print ');
  await ui.page.keyboard.press('Escape');
  await ui.save('In their own name', { Resource: 'https://docs.test/7' });
  await ui.save('Roles');
  // The form for grants answers with a redirect to the user.
  browser.expectStatus(303);
  const { privileges } = await read(mira.href);
  expect(privileges['*'].toSorted()).toEqual(['count', 'sail']);
  expect(privileges['https://docs.test/7']).toEqual(['print']);

  await ui.openTab('Shares');
  await ui.press('Revoke', ui.row('Lent'));
  await ui.finish();
  expect(await works(shared)).toBe(false);
  await ui.openTab('Log');
  await ui.sees('Share revoked', ui.row('Admin'));
});

it('moves the focus with the screen, and gives it back after a dialog', async () => {
  await makeMira();
  await ui.go(`/user?in=${fixture.tenant.id}`);
  await ui.page.getByRole('link', { name: 'Mira' }).press('Enter');
  await ui.reaches('Mira');
  await ui.focuses('main');
  await ui.more('Delete');
  await ui.dialog.locator('input:focus').waitFor();
  await ui.page.keyboard.press('Escape');
  await ui.closed();
  await ui.focuses('More actions for Mira');
});

it('reports a conflicting edit, even one that it has read meanwhile', async () => {
  const mira = await makeMira();
  const rename = (givenName) => ok(server.admin.put(mira.href, { givenName }));
  const conflict = ui.page.getByRole('alert');
  await ui.go(mira.href);
  await ui.fill({ 'Given name': 'Mine' });
  await rename('Theirs');
  await ui.returnToWindow();
  await ui.press('Save');
  await ui.sees('Given name: Theirs', conflict);
  expect((await read(mira.href)).givenName).toBe('Theirs');

  await ui.press('Keep editing mine');
  await rename('Theirs again');
  await ui.press('Save');
  await ui.sees('Given name: Theirs again', conflict);
  await ui.press('Keep editing mine');
  await ui.save('Profile');
  expect((await read(mira.href)).givenName).toBe('Mine');

  await rename('Last word');
  await ui.fill({ 'Given name': 'Too late' });
  await ui.press('Save');
  await ui.press('Take theirs');
  expect(await ui.field('Given name').inputValue()).toBe('Last word');
  browser.expectStatus(412);
});
