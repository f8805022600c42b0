import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { ok } from '../support/client.js';
import { addUser, makeTenant } from '../support/make.js';
import { useProviders } from '../support/providers/index.js';
import { freePort } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import { engine, makeStorage } from '../support/storage.js';
import { storeSecrets } from './secrets.js';
import { failure, success, useInstallation } from './support.js';

const mockProviders = useProviders();
const installation = useInstallation({
  engine: 'sqlite',
  settings: () => mockProviders.settings,
});
const copyTo = (url, env) => installation.run(['copy-database', url], env);

if (engine === 'mysql') describe('hallpass copy-database', copies);
else describe('hallpass copy-database refuses', refusals);

function refusals() {
  let url;

  beforeAll(async () => {
    url = `mysql://pilot:seaweed@127.0.0.1:${await freePort()}/harbour`;
  });

  it('a source that is being served', async () => {
    expect(await copyTo(url)).toEqual(failure(/Stop the server first/));
  });

  it('a source that is not SQLite', async () => {
    expect(await copyTo(url, { DATABASE_URL: url })).toEqual(
      failure(/copies from SQLite/),
    );
  });

  it('a target that is missing, or no MySQL URL', async () => {
    expect(await installation.run(['copy-database'])).toEqual(
      failure(/TARGET_DATABASE_URL/),
    );
    expect(await copyTo('harbour.sqlite')).toEqual(
      failure(/The target must be a URL such as mysql:/),
    );
  });

  it('a target that does not answer, without its password', async () => {
    await installation.stop();
    const result = await copyTo(url);
    expect(result).toEqual(failure(/Cannot open the target/));
    expect(result.stderr).not.toContain('seaweed');
  });
}

function copies() {
  const AWKWARD = `🛟 'it\\'s' ? "Ærø" \` `;
  const unfinished = failure(/copy that has not finished/);
  let target, url, useSecrets, tenant;

  beforeAll(async () => {
    target = await makeStorage('mysql');
    url = target.env.DATABASE_URL;
    useSecrets = await storeSecrets(installation, mockProviders);
    tenant = await makeTenant(installation, { description: AWKWARD });
    await addUser(installation, {
      attributes: {
        note: AWKWARD,
        tiny: 1e-7,
        third: 1 / 3,
        vast: 2 ** 53 - 1,
      },
    });
    // So that the last commits are only in the log.
    await installation.stop('SIGKILL');
  }, 60_000);

  afterAll(() => target.drop());

  it('touches no database that has a table', async () => {
    await target.sql('CREATE TABLE `user` (id int, name text)');
    expect(await copyTo(url)).toEqual(failure(/not empty.*table user/));
    expect(await dump(target)).toEqual({ user: [] });
    await target.sql('DROP TABLE `user`');
  });

  it('writes nothing if a row refers to one that is missing', async () => {
    const source = join(installation.storage.dir, 'hallpass.sqlite');
    const move = (from, to) =>
      new Sqlite(source)
        .exec(
          `PRAGMA foreign_keys = OFF; UPDATE pool SET tenantId = '${to}' WHERE tenantId = '${from}'`,
        )
        .close();
    move(tenant.id, 'nowhere');
    expect(await copyTo(url)).toEqual(failure(/a row of pool that refers to/));
    expect(await dump(target)).toEqual({});
    move('nowhere', tenant.id);
  });

  it('leaves a copy that nothing will serve, if a row is refused', async () => {
    const rename = (name) =>
      installation.storage.sql('UPDATE tenant SET name = ? WHERE id = ?', [
        name,
        tenant.id,
      ]);
    await rename('n'.repeat(201));
    expect(await copyTo(url)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/copy the table tenant: .*too long/),
    });
    expect(await installation.tryToServe({ DATABASE_URL: url })).toEqual(
      unfinished,
    );
    await rename(tenant.name);
  }, 60_000);

  it('does so too if it is killed at its last step', async () => {
    await installation.killAt(/DROP TABLE unfinished_copy/, [
      'copy-database',
      url,
    ]);
    expect(await installation.tryToServe({ DATABASE_URL: url })).toEqual(
      unfinished,
    );
  }, 60_000);

  it('starts over, and copies every row of every table', async () => {
    const source = await dump(installation.storage);
    await installation.storage.sql('CREATE TABLE notes (id int, note text)');
    const result = await installation.run(['copy-database'], {
      TARGET_DATABASE_URL: url,
    });
    expect(result).toEqual(
      success(
        new RegExp(` ${source.user.length} user\n[^]*: notes\n.*complete`),
      ),
    );
    expect(await dump(target)).toEqual(source);
  }, 60_000);

  it('keeps every login, key, session and factor valid', async () => {
    await installation.start({ DATABASE_URL: url });
    await useSecrets();
    const { id } = await makeTenant(installation, { parent: tenant.id });
    await ok(installation.admin.get(`/tenant/${id}`));
    expect(
      await target.sql('SELECT id FROM tenant WHERE id = ?', [id]),
    ).toHaveLength(1);
  });

  it('does not copy over the finished copy', async () => {
    expect(await copyTo(url)).toEqual(failure(/not empty/));
    await installation.stop();
  });
}
