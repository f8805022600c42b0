import { send as sendAsIs } from '../isolation/requests.js';
import { populate, lists, onOne, requests } from '../isolation/apis/userms.js';
import { ok } from '../support/client.js';
import { makeUser } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { dumpBesidesUse } from '../support/snapshot.js';
import { addApp, addAppUser, addEnterprise, REFUSED, V1 } from './support.js';

const server = useServer();

/** Anyone may log in to any app. `social.test.js` keeps the apps' users apart. */
const socialLogins = [
  `GET ${V1}/users/auth/:provider`,
  `GET ${V1}/users/auth/:provider/callback`,
];

const unknown = {
  enterprise: 'no-such',
  enterpriseId: 'f'.repeat(24),
  app: 'no-such',
  appId: 'f'.repeat(24),
  uuid: 'ffffffff-ffff-8fff-8fff-ffffff000000',
  email: 'no-such@people.test',
};

const stored = () => dumpBesidesUse(server.storage);
const send = (caller, [method, path, body], names) =>
  sendAsIs(caller, [method, V1 + path, body], names);

let enterprise, names, routes;
beforeAll(async () => {
  ({ enterprise, ids: names } = await populate(server));
  routes = (await listRoutes('userms')).filter(
    ({ method }) => method !== 'HEAD',
  );
}, 60_000);

/** An app with one user, who has the same attribute as the neighbour's. */
async function addAppWithUser(itsEnterprise) {
  const app = await addApp(server, itsEnterprise);
  const user = await addAppUser(app, { uattr: { mark: 1 } });
  return { app, user };
}

const [ENTERPRISES, APPS, USERS, SEARCH] = lists;

/**
 * Each makes a caller who is a stranger to the neighbour's app. `shown` has the ids in
 * each list that the caller may read. Every other list must answer 401.
 */
const outsiders = {
  async "another enterprise's admin"() {
    const own = await addEnterprise(server);
    const { app, user } = await addAppWithUser(own);
    return {
      caller: own.admin,
      shown: {
        [ENTERPRISES]: [own.id],
        [APPS]: [app.id],
        [USERS]: [user.id],
        [SEARCH]: [user.id],
      },
    };
  },
  async "a sibling app's token"() {
    const { app, user } = await addAppWithUser(enterprise);
    return {
      caller: app,
      shown: { [APPS]: [app.id], [USERS]: [user.id], [SEARCH]: [user.id] },
    };
  },
  async "a sibling app's public key"() {
    const { app } = await addAppWithUser(enterprise);
    const { publicKey } = await ok(server.admin.get(`/app/${app.id}`));
    return { caller: server.as(publicKey), shown: { [APPS]: [app.id] } };
  },
  async "a sibling app's user"() {
    const { app } = await addAppWithUser(enterprise);
    return { caller: await makeUser(server, { app: app.id }), shown: {} };
  },
};

/** The ids of the items in any of the lists. */
function idsIn(body) {
  const items = body.enterprises ?? body.apps ?? body.users ?? body;
  return items.map((item) => (item.id ?? item.api_token.app_id).$oid);
}

describe.each(Object.keys(outsiders))('%s', (who) => {
  const isInEnterprise = who.includes('sibling');
  let caller, shown;
  beforeAll(async () => {
    ({ caller, shown } = await outsiders[who]());
  });

  /** An unknown thing is a 404 in the path, a 422 in a field, and no match in a filter. */
  function statusFor(request) {
    const [method, path] = request;
    if (path.includes('app_id=')) return 422;
    if (method === 'POST') return isAboutOwnEnterprise(request) ? 401 : 422;
    if (!path.includes('?')) return 404;
    return (path.startsWith(APPS) ? APPS : USERS) in shown ? 200 : 401;
  }

  /** A caller inside the enterprise knows that it exists. */
  function isAboutOwnEnterprise(request) {
    return isInEnterprise && JSON.stringify(request).includes('enterprise_id');
  }

  it('is answered as if nothing were there, and changes nothing', async () => {
    const before = await stored();
    for (const request of requests) {
      const { status, text, body } = await send(caller, request, names);
      const isKnown = isAboutOwnEnterprise(request);
      expect([request, status]).toEqual([request, statusFor(request)]);
      expect(text).not.toContain(names.appId);
      if (status === 200)
        expect([request, idsIn(body)]).toEqual([
          request,
          isKnown ? shown[APPS] : [],
        ]);
      if (isKnown) continue;
      const none = await send(caller, request, unknown);
      expect([request, status, text]).toEqual([
        request,
        none.status,
        none.text,
      ]);
    }
    expect(await stored()).toEqual(before);
  });

  it.each(lists)('finds only its own in %s', async (path) => {
    const answer = await caller.get(V1 + path);
    expect(answer).toMatchObject(path in shown ? { status: 200 } : REFUSED);
    expect(answer.body && idsIn(answer.body)).toEqual(shown[path]);
    for (const name of [names.appId, names.uuid])
      expect(answer.text).not.toContain(name);
  });
});

it.each([
  [ENTERPRISES, 'enterpriseId'],
  [APPS, 'appId'],
  [USERS, 'uuid'],
  [SEARCH, 'uuid'],
])(
  "shows the neighbour's own admin what %s hides from others",
  async (path, name) => {
    const { status, text } = await enterprise.admin.get(V1 + path);
    expect(status).toBe(200);
    expect(text).toContain(names[name]);
  },
);

it('shows an app nothing of another that shares its users', async () => {
  const { pool } = await ok(server.admin.get(`/app/${names.appId}`));
  const { secretKey } = await ok(
    server.admin.post('/app', { name: 'Twin', pool }),
  );
  for (const request of onOne('/apps/{app}', { app: { callback: '/mine' } }))
    expect((await send(server.as(secretKey), request, names)).status).toBe(404);
});

it('opens only the logins to all, and asks every other for a token', async () => {
  const open = routes.filter(({ who }) => who !== 'authenticated');
  expect(
    open.map(({ who, method, url }) => `${who} ${method} ${url}`).toSorted(),
  ).toEqual(
    [...socialLogins, 'POST /clients/sign_in'].map(
      (route) => `public ${route}`,
    ),
  );
  for (const { method, url } of routes.filter(
    (route) => !open.includes(route),
  )) {
    for (const query of ['', '?token=unknown', '?token=not.a.jwt']) {
      expect({
        url,
        ...(await server.anyone.send(method, url + query)),
      }).toMatchObject({ url, ...REFUSED });
    }
  }
});
