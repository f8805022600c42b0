import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { ok } from '../support/client.js';
import { addUser, makeTenant } from '../support/make.js';
import { engine } from '../support/storage.js';
import { failure, newKey, success, useInstallation } from './support.js';

const installation = useInstallation();
const at = (name) => join(installation.storage.dir, name);
const named = (pattern) =>
  readdirSync(installation.storage.dir).filter((name) => pattern.test(name));
const keptIn = ({ stdout }) => /is now (.+)\n/.exec(stdout)[1];

function inFile(path, work) {
  const connection = new Sqlite(path);
  try {
    return work(connection);
  } finally {
    connection.close();
  }
}

const idsIn = (path, table) =>
  inFile(path, (db) => db.prepare(`SELECT id FROM ${table}`).pluck().all());

if (engine === 'mysql') {
  it.each([
    ['backup', /mysqldump --single-transaction/],
    ['restore', /Load your dump/],
  ])('%s says what to use on MySQL', async (command, advice) => {
    expect(await installation.run([command, 'b.sqlite'])).toEqual(
      failure(advice),
    );
    expect(named(/sqlite/)).toEqual([]);
  });
} else {
  describe('hallpass backup', backups);
  describe('hallpass restore', restores);
}

function backups() {
  it('takes one moment of a server that is being written to', async () => {
    const acknowledged = [await addUser(installation)];
    const before = [...acknowledged];
    let result;
    const running = installation.run(['backup', 'busy.sqlite']);
    running.then((ended) => (result = ended));
    while (!result) acknowledged.push(await addUser(installation));

    expect(result).toEqual(success(/master\.key is not in it.*apart/));
    expect(statSync(at('busy.sqlite')).mode & 0o777).toBe(0o600);
    expect(named(/^busy/)).toEqual(['busy.sqlite']);
    const [, ...users] = idsIn(at('busy.sqlite'), 'user').sort();
    expect(users).toEqual(expect.arrayContaining(before));
    expect(users).toEqual(acknowledged.slice(0, users.length));
    expect(idsIn(at('busy.sqlite'), 'identity')).toHaveLength(users.length + 2);
  });

  it.each([
    ['master.key', /already there/],
    ['.', /Name a file/],
    ['-', /Name a file/],
    ['nowhere/b.sqlite', /no folder nowhere/],
  ])('does not write to %s', async (path, reason) => {
    const before = [named(/./), readFileSync(at('master.key'))];
    expect(await installation.run(['backup', path])).toEqual(failure(reason));
    expect([named(/./), readFileSync(at('master.key'))]).toEqual(before);
  });

  it('leaves nothing under the name if it is killed', async () => {
    await installation.killAt(/^renameSync/, ['backup', 'killed.sqlite']);
    expect(named(/^killed/)).toEqual([expect.stringContaining('.partial-')]);
  });

  it('leaves nothing at all if the disk takes no more', () => {
    const main = fileURLToPath(new URL('../../dist/main.js', import.meta.url));
    const { status, stdout, stderr } = spawnSync(
      '/bin/sh',
      [
        '-c',
        'ulimit -f 200; exec "$@"',
        'sh',
        process.execPath,
        main,
        'backup',
        'full.sqlite',
      ],
      {
        cwd: installation.storage.dir,
        env: installation.storage.env,
        encoding: 'utf8',
      },
    );
    expect({ code: status, stdout, stderr }).toEqual(failure(/Cannot back up/));
    expect(named(/^full/)).toEqual([]);
  });

  /** The settings of a copy of the installation, on which `sql` has run. */
  function damagedBy(sql, name) {
    mkdirSync(at(name));
    const file = at(`${name}/hallpass.sqlite`);
    inFile(at('hallpass.sqlite'), (db) =>
      db.prepare('VACUUM INTO ?').run(file),
    );
    inFile(file, (db) => db.unsafeMode().exec(sql));
    return { DATA_DIR: at(name) };
  }

  it('is not stopped by a row whose owner is missing', async () => {
    const env = damagedBy(
      'PRAGMA foreign_keys = OFF; DELETE FROM pool',
      'orphans',
    );
    expect(await installation.run(['backup', 'odd.sqlite'], env)).toEqual(
      success(/Wrote and checked/),
    );
  });

  it('keeps no copy that fails its check', async () => {
    const env = damagedBy(
      `CREATE TABLE note (text); INSERT INTO note VALUES (NULL);
       PRAGMA writable_schema = ON;
       UPDATE sqlite_schema SET sql = 'CREATE TABLE note (text NOT NULL)' WHERE name = 'note'`,
      'sick',
    );
    expect(await installation.run(['backup', 'ill.sqlite'], env)).toEqual(
      failure(/is damaged/),
    );
    expect(named(/^ill/)).toEqual([]);
  });
}

