import { Passkey, totpCode, wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { PASSWORD, makeApp } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { freePort, useServer } from '../support/server.js';
import { forAll } from '../support/social.js';
import {
  accountBrowser,
  ageLogins,
  makeAccountPageUser,
  recoveryCodesIn,
  said,
  textsIn,
  valueIn,
} from './account-support.js';

const mockProviders = useProviders();
// Passkeys need a host name, and the pages' links must work under a sub-path.
const publicServer = {};
const server = useServer(async () => {
  const PORT = await freePort();
  publicServer.url = `http://localhost:${PORT}/id`;
  return { PORT, PUBLIC_URL: publicServer.url, ...mockProviders.settings };
});
let app, me;
beforeEach(async () => {
  Object.assign(publicServer, { ...server, url: publicServer.url });
  const client = mockProviders.client(
    `${publicServer.url}/social-login/google/callback`,
  );
  app = await makeApp(server, { providers: forAll(client) });
  me = await makeAccountPageUser(publicServer, app);
});

const secretIn = (page) =>
  textsIn(page, 'class="secret">(.*?)<')[0].replaceAll(' ', '');
const factors = async () =>
  (await me.list('auth-factor')).filter(({ type }) => type);

async function addTotp() {
  const offer = await me.show('/security/totp');
  return me.send('/security/totp', {
    ticket: valueIn(offer, 'ticket'),
    authenticationCode: totpCode(secretIn(offer)),
  });
}

const logInWith = async (authenticationCode) =>
  (await server.anyone.post('/session', { ...me.login, authenticationCode }))
    .status;

describe('factors', () => {
  it('keep the scanned secret after a wrong code', async () => {
    const offer = await me.show('/security/totp');
    const secret = secretIn(offer);
    const again = await me.send('/security/totp', {
      ticket: valueIn(offer, 'ticket'),
      authenticationCode: wrongCode(secret),
      name: 'Phone',
    });
    expect(said(again)).toMatch(/^Code is wrong/);
    expect([secretIn(again), valueIn(again, 'name')]).toEqual([
      secret,
      'Phone',
    ]);

    await me.send('/security/totp', {
      ticket: valueIn(again, 'ticket'),
      authenticationCode: totpCode(secret),
      name: 'Phone',
    });
    expect(await factors()).toMatchObject([{ type: 'totp', name: 'Phone' }]);
  });

  it('come with recovery codes, which a reload neither shows nor replaces', async () => {
    const old = recoveryCodesIn(await addTotp());
    expect(old).toHaveLength(10);
    const page = await me.send('/security/codes');
    expect(recoveryCodesIn(await me.agent.open(page.url))).toEqual([]);
    expect(await logInWith(recoveryCodesIn(page)[0])).toBe(201);
    expect(await logInWith(old[0])).toBe(401);
  });

  it('show their codes to no other login', async () => {
    await addTotp();
    const other = await makeAccountPageUser(publicServer, app);
    const [{ name, value }] = me.agent.cookies.values();
    const { headers } = await server.anyone.post(
      `/hosted/${app.id}/account/security/codes`,
      undefined,
      { cookie: `${name}=${value}`, 'sec-fetch-site': 'same-origin' },
    );
    const [, sealed] = /^hallpass_codes=([^;]+)/.exec(headers['set-cookie']);
    const cookie = { name: 'hallpass_codes', value: sealed, path: '/' };
    for (const { agent } of [me, other]) agent.cookies.set('codes', cookie);
    expect(recoveryCodesIn(await other.show('/security'))).toEqual([]);
    expect(recoveryCodesIn(await me.show('/security'))).toHaveLength(10);
  });

  it('include passkeys, and can be removed', async () => {
    const offer = await me.show('/security/passkey');
    const options = JSON.parse(textsIn(offer, 'data-options="([^"]*)"')[0]);
    const answer = new Passkey(new URL(publicServer.url).origin).create(
      options,
    );
    const page = await me.send('/security/passkey', {
      ticket: valueIn(offer, 'ticket'),
      passkey: JSON.stringify(answer),
    });
    expect(said(page)).toBe('The passkey has been added.');
    const [{ id }] = await factors();
    await me.send(`/security/factors/${id}/remove`);
    expect(await factors()).toEqual([]);
  });

  it('keep the last one where the pool requires it', async () => {
    const [code] = recoveryCodesIn(await addTotp());
    const step = await me.logIn(me);
    const [action] = textsIn(step, '<form method="post" action="([^"]*)"');
    await me.agent.post(action, {
      challenge: valueIn(step, 'challenge'),
      authenticationCode: code,
    });
    await ok(
      server.admin.put(`/pool/${app.pool}`, { requireSecondFactor: true }),
    );
    const { text } = await me.show('/security');
    expect(text).toContain('You need at least one');
    expect(text).not.toContain('/remove');
    const [{ id }] = await factors();
    expect((await me.send(`/security/factors/${id}/remove`)).status).toBe(409);
  });
});

describe('providers', () => {
  /** Returns the URL that the provider sends the browser back to. */
  async function consent({ url }, person) {
    const { headers } = await fetch(`${url}&as=${person?.key ?? 'nobody'}`, {
      redirect: 'manual',
    });
    return headers.get('location');
  }
  const link = async (who, person) =>
    who.agent.open(
      await consent(await who.send('/security/providers/google'), person),
    );
  const linked = async (who) =>
    (await who.list('identity')).filter(({ type }) => type === 'google');

  it('are linked and unlinked', async () => {
    const person = mockProviders.person();
    const page = await link(me, person);
    expect(said(page)).toMatch(/has been linked/);
    expect(page.text).toContain(person.email);
    const file = JSON.parse((await me.send('/data/export')).text);
    expect(file.providers).toMatchObject([{ subject: person.id }]);
    expect(file.providers[0]).not.toHaveProperty('tokens');

    const [{ id }] = await linked(me);
    await me.send(`/security/links/${id}/remove`);
    expect(await linked(me)).toEqual([]);
  });

  it("are not linked if the user cancels, or if the account is another's", async () => {
    expect(said(await link(me))).toMatch(/cancelled/);
    const person = mockProviders.person();
    await link(await makeAccountPageUser(publicServer, app), person);
    expect((await link(me, person)).status).toBe(409);
    expect(await linked(me)).toEqual([]);
  });

  it('are not linked to someone who has logged in meanwhile', async () => {
    const other = await makeAccountPageUser(publicServer, app);
    const back = await consent(
      await me.send('/security/providers/google'),
      mockProviders.person(),
    );
    await me.logIn(other);
    expect((await me.agent.open(back)).status).toBe(409);
    expect(await linked(other)).toEqual([]);
  });

  it('let a user who came through one set a first password', async () => {
    const person = mockProviders.person();
    const browser = accountBrowser(publicServer, app);
    const started = await browser.agent.post(
      `${publicServer.url}/hosted/${app.id}/social/google`,
      {},
    );
    await browser.agent.open(await consent(started, person));
    expect(await browser.textOf('/security')).not.toMatch(
      /Current password|Unlink/,
    );
    const page = await browser.send('/security/password', {
      newPassword: PASSWORD,
    });
    expect(page.text).toContain('Unlink');
    await ok(
      server.anyone.post('/session', { ...me.login, identifier: person.email }),
    );
  });

  it("are not linked on a third party's page", async () => {
    await ok(server.admin.put(`/app/${app.id}`, { thirdParty: true }));
    expect(await me.textOf('/security')).not.toContain('Link: Google');
    expect((await me.send('/security/providers/google')).status).toBe(409);
  });
});

describe('a stale login', () => {
  it.each([
    ['show', '/security/totp', '/security/totp'],
    ['show', '/security/passkey', '/security/passkey'],
    ['show', '/data/delete', '/data/delete'],
    ['send', '/data/delete', '/data/delete'],
    ['send', '/security/codes', '/security'],
    ['send', '/security/providers/google', '/security'],
  ])('cannot %s %s, logs in again and comes back', async (how, path, back) => {
    await ageLogins(server, me);
    const login = await me[how](path, { confirmation: me.email });
    expect(said(login)).toMatch(/needs a recent login/);
    expect(valueIn(login, 'identifier')).toBe(me.email);
    const { url, status } = await me.logIn(me, login.url);
    expect([url.pathname, status]).toEqual([
      `/id/hosted/${app.id}/account${back}`,
      200,
    ]);
  });

  it('removes no factor', async () => {
    await addTotp();
    await ageLogins(server, me);
    const [{ id }] = await factors();
    expect(said(await me.send(`/security/factors/${id}/remove`))).toMatch(
      /needs a recent login/,
    );
    expect(await factors()).toHaveLength(1);
  });
});
