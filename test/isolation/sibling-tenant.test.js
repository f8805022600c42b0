import { ok } from '../support/client.js';
import { useProviders } from '../support/providers/index.js';
import { casesOf } from '../support/depth.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { dumpBesidesUse, snapshot } from '../support/snapshot.js';
import { credentialsOf, KINDS } from './credentials.js';
import {
  choicesOf,
  describeRequest,
  namesIn,
  ownValues,
  send,
  unknownLike,
} from './requests.js';
import { plainReadsIn, requestsOf, sites } from './apis/index.js';

const world = useProviders();
const server = useServer(() => world.settings);
const SLOW = 120_000;
const triedKinds = casesOf(KINDS, [
  "a staff admin's JWT",
  "an app's secret key",
  "an app user's cookie",
]);
let routes, openApi, empty;

beforeAll(async () => {
  routes = (await listRoutes(server.storage, null)).filter(
    ({ method }) => method !== 'HEAD',
  );
  openApi = await ok(server.anyone.get('/openapi.json'));
  // Logins fail by the dozen here, and a wait would answer in their place.
  const { tenant } = await ok(server.admin.get('/session/current'));
  const settings = { loginDelaySeconds: 0, lockoutThreshold: 100 };
  await ok(server.admin.put(`/tenant/${tenant}`, { settings }));
  empty = await snapshot(server.storage);
}, SLOW);

/** Each stored row, as one line. */
async function rows() {
  return Object.entries(await dumpBesidesUse(server.storage)).flatMap(
    ([table, all]) => all.map((row) => `${table} ${JSON.stringify(row)}`),
  );
}

const idsIn = (text) => text.match(/\b[0-9a-f]{24}\b/g) ?? [];
const isFailedLogin = (row) =>
  /^login_failures |"event":"login-failed"/.test(row);

function difference(some, others) {
  const [one, other] = [new Set(some), new Set(others)];
  return [
    ...some.filter((row) => !other.has(row)),
    ...others.filter((row) => !one.has(row)),
  ];
}

/** All that an answer says, but for what it repeats of `hidden`, and what differs every time. */
function seen({ status, headers, text }, hidden = []) {
  const lasting = Object.entries(headers).filter(
    ([name]) => !['date', 'x-request-id'].includes(name),
  );
  return hidden.reduce(
    (all, value) => all.replaceAll(value, unknownLike(value)),
    [status, ...lasting.map((pair) => pair.join(': ')), text].join('\n'),
  );
}

async function inBatches(items, work) {
  const results = [];
  for (let at = 0; at < items.length; at += 16)
    results.push(...(await Promise.all(items.slice(at, at + 16).map(work))));
  return results;
}

function pick(ids, names, change = (value) => value) {
  return Object.fromEntries(names.map((name) => [name, change(ids[name])]));
}