function restores() {
  const restore = (env) => installation.run(['restore', 'good.sqlite'], env);
  let early, late;

  beforeAll(async () => {
    early = await makeTenant(installation);
    await installation.run(['backup', 'good.sqlite']);
    late = await makeTenant(installation);
  });

  async function expectRestored(env) {
    await installation.start(env);
    await ok(installation.admin.get(`/tenant/${early.id}`));
    expect((await installation.admin.get(`/tenant/${late.id}`)).status).toBe(
      404,
    );
    await installation.stop();
  }

  it('refuses while a server has the database open', async () => {
    expect(await restore()).toEqual(failure(/Stop the server first/));
    await ok(installation.admin.get(`/tenant/${late.id}`));
  });

  describe('with the server killed', () => {
    beforeAll(() => installation.stop('SIGKILL'));

    const good = () => readFileSync(at('good.sqlite'));
    const edited = (sql) => (path) => {
      copyFileSync(at('good.sqlite'), path);
      inFile(path, (db) => db.exec(sql));
    };
    const bytes = (make) => (path) => writeFileSync(path, make());

    it.each([
      ['missing', () => undefined, /no file/],
      ['empty', bytes(() => ''), /no installation/],
      ['compressed', bytes(() => gzipSync(good())), /unpack it/],
      ['truncated', bytes(() => good().subarray(0, -8192)), /damaged/],
      ['overwritten', bytes(() => good().fill(7, 200_000, 300_000)), /damaged/],
      ['foreign', edited('DROP TABLE installation'), /no installation/],
      ['newer', edited("UPDATE migration SET name = 'Next1'"), /newer release/],
    ])('refuses a file that is %s', async (name, make, reason) => {
      make(at(name));
      const before = readFileSync(at('hallpass.sqlite-wal'));
      expect(await installation.run(['restore', name])).toEqual(
        failure(reason),
      );
      expect(readFileSync(at('hallpass.sqlite-wal')).equals(before)).toBe(true);
      expect(named(/^hallpass.*(until|partial)/)).toEqual([]);
    });

    it('refuses a backup that the master key does not fit', async () => {
      expect(await restore({ MASTER_KEY: newKey() })).toEqual(
        failure(/MASTER_KEY does not fit good.sqlite/),
      );
    });

    it('refuses the database itself', async () => {
      expect(await installation.run(['restore', 'hallpass.sqlite'])).toEqual(
        failure(/database itself/),
      );
    });

    it('brings the backup back, and keeps all of what it replaces', async () => {
      const result = await restore();
      expect(result).toEqual(success(/^Restored/));
      expect(named(/until/)).toHaveLength(1);
      expect(statSync(at('hallpass.sqlite')).mode & 0o777).toBe(0o600);
      await expectRestored();
      expect(idsIn(keptIn(result), 'tenant')).toContain(late.id);
    });
  });

  it('leaves the database in place if it is killed', async () => {
    await installation.storage.sql("UPDATE tenant SET name = 'Since'");
    await installation.killAt(/^renameSync .*partial/, [
      'restore',
      'good.sqlite',
    ]);
    expect(
      await installation.storage.sql('SELECT DISTINCT name FROM tenant'),
    ).toEqual([{ name: 'Since' }]);
  });

  it('replaces a database that is beyond reading, and keeps that too', async () => {
    const wreck = 'no database '.repeat(1000);
    writeFileSync(at('hallpass.sqlite'), wreck);
    expect(readFileSync(keptIn(await restore()), 'utf8')).toBe(wreck);
    await expectRestored();
  });

  it('lets no log of a lost database into the restored one', async () => {
    await installation.start();
    late = await makeTenant(installation);
    await installation.stop('SIGKILL');
    rmSync(at('hallpass.sqlite'));
    expect(await restore()).toEqual(success(/^Restored .*\n$/));
    expect(existsSync(at('hallpass.sqlite-wal'))).toBe(false);
    await expectRestored();
  });

  it('sets up a new machine, once that has the key', async () => {
    const DATA_DIR = at('new/data');
    expect(await restore({ DATA_DIR })).toEqual(
      failure(/needs its master key/),
    );
    const MASTER_KEY = readFileSync(at('master.key'), 'utf8');
    expect(await restore({ DATA_DIR, MASTER_KEY })).toEqual(
      success(/Restored/),
    );
    await expectRestored({ DATA_DIR, MASTER_KEY });
  });
}
