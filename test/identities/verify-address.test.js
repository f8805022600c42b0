import { age } from '../factors/support.js';
import { headingOf, linkIn, logIn, pageOf, press } from '../hosted/pages.js';
import { makePool } from '../import/support.js';
import { browserAgent } from '../support/browser-agent.js';
import { everyItem } from '../support/every-page.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { startNode, useServer } from '../support/server.js';

let mailbox;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});

afterAll(() => mailbox.stop());

const stale = refusal(400, 'invalid-code', 'token');
const confirm = (token) => server.anyone.post('/verify', { token });

async function add(user, fields) {
  return (await ok(user.post(`${user.href}/identity`, fields)))._links.self
    .href;
}

/** A user with a further address, and the link that was mailed to it. */
async function asked({ email = newEmail(), label, ...belongsTo } = {}) {
  const user = await makeUser(server, belongsTo);
  const href = await add(user, { email, label });
  const { _templates } = await ok(user.get(href));
  const answer = await user.post(_templates.verify.target);
  const mail = await mailbox.take(email);
  const token = mail.link.searchParams.get('token');
  const isVerified = async () =>
    (await ok(server.admin.get(href))).verifiedAt !== null;
  return { user, href, answer, mail, token, isVerified };
}

it('verifies an address by a link that only its mailbox gets', async () => {
  const email = 'ida+tides@bücher.test';
  const { user, href, answer, mail, token } = await asked({
    email,
    label: 'Buy my boat',
  });
  expect(answer.status).toBe(202);
  expect(answer.text).not.toContain(token);
  expect(mail.recipients).toEqual([email]);
  expect(mail.text).not.toContain('boat');
  const confirmed = await confirm(token);
  expect(confirmed.status).toBe(200);
  expect(confirmed.text).not.toContain('accessToken');
  const identity = await ok(user.get(href));
  expect(identity).toMatchObject({
    verifiedAt: expect.any(String),
    isPrimary: false,
  });
  expect(identity._templates.verify).toBeUndefined();
  expect(await user.post(`${href}/verify`)).toMatchObject(
    refusal(409, 'conflict'),
  );
  expect((await ok(user.get(user.href))).emailVerified).toBe(false);
});

it('spends nothing when the link is only opened', async () => {
  const { mail, token, isVerified } = await asked();
  const path = mail.link.pathname + mail.link.search;
  for (const accept of ['text/html', '*/*']) {
    const page = await server.anyone.get(path, { accept });
    expect(page.status).toBe(200);
    expect(page.text).toContain(token);
  }
  expect(await isVerified()).toBe(false);
  await ok(confirm(token));
  expect(await server.anyone.get(path)).toMatchObject(stale);
});

it('takes a link once, even when it comes several times at once', async () => {
  const { token } = await asked();
  expect(tally(await atOnce(6, () => confirm(token)))).toEqual({
    200: 1,
    400: 5,
  });
});

it("lets a link last as long as its tenant's linkSeconds", async () => {
  const tenant = await makeTenant(server, { settings: { linkSeconds: 120 } });
  const app = await makeApp(server, { tenant: tenant.id });
  const { user, mail, token, isVerified } = await asked({ app: app.id });
  const age = (seconds) =>
    server.storage.sql(
      'UPDATE one_time_token SET expiresAt = expiresAt - ? WHERE userId = ?',
      [seconds * 1000, user.id],
    );
  await age(60);
  await ok(server.anyone.get(mail.link.pathname + mail.link.search));
  await age(61);
  expect(await confirm(token)).toMatchObject(stale);
  expect(await isVerified()).toBe(false);
});

it('does not let a link outlive its identity', async () => {
  const { user, href, mail, token } = await asked();
  await ok(user.delete(href));
  const again = await add(user, { email: mail.recipients[0] });
  expect(await confirm(token)).toMatchObject(stale);
  expect((await ok(user.get(again))).verifiedAt).toBeNull();
});

it('takes the token for nothing else', async () => {
  const { token } = await asked();
  expect(
    await server.anyone.post('/password-reset/confirm', {
      token,
      newPassword: PASSWORD,
    }),
  ).toMatchObject(stale);
  expect(
    await server.anyone.post('/exchange-one-time-token', { token }),
  ).toMatchObject(stale);
  expect((await server.as(token).get('/session/current')).status).toBe(401);
  expect((await confirm(token)).status).toBe(200);
});

it('sends five links an hour, whatever the user does in between', async () => {
  const user = await makeUser(server);
  const email = newEmail();
  const answers = [];
  for (let round = 0; round < 6; round++) {
    const href = await add(user, { email });
    answers.push(await user.post(`${href}/verify`));
    await ok(user.delete(href));
    await ok(
      user.put(`${user.href}/password`, {
        currentPassword: PASSWORD,
        newPassword: PASSWORD,
      }),
    );
  }
  expect(tally(answers)).toEqual({ 202: 5, 429: 1 });
  await server.storage.sql(
    'UPDATE one_time_token SET createdAt = createdAt - 3600000 WHERE userId = ?',
    [user.id],
  );
  expect((await user.post(`${await add(user, { email })}/verify`)).status).toBe(
    202,
  );
});

it('sends nothing to a phone', async () => {
  const user = await makeUser(server);
  const href = await add(user, { phone: '+351210000000' });
  expect((await ok(user.get(href)))._templates.verify).toBeUndefined();
  expect(await user.post(`${href}/verify`)).toMatchObject(
    refusal(409, 'conflict'),
  );
});

