import { renameSync, rmSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Environment } from '../../platform/config/environment.js';
import { Settings } from '../../platform/config/settings.js';
import { randomText } from '../../platform/crypto/secrets.js';
import { serve } from '../../server/serve.js';
import { seedDemoData } from './seed-demo-data.js';

/** A server with invented data, on loopback. It reads no `.env`, and leaves nothing behind. */
export async function demo({ port }: { port: string }): Promise<void> {
  const dataDir = await mkdtemp(join(tmpdir(), 'hallpass-demo-'));
  let isOpen = false;
  let isAbandoned = false;
  const cleanUp = (): Promise<void> => {
    isOpen = false;
    return rm(dataDir, { recursive: true, force: true });
  };
  const abandon = (): void => {
    isAbandoned = true;
    // While the database is being opened, another thread may make its folder again.
    if (isOpen) leaveAtOnce(dataDir);
  };
  // Once it listens, the server handles SIGINT and SIGTERM itself. It never
  // handles SIGHUP, which a closed terminal sends.
  process.on('SIGINT', abandon).on('SIGTERM', abandon).on('SIGHUP', abandon);
  const password = randomText(12);
  try {
    const settings = new Settings(
      new Environment({
        PORT: port,
        // Passkeys need a host name. With port 0, the URL is not known in advance.
        PUBLIC_URL: port === '0' ? undefined : `http://localhost:${port}`,
        DATA_DIR: dataDir,
        BCRYPT_COST: '4',
        ADMIN_EMAIL: 'admin@example.com',
        ADMIN_PASSWORD: password,
      }),
    );
    await serve(settings, {
      prepare: (core) => {
        isOpen = true;
        if (isAbandoned) abandon();
        return seedDemoData(core, password);
      },
      greeting: (publicUrl) =>
        `Open ${publicUrl.absolute('/console')} and log in as admin, with the password ${password}\nThe invented users have that password too. All of it is deleted when you stop the server.\n`,
      cleanUp,
    });
    process.off('SIGINT', abandon).off('SIGTERM', abandon);
  } catch (error) {
    await cleanUp();
    throw error;
  }
}

function leaveAtOnce(dataDir: string): never {
  // The folder is renamed first, or the checkpoint thread could add a file to
  // it while it is being deleted.
  const aside = `${dataDir}-gone`;
  renameSync(dataDir, aside);
  rmSync(aside, { recursive: true, force: true });
  process.exit(1);
}
