import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';

let mailbox;
let app;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});

beforeAll(async () => {
  app = await makeApp(server, { name: 'Tide Tables' });
});

afterAll(() => mailbox.stop());

const signUp = (email, fields = {}) =>
  server.anyone.post('/sign-up', {
    app: app.id,
    email,
    password: PASSWORD,
    ...fields,
  });
const activate = ({ link }) =>
  server.anyone.post('/activate', Object.fromEntries(link.searchParams));
const read = (id) => ok(server.admin.get(`/user/${id}`));

it('mails the code instead of returning it, and so verifies the address', async () => {
  const email = newEmail();
  const { body, text } = await signUp(email);
  const mail = await mailbox.take(email);
  expect(mail.subject).toContain('Tide Tables');
  expect(text).not.toContain(mail.link.searchParams.get('code'));
  expect((await activate(mail)).status).toBe(201);
  expect(await read(body.id)).toMatchObject({
    active: true,
    emailVerified: true,
  });
});

it.each([
  'noor+tides@people.test',
  "o'neill&co=1@people.test",
  'zoë@bücher.test',
])('reaches and activates %s', async (email) => {
  const { id } = await ok(signUp(email));
  await ok(activate(await mailbox.take(email)));
  expect(await read(id)).toMatchObject({ email, emailVerified: true });
});

it('spends nothing when the link is only opened', async () => {
  const email = newEmail();
  const { id } = await ok(signUp(email));
  const mail = await mailbox.take(email);
  expect(mail.link.origin).toBe(new URL(server.url).origin);
  const page = await server.anyone.get(mail.link.pathname + mail.link.search, {
    accept: 'text/html',
  });
  expect(page.status).toBe(200);
  expect(page.text).toContain(mail.link.searchParams.get('code'));
  expect((await read(id)).active).toBe(false);
  expect((await activate(mail)).status).toBe(201);
});

it("activates from the link's form without logging the browser in", async () => {
  const email = newEmail();
  const { id } = await ok(signUp(email));
  const { link } = await mailbox.take(email);
  link.searchParams.set('password', PASSWORD);
  const page = await server.anyone.post('/activate', link.searchParams, {
    accept: 'text/html',
    origin: link.origin,
  });
  expect(page.headers).not.toHaveProperty('set-cookie');
  expect((await read(id)).active).toBe(true);
});

it('puts nothing that a stranger typed into the mail', async () => {
  const email = newEmail();
  await ok(signUp(email, { nickname: 'Cheap pearls', name: 'Cheap pearls' }));
  const { subject, text } = await mailbox.take(email);
  expect(subject + text).not.toContain('pearls');
});

it('sends nothing for a sign-up that is refused', async () => {
  const [email, later] = [newEmail(), newEmail()];
  await ok(signUp(email));
  await mailbox.take(email);
  expect((await signUp(email)).status).toBe(409);
  await ok(signUp(later));
  await mailbox.take(later);
  expect(mailbox.unread(email)).toEqual([]);
});

it('accepts a sign-up while the mail server is down, and mails it later', async () => {
  const email = newEmail();
  await mailbox.stop();
  try {
    await ok(signUp(email));
    await eventually(() => server.printed.stdout.includes('Mail was not sent'));
  } finally {
    await mailbox.start();
  }
  expect((await activate(await mailbox.take(email))).status).toBe(201);
});

it("mails the code of an anonymous user's upgrade", async () => {
  const open = await makeApp(server, { allowAnonymous: true });
  const { accessToken, user } = await ok(
    server.anyone.post('/session', { app: open.id, anonymous: true }),
  );
  const email = newEmail();
  const made = await ok(
    server
      .as(accessToken)
      .post(`/user/${user}/upgrade`, { email, password: PASSWORD }),
  );
  expect(made).not.toHaveProperty('activationCode');
  await ok(activate(await mailbox.take(email)));
  expect(await read(user)).toMatchObject({
    kind: 'person',
    emailVerified: true,
  });
});
