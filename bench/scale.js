// What a request costs at a million users and 10,000 tenants, beside 10,000 users and 100 tenants.
// Usage: node bench/scale.js [--users 1000000]. With TEST_DATABASE_URL it runs on MySQL or MariaDB.
import assert from 'node:assert/strict';
import { Agent, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { engine } from '../test/support/storage.js';
import { makeInstallation } from './support/installation.js';
import { median, whole } from './support/measures.js';
import { person } from './support/people.js';

const { values } = parseArgs({
  options: { users: { type: 'string', default: '1000000' } },
});
const ROUNDS = 7;
const REQUESTS = 100;

const agent = new Agent({ keepAlive: true, maxSockets: 1 });
const pick = (list) => list[Math.floor(Math.random() * list.length)];
const someone = ({ inMainPool }) =>
  person(Math.floor(Math.random() * inMainPool));
const search = (query) =>
  `/user?${new URLSearchParams({ ...query, embed: 'item' })}`;
const hasAtLeast =
  (least) =>
  ({ _embedded }) =>
    assert.ok(_embedded.item.length >= least);

/**
 * Each workload returns a request and a check of its response. Without a `token`, the caller
 * is the root admin.
 */
const workloads = {
  'Session check': (installation) => {
    const { id, token } = pick(installation.sessions);
    return {
      path: '/session/current',
      token,
      check: ({ user }) => assert.equal(user, id),
    };
  },
  'User read': (installation) => {
    const id = pick(installation.ids);
    return { path: `/user/${id}`, check: (user) => assert.equal(user.id, id) };
  },
  'Look-up by e-mail': (installation) => ({
    path: search({ email: someone(installation).email }),
    check: hasAtLeast(1),
  }),
  'Name prefix, two letters': () => ({
    path: search({
      // Each of these prefixes fills a page at either size.
      namePrefix: pick(['al', 'be', 'co', 'fe', 'ka', 'ma', 're', 'zo']),
      limit: 20,
    }),
    check: hasAtLeast(20),
  }),
  'Name prefix in a pool of 100': (installation) => ({
    path: search({ namePrefix: 'a', app: installation.smallApp }),
    check: hasAtLeast(1),
  }),
  'Name prefix, a whole name': (installation) => {
    const { givenName, familyName } = someone(installation);
    return {
      path: search({ namePrefix: `${givenName} ${familyName}`, limit: 20 }),
      check: hasAtLeast(1),
    };
  },
  'Equal attribute': (installation) => ({
    path: search({
      attribute: `berth=${Math.floor(Math.random() * installation.inMainPool)}`,
    }),
    check: hasAtLeast(1),
  }),
  'First page of a pool': (installation) => ({
    path: search({ app: installation.app }),
    check: ({ total }) => assert.equal(total, installation.inMainPool),
  }),
  'Last page by cursor': (installation) => ({
    path: installation.lastPage,
    check: ({ _links, _embedded }) =>
      assert.ok(!_links.next && _embedded.item.length === 100),
  }),
  'Creating a tenant': (installation) => ({
    path: '/tenant',
    body: { name: 'Customer', parent: pick(installation.tenants) },
    check: ({ id }) => assert.ok(id),
  }),
};

async function timed(
  installation,
  { path, token = installation.token, body, check },
) {
  const headers = { authorization: token, 'content-type': 'application/json' };
  const began = performance.now();
  const response = await new Promise((resolve, reject) =>
    request(
      installation.url + path,
      { method: body ? 'POST' : 'GET', headers, agent },
      resolve,
    )
      .on('error', reject)
      .end(body && JSON.stringify(body)),
  );
  const bytes = await buffer(response);
  const took = performance.now() - began;
  assert.ok(
    response.statusCode < 300,
    `${path}: ${bytes.toString().slice(0, 300)}`,
  );
  check(JSON.parse(bytes));
  return took;
}

/** The two installations take turns, so that both meet the same noise. The first round is a warm-up. */
async function compare(installations, workload) {
  const times = installations.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, installation] of installations.entries()) {
      for (let count = 0; count < REQUESTS; count++) {
        const took = await timed(installation, workload(installation));
        if (round > 0) times[index].push(took);
      }
    }
  }
  return times.map(median);
}

const installations = [];
try {
  const sizes = [10_000, Number(values.users)];
  for (const users of sizes) installations.push(await makeInstallation(users));
  for (const installation of installations) await installation.restart();
  console.log(
    `| On ${engine} | ${sizes.map((users) => `${whole(users)} users`).join(' | ')} | Ratio |\n|---|---|---|---|`,
  );
  for (const [name, workload] of Object.entries(workloads)) {
    const [small, large] = await compare(installations, workload);
    console.log(
      `| ${name} | ${small.toFixed(2)} ms | ${large.toFixed(2)} ms | ${(large / small).toFixed(2)} |`,
    );
  }
} finally {
  agent.destroy();
  for (const installation of installations) await installation.remove();
}
