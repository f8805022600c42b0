import { totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { PASSWORD, makeApp, makeUser, newEmail } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import {
  SECTIONS,
  accountBrowser,
  makeAccountPageUser,
  makeRole,
  said,
} from './account-support.js';

const PAGE = '/hosted/:app/account';
const server = useServer();
let app, me, routes;
beforeAll(async () => {
  routes = (await listRoutes('hosted'))
    .filter(({ url, method }) => url.startsWith(PAGE) && method !== 'HEAD')
    .map(({ url, method }) => ({
      method,
      path: url.slice(PAGE.length).replace(/:\w+/, '0'.repeat(24)),
    }));
  expect(routes.length).toBeGreaterThan(30);
});
beforeEach(async () => {
  app = await makeApp(server);
  me = await makeAccountPageUser(server, app);
});

const posts = () => routes.filter(({ method }) => method === 'POST');

async function dataOf({ href }) {
  return {
    ...(await ok(server.admin.get(`${href}/export`))),
    exportedAt: null,
  };
}

async function addTotp(user, name) {
  const { ticket, totp } = await ok(
    user.post(`${user.href}/auth-factor/offer`, { type: 'totp' }),
  );
  const proof = { ticket, name, authenticationCode: totpCode(totp.secret) };
  return ok(user.post(`${user.href}/auth-factor`, proof));
}

it.each(SECTIONS)(
  'sends a visitor of %j to the login and back',
  async (path) => {
    const browser = accountBrowser(server, app);
    const login = await browser.show(path);
    expect(said(login)).toBe('Log in to manage your account.');
    const { url, headers } = await browser.logIn(me, login.url);
    expect(url.pathname).toBe(`/hosted/${app.id}/account${path}`);
    expect(headers.get('cache-control')).toBe('no-store');
  },
);

it("takes another pool's cookie on no route, under either name", async () => {
  const other = await makeApp(server);
  const browser = accountBrowser(server, other);
  const [cookie] = me.agent.cookies.values();
  const name = cookie.name.replace(app.pool, other.pool);
  expect(name).not.toBe(cookie.name);
  browser.agent.cookies.set('own', cookie).set('renamed', { ...cookie, name });
  const before = await dataOf(me);
  for (const { method, path } of routes) {
    const { url } = await (method === 'GET'
      ? browser.show(path)
      : browser.send(path));
    // Logging out and its last page need no login.
    const end = ['/log-out', '/goodbye'].includes(path)
      ? `/account${path}`
      : '/login';
    expect([path, url.pathname]).toEqual([path, `/hosted/${other.id}${end}`]);
  }
  expect(await dataOf(me)).toEqual(before);
});

it('takes no form from another site', async () => {
  const before = await dataOf(me);
  for (const site of ['cross-site', 'same-site']) {
    for (const { path } of posts()) {
      const page = await me.send(path, { confirmation: me.email }, site);
      expect([path, page.status, said(page)]).toEqual([
        path,
        403,
        expect.stringMatching(/another site/),
      ]);
    }
  }
  expect(await dataOf(me)).toEqual(before);
});

it('takes no form that was shown to another user', async () => {
  const other = await makeUser(server, { app: app.id });
  const before = await dataOf(me);
  for (const { path } of posts()) {
    const { status } = await me.send(`${path}?user=${other.id}`);
    expect([path, status]).toEqual([path, 409]);
  }
  expect(await dataOf(me)).toEqual(before);
});

it("finds nothing by another user's ids", async () => {
  const other = await makeUser(server, { app: app.id });
  const { id: actor } = await makeUser(server, { app: app.id });
  const role = (await makeRole(server, app)).id;
  const share = await ok(other.post(`${other.href}/share`, { role, actor }));
  const { id } = await ok(
    other.post(`${other.href}/identity`, { email: newEmail() }),
  );
  const factor = await addTotp(other);
  const before = await dataOf(other);
  expect((await me.show(`/addresses/${id}/primary`)).status).toBe(404);
  for (const path of [
    `/addresses/${id}/verify`,
    `/addresses/${id}/primary`,
    `/addresses/${id}/remove`,
    `/security/links/${id}/remove`,
    `/security/factors/${factor.id}/remove`,
    `/sessions/${other.session.id}/end`,
    `/shares/${share.id}/end`,
  ]) {
    const { status } = await me.send(path, { currentPassword: PASSWORD });
    expect([path, status]).toEqual([path, 404]);
  }
  expect(await dataOf(other)).toEqual(before);
});

it('keeps hostile text as text', async () => {
  const text = '"></textarea><img src=x>';
  await ok(server.admin.put(`/app/${app.id}`, { name: text }));
  await ok(
    me.put(me.href, { nickname: text, address: { streetAddress: [text] } }),
  );
  await ok(me.post(`${me.href}/identity`, { email: newEmail(), label: text }));
  await ok(me.post('/session', me.login, { 'user-agent': text }));
  await addTotp(me, text);
  const lender = await makeUser(server, { app: app.id, nickname: text });
  const role = (await makeRole(server, app, text)).id;
  await ok(lender.post(`${lender.href}/share`, { role, actor: me.id }));

  const pages = [
    await me.send('/profile', { locale: text, [text]: text }),
    await me.send('/addresses/email', { email: text }),
    await me.send('/data/delete', { confirmation: text }),
  ];
  for (const path of SECTIONS)
    pages.push(await me.show(`${path}?done=${encodeURIComponent(text)}`));
  for (const page of pages) {
    expect(page.text).toContain('&#60;img src=x&#62;');
    expect(page.text).not.toMatch(/<img src=x|class="notice"/);
  }
});

it('offers neither mail nor passkeys where they cannot work', async () => {
  const page = await me.send('/addresses/email', { email: newEmail() });
  expect(said(page)).toBe('It has been added.');
  expect(page.text).not.toContain('/verify');
  expect(await me.textOf('/security')).not.toContain('Add a passkey');
});

it('tells nobody who is logged in that they have left', async () => {
  expect(await me.textOf('/goodbye?done=deleted')).not.toContain('deleted');
});

it('gives a third party nothing through its account page', async () => {
  const third = await makeApp(server, {
    name: 'Tides',
    pool: app.pool,
    thirdParty: true,
    allowedOrigins: ['https://tides.test'],
  });
  const browser = accountBrowser(server, third);
  await browser.logIn(me);
  expect((await browser.show()).text).toContain('cannot see these pages');
  for (const path of SECTIONS)
    expect((await browser.show(path)).status).toBe(200);
  expect(await me.list('app-permission')).toMatchObject([{ app: app.id }]);

  const [{ name, value }] = browser.agent.cookies.values();
  const path = `/hosted/${third.id}/account`;
  const { status, headers } = await server.anyone.get(path, {
    cookie: `${name}=${value}`,
    origin: 'https://tides.test',
  });
  expect(status).toBe(200);
  expect(headers).not.toHaveProperty('access-control-allow-credentials');
  expect(headers['content-security-policy']).toContain(
    "frame-ancestors 'none'",
  );
  expect(headers['referrer-policy']).toBe('same-origin');
  for (const key of [third.secretKey, me.token])
    expect((await server.as(key).get(path)).headers.location).toContain(
      '/login',
    );
});