describe('the first verified address', () => {
  const read = ({ href }) => ok(server.admin.get(href));

  /** A logged-in user who has only a user name, and has just added an address. */
  async function withUsername() {
    const app = await makePool(server);
    const id = await addUser(server, {
      app: app.id,
      email: undefined,
      username: 'ida',
      password: PASSWORD,
    });
    const { accessToken } = await ok(app.logIn('ida', PASSWORD));
    const user = { ...server.as(accessToken), id, href: `/user/${id}` };
    const email = newEmail();
    return { app, user, email, identity: await add(user, { email }) };
  }

  async function linkFor({ user, email, identity }) {
    await ok(user.post(`${identity}/verify`));
    return (await mailbox.take(email)).link;
  }

  async function expectResetMail({ app, email }) {
    await ok(server.anyone.post('/password-reset', { app: app.id, email }));
    expect((await mailbox.take(email)).subject).toMatch(/^Reset/);
  }

  it.each([
    [
      'its link',
      async (made) => confirm((await linkFor(made)).searchParams.get('token')),
    ],
    [
      'a manager',
      ({ identity }) => server.admin.post(`${identity}/mark-verified`),
    ],
  ])(
    'becomes primary, and gets resets, when %s verifies it',
    async (_who, verify) => {
      const made = await withUsername();
      const { user, email } = made;
      await ok(verify(made));
      expect(await read(user)).toMatchObject({ email, emailVerified: true });
      await expectResetMail(made);
      const log = `/log?user=${user.id}&event=identity-made-primary`;
      expect(await everyItem(server.admin, log)).toHaveLength(1);
    },
  );

  it('becomes primary as a phone number too, and again once the primary one is removed', async () => {
    const user = await makeUser(server);
    const phones = ['+351210000011', '+351210000012'];
    const hrefs = [
      await add(user, { phone: phones[0] }),
      await add(user, { phone: phones[1] }),
    ];
    for (const [at, href] of hrefs.entries()) {
      await ok(server.admin.post(`${href}/mark-verified`));
      expect((await read(user)).phone).toBe(phones[at]);
      await ok(user.delete(href));
    }
  });

  it('does not become primary for an old session alone, which may be stolen', async () => {
    const made = await withUsername();
    await age(server, made.user);
    await ok(confirm((await linkFor(made)).searchParams.get('token')));
    expect((await read(made.user)).email).toBeNull();
  });

  it('is said not to be primary to a program with an old login, and a manager can mend that', async () => {
    const made = await withUsername();
    await age(server, made.user);
    const token = new URL(await linkFor(made)).searchParams.get('token');
    const { description } = await ok(server.anyone.post('/verify', { token }));
    expect(description).toContain('once you make it your primary address');
    const identities = await everyItem(
      server.admin,
      `${made.user.href}/identity`,
    );
    const { _links } = identities.find(({ type }) => type === 'email');
    await ok(server.admin.post(`${_links.self.href}/mark-verified`));
    await expectResetMail(made);
  });

  it('becomes primary after an old login, since its page then asks for the password', async () => {
    const made = await withUsername();
    const browser = browserAgent(server.url);
    await logIn(
      browser,
      await browser.open(pageOf(server, made.app, 'login')),
      'ida',
    );
    await age(server, made.user);
    const page = await browser.open(await linkFor(made));
    expect((await press(browser, page, 'Confirm')).status).toBe(400);
    const login = await browser.open(linkIn(page, 'Log in'));
    expect(login.text).toContain('Log in again');
    const done = await press(browser, page, 'Confirm', { password: PASSWORD });
    expect(headingOf(done)).toBe('Your address is confirmed');
    await expectResetMail(made);
  });

  /** Verifies as release 0.1.0 did, which made nothing primary. */
  const verifyAll = ({ id }) =>
    server.storage.sql(
      "UPDATE identity SET verifiedAt = 1 WHERE userId = ? AND type <> 'username'",
      [id],
    );

  it('becomes primary in an upgrade, unless there is a primary one', async () => {
    const [made, unproven] = [await withUsername(), await withUsername()];
    const withPrimary = await makeUser(server);
    await add(made.user, { phone: '+351210000013' });
    for (const user of [made.user, withPrimary]) {
      await add(user, { email: newEmail() });
      await verifyAll(user);
    }
    await server.storage.sql(
      "DELETE FROM migration WHERE name LIKE 'PrimaryAddresses%'",
    );
    await (await startNode(server.storage)).stop();
    const primariesOf = async ({ href }) =>
      (await everyItem(server.admin, `${href}/identity`))
        .filter(({ isPrimary }) => isPrimary)
        .map(({ value }) => value);
    expect(await primariesOf(made.user)).toEqual(['ida', made.email]);
    expect(await primariesOf(withPrimary)).toEqual([withPrimary.email]);
    expect(await primariesOf(unproven.user)).toEqual(['ida']);
    await expectResetMail(made);
  });

  it('becomes primary in the import of an export that has none', async () => {
    const { app, user, email } = await withUsername();
    await verifyAll(user);
    const copy = await makePool(server);
    await copy.import((await app.export()).text);
    expect(await copy.users()).toMatchObject([{ email, emailVerified: true }]);
  });
});
