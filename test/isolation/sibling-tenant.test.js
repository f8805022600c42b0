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
import { plainReadsIn, requestsOf, apis } from './apis/index.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
const SLOW = 120_000;
const triedApis = casesOf(
  apis.map(({ name }) => name),
  ['hal'],
);
const triedKinds = casesOf(KINDS, [
  "a staff admin's JWT",
  "an app's secret key",
  "an app user's cookie",
]);
let routes, openApi, empty;

beforeAll(async () => {
  routes = (await listRoutes(null)).filter(({ method }) => method !== 'HEAD');
  openApi = await ok(server.anyone.get('/openapi.json'));
  // Many logins fail here, and the delay after failures would hide their real answers.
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

/** An answer as text, without the `hidden` values and the headers that differ every time. */
function comparable({ status, headers, text }, hidden = []) {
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

describe.each(triedApis)('on %s', (name) => {
  const api = apis.find((one) => one.name === name);
  let target, sibling, credentials, targetIds, before, restore, forAnyone;
  let requests;

  beforeAll(async () => {
    requests = requestsOf(api, routes, openApi);
    await empty();
    sibling = await api.populate(server, mockProviders);
    credentials = await credentialsOf(server, sibling);
    const others = new Set(idsIn((await rows()).join()));
    target = await api.populate(server, mockProviders);
    before = await rows();
    targetIds = new Set(idsIn(before.join()).filter((id) => !others.has(id)));
    restore = await snapshot(server.storage);
    forAnyone = await sendOpenRequests(server.anyone);
    await restore();
  }, SLOW);

  const changes = async () => difference(before, await rows());
  const mentionsTarget = (text) => idsIn(text).some((id) => targetIds.has(id));

  /** The answers to a request with the target tenant's `names`, and with unknown ones. */
  async function compare(caller, own, request, names) {
    const values = {
      ...ownValues(own),
      ...target.proofs,
      credential: caller.token,
    };
    const ask = (foreign) =>
      send(caller, request, { ...values, ...foreign }, api);
    const unknown = await ask(pick(target.ids, names, unknownLike));
    const real = await ask(pick(target.ids, names));
    const hidden = names.map((name) => target.ids[name]);
    return {
      label: `${describeRequest(request)}, with the other tenant's ${names}`,
      status: real.status,
      real: comparable(real, hidden),
      unknown: comparable(unknown, hidden),
    };
  }

  it(
    'each request that names a resource reaches it for its owner',
    async () => {
      const faults = [];
      for (const request of requests.withIds) {
        const owner = target.owners[request[3]?.as ?? 'owner'];
        const names = namesIn(request, target.ids);
        const { status, real, unknown } = await compare(
          owner,
          target,
          request,
          names,
        );
        const tellsApart = real !== unknown || (await changes()).length > 0;
        // A conflict, such as a tenant that is not empty, shows that the resource was found.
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
    "another tenant's resources do not exist for %s",
    async (kind) => {
      const caller = credentials[kind];
      try {
        await expectIdsNotFound(caller, requestsWithIdsFor(kind));
        expect(await sendOpenRequests(caller)).toEqual(forAnyone);
        await expectNoLeakWithoutIds(caller);
      } finally {
        await restore();
      }
    },
    SLOW,
  );

  /** An API's second root has the same handlers, so the strongest credential will do there. */
  function requestsWithIdsFor(kind) {
    const { withIds } = requests;
    const { secondRoot } = api;
    return secondRoot && kind !== KINDS[0]
      ? withIds.filter(([, path]) => !path.startsWith(secondRoot))
      : withIds;
  }

  /** Each id is tried alone among the caller's own, and in every combination. */
  async function expectIdsNotFound(caller, withIds) {
    const tries = withIds.flatMap((request) =>
      choicesOf(namesIn(request, target.ids)).map((names) => [request, names]),
    );
    const answers = await inBatches(tries, (one) =>
      compare(caller, sibling, ...one),
    );
    expect(
      answers.filter(
        ({ real, unknown }) => real !== unknown || mentionsTarget(real),
      ),
    ).toEqual([]);
    expect(
      (await changes()).filter(
        (row) => !isFailedLogin(row) || mentionsTarget(row),
      ),
    ).toEqual([]);
  }

  /** The answer to each open request that names the target tenant's app or user. */
  function sendOpenRequests(caller) {
    const values = { ...ownValues(sibling), ...target.ids };
    return inBatches(requests.open, async (request) => [
      describeRequest(request),
      comparable(await send(caller, request, values, api)),
    ]);
  }

  async function expectNoLeakWithoutIds(caller) {
    const reads = plainReadsIn(
      routes.filter((route) => apiNamed(route.api) === api),
    );
    const leaks = [];
    for (const request of [...reads, ...requests.withoutIds]) {
      const answer = comparable(await send(caller, request, target.ids, api));
      if (mentionsTarget(answer))
        leaks.push([describeRequest(request), answer]);
    }
    expect(leaks).toEqual([]);
    expect(
      (await changes()).filter(
        (row) => mentionsTarget(row) && !isFailedLogin(row),
      ),
    ).toEqual([]);
  }

  it('each credential is valid', async () => {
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

/** The console, and any API that has no file in `apis/`, are tested with the HAL API. */
function apiNamed(wanted) {
  return apis.find(({ name }) => name === wanted) ?? apis[0];
}
