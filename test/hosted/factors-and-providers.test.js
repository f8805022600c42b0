import {
  addPasskey,
  addTotp,
  onLocalhost,
  originOf,
} from '../factors/support.js';
import { makeParty } from '../oidc/relying-party.js';
import { Passkey, totpCode, wrongCode } from '../support/authenticator.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser, PASSWORD } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import {
  browserOn,
  logInThrough,
  makeSocialApp,
  registerClient,
} from '../support/social.js';
import {
  alertOf,
  codesOf,
  faultsOf,
  formIn,
  headingOf,
  isLoggedIn,
  linkIn,
  logIn,
  pageOf,
  press,
  setPool,
  usePasskey,
} from './pages.js';

const mockProviders = useProviders();
const server = useServer(async () => ({
  ...mockProviders.settings,
  ...(await onLocalhost()),
}));
/** The server, by the name that it gives itself. */
const publicServer = {};
beforeAll(() => Object.assign(publicServer, server, { url: originOf(server) }));

async function comeFrom(party) {
  const { url, redeem } = await party.begin();
  const browser = browserAgent(publicServer.url);
  return { browser, page: await browser.open(url), redeem };
}

async function atSecondStep(party, { email }) {
  const { browser, page, redeem } = await comeFrom(party);
  return { browser, page: await logIn(browser, page, email), redeem };
}

describe('the second step', () => {
  it('takes a code, after a wrong one', async () => {
    const party = await makeParty(publicServer);
    const user = await party.addUser();
    const { secret, code } = await addTotp(user);
    const { browser, page, redeem } = await atSecondStep(party, user);
    const again = await press(browser, page, 'Continue', {
      authenticationCode: wrongCode(secret),
    });
    expect(faultsOf(again)).toEqual(['Code is wrong, or has been used.']);
    expect(isLoggedIn(browser)).toBe(false);
    const back = await press(browser, again, 'Continue', {
      authenticationCode: code,
    });
    expect((await redeem(back)).claims().amr).toContain('mfa');
  });

  it('takes a passkey, or a recovery code once', async () => {
    const party = await makeParty(publicServer);
    const user = await party.addUser();
    const { passkey, recoveryCodes } = await addPasskey(user, publicServer.url);
    const recover = async () => {
      const { browser, page } = await atSecondStep(party, user);
      return press(browser, page, 'Use this code', {
        authenticationCode: recoveryCodes[0],
      });
    };
    expect((await recover()).hasLeft).toBe(true);
    const reused = await recover();
    expect(faultsOf(reused)).toEqual([
      'Recovery code is wrong, or has been used.',
    ]);
    expect(reused.text).toContain('<details open>');
    const { browser, page, redeem } = await atSecondStep(party, user);
    const back = await usePasskey(browser, page, 'Use a passkey', (options) =>
      passkey.get(options),
    );
    expect((await redeem(back)).claims().sub).toBe(user.id);
  });

  it("takes no challenge of another pool's app", async () => {
    const [party, other] = [
      await makeParty(publicServer),
      await makeApp(publicServer),
    ];
    const user = await party.addUser();
    const { code } = await addTotp(user);
    const { browser, page } = await atSecondStep(party, user);
    const sent = {
      ...formIn(page, 'Continue').values,
      authenticationCode: code,
    };
    const refused = await browser.post(
      pageOf(publicServer, other, 'second-factor'),
      sent,
    );
    expect(alertOf(refused)).toBe('This login has expired. Log in again.');
    expect(isLoggedIn(browser)).toBe(false);
    expect((await press(browser, page, 'Continue', sent)).hasLeft).toBe(true);
  });
});