describe.each(sites)('on $name', (site) => {
  let home, sibling, credentials, homeIds, before, restore, forAnyone;
  let requests;

  beforeAll(async () => {
    requests = requestsOf(site, routes, openApi);
    await empty();
    sibling = await site.furnish(server, world);
    credentials = await credentialsOf(server, sibling);
    const others = new Set(idsIn((await rows()).join()));
    home = await site.furnish(server, world);
    before = await rows();
    homeIds = new Set(idsIn(before.join()).filter((id) => !others.has(id)));
    restore = await snapshot(server.storage);
    forAnyone = await sendOpenRequests(server.anyone);
    await restore();
  }, SLOW);

  const changes = async () => difference(before, await rows());
  const isOfHome = (text) => idsIn(text).some((id) => homeIds.has(id));

  /** The answers to a request with the home tenant's `names`, and with unknown ones. */
  async function compare(caller, own, request, names) {
    const values = {
      ...ownValues(own),
      ...home.proofs,
      credential: caller.token,
    };
    const ask = (foreign) =>
      send(caller, request, { ...values, ...foreign }, site);
    const unknown = await ask(pick(home.ids, names, unknownLike));
    const real = await ask(pick(home.ids, names));
    const hidden = names.map((name) => home.ids[name]);
    return {
      label: `${describeRequest(request)}, with the other tenant's ${names}`,
      status: real.status,
      real: seen(real, hidden),
      unknown: seen(unknown, hidden),
    };
  }

  it(
    'each request that names a thing reaches it for its owner',
    async () => {
      const faults = [];
      for (const request of requests.aimed) {
        const owner = home.owners[request[3]?.as ?? 'owner'];
        const names = namesIn(request, home.ids);
        const { status, real, unknown } = await compare(
          owner,
          home,
          request,
          names,
        );
        const tellsApart = real !== unknown || (await changes()).length > 0;
        // A conflict, such as a tenant that is not empty, is about the thing itself.
        if (!tellsApart || (status >= 400 && status !== 409))
          faults.push(
            `${describeRequest(request)}: ${status} ${real.split('\n').at(-1)}`,
          );
        if (request[0] !== 'GET') await restore();
      }
      await restore();
      expect(faults).toEqual([]);
    },
    SLOW,
  );

  it.each(triedKinds)(
    "another tenant's things do not exist for %s",
    async (kind) => {
      const caller = credentials[kind];
      try {
        await expectAimedToMiss(caller, aimedFor(kind));
        expect(await sendOpenRequests(caller)).toEqual(forAnyone);
        await expectNamelessToStayAway(caller);
      } finally {
        await restore();
      }
    },
    SLOW,
  );

  /** An API's second root has the same handlers, so the strongest credential will do there. */
  function aimedFor(kind) {
    const { aimed } = requests;
    const { secondRoot } = site;
    return secondRoot && kind !== KINDS[0]
      ? aimed.filter(([, path]) => !path.startsWith(secondRoot))
      : aimed;
  }

  /** Each id is tried alone among the caller's own, and in every combination. */
  async function expectAimedToMiss(caller, aimed) {
    const tries = aimed.flatMap((request) =>
      choicesOf(namesIn(request, home.ids)).map((names) => [request, names]),
    );
    const answers = await inBatches(tries, (one) =>
      compare(caller, sibling, ...one),
    );
    expect(
      answers.filter(({ real, unknown }) => real !== unknown || isOfHome(real)),
    ).toEqual([]);
    expect(
      (await changes()).filter((row) => !isFailedLogin(row) || isOfHome(row)),
    ).toEqual([]);
  }

  /** The answer to each open request that names the home tenant's app or user. */
  function sendOpenRequests(caller) {
    const values = { ...ownValues(sibling), ...home.ids };
    return inBatches(requests.open, async (request) => [
      describeRequest(request),
      seen(await send(caller, request, values, site)),
    ]);
  }

  async function expectNamelessToStayAway(caller) {
    const reads = plainReadsIn(
      routes.filter(({ api }) => siteOf(api) === site),
    );
    const leaks = [];
    for (const request of [...reads, ...requests.nameless]) {
      const answer = seen(await send(caller, request, home.ids, site));
      if (isOfHome(answer)) leaks.push([describeRequest(request), answer]);
    }
    expect(leaks).toEqual([]);
    expect(
      (await changes()).filter((row) => isOfHome(row) && !isFailedLogin(row)),
    ).toEqual([]);
  }

  it('each credential is good', async () => {
    for (const [kind, caller] of Object.entries(credentials)) {
      const path =
        kind === "an app user's cookie"
          ? `/hosted/${sibling.app}/account`
          : '/session/current';
      expect([kind, (await caller.get(path)).status]).toEqual([kind, 200]);
    }
    await restore();
  });
});

/** The console, and any API that has no site of its own, go with the first. */
function siteOf(api) {
  return sites.find(({ name }) => name === api) ?? sites[0];
}
