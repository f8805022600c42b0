import { freePort } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import { engine } from '../support/storage.js';
import { failure, success, useInstallation } from './support.js';

const installation = useInstallation();
const onSqlite = (...items) => (engine === 'sqlite' ? items : []);
let before, TARGET_DATABASE_URL;

beforeAll(async () => {
  TARGET_DATABASE_URL = `mysql://127.0.0.1:${await freePort()}/none`;
  await installation.stop();
  if (engine === 'sqlite') await installation.run(['backup', 'earlier.sqlite']);
  // With ours gone from the list, a command that migrated first would leave a trace.
  await installation.storage.sql(
    "UPDATE migration SET name = 'Later4102444800000'",
  );
  before = await dump(installation.storage);
});

describe('a database that a newer release has written', () => {
  const refusal = failure(/newer release.*Later4102444800000/);

  it('is not served', async () => {
    expect(await installation.tryToServe()).toEqual(refusal);
    expect(await dump(installation.storage)).toEqual(before);
  });

  it.each([
    'admin reset',
    'rotate-master-key --force',
    'export --app any',
    ...onSqlite('backup later.sqlite', 'copy-database'),
  ])('is left alone by %s', async (command) => {
    expect(
      await installation.run(command.split(' '), { TARGET_DATABASE_URL }),
    ).toEqual(refusal);
    expect(await dump(installation.storage)).toEqual(before);
  });

  if (engine === 'sqlite') {
    it('gives way to a backup from before the upgrade', async () => {
      expect(await installation.run(['restore', 'earlier.sqlite'])).toEqual(
        success(/is now/),
      );
      await installation.start();
      expect((await installation.admin.get('/tenant')).status).toBe(200);
    });
  }
});
