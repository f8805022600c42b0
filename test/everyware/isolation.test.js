import { atEach, send } from '../isolation/requests.js';
import { withIds, populate, own, ROOTS } from '../isolation/apis/everyware.js';
import { NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser, PASSWORD } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { dumpBesidesUse } from '../support/snapshot.js';
import { addAccount, member, outcome } from './make.js';

const server = useServer();
const stored = () => dumpBesidesUse(server.storage);
const atBothRoots = (requests) => atEach(ROOTS, requests);

let ids, unknown, owner;

beforeAll(async () => {
  ({
    ids,
    owners: { owner },
  } = await populate(server));
  unknown = Object.fromEntries(Object.keys(ids).map((name) => [name, NO_ID]));
});

/** An answer names the id that was asked for, and must differ in nothing else. */
async function expectAsUnknown(caller, request, scope = {}) {
  const real = await send(caller, request, { ...ids, ...scope });
  const none = await send(caller, request, { ...unknown, ...scope });
  const blind = ({ status, text }) => [
    request,
    status,
    text.replace(/[0-9a-f]{24}/g, NO_ID),
  ];
  expect(blind(real)).toEqual(blind(none));
  expect([request, real.status]).toEqual([request, 404]);
}

const namesAThing = (request) =>
  /\{(?!scope)\w+Id\}/.test(JSON.stringify(request));
const nearApp = () => makeApp(server, { tenant: ids.scopeId });

it("shows nothing to a child tenant's admin, under either scopeId", async () => {
  const caller = await member(server, (await addAccount(owner)).id, 'admin');
  const before = await stored();
  for (const request of atBothRoots(withIds)) {
    await expectAsUnknown(caller, request);
    if (namesAThing(request))
      await expectAsUnknown(caller, request, { scopeId: '_' });
  }
  expect(await stored()).toEqual(before);
});

/** The status, and the number of items, for an app's caller who names only the account. */
function answerFor(who, [method, path]) {
  if (path.endsWith('/account')) return [404, undefined];
  const isRead = method === 'GET' || /_(query|count)$/.test(path);
  // A secret key may list users and credentials, but its own users are not the account's.
  const mayList = who === 'secret key' && !path.includes('/accounts');
  return isRead && mayList ? [200, 0] : [403, undefined];
}

it.each([
  ['secret key', ({ secretKey }) => server.as(secretKey)],
  ['public key', ({ publicKey }) => server.as(publicKey)],
  ['user', ({ id }) => makeUser(server, { app: id })],
])("shows nothing to the %s of the account's own app", async (who, make) => {
  const caller = await make(await nearApp());
  const before = await stored();
  for (const request of atBothRoots([...withIds, ...own.slice(0, 3)])) {
    if (namesAThing(request)) {
      await expectAsUnknown(caller, request, { scopeId: ids.scopeId });
    } else {
      const { status, body } = await send(caller, request, ids);
      expect([request, status, body.size ?? body.count]).toEqual([
        request,
        ...answerFor(who, request),
      ]);
    }
  }
  expect(await stored()).toEqual(before);
});

it("finds nothing under the wrong scopeId, even for the root's admin", async () => {
  const before = await stored();
  for (const request of withIds
    .filter(namesAThing)
    .filter(([, path]) => path.includes('{scopeId}'))) {
    await expectAsUnknown(server.admin, request, { scopeId: '_' });
  }
  expect(await stored()).toEqual(before);
});

it("takes no browser's cookie for a login", async () => {
  const { accessToken } = await ok(
    server.anyone.post('/session', {
      identifier: owner.user.name,
      password: PASSWORD,
      carrier: 'key',
    }),
  );
  const browser = server.as(null, {
    cookie: `hallpass_session=${accessToken}`,
    origin: server.url,
  });
  expect(await outcome(browser.get('/session/current'))).toBe('200');
  for (const request of [...withIds, ...own]) {
    expect([request, await outcome(send(browser, request, ids))]).toEqual([
      request,
      '401 UNAUTHENTICATED',
    ]);
  }
});

it('pins who may call each route', async () => {
  const declared = {
    authenticated: [...withIds, ...own],
    login: [
      ['POST', '/authentication/user'],
      ['POST', '/authentication/apikey'],
    ],
    public: [['POST', '/authentication/refresh']],
  };
  const served = (await listRoutes('everyware'))
    .filter(({ method }) => method !== 'HEAD')
    .map(
      ({ who, method, url }) =>
        `${who} ${method} ${url.replace(/:(\w+)/g, '{$1}')}`,
    );
  const expected = Object.entries(declared).flatMap(([who, requests]) =>
    atBothRoots(requests).map(([method, path]) => `${who} ${method} ${path}`),
  );
  expect(served.toSorted()).toEqual(expected.toSorted());
});
