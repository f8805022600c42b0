import { all, join, makeAppKey, makeAppFixture } from '../../support/access.js';
import { ok } from '../../support/client.js';
import { makeApp, makeTenant, makeUser } from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();

/**
 * Creates a tenant in which everything has this name. Returns the route of one resource of
 * each kind.
 */
async function siteNamed(name) {
  const fixture = await makeAppFixture(server);
  const [tenant, app] = [
    `/tenant/${fixture.tenant.id}`,
    `/app/${fixture.app.id}`,
  ];
  for (const route of [tenant, app])
    await ok(server.admin.put(route, { name, description: name }));
  const user = await makeUser(server, {
    app: fixture.app.id,
    nickname: name,
    attributes: { [name]: name },
  });
  const role = await fixture.role({ name, privileges: all('sail') });
  const group = await fixture.group({ name, roles: [role.id] });
  await ok(join(server.admin, group, user));
  await makeAppKey(server, fixture.app, { name });
  return {
    ...fixture,
    routes: {
      tenant,
      app,
      user: user.href,
      role: role.href,
      group: group.href,
    },
  };
}

/** Calls `checkScreen` on each tab of the screen at `route`. */
async function onEachTab(ui, route, checkScreen) {
  await ui.go(route);
  await checkScreen();
  for (const name of (await ui.tab.texts('[role=tab]')).slice(1)) {
    await ui.openTab(name);
    await checkScreen();
  }
}

it("leads from an app's quick start only to what its reader can use", async () => {
  const { app, staff } = await makeAppFixture(server);
  const hintsFor = async (privilege) => {
    const ui = await browser.logIn(server, (await staff(all(privilege))).login);
    await ui.go(`/app/${app.id}`);
    await ui.sees('Client id');
    return ui.panel('Connect your code').getByRole('link').allTextContents();
  };
  expect(await hintsFor('admin')).toEqual(['URLs', 'Keys']);
  expect(await hintsFor('read-apps')).toEqual([]);
  await ok(server.admin.put(`/app/${app.id}`, { publicClient: true }));
  expect(await hintsFor('admin')).toEqual(['URLs']);
});

it('offers a user with read-users no change, except to their own account', async () => {
  const { routes, staff } = await siteNamed('Ours');
  const reader = await staff(all('read-users'));
  const ui = await browser.logIn(server, reader.login);
  const main = ui.page.getByRole('main');
  const controls = [];
  const checkScreen = async () => {
    const buttons = main.getByRole('button', { name: /^(?!Copy the)/ });
    controls.push(
      ...(await buttons.or(main.locator('form')).allTextContents()),
    );
  };
  for (const route of [
    '',
    '/user?do=create',
    '/role',
    '/group',
    routes.role,
    routes.group,
  ])
    await onEachTab(ui, route, checkScreen);
  await onEachTab(
    ui,
    `${routes.user}?do=delete-${routes.user.slice(-24)}`,
    checkScreen,
  );
  expect(controls).toEqual([]);
  expect(await ui.dialog.count()).toBe(0);
  await ui.sees('Ours', main);
  await ui.tab.screenshot('console-reader');
  expect(await ui.tab.texts('nav a')).toEqual([
    'Overview',
    'Users',
    'Roles',
    'Groups',
    'Check access',
    'API reference',
  ]);
  for (const route of ['/app', '/tenant', '/log', '/start']) {
    await ui.go(route);
    await ui.reaches('Nothing here');
  }

  await ui.go(reader.href);
  await ui.save('Profile', { Nickname: 'Myself' });
  expect((await ok(reader.get(reader.href))).nickname).toBe('Myself');
});

it("shows a child tenant's admin nothing outside their subtree", async () => {
  const theirs = await siteNamed('Outside');
  const { tenant, staff } = await siteNamed('Inside');
  const below = await makeTenant(server, { name: 'Below', parent: tenant.id });
  await makeApp(server, { name: 'Lower', tenant: below.id });
  await ok(
    server.admin.put(`/tenant/${tenant.parent}`, {
      name: 'Outside, above',
      settings: { linkSeconds: 99 },
    }),
  );
  const ui = await browser.logIn(server, (await staff(all('admin'))).login);
  const seesNothingOutside = async () =>
    expect(await ui.page.locator('body').textContent()).not.toContain(
      'Outside',
    );

  for (const route of [
    '',
    '/user',
    '/role',
    '/group',
    '/log',
    '/tenant',
    `/tenant/${tenant.id}`,
  ]) {
    await ui.go(route);
    await ui.sees('Inside');
    await seesNothingOutside();
  }
  await ui.sees('Inherited from a tenant above');
  await ui.follow('Apps');
  await ui.row('Lower').waitFor();
  expect((await ui.tab.texts('tbody td:first-child a')).toSorted()).toEqual([
    'Inside',
    'Lower',
  ]);
  await ui.press('Switch tenant: Inside');
  await ui.sees('Below', ui.dialog);
  await seesNothingOutside();
  await ui.dialog.getByRole('searchbox').fill('outside');
  await ui.sees('No tenants.');

  for (const route of Object.values(theirs.routes)) {
    await ui.go(route);
    await ui.reaches('Nothing here');
    browser.expectStatus(404);
  }
  for (const id of [theirs.tenant.id, 'nonsense']) {
    await ui.go(`/user?in=${id}&do=create`);
    await ui.reaches('No such tenant');
    await seesNothingOutside();
  }
  await ui.follow('Go on without it');
  await ui.reaches('Users');
});

it('shows hostile names as text', async () => {
  const name = `<img src=x onerror=alert(1)>"'</title>${'w'.repeat(90)}`;
  const { tenant, routes } = await siteNamed(name);
  const ui = await browser.logIn(server, undefined, {
    viewport: { width: 375, height: 720 },
  });
  const checkScreen = async () => {
    await ui.sees(name, ui.page.getByRole('main'));
    expect(await ui.page.locator('img[src=x]').count()).toBe(0);
    const width = await ui.page.evaluate(
      'document.documentElement.scrollWidth',
    );
    expect([ui.route, width]).toEqual([ui.route, 375]);
  };
  for (const list of ['', '/user', '/app', '/role', '/group', '/log'])
    await onEachTab(ui, `${list}?in=${tenant.id}`, checkScreen);
  for (const route of [`${routes.app}?tab=keys`, ...Object.values(routes)]) {
    await ui.go(route);
    await checkScreen();
    expect(await ui.page.title()).toBe(`${name} · Hallpass`);
  }
  await ui.press('Delete');
  await ui.confirm(name);
  await ui.reaches('Groups');
});

it('says so, and can try again, when a list or a script does not arrive', async () => {
  const ui = await browser.logIn(server);
  const dropped = [`${server.url}/user?*`, '**/activity-chart-*.js'];
  for (const url of dropped) await ui.page.route(url, (route) => route.abort());
  await ui.go('/user');
  await ui.sees('The server did not answer.');
  await ui.page.unroute(dropped[0]);
  await ui.press('Try again');
  await ui.row('Admin').first().waitFor();

  await ui.follow('Overview');
  await ui.reaches('Something went wrong');
  await ui.page.unroute(dropped[1]);
  await ui.press('Try again');
  await ui.sees('Failed logins');
  browser.expectLogged(/ERR_FAILED|dynamically imported module/);
});
