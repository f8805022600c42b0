import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { everyItem } from '../support/every-page.js';
import { openMailbox } from '../support/mailbox.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const NEW = 'nine copper kettles';
const stale = refusal(400, 'invalid-code', 'token');

let mailbox;
let app;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});

beforeAll(async () => {
  const settings = { lockoutThreshold: 2 };
  const tenant = await makeTenant(server, { settings });
  app = await makeApp(server, { name: 'Tide Tables', tenant: tenant.id });
});

afterAll(() => mailbox.stop());

const newUser = () => makeUser(server, { app: app.id });
const ask = (email) =>
  server.anyone.post('/password-reset', { email, app: app.id });
const confirm = (token, newPassword = NEW) =>
  server.anyone.post('/password-reset/confirm', { token, newPassword });
const logIn = (identifier, password) =>
  server.anyone.post('/session', { identifier, password, app: app.id });
const tokenIn = async (email) =>
  (await mailbox.take(email)).link.searchParams.get('token');
const allSent = () =>
  eventually(
    async () =>
      (await server.storage.sql('SELECT id FROM queued_mail')).length === 0,
  );

async function tokenFor(email) {
  await ok(ask(email));
  return tokenIn(email);
}

async function addVerified(user, email) {
  const { _links } = await ok(user.post(`${user.href}/identity`, { email }));
  await ok(server.admin.post(`${_links.self.href}/mark-verified`));
  return _links.self.href;
}

describe('a request', () => {
  it("is offered on the app's login page", async () => {
    const user = await newUser();
    const { _links } = await ok(server.anyone.get(`/login?app=${app.id}`));
    const { _templates } = await ok(
      server.anyone.get(_links['password-reset'].href),
    );
    const { target, properties } = _templates.default;
    const { value } = properties.find(({ name }) => name === 'app');
    await ok(
      server.anyone.post(target, {
        app: value,
        email: ` ${user.email.toUpperCase()}`,
      }),
    );
    expect((await mailbox.take(user.email)).subject).toContain('Tide Tables');
  });

  it('is answered alike for every address, and mails only a primary one', async () => {
    const user = await newUser();
    const others = Array.from({ length: 5 }, newEmail);
    const [, further, inactive, external, staff] = others;
    await addVerified(user, further);
    await addUser(server, { app: app.id, email: inactive, active: false });
    await addUser(server, { app: app.id, email: external, kind: 'external' });
    await addUser(server, { email: staff });
    const known = await ask(user.email);
    expect(known.status).toBe(202);
    for (const email of others) {
      expect(await ask(email)).toEqual({
        ...known,
        headers: {
          ...known.headers,
          date: expect.any(String),
          'x-request-id': expect.any(String),
        },
      });
    }
    await allSent();
    expect(mailbox.unread(user.email)).toHaveLength(1);
    expect(others.flatMap(mailbox.unread)).toEqual([]);
  });

  it('mails five links an hour, and does not say when it stops', async () => {
    const { email } = await newUser();
    expect(tally(await atOnce(8, () => ask(email)))).toEqual({ 202: 8 });
    await allSent();
    expect(mailbox.unread(email)).toHaveLength(5);
  });

  it('names no app for staff, and leaves a namesake in an app alone', async () => {
    const staff = await makeUser(server);
    await makeUser(server, { app: app.id, email: staff.email });
    await ok(server.anyone.post('/password-reset', { email: staff.email }));
    await ok(confirm(await tokenIn(staff.email)));
    await ok(server.anyone.post('/session', { ...staff.login, password: NEW }));
    expect((await logIn(staff.email, PASSWORD)).status).toBe(201);
  });
});

