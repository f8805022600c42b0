import { makeTotpUser } from '../factors/support.js';
import { bearer } from './browser.js';
import { requestsTo, scenes, withoutVersion } from './examples/index.js';
import { describedFields } from './fields.js';
import { messageOf } from './message.js';
import { PATIENCE, search } from './search.js';
import { useStage } from './harness.js';
import { Trial } from './fuzzer.js';
import { ok } from '../support/client.js';
import { isFullRun } from '../support/depth.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { snapshot } from '../support/snapshot.js';

const stage = useStage();
const { server } = stage;
let api, routes;

beforeAll(async () => {
  api = await ok(server.anyone.get('/openapi.json'));
  routes = (await listRoutes(server.storage, null)).filter(
    ({ method }) => method !== 'HEAD',
  );
  // A long search must not outlast its logins.
  const { tenant: root } = await makeApp(server);
  const settings = { recentLoginSeconds: 86_400, accessTokenSeconds: 21_600 };
  await ok(server.admin.put(`/tenant/${root}`, { settings }));
  const app = await makeApp(server, { tenant: (await makeTenant(server)).id });
  const user = await makeUser(server, { app: app.id });
  stage.foreignKeys = [
    app.secretKey,
    user.token,
    user.session.refreshToken,
    stage.metricsToken,
  ];
  stage.reset = await snapshot(server.storage);
}, 60_000);

it('knows the fields of queries and bodies', () => {
  const placesOf = (method, path) =>
    describedFields(api, { method, path }).map(({ place }) => place.join('.'));
  expect(placesOf('GET', '/user')).toContain('query.attribute');
  expect(placesOf('PUT', '/user/:id')).toContain('body.address.country');
  expect(placesOf('POST', '/session')).toContain('body.apiKey');
});

it('has data for every API', () => {
  expect(new Set(routes.map((route) => route.api))).toEqual(
    new Set(Object.keys(scenes)),
  );
});

it.each(['.', '..', '%2e', '..\\userinfo'])(
  'does not let /authorize/%s lead to another route',
  async (uid) => {
    const { status, text } = await stage.send({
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
    ["another tenant's key", () => stage.foreignKeys[0]],
  ])('is noticed if it is %s', async (_, find) => {
    let secret;
    const send = async (message) => {
      const answer = await stage.send(message);
      secret = await find();
      return { ...answer, text: answer.text + secret };
    };
    const trial = new Trial({ ...stage, send }, api, []);
    await trial.settle();
    const message = messageOf({
      method: 'POST',
      path: `${user.href}/api-key`,
      headers: bearer(user.token),
      body: { name: 'Key' },
    });
    const failure = await trial.send(message).catch((error) => error.message);
    expect(failure).toContain(`The answer shows ${secret}`);
  });
});

/** A route with a body has more that can be wrong, and one under a prefix is a repeat. */
function runsFor({ api, method, url }) {
  // The console has so few routes that a sample would hold no refusal.
  const share = isFullRun || api === 'console' ? 1 : 0.1;
  if (withoutVersion(url) !== url) return 2 * share;
  return (method.startsWith('P') ? 20 : 10) * share;
}

it.each(Object.keys(scenes))(
  'answers any input to each route of %s without failing or leaking',
  async (name) => {
    await stage.reset();
    const scene = await scenes[name](stage);
    const trial = new Trial(stage, api, scene.keys);
    await trial.settle();
    const failures = [];
    for (const [index, route] of routes.entries()) {
      if (route.api !== name) continue;
      for (const request of requestsTo(route, scene)) {
        await trial
          .run(request, search(runsFor(route), index))
          .catch(({ message }) =>
            failures.push(`${route.method} ${route.url}: ${abridged(message)}`),
          );
      }
    }
    if (failures.length > 0) throw new Error(failures.join('\n\n'));
    const { taken, refused } = trial.counts;
    expect(taken).toBeGreaterThan(refused / 10);
    expect(refused).toBeGreaterThan(0);
  },
  PATIENCE,
);

function abridged(message) {
  return message.replace(/^(.{600}).+$/gm, '$1…').replace(/\n+/g, '\n');
}
