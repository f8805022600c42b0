import assert from 'node:assert/strict';
import bcrypt from 'bcrypt';
import { ok } from '../../test/support/client.js';
import { ADMIN, startNode } from '../../test/support/server.js';
import { makeStorage } from '../../test/support/storage.js';
import { person } from './people.js';

const DEPTH = 10;
const SMALL_POOLS = 50;
const SESSIONS = 1000;

/**
 * A server with a tenant for every 100 users, filled through its API. Half of the users
 * are in one pool, ten levels down, and the rest in 50 others. One more pool has 100.
 */
export async function makeInstallation(users) {
  const storage = await makeStorage();
  let node;
  const installation = {
    inMainPool: users / 2,
    /**
     * Both installations are restarted before measuring, so that the one that took longer to
     * fill is no warmer.
     */
    async restart() {
      await node?.stop();
      node = await startNode(storage);
      const login = {
        identifier: 'admin',
        password: ADMIN.password,
        carrier: 'key',
      };
      installation.token = (
        await ok(node.anyone.post('/session', login))
      ).accessToken;
      installation.url = node.url;
    },
    async remove() {
      await node?.stop();
      await storage.drop();
    },
  };
  try {
    await installation.restart();
    await fill(installation, node.as(installation.token), users);
    return installation;
  } catch (error) {
    await installation.remove();
    throw error;
  }
}

async function fill(installation, admin, users) {
  const chains = await addTenants(admin, users / 100);
  installation.tenants = chains.flat();
  installation.app = await addPool(
    admin,
    chains[0].at(-1),
    0,
    installation.inMainPool,
  );
  const share = (users - installation.inMainPool) / SMALL_POOLS;
  for (let index = 0; index < SMALL_POOLS; index++) {
    await addPool(
      admin,
      installation.tenants[
        index * Math.floor(installation.tenants.length / SMALL_POOLS)
      ],
      installation.inMainPool + index * share,
      share,
    );
  }
  installation.smallApp = await addPool(
    admin,
    chains[1].at(-1),
    2_000_000,
    100,
  );
  await collectUserIds(installation, admin);
  installation.sessions = [];
  for (let index = 0; index < SESSIONS; index++) {
    const id =
      installation.ids[
        Math.floor((index * installation.ids.length) / SESSIONS)
      ];
    const { accessToken } = await ok(
      admin.post(`/user/${id}/access-token`, { carrier: 'key' }),
    );
    installation.sessions.push({ id, token: accessToken });
  }
}

/** Creates the tenants in chains of `DEPTH`, each starting below the root. */
async function addTenants(admin, count) {
  const chains = [];
  const addChains = async () => {
    while (chains.length * DEPTH < count) {
      const chain = [];
      chains.push(chain);
      while (chain.length < DEPTH) {
        chain.push(
          (
            await ok(
              admin.post('/tenant', { name: 'Customer', parent: chain.at(-1) }),
            )
          ).id,
        );
      }
    }
  };
  await Promise.all(Array.from({ length: 8 }, addChains));
  return chains;
}

async function addPool(admin, tenant, first, count) {
  const { id } = await ok(admin.post('/app', { name: 'App', tenant }));
  const hash = bcrypt.hashSync('an old but good password', 4);
  for (let start = first; start < first + count; start += 50_000) {
    const rows = Array.from(
      { length: Math.min(50_000, first + count - start) },
      (_, index) => {
        const { email, givenName, familyName, createdAt } = person(
          start + index,
        );
        return [
          email,
          givenName,
          familyName,
          createdAt,
          hash,
          start + index,
        ].join();
      },
    );
    const header = 'email,first_name,last_name,created_at,password_hash,berth';
    const { imported } = await ok(
      admin.post(`/app/${id}/import`, [header, ...rows].join('\n')),
    );
    assert.equal(imported, rows.length);
  }
  return id;
}

/** Pages through the main pool's users, to collect their ids and the last page's link. */
async function collectUserIds(installation, admin) {
  installation.ids = [];
  for (let href = `/user?app=${installation.app}`; href;) {
    const { _links } = await ok(admin.get(href));
    installation.ids.push(
      ..._links.item.map((item) => item.href.split('/').at(-1)),
    );
    installation.lastPage = `${href}&embed=item`;
    href = _links.next?.href;
  }
  assert.equal(installation.ids.length, installation.inMainPool);
}
