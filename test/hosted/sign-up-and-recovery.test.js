import { createHash } from 'node:crypto';
import { makeParty } from '../oidc/relying-party.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { freePort, useServer } from '../support/server.js';
import {
  alertOf,
  faultsOf,
  formIn,
  headingOf,
  isLoggedIn,
  linkIn,
  logIn,
  pageOf,
  press,
  setPool,
} from './pages.js';

// Under a sub-path, so that each link, form, cookie and mail has to follow it.
let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  const PORT = await freePort();
  return {
    PORT,
    PUBLIC_URL: `http://127.0.0.1:${PORT}/id`,
    SMTP_URL: mailbox.url,
  };
});
afterAll(() => mailbox.stop());

/** Comes from an app, and follows a link on the login page. */
async function comeFrom(party, words) {
  const { url, redeem } = await party.begin();
  const browser = browserAgent(server.url);
  const page = await browser.open(linkIn(await browser.open(url), words));
  return { browser, page, redeem };
}

async function signUp(fields, typed = {}) {
  const party = await makeParty(server, fields);
  const { browser, page, redeem } = await comeFrom(party, 'Sign up');
  const email = newEmail();
  const answer = await press(browser, page, 'Sign up', {
    email,
    password: PASSWORD,
    ...typed,
  });
  return { app: party.app, browser, redeem, email, form: page, page: answer };
}

