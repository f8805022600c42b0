import { totpCode, wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeTenant, makeUser } from '../support/make.js';
import { logInToPages, pageClient } from '../support/page-client.js';
import { useServer } from '../support/server.js';
import { challengeFor, logIn, makeTotpUser, onLocalhost } from './support.js';

const server = useServer(onLocalhost);

/** Sends the page's form of that name, with its hidden fields. */
function send(browser, { text }, name, typed) {
  const [, action, inner] = new RegExp(
    `action="([^"]*_form=${name}&[^"]*)"(.*?)</form>`,
    's',
  ).exec(text);
  const hidden = [
    ...inner.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g),
  ];
  return browser.submit(action.replaceAll('&#38;', '&'), {
    ...Object.fromEntries(hidden.map(([, field, value]) => [field, value])),
    ...typed,
  });
}

const secretOn = ({ text }) => /<code>([A-Z2-7]{32})<\/code>/.exec(text)[1];
const codesOn = ({ text }) =>
  text.match(/(?<=<code>)\w{4}(-\w{4}){3}(?=<)/g) ?? [];
const withCookieOf = ({ headers }) =>
  pageClient(server, headers['set-cookie'].split(';')[0]);

async function givePassword({ login: { identifier, password } }) {
  const browser = pageClient(server);
  const page = await browser.get('/login?next=/session/current');
  return send(browser, page, 'default', { identifier, password });
}

const giveCode = (page, authenticationCode, browser = pageClient(server)) =>
  send(browser, page, 'default', { authenticationCode });

it('asks for a code after the password, again after a wrong one, and then goes on', async () => {
  const user = await makeTotpUser(server);
  const asked = await givePassword(user);
  expect(asked.headers['set-cookie']).toBeUndefined();
  expect(asked.text).toContain('autocomplete="one-time-code"');
  expect(asked.text).not.toMatch(/role="alert"|Your account/);
  const again = await giveCode(asked, wrongCode(user.totp.secret));
  expect(again.text).toContain('is wrong, or has been used');
  const done = await giveCode(again, user.totp.code);
  expect(done.headers.location).toBe('/session/current');
  expect((await withCookieOf(done).get(user.href)).status).toBe(200);
});

it('goes back to the login form once the challenge is void', async () => {
  const user = await makeTotpUser(server);
  const asked = await givePassword(user);
  await ok(user.put(user.href, { nickname: 'Changed' }));
  const { text } = await giveCode(asked, user.totp.code);
  expect(text).toContain('Log in again');
  expect(text).toContain('name="identifier"');
});

it('has staff add a factor where one is required, and shows the recovery codes', async () => {
  const tenant = await makeTenant(server);
  const user = await makeUser(server, { tenant: tenant.id });
  await ok(
    server.admin.put(`/pool/${tenant.id}`, { requireSecondFactor: true }),
  );
  const asked = await givePassword(user);
  expect(asked.text).toContain('src="data:image/svg+xml;base64,');
  expect(asked.headers['content-security-policy']).toContain(
    "img-src 'self' data:",
  );
  const secret = secretOn(asked);
  const again = await giveCode(asked, wrongCode(secret));
  expect(secretOn(again)).toBe(secret);
  const done = await giveCode(again, totpCode(secret));
  expect(codesOn(done)).toHaveLength(10);
  expect(done.text).toContain('href="/session/current"');
  expect(done.headers['cache-control']).toBe('no-store');
  expect((await withCookieOf(done).get(user.href)).status).toBe(200);
});

it('lets a user add an authenticator app and replace their codes', async () => {
  const user = await makeUser(server);
  const browser = await logInToPages(server, user.login);
  const list = () => browser.get(`${user.href}/auth-factor`);
  const { status, text } = await list();
  expect(status).toBe(200);
  expect(text).not.toContain('Add a passkey');
  const offer = await send(browser, await list(), 'offer-totp');
  expect(offer.headers['content-security-policy']).toContain('data:');
  const secret = secretOn(offer);
  const again = await send(browser, offer, 'default', {
    authenticationCode: wrongCode(secret),
    name: 'Phone <b>',
  });
  expect(secretOn(again)).toBe(secret);
  expect(again.text).toContain('value="Phone &#60;b&#62;"');
  expect(
    codesOn(await giveCode(again, totpCode(secret), browser)),
  ).toHaveLength(10);
  expect(codesOn(await list())).toEqual([]);
  const renewed = await send(browser, await list(), 'renew-recovery-codes');
  await ok(logIn(server, user, codesOn(renewed)[0]));
});

it("neither finishes nor shows a login that another site's form brings", async () => {
  const user = await makeTotpUser(server);
  const challenge = await challengeFor(server, user);
  const { status, headers, text } = await pageClient(server).submit(
    '/session/second-step',
    { challenge, authenticationCode: user.totp.code },
    { 'sec-fetch-site': 'cross-site' },
  );
  expect([status, headers['set-cookie']]).toEqual([403, undefined]);
  expect(text).not.toContain(challenge);
});
