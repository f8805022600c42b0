import { once } from 'node:events';
import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { makeGroup, makeRole } from '../support/access.js';
import { ok } from '../support/client.js';
import { hallpass, launch } from '../support/command.js';
import { makeTenant, makeUser, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  crowd,
  fetchText,
  HASH,
  jsonLines,
  makePool,
  outcomesIn,
  parseLines,
  PEPPER,
  sample,
  samplePath,
} from './support.js';

const server = useServer({ IMPORT_MAX_MIB: '1' });

const MIXED = `${crowd(600)}p3@people.test,\nnobody,\n`;

function optionsWith({ env, input } = {}) {
  const { storage } = server;
  return {
    env: { ...storage.env, BCRYPT_COST: '4', ...env },
    cwd: storage.dir,
    input,
  };
}

const start = (args, options) => launch(args, optionsWith(options));
const run = (args, options) => hallpass(args, optionsWith(options));

describe('the command', () => {
  it('imports a file, with the pepper from the environment', async () => {
    const pool = await makePool(server);
    const env = { IMPORT_PEPPER: PEPPER.secrets.pepper };
    const { code, stdout, stderr } = await run(
      ['import', samplePath('devise.csv'), '--app', pool.slug],
      { env },
    );
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Left out as secrets: reset_password_token');
    expect(stdout).toContain(
      '2 rows: 2 imported (1 with a password), 0 skipped, 0 failed.',
    );
    expect((await pool.logIn('dov@people.test')).status).toBe(201);
  });

  it('says which app it imports into, since two may have one name', async () => {
    const tenant = await makeTenant(server);
    const pool = await makePool(server, { name: 'Ferry', tenant: tenant.id });
    const { stdout } = await run(
      ['import', '-', '--app', pool.slug, '--dry-run'],
      { input: crowd(1) },
    );
    expect(stdout).toContain(`App: Ferry (${pool.id}), in ${tenant.name}\n`);
    expect(stdout).toContain('1 row: 1 would be imported');
  });

  it.each(['export', 'import'])(
    'says where to look if its %s names no app',
    async (verb) => {
      const { code, stderr } = await run([verb, '-', '--app', 'No such'], {
        input: crowd(1),
      });
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(/^.*"No such".*GET \/app.*\n$/),
      ]);
    },
  );

  it('exits with 1 if a row failed, and lets no file drive the terminal', async () => {
    const pool = await makePool(server);
    const input = 'email\na@people.test\n\x1b[2Jnobody\n';
    const { code, stdout } = await run(['import', '-', '--app', pool.id], {
      input,
    });
    expect(code).toBe(1);
    expect(stdout).toContain('Line 3 (\\u001b[2Jnobody): failed.');
    expect(await pool.count()).toBe(1);
  });

  it('says in one line why it cannot read a file', async () => {
    const pool = await makePool(server);
    const input = 'email,born\na@people.test,03/04/1990\n';
    const { code, stderr } = await run(['import', '-', '--app', pool.id], {
      input,
    });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^.*--date-order.*\n$/);
  });

  it('finishes after a kill, with everybody there once and whole', async () => {
    const pool = await makePool(server);
    const path = join(server.storage.dir, 'crowd.csv');
    // The failing row is printed once the first batch is stored.
    await writeFile(path, crowd(8000).replace('\n', '\nnobody,\n'));
    const args = ['import', path, '--app', pool.id, '--json'];
    const { child, ended } = start(args);
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    expect((await ended).stdout).not.toContain('summary');
    const { summary } = parseLines((await run(args)).stdout).at(-1);
    expect(summary.skipped).toBeGreaterThan(0);
    expect(summary.imported + summary.skipped).toBe(8000);
    expect(await pool.count()).toBe(8000);
    const [{ count }] = await server.storage.sql(
      'SELECT COUNT(*) AS count FROM password p JOIN identity i ON i.userId = p.userId WHERE i.realm = ?',
      [pool.pool],
    );
    expect(count).toBe(8000);
  }, 120_000);

  it.each(['export', 'import'])(
    'stops its %s in one line if nobody reads the output',
    async (verb) => {
      const pool = await makePool(server);
      await pool.import(crowd(1));
      const { child, ended } = start([verb, '-', '--app', pool.id], {
        input: crowd(1),
      });
      child.stdout.destroy();
      const { code, stderr } = await ended;
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(/^.*Stopped.*\n$/),
      ]);
    },
  );

  it('exports to a new file that only its owner can read', async () => {
    const pool = await makePool(server);
    await pool.import(sample('people.csv'));
    const path = join(server.storage.dir, 'out.csv');
    const args = ['export', path, '--app', pool.id, '--hashes'];
    expect((await run(args)).code).toBe(0);
    expect((await stat(path)).mode & 0o777).toBe(0o600);
    expect((await run(args)).stderr).toContain('is already there');
    const next = await makePool(server);
    await next.import(await readFile(path));
    expect((await next.logIn('zoe@people.test')).status).toBe(201);
  });
});

