import { DataSource } from 'typeorm';
import { entities } from './src/server/entities.js';
import { loadSettings } from './src/platform/config/settings.js';
import { connectionOptions } from './src/platform/database/connection-options.js';

// MariaDB describes a default of NULL in its own way. Unless TypeORM is told
// which of the two it talks to, it finds every nullable column changed.
async function dataSource(): Promise<DataSource> {
  const options = connectionOptions(loadSettings(), entities);
  if (options.type !== 'mysql') return new DataSource(options);
  const probe = await new DataSource(options).initialize();
  const [server] = await probe.query<{ version: string }[]>(
    'SELECT VERSION() AS version',
  );
  await probe.destroy();
  const type = server?.version.includes('MariaDB') ? 'mariadb' : 'mysql';
  return new DataSource({ ...options, type });
}

/** For the TypeORM CLI (`npm run typeorm`): the database the server would use. */
export default await dataSource();
