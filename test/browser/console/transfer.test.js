import axe from 'axe-core';
import bcrypt from 'bcrypt';
import { readFile } from 'node:fs/promises';
import { all, logged, makeAppFixture } from '../../support/access.js';
import { ok } from '../../support/client.js';
import { PASSWORD } from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer({ IMPORT_MAX_MIB: '4' });
const browser = useConsole();

const PEPPER = 'salt & pepper + 1é';
const hash = bcrypt.hashSync(PASSWORD + PEPPER, 4);
const PEOPLE = [
  'Id,E-mail,Known as,Birthday,Created,Password hash,API token',
  `17,ines@example.test,Ines,03/04/1990,2021-04-25 09:30,${hash},abc`,
  `18,tomo@example.test,Tomo,05/06/1985,2022-01-15 18:00,${hash},def`,
  '19,=1+1,Nobody,,,,',
].join('\n');

const csvOfUsers = (count, rowOf = (at) => `u${at}@example.test`) =>
  ['email', ...Array.from({ length: count }, (_, at) => rowOf(at))].join('\n');

const isImport = ({ pathname, search }) =>
  pathname.endsWith('/import') && search === '';

async function openTransfer({ privileges, ...options } = {}) {
  const fixture = await makeAppFixture(server);
  const staff = privileges && (await fixture.staff(all(...privileges)));
  const ui = await browser.logIn(server, staff?.login, options);
  await ui.go(`/app/${fixture.app.id}?tab=import-and-export`);
  const posts = [];
  ui.page.on('request', (request) => {
    if (request.method() === 'POST') posts.push(request.url());
  });
  const users = async () =>
    (await ok(server.admin.get(`/user?app=${fixture.app.id}`))).total;
  return { ui, app: fixture.app, posts, users };
}

async function choose({ page }, text) {
  const opened = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose .* file$/ }).press('Enter');
  const buffer = Buffer.from(text);
  await (
    await opened
  ).setFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });
}

const reaches = ({ page }, name) =>
  page.getByRole('heading', { name, exact: true, level: 3 }).waitFor();

async function download({ page }, role, name) {
  const started = page.waitForEvent('download');
  await page.getByRole(role, { name, exact: true }).click();
  return readFile(await (await started).path(), 'utf8');
}