describe('a run', () => {
  it('writes nothing if it is dry, and foretells the real one', async () => {
    const pool = await makePool(server);
    await makeUser(server, { app: pool.id, email: 'p7@people.test' });
    const counts = () =>
      server.storage.sql(
        `SELECT ${['`user`', 'identity', 'password', 'audit_entry'].map((table, n) => `(SELECT COUNT(*) FROM ${table}) AS n${n}`).join()}`,
      );
    const before = await counts();
    const dry = await pool.import(MIXED, { dryRun: true });
    expect(await counts()).toEqual(before);
    expect(outcomesIn(dry)).toEqual(['9 skipped', '602 skipped', '603 failed']);
    expect(await pool.import(MIXED)).toEqual({
      ...dry,
      dryRun: false,
      preview: expect.any(Array),
    });
  });

  it('overwrites nobody when it is repeated', async () => {
    const pool = await makePool(server);
    await pool.import(sample('people.csv'));
    const { id } = await pool.user('zoe@people.test');
    await ok(server.admin.put(`/user/${id}`, { givenName: 'Zed' }));
    await ok(
      server.admin.put(`/user/${id}/password`, { newPassword: PASSWORD }),
    );
    const before = await pool.users();
    expect(await pool.import(sample('people.csv'))).toMatchObject({
      imported: 0,
      skipped: 3,
    });
    expect(await pool.users()).toEqual(before);
    expect((await pool.logIn('zoe@people.test')).status).toBe(401);
  });

  it('tells apart two sources that both count from 1', async () => {
    const pool = await makePool(server);
    await pool.import('id,email\n1,a@people.test');
    await pool.import('id,email\n1,b@people.test');
    expect(
      (await ok(server.admin.get(`/user?app=${pool.id}&sourceId=1`))).total,
    ).toBe(2);
  });

  it("fails a row whose user name is someone else's", async () => {
    const pool = await makePool(server);
    const report = await pool.import(
      'email,username\na@people.test,ann\nb@people.test,Ann',
    );
    expect(outcomesIn(report)).toEqual(['3 failed']);
  });

  it('shares the work with another at the same time', async () => {
    const pool = await makePool(server);
    const [one, other] = await Promise.all([
      pool.import(crowd(1196)),
      pool.import(crowd(1196)),
    ]);
    expect([
      one.imported + other.imported,
      one.skipped + other.skipped,
    ]).toEqual([1196, 1196]);
    expect(await pool.count()).toBe(1196);
  }, 120_000);

  it('tells its progress in JSON Lines', async () => {
    const pool = await makePool(server);
    const post = (body) =>
      fetchText(server, server.admin, pool.path('import'), {
        method: 'POST',
        body,
        headers: { accept: 'application/x-ndjson' },
      });
    const events = parseLines((await post(MIXED)).text);
    const done = events.flatMap(({ progress }) => progress?.imported ?? []);
    expect(done.length).toBeGreaterThan(1);
    expect([done[0], done.at(-1)]).toEqual([0, 600]);
    expect(events.flatMap(({ row }) => row?.line ?? [])).toEqual([602, 603]);
    expect(events.at(-1).summary).toMatchObject({
      total: 602,
      imported: 600,
      skipped: 1,
      failed: 1,
    });
    expect((await post('no header')).status).toBe(400);
  });

  it('is refused past the size limit, also once unpacked', async () => {
    const pool = await makePool(server);
    const large = crowd(1) + '\n'.repeat(2 ** 20);
    for (const file of [large, gzipSync(large)]) {
      const { status, body } = await pool.send(file);
      expect([status, body.detail]).toEqual([
        413,
        expect.stringContaining('1 MiB'),
      ]);
    }
    const unmeasured = {
      method: 'POST',
      body: new Blob([large]).stream(),
      duplex: 'half',
    };
    expect(
      (await fetchText(server, server.admin, pool.path('import'), unmeasured))
        .status,
    ).toBe(413);
    expect(await pool.count()).toBe(0);
  });
});

describe('an id in our form', () => {
  const record = (id) =>
    jsonLines([{ id, email: `${id}@people.test`, password: HASH }]);

  it('stays the id if it is free', async () => {
    const pool = await makePool(server);
    const id = '5a0b1c2d3e4f5a6b7c8d9e77';
    await pool.import(record(id));
    expect(await pool.users()).toMatchObject([{ id, sourceId: id }]);
  });

  it("is not taken from a role, group, app, tenant or another pool's user, even a deleted one", async () => {
    const [pool, other] = [await makePool(server), await makePool(server)];
    const gone = await makeUser(server, { app: other.id });
    await ok(server.admin.delete(gone.href));
    const idOwners = [
      await makeRole(server),
      await makeGroup(server),
      other,
      { id: other.tenant },
      await makeUser(server, { app: other.id }),
      server.admin,
      gone,
    ];
    const ids = idOwners.map(({ id }) => id);
    const file = ids.map(record).join('');
    await pool.import(file);
    const users = await pool.users();
    expect(users.map(({ sourceId }) => sourceId).sort()).toEqual(
      ids.toSorted(),
    );
    expect(users.filter(({ id }) => ids.includes(id))).toEqual([]);
    expect((await pool.import(file)).skipped).toBe(ids.length);
  });
});
