import { makeParty } from '../oidc/relying-party.js';
import { ok } from '../support/client.js';
import { crawl, linksIn, submit, getHal } from '../support/crawl.js';
import { makeFullTenant } from '../support/full-tenant.js';
import { openMailbox } from '../support/mailbox.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  newIdentifier,
  PASSWORD,
} from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { casesOf } from '../support/depth.js';
import { listRoutes } from '../support/routes.js';
import { ADMIN, freePort, useServer } from '../support/server.js';
import { snapshot } from '../support/snapshot.js';
import { engine } from '../support/storage.js';

const SLOW = 180_000;

/** Each gives a caller's key or token. */
const callers = {
  'the root admin': (server) => server.admin.token,
  "a child tenant's admin": (_server, { admin }) => admin.token,
  'a holder of read-users': async (server, { ids }) => {
    const privileges = { '*': ['read-users'] };
    return (await makeUser(server, { tenant: ids.tenant, privileges })).token;
  },
  'a plain user': (_server, { user }) => user.token,
  'a user with a second factor': (_server, { guarded }) => guarded.token,
  'a shared key': (_server, { sharedKey }) => sharedKey,
  "a closed app's public key": async (server) =>
    (await makeApp(server, { allowSignUp: false, allowAnonymous: false }))
      .publicKey,
  async 'a shared key for managing users'(server, { app, borrower }) {
    const terms = { app: app.id, privileges: { '*': ['write-users'] } };
    const role = await ok(
      server.admin.post('/role', { ...terms, name: 'Purser', shareable: true }),
    );
    const grantor = await makeUser(server, terms);
    const share = { role: role.id, actor: borrower.id };
    const { id } = await ok(grantor.post(`${grantor.href}/share`, share));
    return (await ok(borrower.get(`${borrower.href}/share/${id}`))).key;
  },
  "an app's secret key": (_server, { app }) => app.secretKey,
  "an app's public key": (_server, { app }) => app.publicKey,
  'an app key with path rules': async ({ admin }, { app }) => {
    const terms = {
      name: 'Ruled',
      privileges: { '*': ['write-users'] },
      rules: [{ path: '/user(/[0-9a-f]+)?', access: 'ru' }],
    };
    return (await ok(admin.post(`/app/${app.id}/key`, terms))).key;
  },
  "a user's API key, which is no recent login": async (_server, { guarded }) =>
    (await ok(guarded.post(`${guarded.href}/api-key`, { name: 'Key' }))).key,
  "a third party's OAuth token, from an admin": async (server, { app }) => {
    const party = await makeParty(server, { pool: app.pool, thirdParty: true });
    const user = await party.addUser({ privileges: { '*': ['admin'] } });
    return (await party.logIn(user, { scope: 'openid profile' })).access_token;
  },
  "a user's limited key": async (_server, { user }) => {
    const terms = { name: 'Limited', privileges: { '*': ['moor'] } };
    return (await ok(user.post(`${user.href}/api-key`, terms))).key;
  },
};

const mockProviders = useProviders();
let mailbox;

beforeAll(async () => {
  mailbox = await openMailbox();
});

afterAll(() => mailbox.stop());

const prefixes = { 'at the root': '', 'under a sub-path': '/people/id' };

/** Every caller is crawled. These also try what was offered and what was withheld. */
const triedCallers = casesOf(Object.keys(callers), [
  "a child tenant's admin",
  'a plain user',
]);

// The prefix never reaches the database, so it is enough to try both on SQLite.
const triedPrefixes =
  engine === 'sqlite'
    ? casesOf(Object.keys(prefixes), ['under a sub-path'])
    : ['under a sub-path'];