/** Checks the screen's accessibility and width, and saves a screenshot. */
async function checkScreen({ page, tab }, name) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    "axe.run({ preload: false, resultTypes: ['violations'] })",
  );
  await page.evaluate('scrollTo(0, 0)');
  await tab.screenshot(`console-${name}`);
  expect(
    violations
      .filter(({ impact }) => ['serious', 'critical'].includes(impact))
      .map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`),
  ).toEqual([]);
  expect(
    await page.evaluate('document.documentElement.scrollWidth'),
  ).toBeLessThanOrEqual(page.viewportSize().width);
}

it.each([
  ['light', { width: 1280, height: 800 }],
  ['dark', { width: 375, height: 720 }],
])(
  'imports a file once its dates are settled, in %s',
  async (colorScheme, viewport) => {
    const { ui, app, posts, users } = await openTransfer({
      colorScheme,
      viewport,
    });
    await ui.openTab('Users');
    await ui.follow('Import users');
    await checkScreen(ui, `${colorScheme}-import-start`);
    await choose(ui, PEOPLE);
    await ui.sees(/day or the month first.*“Date order”/);
    browser.expectStatus(400);
    await checkScreen(ui, `${colorScheme}-import-refused`);

    await ui.choose('Date order', /^Day first/);
    await ui.fill({ Pepper: PEPPER });
    await ui.press('Preview again');
    await ui.sees('Read as a table of users');
    await ui.page.getByText('Options', { exact: true }).click();
    await ui.page.getByLabel('Known as').selectOption('nickname');
    expect(await ui.page.getByText('Import 2 users').count()).toBe(0);
    await ui.press('Preview again');
    await ui.sees(/^Ines$/);
    expect(await ui.tab.texts('dd')).toEqual(['3', '2', '2', '0', '1']);
    expect((await ui.tab.texts('.columns label')).join()).toBe(
      PEOPLE.split('\n')[0],
    );
    expect(await users()).toBe(0);
    await checkScreen(ui, `${colorScheme}-import-preview`);

    await ui.press('Import 2 users');
    await reaches(ui, 'Import finished');
    await ui.focuses('Import finished');
    await checkScreen(ui, `${colorScheme}-import-report`);
    expect(
      await download(ui, 'button', 'Download these rows as CSV'),
    ).toContain(`\r\n4,failed,"'=1+1",`);
    expect(posts.join()).not.toMatch(/pepper/i);

    const login = { identifier: 'ines@example.test', password: PASSWORD };
    const { user } = await ok(
      server.anyone.post('/session', { ...login, app: app.id }),
    );
    expect(await ok(server.admin.get(`/user/${user}`))).toMatchObject({
      birthdate: '1990-04-03',
    });
    await ui.openTab('Users');
    await ui.follow('Ines');
    await ui.sees('Source id 17');
  },
);

it('takes a dropped file, and puts a wrong option beside its field', async () => {
  const { ui } = await openTransfer();
  const dataTransfer = await ui.page.evaluateHandle(`{
    const dropped = new DataTransfer();
    dropped.items.add(new File(['email\\nana@example.test'], 'one.csv'));
    dropped;
  }`);
  await ui.page
    .getByText('Drop a file here')
    .dispatchEvent('drop', { dataTransfer });
  await ui.sees('Import 1 user');
  await ui.page.getByText('Options', { exact: true }).click();
  await ui.fill({ 'Time zone': 'Atlantis' });
  await ui.field('Time zone').press('Enter');
  await ui.page.locator('[name=timeZone][aria-invalid=true]').waitFor();
  browser.expectStatus(400);
});

it("asks for Firebase's parameters, and keeps its key out of the URL", async () => {
  const { ui, posts } = await openTransfer();
  const key = Buffer.alloc(64, 0xfb).toString('base64');
  const user = {
    localId: 'a1',
    email: 'ana@example.test',
    passwordHash: key,
    salt: 'c2FsdHNhbHQ=',
  };
  await choose(ui, JSON.stringify({ users: [user] }));
  await ui.sees("Give “Firebase's signer key”");
  browser.expectStatus(400);
  await ui.fill({
    "Firebase's signer key": key,
    "Firebase's salt separator": 'Bw==',
    "Firebase's rounds": '8',
    "Firebase's memory cost": '14',
  });
  await ui.press('Preview again');
  await ui.sees('Read as an export of Firebase');
  await ui.sees('firebase-scrypt');
  expect(posts.join()).not.toContain('signerKey');
});

it('does not send a file that is too large', async () => {
  const { ui, posts } = await openTransfer();
  await choose(ui, 'x'.repeat(4 * 1024 * 1024 + 1));
  await ui.sees('larger than the 4 MiB');
  expect(posts).toEqual([]);
});

it('shows the first of many failed rows, and downloads them all', async () => {
  const { ui } = await openTransfer();
  await choose(
    ui,
    csvOfUsers(30_000, (at) => `nobody-${at}`),
  );
  await ui.sees('Failed rows (the first 50 of 30,000)');
  await ui.sees('There is nobody to import.');
  expect(await ui.row('nobody-').count()).toBe(50);
  await checkScreen(ui, 'import-many');
  const csv = await download(ui, 'button', 'Download these rows as CSV');
  expect(csv.trim().split('\r\n')).toHaveLength(30_001);
});

it('stops an import, and finishes it on a second run', async () => {
  const { ui, users } = await openTransfer();
  await choose(ui, csvOfUsers(30_000));
  await ui.press('Import 30,000 users');
  await ui.sees(/^[1-9][\d,]* of 30,000 rows. Leaving/);
  await ui.press('Stop');
  await reaches(ui, 'Import stopped');
  await checkScreen(ui, 'import-stopped');
  expect(await users()).toBeLessThan(30_000);
  await ui.press('Run the import again');
  await reaches(ui, 'Importing');
  await checkScreen(ui, 'import-running');
  await ui.page.getByText('Import finished').waitFor({ timeout: 60_000 });
  await ui.sees('Skipped rows');
  expect(await users()).toBe(30_000);
});

it('stops an import that is left, and says so', async () => {
  const { ui } = await openTransfer();
  await ui.page.route(isImport, (route) =>
    route.request().method() === 'POST' ? undefined : route.continue(),
  );
  await choose(ui, csvOfUsers(2));
  await ui.press('Import 2 users');
  await reaches(ui, 'Importing');
  const mayClose = await ui.page.evaluate(
    "dispatchEvent(new Event('beforeunload', { cancelable: true }))",
  );
  expect(mayClose).toBe(false);
  await ui.openTab('Users');
  await ui.sees('The import stopped when you left it.');
});

it.each([
  ['no summary', '{"row":{"li', 'Running it again is safe'],
  [
    'a problem',
    '{"problem":{"status":503,"code":"unavailable","detail":"No room."}}\n',
    'No room.',
  ],
])('reports an answer that ends with %s', async (_, end, message) => {
  const { ui } = await openTransfer();
  await choose(ui, csvOfUsers(2));
  const progress = {
    total: 2,
    imported: 1,
    skipped: 0,
    failed: 0,
    withPassword: 0,
  };
  const body = `${JSON.stringify({ progress })}\n${end}`;
  await ui.page.route(
    isImport,
    (route) => route.fulfill({ contentType: 'application/x-ndjson', body }),
    { times: 1 },
  );
  await ui.press('Import 2 users');
  await ui.sees(message, ui.page.getByRole('alert'));
  await ui.press('Run the import again');
  await reaches(ui, 'Import finished');
});

it('exports, and asks before it includes hashes', async () => {
  const { ui, app } = await openTransfer();
  await ok(
    server.admin.post('/user', {
      app: app.id,
      nickname: 'Ana',
      email: 'ana@example.test',
      password: PASSWORD,
    }),
  );
  for (const name of ['JSON Lines', 'CSV']) {
    const text = await download(ui, 'link', name);
    expect(text).toContain('ana@example.test');
    expect(text).not.toContain('$2b$');
  }
  const exports = () => logged(server, { event: 'users-exported' });
  await ui.press('With password hashes');
  await ui.sees('Keep it safe', ui.dialog);
  await checkScreen(ui, 'export-hashes');
  expect(await exports()).toHaveLength(2);
  expect(await download(ui, 'link', 'Download with hashes')).toContain('$2b$');
  await ui.closed();
});

it('offers hashes only to an admin', async () => {
  const privileges = ['read-apps', 'read-users', 'write-users'];
  const { ui, app } = await openTransfer({ privileges });
  await ui.go(`/app/${app.id}?tab=import-and-export&do=export-with-hashes`);
  await ui.sees('Choose a file');
  expect(await ui.page.getByText(/hashes/).count()).toBe(0);
});

it('shows none of it to a reader', async () => {
  const { ui } = await openTransfer({
    privileges: ['read-apps', 'read-users'],
  });
  const mentions = ui.page.getByText(/\b(import|export)\b/i);
  expect(await mentions.count()).toBe(0);
  await ui.openTab('Users');
  expect(await mentions.count()).toBe(0);
});