describe('a pool that requires a factor', () => {
  async function atEnrolment() {
    const party = await makeParty(publicServer);
    const user = await party.addUser();
    await setPool(publicServer, party.app, { requireSecondFactor: true });
    return atSecondStep(party, user);
  }

  it('keeps the scanned secret after a wrong code, and shows recovery codes once', async () => {
    const { browser, page, redeem } = await atEnrolment();
    const secret = codesOf(page)[0].replaceAll(' ', '');
    const again = await press(browser, page, 'Continue', {
      authenticationCode: wrongCode(secret),
    });
    expect([codesOf(again), isLoggedIn(browser)]).toEqual([
      codesOf(page),
      false,
    ]);
    const typed = { authenticationCode: totpCode(secret) };
    const codes = await press(browser, again, 'Continue', typed);
    expect(codesOf(codes)).toHaveLength(10);
    expect(codes.headers.get('cache-control')).toBe('no-store');
    expect(codesOf(await press(browser, again, 'Continue', typed))).toEqual([]);
    const back = await browser.open(linkIn(codes, 'I have saved them'));
    expect((await redeem(back)).claims().amr).toContain('mfa');
  });

  it('takes a new passkey instead', async () => {
    const { browser, page } = await atEnrolment();
    const codes = await usePasskey(
      browser,
      page,
      'Create a passkey',
      (options) => new Passkey(publicServer.url).create(options),
    );
    expect([headingOf(codes), isLoggedIn(browser)]).toEqual([
      'Save your recovery codes',
      true,
    ]);
  });
});

it('logs in by a passkey alone, but not by the ticket or the passkey of another pool', async () => {
  const [party, other] = [
    await makeParty(publicServer),
    await makeApp(publicServer),
  ];
  const user = await party.addUser();
  const { passkey } = await addPasskey(user, publicServer.url);
  const { browser, page, redeem } = await comeFrom(party);
  const WORDS = 'Log in with a passkey';
  const sign = (options) => passkey.get(options);
  const { values, options } = formIn(page, WORDS);
  const refusals = [
    await browser.post(pageOf(publicServer, other, 'login/passkey'), {
      ...values,
      passkey: JSON.stringify(sign(options)),
    }),
    await usePasskey(
      browser,
      await browser.open(pageOf(publicServer, other, 'login')),
      WORDS,
      sign,
    ),
  ];
  for (const refusal of refusals)
    expect(alertOf(refusal)).toMatch(/passkey did not work/);
  expect(isLoggedIn(browser)).toBe(false);
  expect(
    (await redeem(await usePasskey(browser, page, WORDS, sign))).claims().sub,
  ).toBe(user.id);
});

