import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sealedColumns } from '../../dist/cli/storage/sealed-columns.js';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, newEmail, PASSWORD } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { dump } from '../support/snapshot.js';
import { engine } from '../support/storage.js';
import { storeSecrets } from './secrets.js';
import { failure, newKey, success, useInstallation } from './support.js';

const ROTATE = ['rotate-master-key'];
const unfinished = failure(/rotation of the master key has not finished/);

/** On MySQL, the tests' own connection would count as a server's. */
async function unobserved({ storage }, work) {
  if (engine === 'sqlite') return work();
  const [{ name }] = await storage.sql('SELECT DATABASE() AS name');
  await storage.sql('USE information_schema');
  return work().finally(() => storage.sql(`USE ${name}`));
}

/** Whatever looks sealed, by column. This knows nothing of the command's own list. */
async function ciphertextsIn(storage) {
  const found = {};
  for (const [table, rows] of Object.entries(await dump(storage))) {
    for (const [column, value] of rows.flatMap(Object.entries)) {
      const texts = String(value).match(/(?<=^|")[A-Za-z0-9+/]{38,}=*(?=$|")/g);
      for (const text of texts ?? [])
        if (!/^[0-9a-f/]+$/.test(text))
          (found[`${table}.${column}`] ??= []).push(text);
    }
  }
  return found;
}

describe('rotating a key that is in a file', () => {
  const mockProviders = useProviders();
  const installation = useInstallation({
    async settings() {
      // Down for now, so that mail stays in the queue.
      mailbox = await openMailbox();
      await mailbox.stop();
      return { ...mockProviders.settings, SMTP_URL: mailbox.url };
    },
  });
  const at = (name) => join(installation.storage.dir, name);
  const files = (pattern) =>
    readdirSync(installation.storage.dir).filter((name) => pattern.test(name));
  const keyIn = (name) => readFileSync(at(name), 'utf8');
  const rotate = (env) =>
    unobserved(installation, () => installation.run(ROTATE, env));
  const killAt = (step) =>
    unobserved(installation, () => installation.killAt(step, ROTATE));
  const email = newEmail();
  let mailbox, useSecrets, oldKey, before;

  beforeAll(async () => {
    useSecrets = await storeSecrets(installation, mockProviders);
    const app = (await makeApp(installation)).id;
    await ok(
      installation.anyone.post('/sign-up', { app, email, password: PASSWORD }),
    );
    oldKey = keyIn('master.key');
    before = await ciphertextsIn(installation.storage);
  }, 60_000);

  afterAll(() => mailbox.stop());

  it('is tried here on every sealed column', () => {
    const listed = sealedColumns.map(
      ({ table, column }) => `${table}.${column}`,
    );
    expect(Object.keys(before).sort()).toEqual(
      [...listed, 'installation.sealedProof'].sort(),
    );
  });

  it('is refused while a server runs', async () => {
    expect(await rotate()).toEqual(failure(/Stop (the|every) server first/));
    expect(files(/^master/)).toEqual(['master.key']);
    await installation.stop('SIGKILL');
  });

  it('changes nothing if it is killed before the new key is safe', async () => {
    await killAt(/^renameSync .*partial/);
    expect(await ciphertextsIn(installation.storage)).toEqual(before);
  });

  it('lets nothing start if it is killed halfway', async () => {
    await killAt(/^query UPDATE `password`/);
    expect(await installation.tryToServe()).toEqual(unfinished);
    if (engine === 'sqlite')
      expect(await installation.run(['backup', 'half.sqlite'])).toEqual(
        unfinished,
      );
  });

  it('does not go on to a third key', async () => {
    expect(await rotate({ NEW_MASTER_KEY: newKey() })).toEqual(
      failure(/Finish that one first/),
    );
  });

  it('lets nothing start if it is killed before the key file is replaced', async () => {
    await killAt(/^renameSync \S*master.key.new /);
    expect(keyIn('master.key')).toBe(oldKey);
    expect(await installation.tryToServe()).toEqual(unfinished);
  });

  it('finishes when it is run again, and keeps the old key', async () => {
    const staged = keyIn('master.key.new');
    const result = await rotate();
    expect(result).toEqual(success(/The new key is in/));
    expect(keyIn('master.key')).toBe(staged);
    expect(statSync(at('master.key')).mode & 0o777).toBe(0o600);
    expect(files(/\.new$/)).toEqual([]);
    const [, kept] = /backups need, is in (.+)\n/.exec(result.stdout);
    expect(readFileSync(kept, 'utf8')).toBe(oldKey);
    expect(result.stdout).not.toContain(staged.trim());
  });

  it('leaves nothing that the old key opens, even in free space', async () => {
    const stored =
      engine === 'sqlite'
        ? files(/^hallpass/).map((name) => readFileSync(at(name), 'latin1'))
        : [JSON.stringify(await dump(installation.storage))];
    const text = stored.join();
    const left = Object.entries(before).filter(([, values]) =>
      values.some((value) => text.includes(value.slice(0, 38))),
    );
    expect(left.map(([column]) => column)).toEqual([]);
    expect(await installation.tryToServe({ MASTER_KEY: oldKey })).toEqual(
      failure(/does not fit/),
    );
  });

  it('keeps every secret in working order', async () => {
    await installation.storage.sql('UPDATE queued_mail SET dueAt = 0');
    await mailbox.start();
    await installation.start();
    await useSecrets();
    expect((await mailbox.take(email)).link.searchParams.has('code')).toBe(
      true,
    );
  });

  it('is in the log once, for all the runs that it took', async () => {
    const log = await ok(
      installation.admin.get('/log?event=master-key-rotated'),
    );
    expect(log.total).toBe(1);
  });
});

