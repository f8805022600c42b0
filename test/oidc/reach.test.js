import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeUser } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { CALLBACK, isConsentPage, makeParty } from './relying-party.js';

const server = useServer();
const APIS = ['hal', 'evrythng', 'everyware', 'jazer', 'userms'];

describe("an admin's token with a narrow scope", () => {
  let routes;
  beforeAll(async () => {
    routes = (await listRoutes(APIS)).filter(
      ({ method, who }) => who === 'authenticated' && method !== 'HEAD',
    );
  }, 90_000);

  it.each([
    ['openid', /hidden-|Profiled/],
    ['openid profile', /hidden-/],
  ])(
    'learns no more than %s, and changes nothing, on any API',
    async (scope, withheld) => {
      const party = await makeParty(server, { thirdParty: true });
      const user = await party.addUser({
        nickname: 'Profiled',
        email: 'hidden-mail@people.test',
        address: { locality: 'hidden-town' },
        privileges: { '*': ['admin', 'hidden-privilege'] },
      });
      const { access_token } = await party.logIn(user, { scope });
      const bearer = server.as(access_token);
      const before = await ok(server.admin.get('/log'));
      const answered = new Set();
      const changes = [];
      for (const { api, method, url } of routes) {
        if (/logout|sign_out|\/session\/current/.test(url) && method !== 'GET')
          continue;
        const path = url
          .replace(':scopeId', '_')
          .replace(/:\w+/g, /^\/app/.test(url) ? party.app.id : user.id);
        const { status, text } = await bearer.send(
          method,
          path,
          method === 'GET' ? undefined : {},
        );
        expect(`${method} ${url} ${text}`).not.toMatch(withheld);
        if (status < 300) answered.add(api);
        if (status < 300 && method !== 'GET') changes.push(`${method} ${url}`);
      }
      expect(changes).toEqual([]);
      await ok(bearer.get('/session/current'));
      expect([...answered]).toEqual(expect.arrayContaining(APIS.slice(0, 2)));
      expect((await ok(server.admin.get('/log'))).total).toBe(before.total);
    },
    90_000,
  );

  it.each([
    ['openid profile', false],
    ['openid permissions', true],
  ])('is held to %s by /check', async (scope, allowed) => {
    const party = await makeParty(server);
    const user = await party.addUser({
      privileges: { '*': ['admin', 'publish'] },
    });
    const token = (await party.logIn(user, { scope })).access_token;
    const answers = await Promise.all(
      [
        { privilege: 'publish' },
        { privilege: 'read-users' },
        { method: 'DELETE', path: '/things' },
      ].map((asked) => ok(server.admin.post('/check', { token, ...asked }))),
    );
    expect(answers.map((one) => one.allowed)).toEqual([allowed, false, false]);
  });
});

describe('someone who may add a redirect URI', () => {
  const redirect_uri = 'https://theirs.test/';

  it.each([
    ['openid full', undefined],
    ['openid admin', { '*': ['admin'] }],
  ])(
    'gets no code for %s unasked, though the user has allowed it before',
    async (scope, privileges) => {
      const party = await makeParty(server);
      const user = await party.addUser({ privileges });
      const browser = browserAgent(server.url);
      await party.logIn(user, { scope }, browser);
      const staff = await makeUser(server, {
        privileges: { '*': ['write-apps', 'write-users'] },
      });
      await ok(
        staff.put(`/app/${party.app.id}`, {
          publicClient: true,
          redirectUris: [CALLBACK, redirect_uri],
        }),
      );
      const { url } = await party.begin({ scope, redirect_uri });
      expect(isConsentPage(await browser.open(url))).toBe(true);
    },
  );
});

describe('a third party', () => {
  it('cannot log the user out of other apps unasked', async () => {
    const own = await makeParty(server);
    const guest = await makeParty(server, {
      pool: own.app.pool,
      thirdParty: true,
    });
    const user = await own.addUser();
    const browser = browserAgent(server.url);
    const { access_token } = await own.logIn(user, {}, browser);
    const { id_token } = await guest.logIn(user, {}, browser);
    const page = await browser.open(
      oidc.buildEndSessionUrl(guest.config, { id_token_hint: id_token }),
    );
    expect(page.text).toContain('/logout/confirm');
    await ok(server.as(access_token).get('/session/current'));
  });
});
