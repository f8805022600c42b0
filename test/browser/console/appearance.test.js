import axe from 'axe-core';
import { rm } from 'node:fs/promises';
import { client, ok } from '../../support/client.js';
import { greetingOf, launchDemo } from '../../support/demo.js';
import { useConsole } from './support.js';

// Checks every screen and tab of the demo, and saves a screenshot of each.

const browser = useConsole();
let demo, server, ids;

beforeAll(async () => {
  demo = await launchDemo();
  server = await greetingOf(demo);
  const { accessToken } = await ok(
    client(server.url).post('/session', server.login),
  );
  const admin = client(server.url, accessToken);
  const first = async (route) =>
    (await ok(admin.get(`${route}&embed=item`)))._embedded.item[0].id;
  const group = await first('/group?q=tickets');
  ids = {
    group,
    user: await first(`/user?group=${group}`),
    app: await first('/app?q=tickets'),
    'resource-server': await first('/resource-server?q=timetable'),
    tenant: await first('/tenant?q=south'),
    role: await first('/role?q=tickets'),
    entry: await first('/log?event=login-failed'),
  };
});
afterAll(async () => {
  demo.child.kill();
  await demo.ended;
  await rm(demo.dir, { recursive: true });
});

describe.each([
  ['light', { width: 1280, height: 800 }],
  ['dark', { width: 375, height: 720 }],
])('in %s, at %j', (colorScheme, viewport) => {
  const options = { colorScheme, viewport };
  let ui, problems;

  beforeEach(async () => {
    ui = await browser.logIn(server, server.login, options);
    problems = [];
  });

  async function checkScreen(name, { page, tab } = ui) {
    if (!(await page.evaluate('Boolean(window.axe)')))
      await page.evaluate(axe.source);
    const { violations } = await page.evaluate(
      "axe.run({ preload: false, resultTypes: ['violations'] })",
    );
    for (const { id, impact, nodes } of violations) {
      if (['serious', 'critical'].includes(impact))
        problems.push(`${name}: ${id}: ${nodes[0].html}`);
    }
    const width = await page.evaluate('document.documentElement.scrollWidth');
    if (width > viewport.width) problems.push(`${name}: ${width} wide`);
    await tab.screenshot(`console-${colorScheme}-${name}`);
  }

  it.each(['user', 'app', 'resource-server', 'tenant', 'role', 'group'])(
    'shows the %ss, and every tab of one',
    async (noun) => {
      await ui.go(`/${noun}`);
      await checkScreen(`${noun}s`);
      await ui.go(`/${noun}/${ids[noun]}`);
      const tabs = await ui.tab.texts('[role=tab]');
      expect(tabs.length).toBeGreaterThan(2);
      for (const name of tabs) {
        await ui.openTab(name);
        await checkScreen(`${noun}-${name.toLowerCase().replaceAll(' ', '-')}`);
      }
      expect(problems).toEqual([]);
    },
  );

  it('shows the other screens, and the dialogs', async () => {
    const routes = {
      overview: '',
      check: `/check?user=${ids.user}&privilege=edit`,
      log: '/log',
      entry: `/log?event=login-failed&entry=${ids.entry}`,
      start: '/start',
      'new-user': '/user?do=create',
      'new-api': '/resource-server?do=create-api',
      'new-key': `/app/${ids.app}?tab=keys&do=create-key`,
      deletion: `/user/${ids.user}?do=delete-${ids.user}`,
      nothing: '/nowhere',
    };
    for (const [name, route] of Object.entries(routes)) {
      await ui.go(route);
      await checkScreen(name);
    }
    await ui.page.getByRole('button', { name: /^Switch tenant/ }).click();
    await ui.sees('Saltmarsh Ferries');
    await ui.settle();
    await checkScreen('switcher');
    const loggedOut = await browser.open(server, options);
    await loggedOut.go('');
    await checkScreen('login', loggedOut);
    expect(problems).toEqual([]);
  });
});
