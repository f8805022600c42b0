import { all, makeAppFixture } from '../../support/access.js';
import { ok } from '../../support/client.js';
import { everyItem } from '../../support/every-page.js';
import { makeUser } from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();
const read = (route) => ok(server.admin.get(route));
let ui, fixture;

beforeEach(async () => {
  fixture = await makeAppFixture(server);
  ui = await browser.logIn(server, undefined, { timezoneId: 'Europe/Berlin' });
});

/** Types key by key, since a field may treat that differently from pasting. */
async function type(label, text, scope) {
  await ui.fill({ [label]: '' }, scope);
  await ui.field(label, scope).pressSequentially(text);
}

/** Each text is sent with the Enter key, is refused with its cause, and stays in the field. */
async function expectRefusals(label, causes) {
  const field = ui.field(label);
  for (const [text, cause] of causes) {
    await field.fill(text);
    await field.press('Enter');
    await ui.sees(cause);
    expect(await field.inputValue()).toBe(text);
  }
}

it('takes a date alone as an expiry, and refuses a date that it cannot read', async () => {
  const expiresAt = '2099-01-02T03:04:00.000Z';
  const { href } = await makeUser(server, {
    expiresAt,
    birthdate: '1990-04-30',
  });
  await ui.go(href);
  await expectRefusals('Date of birth', [
    ['1990-04-31', 'This is not a day of the calendar.'],
    ['03/04/1990', 'with the year first'],
  ]);
  await ui.more('Set an expiry');
  expect(await ui.field('Expires at').inputValue()).toBe('2099-01-02 04:04');
  await expectRefusals('Expires at', [
    ['2099-02-31', 'Check the month and the day.'],
    ['2099-05-1', 'This must be written like'],
    ['2099-05-17 25:00', 'from 00:00 to 23:59'],
    ['2099-03-29 02:30', 'the clocks skip'],
  ]);
  expect(await read(href)).toMatchObject({
    expiresAt,
    birthdate: '1990-04-30',
  });

  await type('Expires at', '2099-05-17');
  await ui.sees('Means 17 May 2099 at 00:00:00 CEST');
  await ui.tab.screenshot('console-expiry');
  await ui.finish();
  expect((await read(href)).expiresAt).toBe('2099-05-16T22:00:00.000Z');
});

it('reads durations, and refuses a number that it would have to change', async () => {
  const href = `/tenant/${fixture.tenant.id}`;
  await ui.go(href);
  await expectRefusals('Access token life, seconds', [
    ['1.5', 'a duration such as 5m'],
    ['2d', 'This must be from 1 second to 1 day.'],
    ['1.000s', 'a duration such as 5m'],
  ]);
  await type('Refresh token life, seconds', '1.5h');
  await expectRefusals('Failed logins before a lock', [
    ['1,0', 'written in digits only'],
    ['9'.repeat(400), 'This must be from 1 to 100.'],
  ]);
  await ui.sees('Means 1 hour 30 minutes');
  await ui.tab.screenshot('console-durations');
  expect((await read(href)).settings).toEqual(fixture.tenant.settings);

  await type('Access token life, seconds', '5m');
  await ui.save('Sessions, links and lock-out', {
    'Failed logins before a lock': '7',
  });
  expect((await read(href)).settings).toMatchObject({
    accessTokenSeconds: 300,
    refreshTokenSeconds: 5400,
    lockoutThreshold: 7,
  });
});

it('refuses half-filled rows, and stores a privilege that was only typed', async () => {
  const { href } = await fixture.role({ privileges: all('sail') });
  await ui.go(href);
  const panel = ui.panel('What it allows');
  await ui.field('Privileges').pressSequentially('Sail');
  await ui.save('What it allows');
  expect((await read(href)).privileges).toEqual(all('sail', 'Sail'));

  await ui.press('Add a grant');
  await ui.press('Add a path rule');
  await ui.press('Save', panel);
  await ui.sees('This has no privilege in row 2.');
  await ui.sees('This has no path in row 1.');
  await ui.tab.screenshot('console-rows');
  // An open list of privileges would cover the first error.
  expect(await ui.page.getByRole('option').count()).toBe(0);
  expect(await ui.field('Resource').count()).toBe(2);
});

it("refuses a picker's text that was not chosen, and takes a pasted id", async () => {
  await ui.go(`/user?in=${fixture.tenant.id}&do=create`);
  await ui.send({ 'App.*': 'App', Nickname: 'Noor', 'User name': 'noor' });
  await ui.sees('not chosen from the list');
  expect(await ui.field('App.*', ui.dialog).inputValue()).toBe('App');
  await ui.tab.screenshot('console-picker');
  await ui.finish({ 'App.*': fixture.app.id, Nickname: 'Noor' });
  await ui.reaches('Noor');
  const [href] = ui.route.split('?');
  expect((await read(href)).app).toBe(fixture.app.id);
});

it('refuses JSON that would be stored as something else', async () => {
  await ui.go(`/app/${fixture.app.id}?tab=attributes`);
  for (const [json, cause] of [
    ['{"maximum": 1e999}', 'the number 1e999, which cannot be kept exactly'],
    ['{"title": "a", "title": "b"}', 'the name "title" twice'],
    ['[]', 'This must be an object.'],
  ]) {
    await ui.fill({ 'JSON Schema.*': json });
    await ui.press('Save');
    await ui.sees(cause);
  }
  browser.expectStatus(400);
});

it('filters by a date alone, and says when a filter is not in force', async () => {
  await ui.go('/log');
  await type('Before', '2001-01-01');
  await ui.sees('Nothing matches');
  await type('Event', 'nonsense');
  await expectRefusals('Before', [
    ['2001-02-31', /not a day of the calendar.*It filters nothing/],
  ]);
  await ui.sees(/not chosen from the list.*It filters nothing/);
  await ui.settle();
  await ui.tab.screenshot('console-filters');
  expect(ui.route).toBe('/log');
});

it('sends a form once, however fast it is submitted twice', async () => {
  await ui.go(`/role?in=${fixture.tenant.id}&do=create`);
  await ui.fill({ Name: 'Deck hand' });
  await ui.field('Name').evaluate(({ form }) => {
    form.requestSubmit();
    form.requestSubmit();
  });
  await ui.tab.page.waitForURL(/\/role\/\w{24}/);
  const roles = await everyItem(
    server.admin,
    `/role?tenant=${fixture.tenant.id}`,
  );
  expect(roles.map(({ name }) => name)).toEqual(['Deck hand']);
});