describe.each(triedPrefixes)('%s', (where) => {
  const prefix = prefixes[where];
  const server = useServer(async () => {
    const PORT = await freePort();
    return {
      PORT,
      PUBLIC_URL: `http://127.0.0.1:${PORT}${prefix}`,
      SMTP_URL: mailbox.url,
      ...mockProviders.settings,
    };
  });
  const seen = {};
  let fullTenant, restore, openRoutes;

  beforeAll(async () => {
    fullTenant = {
      ...(await makeFullTenant(server)),
      rootId: server.admin.id,
    };
    const facebook = mockProviders.client();
    await ok(
      server.admin.put(`/app/${fullTenant.app.id}`, {
        providers: { facebook },
      }),
    );
    fullTenant.facebookToken = mockProviders.facebook.token(
      facebook,
      mockProviders.person(),
    );
    await addOddUsers(server, fullTenant.app);
    await makeApp(server);
    fullTenant.oneTime = await ok(
      server.admin.post(`${fullTenant.user.href}/one-time-token`),
    );
    for (const [name, tokenOf] of Object.entries(callers)) {
      seen[name] = { caller: server.as(await tokenOf(server, fullTenant)) };
    }
    for (const one of Object.values(seen)) {
      Object.assign(one, await crawl(one.caller, `${prefix}/`));
      // Following an export link is logged, and each caller is to meet the same log.
      await server.storage.sql(
        "DELETE FROM audit_entry WHERE event = 'users-exported'",
      );
      const { user: id, app } = await ok(one.caller.get('/session/current'));
      Object.assign(one.caller, { id, app });
    }
    restore = await snapshot(server.storage);
    openRoutes = (await listRoutes())
      .filter(({ who }) => who !== 'authenticated')
      .map(({ url }) => prefix + url);
  }, SLOW);

  const isOpen = (href) =>
    openRoutes.includes(href.split('?')[0]) ||
    href === `${prefix}/console` ||
    href.startsWith(`${prefix}/hosted/`);

  /** What the others were offered and this caller was not. */
  function withheld(name, kind) {
    const all = new Map(Object.values(seen).flatMap((one) => [...one[kind]]));
    return [...all].filter(([key]) => !seen[name][kind].has(key));
  }

  /**
   * This caller sees no tenant or app, and so not the forms that name one. It has
   * the list's own form, in which it can name those that it reaches.
   */
  function isOfferedUnfilled(name, form) {
    const { tenant, child } = fullTenant.ids;
    return (
      name === 'a shared key for managing users' &&
      seen[name].forms.has(`create POST ${prefix}/user`) &&
      form.name === 'create-user' &&
      ([tenant, child].includes(form.page.id) ||
        form.page.pool === fullTenant.app.pool)
    );
  }

  async function tryForm(caller, form) {
    const response = await submit(
      caller,
      form,
      answersFor(form, fullTenant, caller),
    );
    if (response.status < 400 && form.method !== 'GET') await restore();
    return response;
  }

  describe.each(Object.keys(callers))('%s', (name) => {
    it('can follow every link that is offered', () => {
      const { pages } = seen[name];
      expect(pages.size).toBeGreaterThan(3);
      const broken = [...pages].filter(
        ([href, response]) =>
          !isShown(href, response) || !href.startsWith(`${prefix}/`),
      );
      expect(broken.map(([href, { status }]) => `${href}: ${status}`)).toEqual(
        [],
      );
    });
  });

  describe.each(triedCallers)('%s', (name) => {
    it(
      'can send every form that is offered',
      async () => {
        const { caller, forms } = seen[name];
        const refused = [];
        for (const [key, form] of forms) {
          const { status, body } = await tryForm(caller, form);
          // These refusals are about what is stored, and not about who asks.
          const isOfState = ['not-empty', 'last-admin'].includes(body?.code);
          if (status >= 400 && !isOfState)
            refused.push(`${key}: ${body.detail}`);
        }
        expect(refused).toEqual([]);
      },
      SLOW,
    );

    it(
      'is refused every link that was withheld',
      async () => {
        const { caller, pages } = seen[name];
        const allowed = [];
        for (const [href] of withheld(name, 'pages')) {
          if (isOpen(href)) continue;
          const { status, body } = await getHal(
            caller,
            href.replace('_format=csv', ''),
          );
          // A filter only narrows a list, so it must show nothing new.
          const isNarrowed =
            href.includes('?') &&
            status === 200 &&
            body._links.item.every((item) => pages.has(item.href));
          if (![403, 404].includes(status) && !isNarrowed)
            allowed.push(`${href}: ${status}`);
        }
        expect(allowed).toEqual([]);
      },
      SLOW,
    );

    it(
      'is refused every form that was withheld',
      async () => {
        const allowed = [];
        const forms = withheld(name, 'forms');
        expect(forms).not.toEqual([]);
        for (const [key, form] of forms) {
          if (isOpen(form.target) || isOfferedUnfilled(name, form)) continue;
          const { status } = await tryForm(seen[name].caller, form);
          if (![403, 404].includes(status)) allowed.push(`${key}: ${status}`);
        }
        expect(allowed).toEqual([]);
      },
      SLOW,
    );
  });

  it('embeds items with the links that they have on their own', async () => {
    const readers = Object.values(seen).filter(({ pages }) =>
      pages.has(`${prefix}/user`),
    );
    expect(readers).not.toEqual([]);
    for (const { caller, pages } of readers) {
      const { _embedded } = await ok(caller.get('/user?embed=item'));
      expect(_embedded.item).not.toEqual([]);
      for (const item of _embedded.item) {
        expect(linksIn(item)).toEqual(
          linksIn(pages.get(item._links.self.href).body),
        );
      }
    }
  });

  it('offers every authenticated route to someone', async () => {
    const offered = Object.values(seen).flatMap(({ pages, forms }) => [
      ...[...pages.keys()].map((href) => `GET ${href}`),
      ...[...forms.values()].map(({ method, target }) => `${method} ${target}`),
    ]);
    const shapes = offered.map((one) =>
      one.split('?')[0].replace(/[0-9a-f]{24}/g, '*'),
    );
    const routes = (await listRoutes())
      .filter(({ who, method }) => who === 'authenticated' && method !== 'HEAD')
      .map(
        ({ method, url }) => `${method} ${prefix}${url.replace(/:\w+/g, '*')}`,
      );
    // `/me` only redirects. A form cannot send a bare map, so `edit/privileges` stands in.
    // The form that adds a factor comes in the answer to a POST, which no crawl sees.
    expect(
      routes.filter((route) => !shapes.includes(route)).toSorted(),
    ).toEqual([
      `GET ${prefix}/me`,
      `POST ${prefix}/user/*/auth-factor`,
      `PUT ${prefix}/user/*/privileges`,
    ]);
  });
});

