import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import {
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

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
