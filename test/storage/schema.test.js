import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ok } from '../support/client.js';
import { ADMIN, startNode } from '../support/server.js';
import { engine, makeStorage } from '../support/storage.js';

const SLOW = 120_000;
const inCheckout = (path) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

let storage;

beforeEach(async () => {
  storage = await makeStorage();
});

afterEach(() => storage.drop());

/** Node, away from the checkout and any `.env` in it. Returns what it printed. */
async function node(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env: { ...storage.env, TSX_TSCONFIG_PATH: inCheckout('tsconfig.json') },
    cwd: storage.dir,
  });
  return stdout;
}

/** What `npm run typeorm` runs. */
function typeorm(command) {
  return node(
    inCheckout('node_modules/tsx/dist/cli.mjs'),
    inCheckout('node_modules/typeorm/cli.js'),
    '--dataSource',
    inCheckout('ormconfig.ts'),
    command,
  );
}

async function tables() {
  const rows = await storage.sql(
    engine === 'mysql'
      ? 'SHOW TABLES'
      : "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
  );
  return rows.flatMap(Object.values);
}

describe('migrations', () => {
  it(
    'make exactly the schema that the entities describe',
    async () => {
      await (await startNode(storage)).stop();
      expect(await typeorm('schema:log')).toContain('schema is up to date');

      // The same check notices a difference.
      await storage.sql('ALTER TABLE `user` DROP COLUMN gender');
      const report = await typeorm('schema:log');
      expect(report).not.toContain('schema is up to date');
      expect(report).toContain('gender');
    },
    SLOW,
  );

  it(
    'revert to an empty database, and run again',
    async () => {
      await (await startNode(storage)).stop();
      const before = await tables();
      const { length } = await storage.sql('SELECT * FROM migration');
      for (let step = 0; step < length; step++)
        await typeorm('migration:revert');
      expect(await tables()).toEqual(['migration']);
      await typeorm('migration:run');
      expect((await tables()).toSorted()).toEqual(before.toSorted());
    },
    SLOW,
  );
});

it('lets no missing value in a where clause match a row', async () => {
  const dist = (path) =>
    JSON.stringify(new URL(`../../dist/${path}`, import.meta.url));
  const script = `
    const { openPlatform } = await import(${dist('server/open-platform.js')});
    const { loadSettings } = await import(${dist('platform/config/settings.js')});
    const { database } = await openPlatform(loadSettings());
    const rows = () => database.manager.getRepository('installation');
    const [stored] = await rows().find();
    const attempts = {
      find: (id) => rows().findOneBy({ id }),
      build: (id) => rows().createQueryBuilder('row').where({ id }).getOne(),
      update: (id) => rows().update({ id }, { createdAt: 0 }),
      delete: (id) => rows().delete({ id }),
    };
    const outcomes = {};
    for (const [name, attempt] of Object.entries(attempts)) {
      outcomes[name] = [];
      for (const id of [undefined, null, stored.id]) {
        const outcome = database.transaction(async () => attempt(id));
        outcomes[name].push(await outcome.then(Boolean, () => 'threw'));
      }
    }
    await database.close();
    console.log(JSON.stringify(outcomes));`;
  const printed = await node('--input-type=module', '--eval', script);
  expect(JSON.parse(printed)).toEqual({
    find: ['threw', 'threw', true],
    update: ['threw', 'threw', true],
    delete: ['threw', 'threw', true],
    // TypeORM's query builder does not throw. It compares with NULL instead.
    build: [false, false, true],
  });
});

it(
  'makes one installation when several nodes start at once on an empty database',
  async () => {
    const starts = await Promise.allSettled(
      [1, 2, 3, 4].map(() => startNode(storage)),
    );
    const nodes = starts.flatMap(({ value }) => value ?? []);
    try {
      expect(starts.flatMap(({ reason }) => reason ?? [])).toEqual([]);
      expect(
        await storage.sql('SELECT algorithm FROM signing_key ORDER BY 1'),
      ).toEqual([{ algorithm: 'ES256' }, { algorithm: 'RS256' }]);
      for (const table of ['installation', 'tenant', 'user']) {
        expect(await storage.sql(`SELECT id FROM \`${table}\``)).toHaveLength(
          1,
        );
      }
      const login = { identifier: 'admin', password: ADMIN.password };
      const { accessToken } = await ok(nodes[0].anyone.post('/session', login));
      for (const one of nodes) {
        expect((await one.as(accessToken).get('/tenant')).status).toBe(200);
      }
    } finally {
      await Promise.all(nodes.map((one) => one.stop()));
    }
  },
  SLOW,
);
