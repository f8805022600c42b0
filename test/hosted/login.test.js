import { makeParty } from '../oidc/relying-party.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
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
} from './pages.js';

const server = useServer();
const HOSTILE = `"><script>alert('x')</script>`;

async function atLogin(app, query = '') {
  const browser = browserAgent(server.url);
  return {
    browser,
    page: await browser.open(pageOf(server, app, `login${query}`)),
  };
}

describe('the routes', () => {
  let routes;
  beforeAll(async () => {
    routes = (await listRoutes('hosted')).filter(
      ({ method }) => method !== 'HEAD',
    );
  }, 60_000);

  it('are these, besides the account page', () => {
    const own = routes.filter(
      ({ url }) => !url.startsWith('/hosted/:app/account'),
    );
    expect(own.map(({ method, url }) => `${method} ${url}`).sort()).toEqual([
      'GET /device',
      'GET /hosted/:app/activate',
      'GET /hosted/:app/login',
      'GET /hosted/:app/login/passkey',
      'GET /hosted/:app/password-reset',
      'GET /hosted/:app/password-reset/confirm',
      'GET /hosted/:app/second-factor',
      'GET /hosted/:app/sign-up',
      'GET /hosted/:app/sign-up/code',
      'GET /hosted/:app/social',
      'GET /hosted/:app/theme.css',
      'GET /hosted/:app/verify',
      'GET /hosted/theme.css',
      'GET /interaction/:uid',
      'GET /logout',
      'POST /device',
      'POST /device/decision',
      'POST /hosted/:app/activate',
      'POST /hosted/:app/login',
      'POST /hosted/:app/login/passkey',
      'POST /hosted/:app/password-reset',
      'POST /hosted/:app/password-reset/confirm',
      'POST /hosted/:app/second-factor',
      'POST /hosted/:app/sign-up',
      'POST /hosted/:app/sign-up/code',
      'POST /hosted/:app/social/:provider',
      'POST /hosted/:app/verify',
      'POST /interaction/:uid',
      'POST /logout',
      'POST /logout/confirm',
    ]);
    expect(own.filter(({ who }) => who !== 'public')).toEqual([]);
  });

  const forms = (app) =>
    routes
      .filter(({ method, url }) => method === 'POST' && url !== '/logout')
      .map(({ url }) => url.replace(':app', app.id).replace(/:\w+/g, 'x'));

  it.each(['cross-site', 'same-site'])(
    'take no form that is %s',
    async (site) => {
      const app = await makeApp(server);
      const { email } = await makeUser(server, { app: app.id });
      const browser = browserAgent(server.url);
      for (const url of forms(app)) {
        const page = await browser.post(
          url,
          { identifier: email, password: PASSWORD },
          site,
        );
        expect([url, page.status]).toEqual([url, 403]);
      }
      expect(browser.cookies.size).toBe(0);
    },
  );

  it('refuse nonsense without failing', async () => {
    const app = await makeApp(server);
    const browser = browserAgent(server.url);
    const names =
      'identifier email password user code challenge ticket passkey'.split(' ');
    const bodies = [
      {},
      names.map((name) => [name, 'x'.repeat(5000)]),
      [...names, ...names].map((name) => [name, '[']),
    ];
    for (const url of forms(app).filter((one) => !one.includes('/account'))) {
      for (const body of bodies) {
        const { status } = await browser.post(
          `${url}?token=%00&next=%00`,
          body,
        );
        expect([url, Math.floor(status / 100)]).toEqual([url, 4]);
      }
    }
  });
});

describe('the login page', () => {
  it('logs in a user who has only a user name', async () => {
    const { app, begin } = await makeParty(server);
    const id = await addUser(server, {
      app: app.id,
      email: undefined,
      username: 'purser',
      password: PASSWORD,
    });
    const { url, redeem } = await begin({ login_hint: 'purser' });
    const browser = browserAgent(server.url);
    const page = await browser.open(url);
    const back = await press(browser, page, 'Log in', { password: PASSWORD });
    expect((await redeem(back)).claims().sub).toBe(id);
  });

  it('answers alike for a wrong password and for nobody, and keeps only the identifier', async () => {
    const app = await makeApp(server);
    const { email } = await makeUser(server, { app: app.id });
    const { browser, page } = await atLogin(app);
    const answers = [];
    for (const identifier of [email, newEmail()]) {
      const again = await logIn(browser, page, identifier, 'a wrong guess');
      expect(formIn(again, 'Log in').values).toEqual({
        identifier,
        password: '',
      });
      expect(again.text).not.toContain('a wrong guess');
      expect(alertOf(again)).toMatch(/password is wrong/);
      answers.push([again.status, again.text.replaceAll(identifier, '')]);
    }
    expect(answers[0]).toEqual(answers[1]);
    expect(answers[0][0]).toBe(401);
  });

  it('puts a fault beside its field', async () => {
    const { browser, page } = await atLogin(await makeApp(server));
    const again = await logIn(browser, page, 'someone', '');
    expect([again.status, alertOf(again), faultsOf(again)]).toEqual([
      400,
      '',
      ['Password is required.'],
    ]);
  });

  it('logs in only to the pool of the app in its path', async () => {
    const [app, other] = [await makeApp(server), await makeApp(server)];
    const { email } = await makeUser(server, { app: other.id });
    const { browser, page } = await atLogin(app);
    const again = await press(browser, page, 'Log in', {
      identifier: email,
      password: PASSWORD,
      app: other.id,
    });
    expect([again.status, isLoggedIn(browser)]).toEqual([401, false]);
  });

  it.each([
    'https://evil.test/',
    '//evil.test',
    '/\\evil.test',
    '/\t/evil.test',
    '/../x',
    'javascript:alert(1)',
  ])('does not go on to %j', async (next) => {
    const app = await makeApp(server);
    const { email } = await makeUser(server, { app: app.id });
    const url = pageOf(server, app, `login?${new URLSearchParams({ next })}`);
    const end = await browserAgent(server.url).post(url, {
      identifier: email,
      password: PASSWORD,
    });
    expect(end.url.href).toBe(pageOf(server, app, 'account'));
  });

  it('offers nothing that cannot work', async () => {
    const app = await makeApp(server, { allowSignUp: false });
    const { page } = await atLogin(app);
    expect(page.status).toBe(200);
    expect(page.text).not.toMatch(
      /sign-up|password-reset|data-passkey|Continue with/,
    );
  });
});