describe('a link', () => {
  it('sets the password, ends every session and logs nobody in', async () => {
    const user = await newUser();
    const token = await tokenFor(user.email);
    const answer = await user.post('/password-reset/confirm', {
      token,
      newPassword: NEW,
    });
    expect(answer.status).toBe(200);
    expect(answer.text).not.toContain('accessToken');
    expect(answer.headers['set-cookie']).toBeUndefined();
    expect((await user.get(user.href)).status).toBe(401);
    expect((await logIn(user.email, PASSWORD)).status).toBe(401);
    expect((await logIn(user.email, NEW)).status).toBe(201);
  });

  it('is spent neither by being opened nor by a refused password', async () => {
    const user = await newUser();
    await ok(ask(user.email));
    const { link } = await mailbox.take(user.email);
    const token = link.searchParams.get('token');
    for (const method of ['HEAD', 'GET', 'GET']) {
      const page = await server.anyone.send(
        method,
        link.pathname + link.search,
        undefined,
        { accept: 'text/html' },
      );
      expect(page.status).toBe(200);
    }
    expect(await confirm(token, 'short')).toMatchObject(invalid('newPassword'));
    expect((await user.get(user.href)).body.emailVerified).toBe(false);
    expect((await confirm(token)).status).toBe(200);
  });

  it('has one winner among several uses, and several links, at once', async () => {
    const { email } = await newUser();
    const tokens = [await tokenFor(email), await tokenFor(email)];
    const answers = await atOnce(8, (index) =>
      confirm(tokens[index % 2], `${NEW} ${index}`),
    );
    expect(tally(answers)).toEqual({ 200: 1, 400: 7 });
    const winner = answers.findIndex(({ status }) => status === 200);
    expect((await logIn(email, `${NEW} ${winner}`)).status).toBe(201);
  });

  it('lifts a lock-out, which the request alone does not', async () => {
    const { email } = await newUser();
    await atOnce(2, () => logIn(email, 'a guess'));
    const token = await tokenFor(email);
    expect(await logIn(email, PASSWORD)).toMatchObject(
      refusal(429, 'login-blocked'),
    );
    await ok(confirm(token));
    expect((await logIn(email, 'a guess')).status).toBe(401);
    expect((await logIn(email, NEW)).status).toBe(201);
  });

  it.each(
    Object.entries({
      'an hour': ({ id }) =>
        server.storage.sql(
          'UPDATE one_time_token SET expiresAt = expiresAt - 3600000 WHERE userId = ?',
          [id],
        ),
      'a new password': ({ href }) =>
        ok(server.admin.put(`${href}/password`, { newPassword: PASSWORD })),
      'a new primary address': async (user) =>
        ok(
          server.admin.post(
            `${await addVerified(user, newEmail())}/make-primary`,
          ),
        ),
      'a spell of deactivation': async ({ href }) => {
        await ok(server.admin.put(href, { active: false }));
        await ok(server.admin.put(href, { active: true }));
      },
      deletion: ({ href }) => ok(server.admin.delete(href)),
    }),
  )('is dead after %s', async (_what, happen) => {
    const user = await newUser();
    const token = await tokenFor(user.email);
    await happen(user);
    expect(await confirm(token)).toMatchObject(stale);
    expect((await logIn(user.email, NEW)).status).toBe(401);
  });

  it('activates a sign-up, whose code then stops working', async () => {
    const email = newEmail();
    const { id } = await ok(
      server.anyone.post('/sign-up', {
        app: app.id,
        email,
        password: PASSWORD,
      }),
    );
    const { link } = await mailbox.take(email);
    await ok(confirm(await tokenFor(email)));
    expect(await ok(server.admin.get(`/user/${id}`))).toMatchObject({
      status: 'active',
      emailVerified: true,
      activatedAt: expect.any(String),
    });
    expect(
      (
        await server.anyone.post(
          '/activate',
          Object.fromEntries(link.searchParams),
        )
      ).status,
    ).toBe(400);
  });
});

describe("a reset, and the account's other credentials", () => {
  const identitiesOf = (href) => everyItem(server.admin, `${href}/identity`);
  const keyOf = async (who, href) =>
    server.as((await ok(who.post(`${href}/api-key`, { name: 'Key' }))).key);

  it('takes them from whoever used an address without proof', async () => {
    const squatter = await newUser();
    const key = await keyOf(squatter, squatter.href);
    await addVerified(squatter, newEmail());
    await ok(confirm(await tokenFor(squatter.email)));
    expect((await key.get(squatter.href)).status).toBe(401);
    expect(await identitiesOf(squatter.href)).toMatchObject([
      { value: squatter.email },
    ]);
    expect(
      await everyItem(
        server.admin,
        `${squatter.href}/log?event=account-reclaimed`,
      ),
    ).toHaveLength(1);
  });

  it('leaves them to a user whose address was verified', async () => {
    const user = await newUser();
    const [{ _links }] = await identitiesOf(user.href);
    await ok(server.admin.post(`${_links.self.href}/mark-verified`));
    const key = await keyOf(user, user.href);
    await addVerified(user, newEmail());
    await ok(confirm(await tokenFor(user.email)));
    expect((await key.get(user.href)).status).toBe(200);
    expect(await identitiesOf(user.href)).toHaveLength(2);
  });

  it('leaves them to a new user who sets their first password', async () => {
    const email = newEmail();
    const href = `/user/${await addUser(server, { app: app.id, email })}`;
    const key = await keyOf(server.admin, href);
    await ok(confirm(await tokenFor(email)));
    expect((await key.get(href)).body.hasPassword).toBe(true);
  });
});