describe('rotating MASTER_KEY', () => {
  const [MASTER_KEY, NEW_MASTER_KEY, third] = [newKey(), newKey(), newKey()];
  const keys = { MASTER_KEY, NEW_MASTER_KEY };
  const installation = useInstallation({ settings: () => ({ MASTER_KEY }) });
  const FORCED = [...ROTATE, '--force'];
  let app;

  beforeAll(async () => {
    app = await makeApp(installation);
  });

  it.each([
    [
      'no new key',
      { NEW_MASTER_KEY: '' },
      /give the new key as NEW_MASTER_KEY/,
    ],
    ['a malformed one', { NEW_MASTER_KEY: 'short' }, /must be 32 bytes/],
    ['the same one', { NEW_MASTER_KEY: MASTER_KEY }, /is in force/],
    ['a wrong old one', { MASTER_KEY: third }, /MASTER_KEY does not fit/],
  ])('refuses %s', async (_, env, reason) => {
    expect(await installation.run(FORCED, { ...keys, ...env })).toEqual(
      failure(reason),
    );
  });

  it('stops a server with the old key from writing, from its first step on', async () => {
    await makeApp(installation);
    await ok(installation.anyone.get('/ready'));
    await installation.killAt(/^query UPDATE `signing_key`/, FORCED, keys);
    expect((await installation.anyone.get('/ready')).status).toBe(503);
    const before = await dump(installation.storage);
    expect(
      await installation.admin.post('/app', { name: 'Lost' }),
    ).toMatchObject({
      status: 503,
      body: { detail: expect.stringContaining('master key has changed') },
    });
    expect(await dump(installation.storage)).toEqual(before);
  });

  it('goes on only to the key that it began with', async () => {
    expect(
      await installation.run(FORCED, { ...keys, NEW_MASTER_KEY: third }),
    ).toEqual(failure(/rotation to another key/));
  });

  it('finishes, and reports a value that was damaged before', async () => {
    await installation.storage.sql(
      "UPDATE app_key SET sealedKey = 'rot' WHERE appId <> ? AND kind = 'secret'",
      [app.id],
    );
    expect(await installation.run(FORCED, keys)).toEqual({
      ...success(/Set MASTER_KEY to the new key/),
      stderr: expect.stringMatching(/opens 1 of the values in app_key/),
    });
    expect(
      (await installation.admin.post('/app', { name: 'Lost' })).status,
    ).toBe(503);
    expect((await installation.anyone.get('/ready')).status).toBe(503);
    expect(readdirSync(installation.storage.dir).join()).not.toContain(
      'master',
    );
  });

  it('does no harm when it is run once more', async () => {
    expect(await installation.run(FORCED, keys)).toEqual(
      success(/already under/),
    );
    await installation.stop();
    await installation.start({ MASTER_KEY: NEW_MASTER_KEY });
    const { key } = await ok(
      installation.admin.get(app._links['secret-key'].href),
    );
    expect(key).toBe(app.secretKey);
  });

  if (engine === 'mysql') {
    it('waits for a row that was written before it began, and is not yet committed', async () => {
      const { sql } = installation.storage;
      const [row] = await sql('SELECT * FROM signing_key');
      await sql('DELETE FROM signing_key WHERE id = ?', [row.id]);
      await sql('BEGIN');
      await sql('INSERT INTO signing_key SET ?', [row]);
      const rotation = installation.run(FORCED, {
        MASTER_KEY: NEW_MASTER_KEY,
        NEW_MASTER_KEY: third,
      });
      await eventually(async () => {
        const waiting = await sql(
          "SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND info LIKE '%signing_key%' AND id <> CONNECTION_ID()",
        );
        return waiting.length > 0;
      }).finally(() => sql('COMMIT'));
      expect((await rotation).code).toBe(0);
      await installation.stop();
      await installation.start({ MASTER_KEY: third });
      const jwks = await ok(installation.anyone.get('/.well-known/jwks.json'));
      expect(jwks.keys.map(({ kid }) => kid)).toContain(row.id);
    });
  }
});
