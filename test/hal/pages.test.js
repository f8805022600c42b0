import { client, ok } from '../support/client.js';
import { addUser, makeApp, makeUser } from '../support/make.js';
import {
  ADMIN_LOGIN,
  logInToPages,
  pageClient,
} from '../support/page-client.js';
import { freePort, useServer } from '../support/server.js';

const server = useServer();
let admin, loggedOut;
beforeAll(async () => {
  admin = await logInToPages(server);
  loggedOut = pageClient(server);
});

describe('the choice of format', () => {
  it.each([
    ['text/html', 'text/html'],
    ['application/json;q=0.8, text/html;q=0.9', 'text/html'],
    ['text/html;q=0.8, application/json;q=0.9', 'application/json'],
    ['text/html;q=0, */*', 'application/hal+json'],
    ['*/*', 'application/hal+json'],
  ])('answers %s with %s', async (accept, type) => {
    const { headers } = await server.admin.get('/user', { accept });
    expect(headers['content-type'].split(';')[0]).toBe(type);
  });

  it.each(['/', '/login', '/check', '/user?status=active', '/log'])(
    'links from %s to its JSON',
    async (route) => {
      const { text } = await admin.get(route);
      const [, href] = /class="raw" href="([^"]+)"/.exec(text);
      const raw = await admin.get(href.replaceAll('&#38;', '&'));
      expect(raw.body._links.self.href).toBe(route);
    },
  );

  it('shows an error as a page with its status', async () => {
    const { status, text } = await admin.get('/user/nobody');
    expect(status).toBe(404);
    expect(text).toContain('<h1>Not Found</h1>');
  });
});