describe('a social login', () => {
  const withGoogle = (fields) =>
    makeParty(publicServer, {
      providers: { google: registerClient(publicServer, mockProviders) },
      ...fields,
    });

  /** Returns the URL that the provider sends the browser back to. */
  async function consent(browser, page, person) {
    const { url } = await press(browser, page, 'Continue with Google');
    return browserOn(publicServer).leadsTo(
      `${url}&as=${person?.key ?? 'nobody'}`,
    );
  }

  it.each([false, true])(
    'ends in the app (third party: %s)',
    async (thirdParty) => {
      const { browser, page, redeem } = await comeFrom(
        await withGoogle({ thirdParty }),
      );
      expect(page.text.match(/Continue with \w+/g)).toEqual([
        'Continue with Google',
      ]);
      const person = mockProviders.person();
      const next = await browser.open(await consent(browser, page, person));
      const back = thirdParty
        ? await press(browser, next, 'Allow', { decision: 'allow' })
        : next;
      expect((await redeem(back)).claims().email).toBe(person.email);
    },
  );

  it('comes back to the login page, and to its `next`, when it is cancelled', async () => {
    const party = await withGoogle();
    const { email } = await makeUser(publicServer, { app: party.app.id });
    const { browser, page } = await comeFrom(party);
    const again = await browser.open(await consent(browser, page));
    expect(alertOf(again)).toBe('The login was cancelled.');
    expect((await logIn(browser, again, email)).hasLeft).toBe(true);
  });

  it('leads from an expired callback to the login, and from there to the app', async () => {
    const { browser, page, redeem } = await comeFrom(await withGoogle());
    const person = mockProviders.person();
    const callback = await consent(browser, page, person);
    await server.storage.sql('UPDATE social_step SET expiresAt = 1');
    const expired = await browser.open(callback);
    expect([expired.status, alertOf(expired)]).toEqual([
      400,
      expect.stringMatching(/has expired/),
    ]);
    const login = await browser.open(linkIn(expired, 'Go to the login'));
    const back = await browser.open(await consent(browser, login, person));
    expect((await redeem(back)).claims().email).toBe(person.email);
  });

  it("shows a used callback as the app's page, which leads back to the app", async () => {
    const app = await makeSocialApp(publicServer, mockProviders, {
      name: 'Ferry',
    });
    const browser = browserAgent(publicServer.url);
    const login = await browser.open(pageOf(publicServer, app, 'login'));
    const callback = await consent(browser, login, mockProviders.person());
    await browser.open(callback);
    const used = await browser.open(callback);
    expect(used.text).not.toContain('Raw JSON');
    expect(linkIn(used, 'Back to Ferry')).toBe('https://ferry.test');
    expect(linkIn(used, 'Go to your account')).toBe(
      `/hosted/${app.id}/account`,
    );
    const raw = await browser.open(`${callback}&_format=json`);
    expect(JSON.parse(raw.text).code).toBe('invalid-code');
  });

  it("shows the app's page when a login cannot begin", async () => {
    const app = await makeSocialApp(publicServer, mockProviders, {
      providers: {},
    });
    const page = await browserAgent(publicServer.url).open(
      browserOn(publicServer).startUrl(app, 'google'),
    );
    expect(alertOf(page)).toBe('That provider cannot be used here.');
  });

  it('claims no verified address in the ID token if Google does not run the mailbox', async () => {
    const { browser, page, redeem } = await comeFrom(await withGoogle());
    const person = mockProviders.person({ hd: undefined });
    const back = await browser.open(await consent(browser, page, person));
    expect((await redeem(back)).claims()).toMatchObject({
      email: person.email,
      email_verified: false,
    });
  });

  it('does not undo an unlink on the account page', async () => {
    const app = await makeSocialApp(publicServer, mockProviders);
    const person = mockProviders.person();
    const user = await logInThrough(publicServer, app, 'google', person);
    await ok(user.put(`${user.href}/password`, { newPassword: PASSWORD }));
    const [{ identity }] = (await ok(user.get(`${user.href}/provider`)))
      .providers;
    const browser = browserAgent(publicServer.url);
    const login = await browser.open(pageOf(publicServer, app, 'login'));
    await logIn(browser, login, person.email);
    await browser.post(
      pageOf(publicServer, app, `account/security/links/${identity}/remove`),
      {},
    );
    const refused = await browser.open(await consent(browser, login, person));
    expect(alertOf(refused)).toMatch(/was unlinked/);
  });

  it('asks for the second factor', async () => {
    const app = await makeSocialApp(publicServer, mockProviders);
    const person = mockProviders.person();
    const { code } = await addTotp(
      await logInThrough(publicServer, app, 'google', person),
    );
    const browser = browserAgent(publicServer.url);
    const login = await browser.open(pageOf(publicServer, app, 'login'));
    const page = await browser.open(await consent(browser, login, person));
    expect(isLoggedIn(browser)).toBe(false);
    await press(browser, page, 'Continue', { authenticationCode: code });
    expect(isLoggedIn(browser)).toBe(true);
  });

  it("logs no other browser in, by our own page's code or by an app's", async () => {
    const app = await makeSocialApp(publicServer, mockProviders);
    const login = pageOf(publicServer, app, 'login');
    const [stranger, fresh, travelled] = [1, 2, 3].map(() =>
      browserAgent(publicServer.url),
    );
    await consent(travelled, await travelled.open(login));
    const callback = await consent(
      stranger,
      await stranger.open(login),
      mockProviders.person(),
    );
    const cookie = [...stranger.cookies.values()]
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
    const { headers } = await fetch(callback, {
      redirect: 'manual',
      headers: { cookie },
    });
    const { code } = await browserOn(publicServer).runFlow(
      app,
      'google',
      mockProviders.person(),
    );
    for (const url of [
      headers.get('location'),
      pageOf(publicServer, app, `social?code=${code}`),
    ]) {
      for (const browser of [fresh, travelled]) {
        expect(alertOf(await browser.open(url))).not.toBe('');
        expect(isLoggedIn(browser)).toBe(false);
      }
    }
  });

  it("says nothing that a link's author has written", async () => {
    const url = pageOf(
      publicServer,
      await makeApp(publicServer),
      'social?error=Call+us&error_description=Call+us',
    );
    const page = await browserAgent(publicServer.url).open(url);
    expect(alertOf(page)).toMatch(/^That login did not work/);
    expect(page.text).not.toContain('Call us');
  });
});
