import {
  faultsOf,
  headingOf,
  linkIn,
  logIn,
  pageOf,
  press,
} from '../hosted/pages.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';

// A stranger names an address, and its owner opens the mail.

let mailbox;
let app;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});
beforeAll(async () => {
  app = await makeApp(server);
});
afterAll(() => mailbox.stop());

const read = (id) => ok(server.admin.get(`/user/${id}`));
const hosted = (link) =>
  pageOf(server, app, link.pathname.slice(1) + link.search);

/** Each sends the form behind a link, as a browser that is logged in nowhere. */
const pages = Object.entries({
  "the API's page": (link, typed) =>
    browserAgent(server.url).post(link.origin + link.pathname, {
      ...Object.fromEntries(link.searchParams),
      ...typed,
    }),
  'the hosted page': (link, typed) =>
    browserAgent(server.url).post(hosted(link), {
      ...Object.fromEntries(link.searchParams),
      ...typed,
    }),
});

async function signUp() {
  const email = newEmail();
  const fields = { app: app.id, email, password: PASSWORD };
  const { id } = await ok(server.anyone.post('/sign-up', fields));
  return { id, email, link: (await mailbox.take(email)).link };
}

async function verificationOf(id) {
  const { _links } = await ok(server.admin.get(`/user/${id}/identity`));
  const [{ href, title }] = _links.item;
  await ok(server.admin.post(`${href}/verify`));
  return (await mailbox.take(title)).link;
}

async function withVerification() {
  const user = await makeUser(server, { app: app.id });
  return { ...user, link: await verificationOf(user.id) };
}

describe.each(pages)('%s', (_which, send) => {
  it.each([
    ['activates', signUp],
    ['verifies', withVerification],
  ])("%s only with the account's password", async (_what, arrange) => {
    const { id, link } = await arrange();
    for (const typed of [{}, { password: "the owner's own" }])
      expect((await send(link, typed)).status).toBe(400);
    expect((await read(id)).emailVerified).toBe(false);
    await send(link, { password: PASSWORD });
    expect(await read(id)).toMatchObject({ active: true, emailVerified: true });
  });

  it('verifies for an invited user, unless someone has been in', async () => {
    const invite = () => addUser(server, { app: app.id });
    const [untouched, entered] = [await invite(), await invite()];
    await ok(server.admin.post(`/user/${entered}/access-token`));
    expect((await send(await verificationOf(untouched))).status).toBe(200);
    expect((await send(await verificationOf(entered))).status).toBe(403);
    expect((await read(untouched)).emailVerified).toBe(true);
    expect((await read(entered)).emailVerified).toBe(false);
  });
});

it('verifies with one click in a browser that is logged in as the user, and no other', async () => {
  const { id, email, link } = await withVerification();
  const other = await makeUser(server, { app: app.id });
  const browser = browserAgent(server.url);
  const confirmAs = async (identifier) => {
    const login = linkIn(await browser.open(hosted(link)), 'Log in');
    const page = await logIn(browser, await browser.open(login), identifier);
    return press(browser, page, 'Confirm');
  };
  expect(faultsOf(await confirmAs(other.email))).toEqual([
    'Password is required.',
  ]);
  expect(headingOf(await confirmAs(email))).toBe('Your address is confirmed');
  expect((await read(id)).emailVerified).toBe(true);
});

it("leads the owner from the activation page to a reset, which ends the stranger's password", async () => {
  const { id, email, link } = await signUp();
  const browser = browserAgent(server.url);
  const page = await browser.open(hosted(link));
  const request = await browser.open(linkIn(page, 'Reset the password'));
  await press(browser, request, 'Send the link', { email });
  const reset = await browser.open((await mailbox.take(email)).link);
  await press(browser, reset, 'Change the password', {
    newPassword: "the owner's own",
  });
  expect(await read(id)).toMatchObject({ active: true, emailVerified: true });
  const login = { app: app.id, identifier: email, password: PASSWORD };
  expect((await server.anyone.post('/session', login)).status).toBe(401);
});