describe('an app’s look', () => {
  it('keeps its name, and what is typed, as text', async () => {
    const app = await makeApp(server, {
      name: HOSTILE,
      logoUrl: `https://cdn.test/${HOSTILE.replace(/ /g, '')}`,
    });
    const query = `?${new URLSearchParams({ hint: HOSTILE, next: `/${HOSTILE}`, done: HOSTILE, error: HOSTILE, user: HOSTILE })}`;
    const { browser, page } = await atLogin(app, query);
    const pages = [page, await logIn(browser, page, HOSTILE)];
    for (const name of ['sign-up', 'social', 'activate', 'verify'])
      pages.push(await browser.open(pageOf(server, app, name + query)));
    for (const { text } of pages) expect(text).not.toContain('<script>');
    expect(formIn(pages[1], 'Log in').values.identifier).toBe(HOSTILE);
    expect(page.headers.get('content-security-policy')).toContain(
      "img-src 'self' data: https://cdn.test;",
    );
  });

  it('shows a new colour at once', async () => {
    const app = await makeApp(server, { color: '#ffe600' });
    const theme = async () => {
      const { browser, page } = await atLogin(app);
      return browser.open(/href="([^"]*theme\.css[^"]*)"/.exec(page.text)[1]);
    };
    const before = await theme();
    expect(before.text).toMatch(/--brand: #ffe600;\s+--on-brand: #000000/);
    await ok(server.admin.put(`/app/${app.id}`, { color: '#102040' }));
    const after = await theme();
    expect(after.text).toMatch(/--brand: #102040;\s+--on-brand: #ffffff/);
    expect(after.url.href).not.toBe(before.url.href);
  });

  it('is on its error pages, and an unknown app gets a plain one', async () => {
    const app = await makeApp(server, { name: 'Ferry', allowSignUp: false });
    const browser = browserAgent(server.url);
    for (const [url, status] of [
      [pageOf(server, app, 'sign-up'), 403],
      [pageOf(server, app, 'password-reset'), 409],
      [
        `/logout?client_id=${app.id}&post_logout_redirect_uri=https://evil.test/`,
        400,
      ],
    ]) {
      const page = await browser.open(url);
      expect([page.status, headingOf(page)]).toEqual([
        status,
        'That did not work',
      ]);
      expect(page.text).toContain('<bdi>Ferry</bdi>');
    }
    expect((await browser.open('/hosted/nothing/login')).status).toBe(404);
  });
});

describe('consent', () => {
  async function switched() {
    const party = await makeParty(server, { thirdParty: true });
    const [first, second] = [await party.addUser(), await party.addUser()];
    const { url, redeem } = await party.begin();
    const browser = browserAgent(server.url);
    const asked = await logIn(browser, await browser.open(url), first.email);
    expect(asked.text).toContain(first.email);
    expect(asked.text).toContain('See your e-mail address.');
    const login = await browser.open(linkIn(asked, 'Switch account'));
    const askedAgain = await logIn(browser, login, second.email);
    expect(askedAgain.text).toContain(second.email);
    const decide = (decision) =>
      press(browser, askedAgain, 'Allow', { decision });
    return { decide, redeem, second };
  }

  it('says who is logged in, and can be given after a switch of account', async () => {
    const { decide, redeem, second } = await switched();
    expect((await redeem(await decide('allow'))).claims().sub).toBe(second.id);
  });

  it('can be denied after a switch of account', async () => {
    const { url } = await (await switched()).decide('deny');
    expect(url.searchParams.get('error')).toBe('access_denied');
  });
});
