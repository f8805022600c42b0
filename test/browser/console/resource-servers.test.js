import { all, makeAppFixture, statusOf } from '../../support/access.js';
import { ok } from '../../support/client.js';
import { everyItem } from '../../support/every-page.js';
import {
  makeApp,
  makeResourceServer,
  newIdentifier,
} from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();
const read = (route) => ok(server.admin.get(route));
const SCOPES = 'What a token can allow';
let ui, fixture;

beforeEach(async () => {
  fixture = await makeAppFixture(server);
  ui = await browser.logIn(server);
});

async function makeApi(fields) {
  const app = fixture.app.id;
  const api = await makeResourceServer(server, { app, ...fields });
  return { ...api, href: api._links.self.href };
}

/** Types into a new row, which takes the focus. */
async function addScope(name, description) {
  await ui.press('Add a scope');
  await ui.page.keyboard.type(name);
  await ui.field('Description of the scope').last().fill(description);
}

const scopeNames = () =>
  ui
    .field('Name of the scope')
    .evaluateAll((inputs) => inputs.map(({ value }) => value));

it('creates an API once on a double click, changes it, and deletes it', async () => {
  const identifier = newIdentifier();
  const list = `/resource-server?in=${fixture.tenant.id}`;
  await makeResourceServer(server, { app: (await makeApp(server)).id });
  await ui.go(`?in=${fixture.tenant.id}`);
  await ui.follow('APIs');
  await ui.sees('No APIs yet');
  await ui.press('New API');
  await ui.fill({ Name: 'Tides', 'Identifier.*': identifier });
  expect(await ui.field('Identifier.*').getAttribute('autocomplete')).toBe(
    'off',
  );
  await ui.choose('App', 'App');
  await addScope('tides:read', 'See <b>tides</b>, "high" and low.');
  await ui.dialog.locator('[type=submit]').dblclick();
  await ui.reaches('Tides');
  const [href] = ui.route.split('?');
  await ui.openTab('Settings');
  await ui.toggle('Allow clients that register themselves');
  await ui.save('Settings', { 'Access token life.*': '2m' });
  await ui.page.reload();
  await ui.panel('Settings').waitFor();
  expect(
    await everyItem(server.admin, `/resource-server?app=${fixture.app.id}`),
  ).toMatchObject([
    {
      identifier,
      scopes: { 'tides:read': 'See <b>tides</b>, "high" and low.' },
      allowSelfRegistered: true,
      accessTokenSeconds: 120,
    },
  ]);
  await ui.page.goBack();
  await ui.page.goBack();
  await ui.lists(['Tides']);
  expect(ui.route).toBe(list);
  await ui.follow('Tides');
  await ui.press('Delete');
  await ui.sees('stays reserved', ui.dialog);
  await ui.confirm('Tides');
  await ui.sees('No APIs yet');
  expect(await statusOf(server.admin.get(href))).toBe(404);
  await ui.follow('Audit log');
  for (const verb of ['created', 'updated', 'deleted'])
    await ui.row(`API ${verb}: Tides`).waitFor();
});

it("creates one from its app, and keeps the form's text when the identifier is taken", async () => {
  const { identifier } = await makeApi();
  await ui.go(`/app/${fixture.app.id}?tab=apis`);
  await ui.lists(['Orders']);
  await ui.press('New API');
  await ui.fill({ Name: 'Tides' }, ui.dialog);
  await addScope('tides:read', 'See tides.');
  await ui.send({ 'Identifier.*': `${identifier}/` });
  await ui.sees('This is in use', ui.dialog);
  browser.expectStatus(409);
  await ui.tab.screenshot('console-api-taken');
  await ui.finish({ 'Identifier.*': `${identifier}/tides` });
  await ui.reaches('Tides');
  expect(await read(ui.route)).toMatchObject({
    app: fixture.app.id,
    scopes: { 'tides:read': 'See tides.' },
  });
});

it('saves no scopes while a row is incomplete, repeated or refused, and keeps what was typed', async () => {
  const api = await makeApi();
  await ui.go(`${api.href}?tab=scopes`);
  const refuses = async (cause) => {
    await ui.press('Save');
    await ui.sees(cause);
    expect((await read(api.href)).scopes).toEqual(api.scopes);
  };
  const rename = (name) => ui.field('Name of the scope').last().fill(name);
  await addScope('orders:write', '');
  await refuses('has no description in row 2');
  await ui.field('Description of the scope').last().fill('Place orders.');
  await rename('');
  await refuses('has no name in row 2');
  await rename(' orders:read');
  await refuses('has orders:read in rows 1 and 2');
  await ui.tab.screenshot('console-api-repeated-scope');
  await rename('place orders');
  await refuses('has the name "place orders"');
  browser.expectStatus(400);
  await rename('orders:write');
  await ui.press('Add a scope');
  await ui.save(SCOPES);
  expect((await read(api.href)).scopes).toEqual({
    ...api.scopes,
    'orders:write': 'Place orders.',
  });
});

it('removes one row on a double click, and can remove them all', async () => {
  const api = await makeApi({ scopes: { one: 'First.', two: 'Second.' } });
  await ui.go(`${api.href}?tab=scopes`);
  await ui.page.getByLabel('Remove this scope').first().dblclick();
  expect(await scopeNames()).toEqual(['two']);
  await ui.press('Remove this scope');
  await ui.save(SCOPES);
  expect((await read(api.href)).scopes).toEqual({});
});

it("does not overwrite someone else's scopes unasked", async () => {
  const api = await makeApi();
  await ui.go(`${api.href}?tab=scopes`);
  await addScope('mine', 'Mine.');
  await ok(server.admin.put(api.href, { scopes: { theirs: 'Theirs.' } }));
  await ui.press('Save');
  await ui.sees('theirs: Theirs.');
  browser.expectStatus(412);
  expect(await scopeNames()).toEqual(['orders:read', 'mine']);
});

it('shows a reader the API, and nothing that would change it', async () => {
  const api = await makeApi();
  const apiScopes = { [api.identifier]: ['orders:read'] };
  await ok(server.admin.put(`/app/${fixture.app.id}`, { apiScopes }));
  const { login } = await fixture.staff(all('read-apps'));
  ui = await browser.logIn(server, login);
  for (const [route, text] of [
    ['/resource-server', api.identifier],
    [`${api.href}?tab=scopes`, 'orders:read: See your orders.'],
    [`/app/${fixture.app.id}?tab=apis`, `orders:read on ${api.identifier}`],
    [`/app/${fixture.app.id}?tab=oauth`, 'Require DPoP'],
  ]) {
    await ui.go(route);
    await ui.sees(text);
    const name = /^(New API|Save|Delete)$/;
    expect(await ui.page.getByRole('button', { name }).count()).toBe(0);
  }
});