/** The hosted account page first has a browser log in. */
function isShown(href, { status, headers }) {
  const login = href.replace(/(\/hosted\/\w+)\/account$/, '$1/login');
  return (
    status === 200 || (login !== href && headers.location?.includes(login))
  );
}

/** Users whose kind or state changes what can be done with them. */
async function addOddUsers(server, { id: app }) {
  await addUser(server, { app, kind: 'device', clientId: 'buoy-7' });
  await addUser(server, { app, active: false });
  const email = newEmail();
  await ok(server.anyone.post('/sign-up', { app, email, password: PASSWORD }));
  await mailbox.take(email);
  const locked = await makeUser(server, { app });
  for (let tries = 0; tries < 10; tries += 1) {
    await server.anyone.post('/session', {
      ...locked.login,
      password: 'wrong',
    });
  }
}

/** What a person would type into a form, beyond what `submit` makes up. */
function answersFor({ name, target, properties, page }, fullTenant, caller) {
  const { ids, user, oneTime } = fullTenant;
  const asks = (field) => properties.some((one) => one.name === field);
  if (target.endsWith('/check'))
    return { token: user.token, privilege: 'moor' };
  if (target.endsWith('/share')) return { actor: ids.external };
  if (asks('facebookToken')) return { facebookToken: fullTenant.facebookToken };
  if (asks('memberHref')) return { memberHref: user.href };
  if (asks('defaultRole') && page.id === ids.app)
    return { defaultRole: ids.role };
  if (asks('currentPassword') && target.includes(caller.id)) {
    return {
      currentPassword:
        caller.id === fullTenant.rootId ? ADMIN.password : PASSWORD,
    };
  }
  if (name === 'set-expiry') return { expiresAt: '2099-01-01' };
  if (target.endsWith('/resource-server'))
    return { app: page.id ?? ids.app, identifier: newIdentifier() };
  if (name === 'set-public-keys') return { jwksUri: 'https://keys.test/' };
  if (name === 'set-api-scopes' && page.tenant === ids.tenant)
    return { apiScopes: { [fullTenant.audience]: ['orders:read'] } };
  if (asks('identifier')) return user.login;
  if (name === 'sign-up') return { app: page.id ?? caller.app };
  if (name === 'exchange') return { token: oneTime.token };
  return name.startsWith('create')
    ? { email: newEmail(), nickname: 'Typed' }
    : {};
}
