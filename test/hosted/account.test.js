import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { PASSWORD, makeApp, makeUser, newEmail } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  makeAccountPageUser,
  makeRole,
  said,
  textsIn,
  valueIn,
} from './account-support.js';

let mailbox, app, me;
beforeAll(async () => {
  mailbox = await openMailbox();
});
const server = useServer(() => ({ SMTP_URL: mailbox.url }));
afterAll(() => mailbox.stop());
beforeEach(async () => {
  app = await makeApp(server, { name: 'Ferry' });
  me = await makeAccountPageUser(server, app);
});

const document = () => ok(server.admin.get(me.href));
const isLoggedIn = async () =>
  (await me.show()).url.pathname.endsWith('/account');

describe('the profile', () => {
  it('is saved, and a blank field is cleared', async () => {
    await ok(me.put(me.href, { gender: 'f', tags: ['crew'] }));
    const page = await me.send('/profile', {
      nickname: 'Ilse',
      gender: '',
      zoneinfo: 'Europe/Lisbon',
    });
    expect(page.url.search).toBe('?done=saved');
    expect(said(page)).toBe('Your changes have been saved.');
    expect(await document()).toMatchObject({
      nickname: 'Ilse',
      gender: null,
      zoneinfo: 'Europe/Lisbon',
      tags: ['crew'],
    });
  });

  it('has a postal address', async () => {
    const page = await me.send('/postal-address', {
      'address.streetAddress': 'Pier 4\r\nShed 2',
      'address.locality': 'Porto',
      'address.country': 'PT',
    });
    expect(page.text).toContain('<option value="PT" selected>Portugal');
    expect((await document()).address).toEqual({
      streetAddress: ['Pier 4', 'Shed 2'],
      locality: 'Porto',
      country: 'PT',
    });
  });

  it('keeps what was typed after an error, and stores none of it', async () => {
    const page = await me.send('/profile', { nickname: 'Ilse', locale: '!' });
    expect(page.status).toBe(400);
    expect(said(page)).toBe('Language must be a language tag, such as pt-BR.');
    expect(valueIn(page, 'nickname')).toBe('Ilse');
    expect((await document()).nickname).toBe('Someone');
  });

  it('keeps a time zone that the list lacks', async () => {
    await ok(me.put(me.href, { zoneinfo: 'Etc/GMT+3' }));
    expect((await me.show()).text).toContain('value="Etc/GMT+3" selected');
  });

  it('takes no field that is for managers', async () => {
    const page = await me.send('/profile', { expiresAt: '2099-01-01' });
    expect(page.status).toBe(400);
    expect((await document()).expiresAt).toBeNull();
  });
});

describe('addresses', () => {
  const idOf = async (value) =>
    (await me.list('identity')).find((one) => one.value === value).id;

  it('are added, verified, made primary and removed', async () => {
    const email = newEmail();
    const added = await me.send('/addresses/email', { email });
    expect(said(added)).toMatch(/open the link/);
    expect(added.text).not.toContain('Make primary');
    await mailbox.take(email);
    const path = `/addresses/${await idOf(email)}`;
    const password = { currentPassword: PASSWORD };
    expect((await me.send(`${path}/primary`, password)).status).toBe(403);

    expect(said(await me.send(`${path}/verify`))).toMatch(/on its way/);
    const { link } = await mailbox.take(email);
    expect(link.pathname).toMatch(/^\/hosted\/\w+\/verify$/);
    const token = link.searchParams.get('token');
    await ok(server.anyone.post('/verify', { token }));
    expect((await me.show('/addresses')).text).toContain(`${path}/primary`);
    expect(
      said(await me.send(`${path}/primary`, { currentPassword: 'no' })),
    ).toBe('Current password is wrong.');
    await me.send(`${path}/primary`, password);
    expect(await document()).toMatchObject({ email, emailVerified: true });

    await me.send(`/addresses/${await idOf(me.email)}/remove`);
    expect(await me.list('identity')).toMatchObject([{ value: email }]);
  });

  it('include a phone number and one user name', async () => {
    await me.send('/addresses/phone', { phone: '+351 210 000 000' });
    const page = await me.send('/addresses/username', { username: 'ilse' });
    expect(page.status).toBe(200);
    expect(page.text).not.toContain('Add user name');
    expect((await me.list('identity')).map(({ value }) => value)).toEqual([
      me.email,
      '+351210000000',
      'ilse',
    ]);
    expect(
      said(await me.send('/addresses/username', { username: 'two' })),
    ).toMatch(/one too many/);
  });

  it('keep the last means of logging in', async () => {
    expect(await me.textOf('/addresses')).not.toContain('/remove');
    const page = await me.send(`/addresses/${await idOf(me.email)}/remove`);
    expect(page.status).toBe(409);
    expect(said(page)).toMatch(/only thing/);
  });

  it.each([
    ['', /^New e-mail address is required/],
    ['no address', /^New e-mail address must be/],
  ])('refuse %j beside its field', async (email, message) => {
    const page = await me.send('/addresses/email', { email });
    expect(said(page)).toMatch(message);
    expect(valueIn(page, 'email') ?? '').toBe(email);
  });
});