it.each(['/', '/login', '/user', '/nowhere'])(
  'lets %s run no script, load nothing foreign and stand in no frame',
  async (route) => {
    const { headers, text } = await admin.get(route);
    expect(headers['content-security-policy'].split(/; ?/).sort()).toEqual([
      "base-uri 'none'",
      "default-src 'none'",
      "form-action 'self'",
      "frame-ancestors 'none'",
      "img-src 'self'",
      "style-src 'self'",
    ]);
    expect(headers['cache-control']).toBe('no-store');
    expect(text).not.toMatch(/<script|<style| style=|(src|href)="(http|\/\/)/);
  },
);

describe('the login cookie', () => {
  it('is hidden from scripts, and is all that a login hands over', async () => {
    const { status, headers, text } = await loggedOut.submit(
      '/session',
      ADMIN_LOGIN,
    );
    expect([status, headers.location, text]).toEqual([303, '/', '']);
    expect(headers['set-cookie']).toMatch(
      /^hallpass_session=\w{80}; Path=\/; HttpOnly; SameSite=Lax$/,
    );
  });

  it('is given neither to a program nor for a wrong password', async () => {
    const wrong = { identifier: 'nobody', password: 'a guess' };
    const answers = [
      await server.anyone.post('/session', ADMIN_LOGIN),
      await loggedOut.submit('/session', wrong),
    ];
    expect(answers.map(({ status }) => status)).toEqual([201, 401]);
    for (const { headers } of answers)
      expect(headers).not.toHaveProperty('set-cookie');
  });

  it('is dead after a logout, and is then dropped', async () => {
    const own = await logInToPages(server);
    await own.submit('/session/current?_method=DELETE');
    const { headers } = await own.get('/user?kind=person');
    expect(headers.location).toBe('/login?next=%2Fuser%3Fkind%3Dperson');
    expect(headers['set-cookie']).toMatch(/^hallpass_session=; Max-Age=0/);
  });
});

describe('a form from elsewhere', () => {
  const senders = [
    [{ 'sec-fetch-site': 'cross-site' }],
    [{ 'sec-fetch-site': 'same-site' }],
    [{ origin: 'https://elsewhere.test' }],
    [{ origin: 'null' }],
    [{}],
  ];
  const post = (route, fields, headers) =>
    client(server.url, null, {
      accept: 'text/html',
      cookie: admin.cookie,
    }).post(route, new URLSearchParams(fields), headers);

  it.each(senders)('changes nothing with %j', async (headers) => {
    const route = `/user/${await addUser(server)}`;
    const { status } = await post(`${route}?_method=DELETE`, {}, headers);
    expect(status).toBe(403);
    expect((await server.admin.get(route)).status).toBe(200);
  });

  it.each(senders)('logs nobody in with %j', async (headers) => {
    const answer = await post('/session', ADMIN_LOGIN, headers);
    expect(answer.status).toBe(403);
    expect(answer.headers).not.toHaveProperty('set-cookie');
  });

  it('cannot fill in one of our forms by way of a public route', async () => {
    const route = '/sign-up?_from=/user&_form=create';
    const fields = { nickname: 'Planted' };
    const foreign = await post(route, fields, {
      'sec-fetch-site': 'same-site',
    });
    expect(foreign.status).toBe(400);
    expect(foreign.text).not.toContain('Planted');
    expect((await admin.submit(route, fields)).text).toContain('Planted');
  });

  it('is told from our own by Origin alone, in an older browser', async () => {
    const answer = await post('/tenant', { name: 'T' }, { origin: server.url });
    expect(answer.status).toBe(303);
  });

  it('cannot be a link', async () => {
    const route = `/user/${await addUser(server)}`;
    await admin.get(`${route}?_method=DELETE`);
    expect((await server.admin.get(route)).status).toBe(200);
  });
});

describe('after a form', () => {
  it('goes on to what it made, so that a reload makes no second one', async () => {
    const { status, headers } = await admin.submit('/app', { name: 'A' });
    expect(status).toBe(303);
    expect(headers.location).toMatch(/^\/app\/\w{24}\?_done=created$/);
    expect((await admin.get(headers.location)).text).toContain('Created.');
  });

  it("confirms in no words but the server's own", async () => {
    const { status, text } = await admin.get('/?_done=constructor');
    expect(status).toBe(200);
    expect(text).not.toContain('role="status"');
  });

  it('shows what was typed again, but never a password', async () => {
    const { status, text } = await admin.submit(
      '/user?_from=/user&_form=create',
      {
        nickname: 'Kept',
        email: 'no address',
        password: 'not to be echoed',
      },
    );
    expect(status).toBe(400);
    expect(text).toContain('value="Kept"');
    expect(text).not.toContain('not to be echoed');
  });

  it('shows no page that the browser may not read', async () => {
    await addUser(server, { nickname: 'Private' });
    const own = await logInToPages(server, (await makeUser(server)).login);
    const { status, text } = await own.submit('/tenant?_from=/user', {
      name: 'T',
    });
    expect(status).toBe(403);
    expect(text).not.toContain('Private');
  });
});

it('offers to add a user to the app whose users are listed', async () => {
  const { id } = await makeApp(server);
  const { text } = await admin.get(`/user?app=${id}`);
  expect(text).toMatch(new RegExp(`id="create-app"[^>]* value="${id}"`));
});

it('shows the resources of grants as they are written', async () => {
  const route = `/user/${await addUser(server)}/privileges`;
  await ok(server.admin.put(route, { myDoc: ['edit'] }));
  const { text } = await admin.get(route);
  expect(text).toContain('<dt>myDoc</dt>');
});

describe('behind https and a sub-path', () => {
  const proxied = useServer(async () => ({
    PORT: await freePort(),
    PUBLIC_URL: 'https://login.test/id',
  }));
  const logIn = (query) =>
    pageClient(proxied).submit(
      `/session?${new URLSearchParams(query)}`,
      ADMIN_LOGIN,
    );

  it('keeps the cookie to both', async () => {
    const { headers } = await logIn({ _next: '/user?q=a/../b' });
    expect(headers['set-cookie']).toMatch(/; Path=\/id; HttpOnly; Secure;/);
    expect(headers.location).toBe('/id/user?q=a/../b');
  });

  it.each([
    'https://elsewhere.test/',
    '//elsewhere.test',
    '/\\elsewhere.test',
    '/\t/elsewhere.test',
    '/..//elsewhere.test',
    '/%2E%2e/neighbour',
    '/user/../..?x',
    '/..#',
    '/a\r\nSet-Cookie: a=b',
    'javascript:alert(1)',
    '@elsewhere.test',
  ])('never redirects to %j', async (target) => {
    expect((await logIn({ _next: target })).headers.location).toBe('/id/');
    const own = await logInToPages(proxied);
    const route = `/user/${await addUser(proxied)}`;
    const query = (name) => new URLSearchParams({ [name]: target });
    for (const name of ['_next', '_from']) {
      const { headers } = await own.submit(
        `${route}?_method=PUT&${query(name)}`,
      );
      expect(headers.location).toBe('/id/?_done=saved');
    }
    const stranger = pageClient(proxied);
    const { headers } = await stranger.submit(`/tenant?${query('_from')}`);
    expect(headers.location).toBe('/id/login');
    const { status, text } = await stranger.get(`/login?${query('next')}`);
    // A control character makes the whole query invalid.
    expect(status).toBe(/\p{Cc}/u.test(target) ? 400 : 200);
    expect(text).not.toContain('_next=');
  });
});
