import { makeTotpUser } from '../factors/support.js';
import { bearer } from './browser.js';
import { requestsTo, fixtureMakers, withoutVersion } from './examples/index.js';
import { describedFields } from './fields.js';
import { messageOf } from './message.js';
import { SEARCH_TIMEOUT, search } from './search.js';
import { useHarness } from './harness.js';
import { Fuzzer } from './fuzzer.js';
import { ok } from '../support/client.js';
import { casesOf } from '../support/depth.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { snapshot } from '../support/snapshot.js';

const harness = useHarness();
const { server } = harness;
let api, routes;

beforeAll(async () => {
  api = await ok(server.anyone.get('/openapi.json'));
  routes = (await listRoutes(null)).filter(({ method }) => method !== 'HEAD');
  // A long search must not outlast its logins.
  const { tenant: root } = await makeApp(server);
  const settings = { recentLoginSeconds: 86_400, accessTokenSeconds: 21_600 };
  await ok(server.admin.put(`/tenant/${root}`, { settings }));
  const app = await makeApp(server, { tenant: (await makeTenant(server)).id });
  const user = await makeUser(server, { app: app.id });
  harness.foreignKeys = [
    app.secretKey,
    user.token,
    user.session.refreshToken,
    harness.metricsToken,
  ];
  harness.reset = await snapshot(server.storage);
}, 60_000);

it('knows the fields of queries and bodies', () => {
  const fieldPathsOf = (method, path) =>
    describedFields(api, { method, path }).map(({ fieldPath }) =>
      fieldPath.join('.'),
    );
  expect(fieldPathsOf('GET', '/user')).toContain('query.attribute');
  expect(fieldPathsOf('PUT', '/user/:id')).toContain('body.address.country');
  expect(fieldPathsOf('POST', '/session')).toContain('body.apiKey');
});

it('has data for every API', () => {
  expect(new Set(routes.map((route) => route.api))).toEqual(
    new Set(Object.keys(fixtureMakers)),
  );
});

it.each(['.', '..', '%2e', '..\\userinfo'])(
  'does not let /authorize/%s lead to another route',
  async (uid) => {
    const { status, text } = await harness.send({
      method: 'GET',
      path: `/authorize/${uid}`,
    });
    expect([status, JSON.parse(text).code]).toEqual([404, 'not-found']);
  },
);

describe('a secret that is slipped into an answer', () => {
  const newest = async (column, table) => {
    const rows = await server.storage.sql(`SELECT * FROM ${table} ORDER BY 1`);
    return rows.at(-1)[column];
  };
  let user;

  beforeAll(async () => {
    user = await makeTotpUser(server);
  });

  it.each([
    ['a hash from before', () => newest('hash', 'password')],
    ['a hash that the request stored', () => newest('keyHash', 'api_key')],
    ['a sealed key', () => newest('sealedKey', 'app_key')],
    ["an authenticator's seed", () => user.totp.secret],
    ["another tenant's key", () => harness.foreignKeys[0]],
  ])('is noticed if it is %s', async (_, find) => {
    let secret;
    const send = async (message) => {
      const answer = await harness.send(message);
      secret = await find();
      return { ...answer, text: answer.text + secret };
    };
    const fuzzer = new Fuzzer({ ...harness, send }, api, []);
    await fuzzer.saveState();
    const message = messageOf({
      method: 'POST',
      path: `${user.href}/api-key`,
      headers: bearer(user.token),
      body: { name: 'Key' },
    });
    const failure = await fuzzer.send(message).catch((error) => error.message);
    expect(failure).toContain(`The answer shows ${secret}`);
  });
});

/** A route with a body has more that can be wrong, and one under a version's prefix is a duplicate. */
function runsFor({ method, url }) {
  if (withoutVersion(url) !== url) return 2;
  return method.startsWith('P') ? 20 : 10;
}

it.each(casesOf(Object.keys(fixtureMakers), ['hal', 'oidc']))(
  'answers any input to each route of %s without failing or leaking',
  async (name) => {
    await harness.reset();
    const fixture = await fixtureMakers[name](harness);
    const fuzzer = new Fuzzer(harness, api, fixture.keys);
    await fuzzer.saveState();
    const failures = [];
    for (const [index, route] of routes.entries()) {
      if (route.api !== name) continue;
      for (const request of requestsTo(route, fixture)) {
        await fuzzer
          .run(request, search(runsFor(route), index))
          .catch(({ message }) =>
            failures.push(`${route.method} ${route.url}: ${abridged(message)}`),
          );
      }
    }
    if (failures.length > 0) throw new Error(failures.join('\n\n'));
    const { accepted, refused } = fuzzer.counts;
    expect(accepted).toBeGreaterThan(refused / 10);
    expect(refused).toBeGreaterThan(0);
  },
  SEARCH_TIMEOUT,
);

function abridged(message) {
  return message.replace(/^(.{600}).+$/gm, '$1…').replace(/\n+/g, '\n');
}
