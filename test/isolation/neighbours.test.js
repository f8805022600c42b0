import { ok } from '../support/client.js';
import { makeFullTenant } from '../support/full-tenant.js';
import { everyRequest } from '../support/every-request.js';
import { makeApp, makeUser } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';
import { dumpBesidesUse } from '../support/snapshot.js';
import { describeRequest, send } from './requests.js';

// Callers of the HAL API who are closer to the data than a sibling tenant, and still may not see it.

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
const stored = () => dumpBesidesUse(server.storage);
const SLOW = 120_000;
let onResources, lists;

beforeAll(async () => {
  const openApi = await ok(server.anyone.get('/openapi.json'));
  ({ onResources, lists } = everyRequest(openApi));
});

/** The server never checks these, since the user or app that they are for is not found. */
const proofs = { facebookToken: 'unused', ticket: 'unused', code: '000000' };

function ownOf({ app, user, group }) {
  return { ownApp: app, ownUser: user, ownGroup: group, ...proofs };
}

/** Creating something in the tenant, or granting a privilege on it. */
const ON_THE_TENANT = /^POST .*\{tenant\}|^PUT \S+\/privileges .*\{tenant\}/;

/**
 * Each makes an outsider to the target tenant or app: `{ caller, own }`. A request is
 * answered with 403 if it matches one of `forbidden`, and otherwise with 404. A list is
 * answered with 200 if it matches `readable`, and otherwise with 403.
 */
const outsiders = {
  async "a child tenant's admin"({ tenant }) {
    const { admin, ids } = await makeFullTenant(server, tenant);
    return { caller: admin, own: ownOf(ids), forbidden: [], readable: /^\// };
  },
  async "another app's secret key"({ tenant }) {
    const app = await makeApp(server, { tenant });
    const caller = server.as(app.secretKey);
    const user = await makeUser(server, { app: app.id });
    const group = await ok(caller.post('/group', { name: 'Own' }));
    return {
      caller,
      own: ownOf({ app: app.id, user: user.id, group: group.id }),
      forbidden: [ON_THE_TENANT, / \/app\/\{ownApp\}/],
      readable: /^\/(session|credential|user|role|group|log)\b/,
    };
  },
  async 'another user of the same app'({ app, group }) {
    const user = await makeUser(server, { app });
    return {
      caller: user,
      own: ownOf({ app, user: user.id, group }),
      forbidden: [
        ON_THE_TENANT,
        / \/(log|check)\b/,
        /\{ownUser\}\/(role|.*mark-verified)/,
      ],
    };
  },
};

describe.each(Object.keys(outsiders))('%s', (name) => {
  const isAdmin = name.endsWith('admin');
  const UNKNOWN = 'f'.repeat(24);
  let ids, unknown, caller, own, forbidden, readable;

  beforeAll(async () => {
    ({ ids } = await makeFullTenant(server));
    ({ caller, own, forbidden, readable } = await outsiders[name](ids));
    unknown = Object.fromEntries(Object.keys(ids).map((key) => [key, UNKNOWN]));
  });

  async function expectRefusal(request) {
    const before = await stored();
    const real = await send(caller, request, { ...ids, ...own });
    expect(await stored()).toEqual(before);
    const isForbidden = forbidden.some((pattern) =>
      pattern.test(describeRequest(request)),
    );
    expect(real.status).toBe(isForbidden ? 403 : 404);
    // Callers inside the tenant know that it exists, so they may get a 403 for it.
    if (!isAdmin && JSON.stringify(request).includes('{tenant}')) return;
    const none = await send(caller, request, { ...unknown, ...own });
    expect(real.text.replaceAll(ids.tenant, UNKNOWN)).toBe(none.text);
  }

  async function expectNothingListed(request) {
    const { status, body } = await send(caller, request, ids);
    const [, path] = request;
    expect(status).toBe(readable?.test(path) ? 200 : 403);
    const items = body._links?.item ?? [];
    expect(body.total ?? 0).toBe(items.length);
    const shown = items.map(({ href }) => href.split('/').at(-1));
    expect(Object.values(ids).filter((id) => shown.includes(id))).toEqual([]);
    const ownId =
      readable && { '/user': own.ownUser, '/group': own.ownGroup }[path];
    if (ownId) expect(shown).toContain(ownId);
  }

  it(
    'is refused every request for resources that are not theirs',
    async () => {
      expect(await failuresOf(onResources, expectRefusal)).toEqual([]);
    },
    SLOW,
  );

  it('finds none of those resources in any list', async () => {
    const reads = lists.map((path) => ['GET', path]);
    expect(await failuresOf(reads, expectNothingListed)).toEqual([]);
  });
});

/** Stands in for `it.each`, since the requests are known only once the server runs. */
async function failuresOf(requests, check) {
  expect(requests.length).toBeGreaterThan(0);
  const failures = [];
  for (const request of requests) {
    await check(request).catch(({ message }) =>
      failures.push(`${describeRequest(request)}: ${message}`),
    );
  }
  return failures;
}