describe('a sign-up', () => {
  it('ends in the app at once, where the code is returned', async () => {
    const { page, redeem, email, form } = await signUp(
      { activation: 'returned' },
      { name: 'Ines Moura' },
    );
    expect((await redeem(page)).claims()).toMatchObject({
      email,
      email_verified: false,
      name: 'Ines Moura',
    });
    expect(form.text.match(/(href|src|action)="(?!\/id\/)[^"]*"/g)).toBeNull();
  });

  it('ends in the app by the mailed code', async () => {
    const { browser, page, redeem, email } = await signUp();
    const code = (await mailbox.take(email)).link.searchParams.get('code');
    const again = await press(browser, page, 'Continue', { code: 'WRONG' });
    expect(faultsOf(again)).toEqual([
      'Activation code is wrong, used or expired.',
    ]);
    const back = await press(browser, again, 'Continue', { code });
    expect((await redeem(back)).claims().email_verified).toBe(true);
  });

  it('ends in the app by the mailed link, which spends nothing and logs nobody in', async () => {
    const { app, browser, redeem, email } = await signUp();
    const { link } = await mailbox.take(email);
    expect(link.pathname).toBe(`/id/hosted/${app.id}/activate`);
    expect([...link.searchParams.keys()]).toEqual(['user', 'code']);
    await browserAgent(server.url).open(link);
    const page = await browser.open(link);
    const login = await press(browser, page, 'Activate', {
      password: PASSWORD,
    });
    expect(login.text).toContain('Your account is active.');
    expect(isLoggedIn(browser)).toBe(false);
    expect(
      (await redeem(await logIn(browser, login, email))).claims().email,
    ).toBe(email);
    expect(alertOf(await press(browser, page, 'Activate'))).toMatch(
      /link has been used/,
    );
  });

  it("takes no code of another pool's user", async () => {
    const { email } = await signUp();
    const sent = Object.fromEntries(
      (await mailbox.take(email)).link.searchParams,
    );
    const other = await makeApp(server);
    const browser = browserAgent(server.url);
    for (const name of ['sign-up/code', 'activate'])
      expect(
        (await browser.post(pageOf(server, other, name), sent)).status,
      ).toBe(400);
    expect(isLoggedIn(browser)).toBe(false);
  });

  it("shows the pool's policy, and keeps all but the password after a fault", async () => {
    const party = await makeParty(server);
    await setPool(server, party.app, { passwordPolicy: { minLength: 12 } });
    const { email } = await party.addUser();
    const { browser, page } = await comeFrom(party, 'Sign up');
    expect(page.text).toContain('12 to 128 characters.');
    const short = await press(browser, page, 'Sign up', {
      email,
      name: 'Ines',
      password: 'too short',
    });
    expect(faultsOf(short)).toEqual([
      'Password must be 12 to 128 characters long.',
    ]);
    expect(formIn(short, 'Sign up').values).toEqual({
      email,
      name: 'Ines',
      password: '',
    });
    const taken = await press(browser, short, 'Sign up', {
      password: PASSWORD,
    });
    expect([taken.status, faultsOf(taken)]).toEqual([
      409,
      ['E-mail address is already taken.'],
    ]);
  });

  it('is refused where it is closed', async () => {
    const app = await makeApp(server, { allowSignUp: false });
    const page = await browserAgent(server.url).post(
      pageOf(server, app, 'sign-up'),
      {
        email: newEmail(),
        password: PASSWORD,
      },
    );
    expect([page.status, alertOf(page)]).toEqual([
      403,
      'This app is not open for sign-up.',
    ]);
  });
});

describe("the app's schema", () => {
  const withSchema = (attributeSchema, typed) =>
    signUp({ activation: 'returned', attributeSchema }, typed);

  async function attributesAfter(redeem, back) {
    const { sub } = (await redeem(back)).claims();
    return (await ok(server.admin.get(`/user/${sub}`))).attributes;
  }

  it('adds a field for each value that it requires', async () => {
    const { browser, page, redeem } = await withSchema({
      $defs: {
        port: { required: ['city'], properties: { city: { type: 'string' } } },
      },
      required: ['shoeSize', 'deck', 'home', 'terms', 'news', 'stops'],
      properties: {
        shoeSize: { type: 'integer', minimum: 20 },
        deck: { enum: [1, 2] },
        home: { $ref: '#/$defs/port' },
        terms: { const: true, title: 'Agreement' },
        news: { type: 'boolean' },
        stops: { type: 'array', items: { type: 'string' } },
        unasked: { type: 'string' },
      },
    });
    expect(faultsOf(page)).toEqual(['Shoe size is required.']);
    expect(page.text).not.toContain('unasked');
    // In such an input, Chromium would turn 4,5 into 45.
    expect(page.text).not.toContain('type="number"');
    const typed = {
      password: PASSWORD,
      'attributes.shoeSize': '4',
      'attributes.deck': '2',
      'attributes.home.city': 'Vigo',
      'attributes.stops': 'Cíes\r\nOns',
    };
    const small = await press(browser, page, 'Sign up', typed);
    expect(faultsOf(small)).toEqual(['Shoe size must be at least 20.']);
    typed['attributes.shoeSize'] = '41';
    const unticked = await press(browser, small, 'Sign up', typed);
    expect(faultsOf(unticked)).toEqual(['Agreement is required.']);
    const back = await press(browser, unticked, 'Sign up', {
      ...typed,
      'attributes.terms': 'true',
    });
    expect(await attributesAfter(redeem, back)).toEqual({
      shoeSize: 41,
      deck: 2,
      home: { city: 'Vigo' },
      terms: true,
      news: false,
      stops: ['Cíes', 'Ons'],
    });
  });

  it.each([
    [{ type: 'number', exclusiveMaximum: 5 }, '5', 'must be less than 5'],
    [{ type: ['integer', 'null'] }, '1.5', 'must be a whole number'],
    [{ type: 'integer' }, '1.000', 'must be a whole number'],
    [{ type: 'number' }, '0x10', 'must be a number, such as 1250 or 12.5'],
    [{ type: 'number' }, '1e-999', 'has more digits than can be kept'],
    [
      { type: 'object' },
      '{"a":1,"a":2}',
      'has the name "a" twice in one object',
    ],
    [{ minLength: 3 }, 'ab', 'must have at least 3 characters'],
    [{ maxLength: 1 }, 'ab', 'must have at most one character'],
    [{ format: 'email' }, 'ab', 'must be an e-mail address'],
    [{ pattern: '^[A-Z]\\d+$' }, 'ab', 'is not in the form that is asked for'],
    [
      { type: 'array', uniqueItems: true },
      'a\na',
      'must not have the same item twice',
    ],
    [{ not: { const: 'ab' } }, 'ab', 'is not valid'],
  ])('words a breach of %j for a person', async (cabin, typed, fault) => {
    const { page } = await withSchema(
      { required: ['cabin'], properties: { cabin } },
      { 'attributes.cabin': typed },
    );
    expect(faultsOf(page)).toEqual([`Cabin ${fault}.`]);
  });

  it('shows the other fields once a rule asks for one of them', async () => {
    const { browser, page, redeem } = await withSchema({
      anyOf: [{ required: ['cabin'] }, { required: ['seat'] }],
    });
    expect(Object.keys(formIn(page, 'Sign up').values)).toEqual(
      expect.arrayContaining(['attributes.cabin', 'attributes.seat']),
    );
    const back = await press(browser, page, 'Sign up', {
      password: PASSWORD,
      'attributes.seat': '12',
    });
    expect(await attributesAfter(redeem, back)).toEqual({ seat: '12' });
  });
});

describe('a forgotten password', () => {
  const NEW = 'nine red lighthouses';

  it('is reset on the way to the app, by a link that logs nobody in', async () => {
    const party = await makeParty(server);
    const { email, id } = await party.addUser();
    const { browser, page, redeem } = await comeFrom(party, 'Forgot');
    await press(browser, page, 'Send the link', { email });
    const { link } = await mailbox.take(email);
    expect(link.pathname).toBe(
      `/id/hosted/${party.app.id}/password-reset/confirm`,
    );
    await browserAgent(server.url).open(link);
    const short = await press(
      browser,
      await browser.open(link),
      'Change the password',
      { newPassword: 'short' },
    );
    expect(faultsOf(short)).toEqual([
      'New password must be 8 to 128 characters long.',
    ]);
    const login = await press(browser, short, 'Change the password', {
      newPassword: NEW,
    });
    expect(isLoggedIn(browser)).toBe(false);
    const back = await press(browser, login, 'Log in', { password: NEW });
    expect((await redeem(back)).claims().sub).toBe(id);
    expect(alertOf(await browser.open(link))).toMatch(/link has been used/);
  });

  it('gets the same answer for any address, and a link that works only in its pool', async () => {
    const [app, other] = [await makeApp(server), await makeApp(server)];
    const user = await makeUser(server, { app: app.id });
    const browser = browserAgent(server.url);
    const answers = [];
    for (const email of [user.email, newEmail()]) {
      const page = await browser.post(pageOf(server, app, 'password-reset'), {
        email,
      });
      answers.push([page.status, page.text.replace(email, '')]);
    }
    expect(answers[0]).toEqual(answers[1]);
    const { link } = await mailbox.take(user.email);
    const foreign = link.href.replace(app.id, other.id);
    expect((await browser.open(foreign)).status).toBe(400);
    expect((await browser.post(foreign, { newPassword: NEW })).status).toBe(
      400,
    );
    expect(headingOf(await browser.open(link))).toBe('Choose a new password');
  });
});

it('confirms an address by a button, in its own pool only', async () => {
  const [app, other] = [await makeApp(server), await makeApp(server)];
  const user = await makeUser(server, { app: app.id });
  const value = newEmail();
  const { id } = await ok(user.post(`${user.href}/identity`, { email: value }));
  const href = `${user.href}/identity/${id}`;
  await ok(user.post(`${href}/verify`));
  const { search } = (await mailbox.take(value)).link;
  const browser = browserAgent(server.url);
  expect(
    (await browser.post(pageOf(server, other, `verify${search}`), {})).status,
  ).toBe(400);
  const page = await browser.open(pageOf(server, app, `verify${search}`));
  expect((await ok(user.get(href))).verifiedAt).toBeNull();
  expect(
    headingOf(await press(browser, page, 'Confirm', { password: PASSWORD })),
  ).toBe('Your address is confirmed');
  expect((await ok(user.get(href))).verifiedAt).not.toBeNull();
  expect(isLoggedIn(browser)).toBe(false);
});

describe('a link that was asked for through the API', () => {
  const TRACKING = '&utm_source=mail&fbclid=a%00b&x=1&x=2&%zz&constructor=1';
  const open = (link) => browserAgent(server.url).open(link);
  const fetchJson = (link) =>
    fetch(link, { headers: { accept: 'application/json' } });
  const sql = (text, values) => server.storage.sql(text, values);
  const linkTo = async (email) => (await mailbox.take(email)).link;

  async function reset(app, user) {
    const { email } = user ?? (await makeUser(server, { app: app?.id }));
    await ok(server.anyone.post('/password-reset', { email, app: app?.id }));
    return linkTo(email);
  }

  async function verification(app) {
    const { href, email } = await makeUser(server, { app: app?.id });
    const { _links } = await ok(server.admin.get(`${href}/identity`));
    const route = _links.item[0].href.replace(/^\/id/, '');
    await ok(server.admin.post(`${route}/verify`));
    return linkTo(email);
  }

  async function activation(app) {
    const email = newEmail();
    await ok(
      server.anyone.post('/sign-up', {
        app: app.id,
        email,
        password: PASSWORD,
      }),
    );
    return linkTo(email);
  }

  function expectPageOf(app, page, heading) {
    expect(headingOf(page)).toBe(heading);
    expect(page.text).toContain(`/id/hosted/${app.id}/theme.css`);
    expect(page.text).not.toContain('Raw JSON');
  }

  const withToken = [
    ['a reset', reset, 'Choose a new password', 'Change the password'],
    ['a verification', verification, 'Confirm your address', 'Confirm'],
  ];
  const typed = { password: PASSWORD, newPassword: 'nine copper kettles' };

  it.each([
    ...withToken,
    ['an activation', activation, 'Activate your account', 'Activate'],
  ])(
    "for %s opens the app's page, or JSON for a program, whatever a tracker adds",
    async (_what, ask, heading, button) => {
      const app = await makeApp(server);
      const link = await ask(app);
      expect(link.pathname).not.toContain('hosted');
      for (const added of [TRACKING, '?utm_source=mail&utm_medium=email']) {
        const answer = await fetchJson(link + added);
        expect((await answer.json())._templates.default.method).toBe('POST');
        expectPageOf(app, await open(link + added), heading);
      }
      const browser = browserAgent(server.url);
      const page = await browser.open(`${link}?utm_source=mail`);
      expect((await press(browser, page, button, typed)).status).toBe(200);
      expect((await open(link)).text).toContain(`/id/hosted/${app.id}/`);
    },
  );

  it.each(withToken)(
    "for %s says on the app's page that it has expired, also after the sweep",
    async (_what, ask) => {
      const app = await makeApp(server);
      const link = await ask(app);
      for (const change of [
        'UPDATE one_time_token SET expiresAt = 1',
        'DELETE FROM one_time_token',
      ]) {
        await sql(change);
        const page = await open(link);
        expectPageOf(app, page, 'That did not work');
        expect(alertOf(page)).toBe('This link has been used, or has expired.');
        expect([page.status, (await fetchJson(link)).status]).toEqual([
          400, 400,
        ]);
      }
    },
  );

  it.each(withToken)(
    "for %s opens the app's page with a token of release 0.1.0",
    async (_what, ask, heading) => {
      const app = await makeApp(server);
      const link = await ask(app);
      const hashOf = (text) => createHash('sha256').update(text).digest('hex');
      const token = `Old${link.searchParams.get('token').slice(3)}`;
      await sql('UPDATE one_time_token SET tokenHash = ? WHERE tokenHash = ?', [
        hashOf(token),
        hashOf(link.searchParams.get('token')),
      ]);
      link.searchParams.set('token', token);
      expectPageOf(app, await open(link), heading);
      await sql('UPDATE one_time_token SET spentAt = 1');
      expectPageOf(app, await open(link), 'That did not work');
    },
  );

  it('opens the app that asked, or another of the pool once that is deleted', async () => {
    const first = await makeApp(server);
    const second = await makeApp(server, { pool: first.pool });
    const link = await reset(
      second,
      await makeUser(server, { app: second.id }),
    );
    const borrowed = await reset(
      second,
      await makeUser(server, { app: first.id }),
    );
    expectPageOf(second, await open(borrowed), 'Choose a new password');
    await ok(server.admin.delete(`/app/${second.id}`));
    expectPageOf(first, await open(link), 'Choose a new password');
  });

  it('offers no activation to a user who has been deleted', async () => {
    const link = await activation(await makeApp(server));
    await ok(server.admin.delete(`/user/${link.searchParams.get('user')}`));
    const page = await open(link);
    expect(headingOf(page)).toBe('That did not work');
    expect(page.text).not.toContain('Raw JSON');
  });

  it("opens the API's pages for staff, whatever a tracker adds", async () => {
    const pages = ['login', 'password-reset'].map(
      (name) => `${server.url}/${name}?`,
    );
    for (const link of [await reset(), await verification(), ...pages]) {
      const page = await open(link + TRACKING);
      expect(page.status).toBe(200);
      expect(page.text).not.toContain('/hosted/');
    }
  });
});