it('changes the password, which ends the other sessions', async () => {
  const newPassword = 'a borrowed oilskin';
  const refused = await me.send('/security/password', {
    currentPassword: 'not this one',
    newPassword,
  });
  expect(said(refused)).toBe('Current password is wrong.');
  expect(refused.text).not.toMatch(/not this one|oilskin/);

  const page = await me.send('/security/password', {
    currentPassword: PASSWORD,
    newPassword,
  });
  expect(said(page)).toMatch(/new password is set/);
  expect((await me.get(me.href)).status).toBe(401);
  await ok(
    server.anyone.post('/session', { ...me.login, password: newPassword }),
  );
});

describe('sessions', () => {
  it('show which is this one, and another can be ended', async () => {
    const rows = textsIn(await me.show('/sessions'), '<li>(.*?)</li>');
    expect(rows).toEqual([
      expect.stringMatching(/This session.*Login pages.*UTC$/),
      expect.stringMatching(/Ferry · 127.0.0.1.*End$/),
    ]);
    await me.send(`/sessions/${me.session.id}/end`);
    expect((await me.get(me.href)).status).toBe(401);
    expect(await isLoggedIn()).toBe(true);
  });

  it('are paged', async () => {
    for (let count = 0; count < 100; count += 1)
      await ok(me.post('/session', me.login));
    const [next] = textsIn(
      await me.show('/sessions'),
      'href="([^"]*)">Show more',
    );
    expect((await me.agent.open(next)).text).toContain('This session');
    expect((await me.show('/sessions?cursor=x')).status).toBe(400);
  });

  it('all end at once', async () => {
    expect((await me.send('/sessions/end-all')).text).toContain(
      'logged out everywhere',
    );
    expect(await me.list('sessions')).toEqual([]);
  });

  it('end by logging out, which leaves the others', async () => {
    expect((await me.send('/log-out')).text).toContain('You are logged out');
    expect(await me.list('sessions')).toMatchObject([{ id: me.session.id }]);
    expect(await isLoggedIn()).toBe(false);
  });
});

it("withdraws an app's permission, and stays logged in", async () => {
  expect((await me.show('/apps')).text).toContain('Withdraw: Ferry');
  expect((await me.send(`/apps/${app.id}/withdraw`)).text).toContain(
    'No app has access',
  );
  expect(await me.list('app-permission')).toEqual([]);
  expect((await me.get(me.href)).status).toBe(401);
});

describe('shares', () => {
  it('are not offered without a role to lend', async () => {
    expect(await me.textOf('/shares')).not.toContain('Lend role');
  });

  it.each(['lender', 'borrower'])(
    'are lent, and ended by the %s',
    async (who) => {
      const role = (await makeRole(server, app)).id;
      const borrower = await makeAccountPageUser(server, app);
      const page = await me.send('/shares', { role, email: borrower.email });
      expect(page.text).toContain(`To ${borrower.email}`);
      const [{ id }] = await me.list('share');
      const { key } = await ok(borrower.get(`${borrower.href}/share/${id}`));
      const { text } = await borrower.show('/shares');
      expect(text).toContain('From Someone');
      expect(text).not.toContain(key);

      await { lender: me, borrower }[who].send(`/shares/${id}/end`);
      expect((await server.as(key).get('/session/current')).status).toBe(401);
    },
  );

  it('go to nobody in another pool', async () => {
    const role = (await makeRole(server, app)).id;
    const { email } = await makeUser(server);
    const page = await me.send('/shares', { role, email });
    expect(said(page)).toBe('Their e-mail address names no known user.');
    expect(valueIn(page, 'email')).toBe(email);
  });
});

it('downloads the data', async () => {
  const { headers, text } = await me.send('/data/export');
  expect(headers.get('content-disposition')).toMatch(/^attachment/);
  expect(JSON.parse(text).profile.email).toBe(me.email);
});

it('deletes the account once its name is typed', async () => {
  for (const fields of [{}, { confirmation: 'yes' }])
    expect(said(await me.send('/data/delete', fields))).toBe(
      'Confirmation does not match.',
    );
  await document();

  const page = await me.send('/data/delete', {
    confirmation: me.email.toUpperCase(),
  });
  expect(page.text).toContain('Your account has been deleted');
  expect((await server.admin.get(me.href)).status).toBe(404);
  expect(me.agent.cookies.size).toBe(0);
});
